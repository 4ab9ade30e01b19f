// Searching from a place that is near the key. Merges, lazy sets and the second bound of a range all seek in this way.
import { signOf } from '../../order/checked.js';
import { keyIn, type Node } from '../nodes/node.js';
import { Place, placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { searchInRun } from './by-code.js';
import { searchByComparer } from './by-comparer.js';
import { compareKeys } from './compare.js';
import { searchWithCode } from './search.js';
import { isAhead, type Side, type Target } from './side.js';

// The first step from one end of a range towards the other.
const SHORT_RANGE = 8;
// Among fewer items, a search from the root takes no more comparisons than a gallop.
const MIN_GALLOP_SIZE = 64;

/**
 * As `searchWithCode`, but it takes O(log d) comparisons for a boundary that is d items from `near`, beyond those that
 * `stride` calls for. A place that has not `found` the key may lie just before its run, with the offset -1.
 *
 * @param stride - How many items away the boundary is likely to be. If it is positive, `near` must lie before the
 * boundary, and if it is negative, after it.
 */
export function searchFrom(
  tree: Tree,
  near: Place,
  stride: number,
  code: number,
  key: unknown,
  target: Target,
): Place {
  if (code !== code) {
    // From √n items on, a search from the root is the faster, and takes at most twice the comparisons.
    const isNear = stride * stride < tree.size;
    return isNear ? gallop(tree, near, stride, key, target) : searchByComparer(tree, key, target);
  }
  const run = near.node;
  // Keys that share the run's first or last code may go on in the next run, so a code must lie strictly between those.
  const isInRun =
    tree.coding!.isGuess === false && code > run.code && code < run.codes![run.start + run.count - 1];
  return isInRun
    ? searchInRun(tree, run, (near.index - near.offset) | 0, code, key, target)
    : searchWithCode(tree, code, key, target);
}

/**
 * Searches by comparer for the upper end of a range, whose lower end is at the index `start` in or next to a run. If the
 * range is empty, it may give any place before `start`.
 */
export function searchAbove(
  tree: Tree,
  run: Node,
  runIndex: number,
  start: number,
  key: unknown,
  side: Side,
): Place {
  // Nothing says how long the range is, so one look at the run's last key decides whether to gallop.
  const isNear =
    tree.size > MIN_GALLOP_SIZE &&
    isAhead(compareKeys(tree, key, keyIn(run, run.start + run.count - 1)), side);
  if (!isNear) return searchByComparer(tree, key, side);
  return gallop(tree, new Place(run, start - 1 - runIndex, start - 1, 0), SHORT_RANGE, key, side);
}

/** Takes steps that double in length until one crosses the boundary, and then halves what is left. */
function gallop(tree: Tree, near: Place, stride: number, key: unknown, target: Target): Place {
  const { locked } = tree;
  const { compare } = tree.order;
  let run = near.node;
  let runIndex = (near.index - near.offset) | 0;
  // The items up to the index `low` lie before the boundary, and those from `high` on after it.
  let low = stride > 0 ? near.index : -1;
  let high = stride > 0 ? tree.size : near.index;
  let found = 0;
  tree.locked = 1;
  try {
    while (low + 1 < high) {
      let index = (low + high) >>> 1;
      if (stride > 0) index = Math.min(low + stride, high - 1);
      if (stride < 0) index = Math.max(high + stride, low + 1);
      if (index < runIndex || index >= runIndex + run.count) {
        const { node, offset } = placeAt(tree, index);
        run = node;
        runIndex = (index - offset) | 0;
      }
      const stored = keyIn(run, (run.start + index - runIndex) | 0);
      const sign = signOf(compare(key, stored), key, stored, target === 'equal');
      if (isAhead(sign, target)) {
        high = index;
        stride = stride < 0 ? 2 * stride : 0;
      } else {
        low = index;
        stride = stride > 0 ? 2 * stride : 0;
        found = +(sign === 0);
        if (sign === 0 && tree.flavour.repeats === false) break;
      }
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  return new Place(run, (low - runIndex) | 0, low, found);
}

/** The index of the first key that does not come before one, given the place that a search for its equals gave. */
export function startOfEquals(tree: Tree, place: Place, code: number, key: unknown): number {
  if (place.found === 0) return place.index + 1;
  return tree.flavour.repeats ? searchFrom(tree, place, -1, code, key, 'before').index + 1 : place.index;
}
