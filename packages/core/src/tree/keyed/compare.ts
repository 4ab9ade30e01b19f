// Single comparisons under a tree's order.
import { compareChecked, signOf } from '../../order/checked.js';
import { commonCoding, trusted } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import type { Comparison } from '../../order/types.js';
import { whileLocked } from '../lock.js';
import { keyIn, type Node } from '../nodes/node.js';
import { keyAt, keyNear, type Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** One checked comparison. */
export function compareKeys(tree: Tree, a: unknown, b: unknown, isLookUp: boolean = false): number {
  const { locked } = tree;
  const { compare } = tree.order;
  tree.locked = 1;
  try {
    const sign = signOf(compare(a, b), a, b, isLookUp);
    tree.locked = locked;
    return sign;
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
}

/** Tests a comparer that is not yet proven on a key that is about to be stored, where a fault would lose items. */
export function testOrder(tree: Tree, key: unknown): void {
  const { root, order } = tree;
  if (root !== null && !order.isProven) whileLocked(tree, () => order.test(key, keyIn(root, root.start)));
}

/** Throws if the natural order cannot place a key, even where no comparison would show it. */
export function assertPlaceable({ order }: Tree, key: unknown): void {
  if (order.natural === true && typeof key !== 'string') assertOrderable(key);
}

/** Whether the natural order refuses a key, by itself or beside the stored ones. */
export function clashesWithStored(tree: Tree, key: unknown): boolean {
  return whileLocked(tree, () => [...endKeys(tree), key].some((other) => tree.order.clashes(key, other)));
}

/** The first key and the last, if there are any. Null and undefined go with every kind, so it takes both to tell. */
export function endKeys(tree: Tree): unknown[] {
  return tree.size === 0 ? [] : [keyAt(tree, 0), keyAt(tree, tree.size - 1)];
}

/** Which neighbour of a place a key would pass, if it were put there: the lower (-1), the higher (1), or none (0). */
export function neighbourPassedBy(tree: Tree, place: Place, key: unknown): number {
  for (const step of [-1, 1]) {
    const index = place.index + step;
    if (index < 0 || index >= tree.size) continue;
    const excess = compareKeys(tree, key, keyNear(tree, place, index)) * step;
    if (excess > 0 || (excess === 0 && !tree.flavour.repeats)) return step;
  }
  return 0;
}

/** Orders the keys in two slots. */
export type SlotOrder = (a: Node, slotA: number, b: Node, slotB: number) => number;

/** How to order the keys of two trees: by their codes, as far as those can tell, and else by `compare`. */
export function slotOrder(
  mine: Tree,
  theirs: Tree,
  isLookUp: boolean,
  compare: Comparison = mine.order.compare,
): SlotOrder {
  const coding = trusted(commonCoding(mine.coding, theirs.coding));
  return (a, slotA, b, slotB) => {
    if (coding !== null) {
      const x = a.codes![slotA];
      const y = b.codes![slotB];
      if (x !== y || coding.isExact) return +(x > y) - +(x < y);
    }
    return compareChecked(compare, keyIn(a, slotA), keyIn(b, slotB), isLookUp);
  };
}
