// The rare steps of an edit that change the tree's shape: splitting, merging and dropping runs.
import { assertUnlocked } from '../lock.js';
import { blacken, replaceRun } from '../nodes/balance.js';
import { cacheFirst, type Node } from '../nodes/node.js';
import { Place, placeAt } from '../nodes/place.js';
import { appendItems, blankRun, copyRun, lengthOf, relocate } from '../nodes/run.js';
import { assertSize, maxFill, minFill, recordChange, startAfresh, type Tree } from '../tree.js';
import { claimRun } from './claim.js';

// A trend is a sign that the input is sorted. In a tree smaller than this, random keys often land at an end too.
const MIN_TREND_SIZE = 16;

/** The tree's trend after an insertion at an index. */
export function trendAt({ size }: Tree, index: number): number {
  return size < MIN_TREND_SIZE ? 0 : index === size ? 1 : index === 0 ? -1 : 0;
}

function replaceRunAt(
  tree: Tree,
  start: number,
  gain: number,
  first: Node | null,
  second: Node | null,
): void {
  tree.tail = null;
  tree.root = blacken(tree.owner, replaceRun(tree.owner, tree.root!, start, gain, first, second));
}

/** The spare slots for a run of `count` items. More would cost memory, and fewer would cost copying. */
function spareFor(tree: Tree, count: number): number {
  const limit = maxFill(tree);
  // Items that have both a code and a key are the largest, so their runs grow in smaller steps.
  const spare = Math.max(10, tree.coding?.sign === 0 ? (count * 7) >> 4 : count);
  return Math.max(0, count + spare > limit - (limit >> 3) ? limit - count : spare);
}

function copyWithRoom(tree: Tree, run: Node, offset: number, count: number): Node {
  const spare = spareFor(tree, count);
  return copyRun(tree, run, offset, count, spare >> 1, spare - (spare >> 1));
}

function replaceWithHalves(tree: Tree, start: number, gain: number, run: Node): void {
  const half = run.count >> 1;
  const low = copyWithRoom(tree, run, 0, half);
  replaceRunAt(tree, start, gain, low, copyWithRoom(tree, run, half, run.count - half));
}

/** Whether a run has a spare slot. Sorted input needs it at its own end, or each item would shift the whole run. */
export function hasRoom(run: Node, trend: number): boolean {
  return trend < 0 ? run.start > 0 : (trend > 0 ? run.start : 0) + run.count < lengthOf(run);
}

/** Whether a run has no room, and is too long to grow. */
export function mustSplit(tree: Tree, run: Node, trend: number): boolean {
  if (hasRoom(run, trend)) return false;
  const limit = maxFill(tree);
  return run.count >= (trend === 0 ? limit : limit - (limit >> 2));
}

/**
 * Grows or splits a run until there is room for an item at `index`. Returns the place at which the run with that
 * room starts.
 */
export function makeRoom(tree: Tree, run: Node, runIndex: number, index: number): Place {
  assertUnlocked(tree);
  assertSize(tree.size + 1);
  const { trend } = tree;
  const limit = maxFill(tree);
  if (!mustSplit(tree, run, trend)) {
    const spare = trend === 0 ? spareFor(tree, run.count) : Math.min(run.count, limit - run.count);
    const before = trend > 0 ? 0 : trend < 0 ? spare : spare >> 1;
    run = claimRun(tree, run, runIndex, 0);
    relocate(tree, run, before, spare - before);
    return new Place(run, 0, runIndex, 1);
  }
  if (trend === 0) replaceWithHalves(tree, runIndex, 0, run);
  else splitOffEnd(tree, runIndex, run);
  const { node, offset, index: neighbour } = placeAt(tree, Math.max(0, index - 1));
  return hasRoom(node, trend)
    ? new Place(node, 0, neighbour - offset, 1)
    : makeRoom(tree, node, neighbour - offset, index);
}

/**
 * Splits the full run at the end where sorted input arrives. The inner part gets no spare slots, as nothing more is
 * likely to land there. The new end run starts with a few items, so that adding and deleting there by turns does not
 * make and drop it each time.
 */
function splitOffEnd(tree: Tree, start: number, run: Node): void {
  const limit = maxFill(tree);
  const few = (limit + 15) >> 4;
  const isAtEnd = tree.trend > 0;
  const cut = isAtEnd ? run.count - few : few;
  const low = copyRun(tree, run, 0, cut, isAtEnd ? 0 : limit - few, 0);
  replaceRunAt(tree, start, 0, low, copyRun(tree, run, cut, run.count - cut, 0, isAtEnd ? limit - few : 0));
}

/** Deletes the run that starts at an index, and has `count` items. */
export function dropRun(tree: Tree, start: number, count: number): void {
  assertUnlocked(tree);
  if (tree.size > count) replaceRunAt(tree, start, -count, null, null);
  else startAfresh(tree);
  recordChange(tree, start, -count);
}

/** Whether one run has over eight times as many slots as the whole tree has items. */
export function isOversized(tree: Tree, run: Node): boolean {
  return tree.size < lengthOf(run) >> 3;
}

/**
 * After a deletion from a run that the tree owns, this frees needless slots, and refills the run if it is
 * underfull.
 */
export function mendRun(tree: Tree, run: Node, start: number): void {
  if (isOversized(tree, run)) relocate(tree, run, 0, spareFor(tree, run.count));
  if (start > 0 && run.count < minFill(tree, run.layout)) refillRun(tree, run, start);
}

/** Merges an underfull run with the next, if there is one. They split again if together they are nearly full. */
function refillRun(tree: Tree, node: Node, start: number): void {
  const nextStart = start + node.count;
  if (nextStart === tree.size) return;
  const next = placeAt(tree, nextStart).node;
  const merged = blankRun(tree, node.count + next.count);
  appendItems(merged, node, node.start, node.count);
  appendItems(merged, next, next.start, next.count);
  cacheFirst(merged);
  replaceRunAt(tree, nextStart, -next.count, null, null);
  if (merged.count <= maxFill(tree) - minFill(tree)) replaceRunAt(tree, start, next.count, merged, null);
  else replaceWithHalves(tree, start, next.count, merged);
}
