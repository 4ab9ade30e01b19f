// Changes to one item.
import { deleteAt, insertAt } from '../tree/edit.js';
import { tryExtend } from '../tree/extend.js';
import { itemAt, keyAt } from '../tree/locate.js';
import { bisect, find, searchToInsert } from '../tree/search.js';
import { MULTISET, NUMBERS, STRINGS, type Tree } from '../tree/tree.js';
import { assertInBounds, isBounded, type Scope } from './scope.js';

/** The tree index of the last equal key, or the complement of where the key goes. Throws if it may not be added. */
export function place(scope: Scope, key: unknown): number {
  if (isBounded(scope)) assertInBounds(scope, key);
  return searchToInsert(scope.tree, key);
}

/** Adds a key unless it must be distinct and is stored. Returns the tree index of that stored key, or -1. */
export function put(scope: Scope, key: unknown, value: unknown): number {
  const tree = scope.tree;
  if (isBounded(scope)) assertInBounds(scope, key);
  return tree.trend !== 0 && tryExtend(tree, key, value) ? -1 : searchAndPut(tree, key, value);
}

function searchAndPut(tree: Tree, key: unknown, value: unknown): number {
  const index = searchToInsert(tree, key);
  if (index >= 0 && tree.flavour !== MULTISET) return index;
  insertAt(tree, index < 0 ? ~index : index + 1, key, value);
  return -1;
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
