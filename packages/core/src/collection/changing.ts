// Changes to one item.
import { deleteAt } from '../tree/edit.js';
import { itemAt, keyAt } from '../tree/locate.js';
import { bisect, find, searchToInsert } from '../tree/search.js';
import { MULTISET, NUMBERS, STRINGS, type Tree } from '../tree/tree.js';
import { assertInBounds, isBounded, type Scope } from './scope.js';

/** The tree index of the last equal key, or the complement of where the key goes. Throws if it may not be added. */
export function place(scope: Scope, key: unknown): number {
  if (isBounded(scope)) assertInBounds(scope, key);
  return searchToInsert(scope.tree, key);
}

/** Deletes and returns the item at a tree index, if there is one. */
export function takeAt(tree: Tree, treeIndex: number): unknown {
  if (treeIndex < 0) return undefined;
  const item = itemAt(tree, treeIndex);
  deleteAt(tree, treeIndex);
  return item;
}

/** The tree index of the item that `delete(key)` removes: among equals the very item, or else the last. */
export function findToDelete(tree: Tree, key: unknown): number {
  const last = find(tree, key, false);
  if (last < 0 || tree.flavour !== MULTISET || tree.kind === STRINGS) return last;
  if ((tree.kind === NUMBERS && typeof key === 'number') || keyAt(tree, last) === key) return last;
  for (let index = last - 1, first = bisect(tree, key, false); index >= first; index--) {
    if (keyAt(tree, index) === key) return index;
  }
  return last;
}
