// Which items an iteration gives: those of a scope, or those of it within some bounds.
import { assertLimit } from '../../support/arguments.js';
import { boundaryInRun, runByCode } from '../../tree/keyed/by-code.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { compareKeys } from '../../tree/keyed/compare.js';
import { searchAbove } from '../../tree/keyed/search-from.js';
import { searchWithCode } from '../../tree/keyed/search.js';
import { isAhead, type Side } from '../../tree/keyed/side.js';
import type { Node } from '../../tree/nodes/node.js';
import { keyAt } from '../../tree/nodes/place.js';
import { MAX_SIZE, type Tree } from '../../tree/tree.js';
import type { Extent } from '../../tree/walk/iterators.js';
import type { ReadBounds } from '../types.js';
import { assertBoundKeys, NO_BOUND, narrowWithin } from './bounds.js';
import { assertBoundNames, assertNoneMeantOpen } from './options.js';
import { endOf, isBounded, type Scope, startOf, type View, WHOLE } from './scope.js';

// It is a small integer, which V8 passes without boxing it.
const NO_LIMIT = -1;

/** Sets an extent to the items of a scope, within `bounds` if a user has given any. */
export function findExtent<E extends Extent>(extent: E, scope: Scope, bounds: unknown): E {
  if (bounds !== undefined && bounds !== null) {
    assertBoundNames(bounds, true);
    assertNoneMeantOpen(scope.tree, bounds);
    coverBounds(extent, scope, bounds);
  } else if (scope.view !== WHOLE) coverView(extent, scope, scope.reversed, NO_LIMIT);
  else extent.cover(scope.tree, 0, scope.tree.size, false, false, null, 0);
  return extent;
}

/** As `findExtent`, for bounds whose names have been checked. */
export function coverBounds(extent: Extent, scope: Scope, bounds: ReadBounds<unknown>): void {
  const { gt, gte, lt, lte, limit } = bounds;
  const most = limit === undefined ? NO_LIMIT : checkedLimit(limit);
  const reversed = bounds.reverse === true;
  const lowSide = gte !== undefined ? 'before' : gt !== undefined ? 'after' : undefined;
  const highSide = lt !== undefined ? 'before' : lte !== undefined ? 'after' : undefined;
  const isDoubled = (gt !== undefined && gte !== undefined) || (lt !== undefined && lte !== undefined);
  if (scope.view !== WHOLE || isDoubled) {
    const part = lowSide === undefined && highSide === undefined ? scope : narrowWithin(scope, bounds);
    return coverView(extent, part, reversed !== scope.reversed, most);
  }
  // The bounds are used at once, so they need no cuts and no copies.
  const low = gte === undefined ? gt : gte;
  coverBetween(extent, scope.tree, low, lowSide, lt === undefined ? lte : lt, highSide, reversed, most, null);
}

function checkedLimit(limit: unknown): number {
  assertLimit(limit);
  return limit > MAX_SIZE ? NO_LIMIT : limit | 0;
}

function coverView(extent: Extent, scope: Scope, reversed: boolean, most: number): void {
  const { tree, view } = scope;
  const { low, high } = view;
  if (low?.isUnsoughtKey(tree) === false || high?.isUnsoughtKey(tree) === false)
    coverSome(extent, tree, startOf(scope), endOf(scope), reversed, most, isBounded(scope), null, 0);
  else coverBetween(extent, tree, low?.key, low?.side, high?.key, high?.side, reversed, most, view);
}

/** As the extent's own `cover`, for no more than the first `most` items in the direction of the read. */
function coverSome(
  extent: Extent,
  tree: Tree,
  start: number,
  end: number,
  reversed: boolean,
  most: number,
  isRange: boolean,
  run: Node | null,
  runIndex: number,
): void {
  if (most !== NO_LIMIT && reversed) start = Math.max(start, end - most);
  else if (most !== NO_LIMIT) end = (start + Math.min(end - start, most)) | 0;
  extent.cover(tree, start, end, reversed, isRange, run, runIndex);
}

/**
 * Finds the boundaries on one side of each of two keys. An end that has no side is open. It looks for the second in the
 * run of the first, and is too long for V8 to inline, which leaves V8 the budget to inline the searches.
 *
 * @param view - The view whose cuts these are, if there is one. Their keys were checked when it was made.
 */
function coverBetween(
  extent: Extent,
  tree: Tree,
  low: unknown,
  lowSide: Side | undefined,
  high: unknown,
  highSide: Side | undefined,
  reversed: boolean,
  most: number,
  view: View | null,
): void {
  const lowCode = lowSide === undefined ? -Infinity : codeOf(tree, low);
  const highCode = highSide === undefined ? Infinity : codeOf(tree, high);
  if (view === null && tree.order.natural === true && !(lowCode < highCode))
    assertBoundKeys(tree, lowSide === undefined ? NO_BOUND : low, highSide === undefined ? NO_BOUND : high);
  const isCoded =
    tree.coding !== null && tree.coding.isGuess === false && lowCode === lowCode && highCode === highCode;
  let run: Node | null = null;
  let runIndex = 0;
  let start = 0;
  let end = tree.size;
  if (lowSide !== undefined && isCoded) {
    ({ node: run, index: runIndex } = runByCode(tree, lowCode, low, lowSide));
    start = (runIndex + boundaryInRun(tree, run, lowCode, low, lowSide)) | 0;
  } else if (lowSide !== undefined) {
    const { node, offset, index } = searchWithCode(tree, lowCode, low, lowSide);
    run = node;
    runIndex = (index - offset) | 0;
    start = (index + 1) | 0;
  }
  view?.low?.remember(tree, start);
  if (highSide !== undefined) {
    // One look at the item after a page shows whether the page is full, which spares the search for the range's end.
    const mayBeFull = most !== NO_LIMIT && !isCoded && !reversed && most < end - start;
    if (mayBeFull && !isAhead(compareKeys(tree, high, keyAt(tree, start + most)), highSide))
      return extent.cover(tree, start, (start + most) | 0, false, true, run, runIndex);
    if (isCoded && run !== null && (run.count === end || highCode < run.codes![run.start + run.count - 1])) {
      end = (runIndex + boundaryInRun(tree, run, highCode, high, highSide)) | 0;
    } else {
      const last =
        run === null || highCode === highCode
          ? searchWithCode(tree, highCode, high, highSide)
          : searchAbove(tree, run, runIndex, start, high, highSide);
      end = (last.index + 1) | 0;
      if (reversed) {
        run = last.node;
        runIndex = (last.index - last.offset) | 0;
      }
    }
  }
  // If the range is empty, the search may have stopped short of its end. Another view may share that cut, and need it.
  if (end > start) view?.high?.remember(tree, end);
  else if (view?.high) end = view.high.indexIn(tree, Math.min);
  const isRange = lowSide !== undefined || highSide !== undefined;
  coverSome(extent, tree, start, Math.max(start, end), reversed, most, isRange, run, runIndex);
}
