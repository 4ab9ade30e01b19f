// A search gives the place of the last item before a boundary, and stores nothing.
import { signOf } from '../../order/checked.js';
import { assertOrderable } from '../../order/natural.js';
import { whileLocked } from '../lock.js';
import type { Tree } from '../tree.js';
import { searchByCode } from './by-code.js';
import { searchByComparer } from './by-comparer.js';
import { isUncoded, searchDistinct, testOrder } from './distinct.js';
import { absentIfUnorderable, NOWHERE, type Place } from './place.js';
import type { Side } from './side.js';
import { firstTie } from './ties.js';

/** A key's code, or NaN if it has none in this tree. */
export function codeOf(tree: Tree, key: unknown): number {
  const { coding, locked } = tree;
  if (coding === null) return NaN;
  tree.locked = 1;
  try {
    // Subtracting tells V8 that this is a double.
    const code = coding.code(key) - 0;
    tree.locked = locked;
    return code;
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
}

/**
 * The place of the last item before the boundary on one side of a key's equals. Only a search for the `'after'`
 * side can have `found` that item equal. Throws if the key has no place in the order.
 *
 * `'equal'` is as `'after'`, except that a key that the natural order cannot place is merely not found.
 */
export function search<K, V>(tree: Tree<K, V>, key: unknown, target: Side | 'equal'): Place<K, V> {
  return searchWithCode(tree, key, target, codeOf(tree, key));
}

/** As `search`, for a caller that has the key's code. */
export function searchWithCode<K, V>(
  tree: Tree<K, V>,
  key: unknown,
  target: Side | 'equal',
  code: number,
): Place<K, V> {
  if (target !== 'before' && isUncoded(tree)) return searchDistinct(tree, key, target);
  const { locked } = tree;
  tree.locked = 1;
  try {
    let place: Place<K, V>;
    if (code === code) place = searchByCode(tree, code, key, target === 'before' ? target : 'after');
    else place = searchUncoded(tree, key, target);
    tree.locked = locked;
    return place;
  } catch (error) {
    tree.locked = locked;
    return absentIfUnorderable(tree, target, error);
  }
}

function searchUncoded<K, V>(tree: Tree<K, V>, key: unknown, target: Side | 'equal'): Place<K, V> {
  const { coding, order } = tree;
  if (order.natural === true) {
    // Spares the commonest misses the cost of an exception.
    if (target === 'equal' && coding !== null && !coding.mayEqual(key)) return NOWHERE;
    assertOrderable(key);
  }
  if (order.proven === false) testOrder(tree, key);
  return searchByComparer(tree, order.compare, key, target === 'before' ? target : 'after');
}

/** The index of the boundary on one side of a key's equals. */
export function bisect(tree: Tree, key: unknown, side: Side): number {
  return search(tree, key, side).index + 1;
}

/** The index of the first of the equals of `key`, given the place of the last. */
export function firstEqual(tree: Tree, key: unknown, { node, offset, index }: Place): number {
  if (tree.flavour.repeats === false) return index;
  const slot = node.start + offset;
  // Exact codes can tell without a second search, unless the equals may start in an earlier run.
  if (tree.coding?.ties === null && (index === offset || node.code !== node.codes![slot])) {
    return index - slot + firstTie(node, slot);
  }
  return Math.min(bisect(tree, key, 'before'), index);
}

/** One checked comparison under the tree's order. */
export function compareKeys(tree: Tree, a: unknown, b: unknown): number {
  const { compare } = tree.order;
  const { locked } = tree;
  tree.locked = 1;
  try {
    return signOf(compare(a, b), a, b);
  } finally {
    tree.locked = locked;
  }
}

/** Throws if the natural order cannot place a key, even where no comparison would show it. */
export function assertPlaceable(tree: Tree, key: unknown): void {
  whileLocked(tree, () => assertOrderable(key));
}
