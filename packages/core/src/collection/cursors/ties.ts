// How a cursor keeps its place where keys may repeat. It counts the equal keys that lie before its item, and that
// count is called its tie.
import { isSameKey } from '../../order/same-key.js';
import { compareKeys } from '../../tree/keyed/compare.js';
import { bisect } from '../../tree/keyed/search.js';
import { keyNear, keyOf, type Place, placeAt, valueOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { scan } from '../../tree/walk/scan.js';
import type { Footing } from './types.js';

/** What tells an item from its equals: its value, or the item itself in a tree without values. */
export function identityAt(tree: Tree, place: Place): unknown {
  return tree.flavour.hasValues ? valueOf(place) : keyOf(place);
}

/** How many keys in a row, just before a place, equal `key`. Its steps double, so one comparison tells that none do. */
export function countEqualsBefore(tree: Tree, place: Place, key: unknown): number {
  let count = 0;
  for (let span = 1, isGrowing = true; span > 0; span = isGrowing ? count : span >> 1) {
    const index = place.index - count - span;
    if (index >= 0 && areEqual(tree, key, keyNear(tree, place, index))) count += span;
    else isGrowing = false;
  }
  return count;
}

/**
 * The tie of a cursor that has just stepped up (1) or down (-1) to a place. `footing`, `key` and `tie` say where it
 * stood before the step, which usually spares counting anew.
 */
export function tieAfterStep(
  tree: Tree,
  place: Place,
  step: number,
  footing: Footing,
  key: unknown,
  tie: number,
): number {
  const hasKey = footing === 'item' || footing === 'gap';
  if (hasKey && step < 0 && tie > 0) return tie - 1;
  if (!hasKey || step < 0) return countEqualsBefore(tree, place, keyOf(place));
  return areEqual(tree, key, keyOf(place)) ? tie + +(footing === 'item') : 0;
}

/**
 * Finds a cursor's item again among the equals of `key`, of which the last has the index `last`. It gives the index of
 * the item with that identity that lies nearest to the cursor's old tie. If there is none, or the cursor was in a gap,
 * it gives the complement (`~`) of the index that the old tie points to.
 */
export function findAmongEquals(
  tree: Tree,
  key: unknown,
  last: number,
  tie: number,
  wasOnItem: boolean,
  identity: unknown,
): number {
  const first = Math.min(bisect(tree, key, 'before'), last);
  const expected = Math.min(first + tie, last + 1);
  // The item is usually near, so the scans start short, and reach further in steps.
  for (let reach = 1; wasOnItem && reach < 8 * (last + 2 - first); reach *= 8) {
    const below = scanFor(tree, identity, Math.max(first, expected - reach), expected, true);
    const above = scanFor(tree, identity, expected, Math.min(last, expected + reach) + 1, false);
    if (below >= 0 && (above < 0 || expected - below <= above - expected)) return below;
    if (above >= 0) return above;
  }
  return ~expected;
}

/** As `scan`, but it tells -0 from 0. */
function scanFor(tree: Tree, identity: unknown, start: number, end: number, reversed: boolean): number {
  for (;;) {
    const index = scan(tree, identity, start, end, reversed);
    if (index < 0 || Object.is(identityAt(tree, placeAt(tree, index)), identity)) return index;
    if (reversed) end = index;
    else start = index + 1;
  }
}

function areEqual(tree: Tree, a: unknown, b: unknown): boolean {
  return isSameKey(a, b) || compareKeys(tree, a, b, true) === 0;
}
