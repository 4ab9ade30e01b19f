// Single comparisons under a tree's order, each with the tree locked.
import { signOf } from '../../order/checked.js';
import { assertOrderable, isOrderable } from '../../order/natural.js';
import type { Compare } from '../../order/types.js';
import { whileLocked } from '../lock.js';
import { keyIn } from '../nodes/node.js';
import { keyAt, keyOf, type Place, placeNear } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import type { Target } from './search.js';

/** One checked comparison. */
export function compareKeys(
  tree: Tree,
  a: unknown,
  b: unknown,
  compare: Compare = tree.order.compare,
): number {
  const { locked } = tree;
  tree.locked = 1;
  try {
    const order = signOf(compare(a, b), a, b);
    tree.locked = locked;
    return order;
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
}

/** Whether a stored key lies ahead of a search's boundary, given how the key that is sought compares to it. */
export function isAhead(order: number, target: Target): boolean {
  return order < 0 || (order === 0 && target === 'before');
}

/** Tests a comparer that is not yet proven on a key that is about to be stored, where a fault would lose items. */
export function testOrder(tree: Tree, key: unknown): void {
  const { root, order } = tree;
  if (root !== null && !order.isProven) whileLocked(tree, () => order.test(key, keyIn(root, root.start)));
}

/** Throws if the natural order cannot place a key, even where no comparison would show it. */
export function assertPlaceable(tree: Tree, key: unknown): void {
  if (tree.order.natural) whileLocked(tree, () => isOrderable(key) || assertOrderable(key));
}

/** Whether the natural order refuses a key, by itself or beside the stored ones. */
export function clashesWithStored(tree: Tree, key: unknown): boolean {
  return whileLocked(tree, () => [...endKeys(tree), key].some((other) => tree.order.clashes(key, other)));
}

/** The first key and the last, if there are any. Null and undefined go with every kind, so it takes both to tell. */
export function endKeys(tree: Tree): unknown[] {
  return tree.size === 0 ? [] : [keyAt(tree, 0), keyAt(tree, tree.size - 1)];
}

/** Whether a key, in the place of the item at an index, would lie below (-1) or above (1) a neighbour. Else 0. */
export function misfit(tree: Tree, place: Place, key: unknown): number {
  for (const step of [-1, 1]) {
    const index = place.index + step;
    if (index < 0 || index >= tree.size) continue;
    const excess = compareKeys(tree, key, keyOf(placeNear(tree, place, index))) * step;
    if (excess > 0 || (excess === 0 && !tree.flavour.repeats)) return step;
  }
  return 0;
}
