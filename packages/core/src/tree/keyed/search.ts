// Finding keys, by code where the tree and the key have one, and else by comparer. A search stores nothing.
import { trusted } from '../../order/coding.js';
import { itemBeside, type Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { codeOf, firstTie, getByCode, itemNearByCode, searchByCode } from './by-code.js';
import { getByComparer, searchByComparer } from './by-comparer.js';
import type { Side } from './side.js';

/**
 * What to search for: the boundary on one side of a key's equals. `'equal'` is as `'after'`, except that a key that
 * the natural order cannot place is merely not found.
 */
export type Target = Side | 'equal';

/** The value of an equal key, or `undefined`. */
export function get(tree: Tree, key: unknown): unknown {
  return tree.coding === null ? getByComparer(tree, key, undefined) : getByCode(tree, key, undefined);
}

export function has(tree: Tree, key: unknown): boolean {
  return (tree.coding === null ? getByComparer(tree, key, false) : getByCode(tree, key, false)) as boolean;
}

/**
 * The place of the last item before a boundary. A search for the `'before'` side has never `found` that item equal.
 * Throws if the key has no place in the order.
 */
export function search<K, V>(tree: Tree<K, V>, key: unknown, target: Target): Place<K, V> {
  const place =
    tree.coding === null
      ? searchByComparer(tree, key, target)
      : searchByCode(tree, codeOf(tree, key), key, target);
  return place as Place<K, V>;
}

/** The item before the boundary on one side of a key's equals (`step` 0), or the item after it (`step` 1). */
export function itemNear(tree: Tree, key: unknown, side: Side, step: 0 | 1): unknown {
  return tree.coding === null
    ? itemBeside(tree, searchByComparer(tree, key, side), step)
    : itemNearByCode(tree, key, side, step);
}

/** The index of the boundary on one side of a key's equals. */
export function bisect(tree: Tree, key: unknown, side: Side): number {
  return search(tree, key, side).index + 1;
}

/** The index of the first of the equals of `key`, given the place of the last. */
export function firstEqual(tree: Tree, key: unknown, { node, offset, index }: Place): number {
  if (!tree.flavour.repeats) return index;
  const slot = node.start + offset;
  // Exact codes can tell without a second search, unless the equals may start in an earlier run.
  if (trusted(tree.coding)?.isExact && (index === offset || node.code !== node.codes![slot])) {
    return index - slot + firstTie(node, slot);
  }
  return Math.min(bisect(tree, key, 'before'), index);
}
