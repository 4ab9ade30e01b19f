// Editing at a place. It needs no order and calls no user code, so nothing can interrupt it.
import { cacheFirst, firstRun, type Node } from '../nodes/node.js';
import { itemIn, type Place, placeAt } from '../nodes/place.js';
import { closeGap, lengthOf, seedRun, writeItem, writeValue } from '../nodes/run.js';
import { MAX_SIZE, recordChange, tailOf, type Tree } from '../tree.js';
import { claimRun, isWritable } from './claim.js';
import { dropRun, hasRoom, isOversized, makeRoom, mendRun, trendAt } from './reshape.js';
import { shiftRun } from './shift.js';

/** Adds the first item of an empty tree. */
export function plant(tree: Tree, code: number, key: unknown, value: unknown): void {
  const run = seedRun(tree);
  writeItem(run, 0, code, key, value);
  cacheFirst(run);
  run.count = 1;
  tree.root = run;
  tree.trend = 0;
  recordChange(tree, 0, 1);
}

/** Inserts an item after a place. */
export function insertAfter(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
  let run = place.node;
  let runIndex = (place.index - place.offset) | 0;
  const index = (place.index + 1) | 0;
  const trend = (tree.trend = trendAt(tree, index));
  if (trend !== 0 && tryFollowTrend(tree, run, code, key, value)) return;
  if (!hasRoom(run, trend) || tree.size === MAX_SIZE)
    ({ node: run, index: runIndex } = makeRoom(tree, run, runIndex, index));
  shiftRun(tree, run, runIndex, (index - runIndex) | 0, 1, code, key, value);
}

/** Whether an insertion needs nothing but `shiftRun`: its run has room, and neither it nor the last one is at an end. */
export function isPlainInsertion(tree: Tree, node: Node, index: number): boolean {
  const { size } = tree;
  return (
    size > 0 && size < MAX_SIZE && (tree.trend | trendAt(tree, index)) === 0 && node.count < lengthOf(node)
  );
}

/** Adds an item after the tree's last run, unless that has no slot there. No size above that run has to change. */
export function tryAppend(tree: Tree, run: Node, code: number, key: unknown, value: unknown): boolean {
  const slot = run.start + run.count;
  if (slot === lengthOf(run) || !isWritable(tree, run) || tree.size === MAX_SIZE) return false;
  writeItem(run, slot, code, key, value);
  run.count++;
  recordChange(tree, tree.size, 1);
  return true;
}

/** As `tryAppend`, before the tree's first run. Nothing shifts, and only the sizes on the left edge change. */
function tryPrepend(tree: Tree, run: Node, code: number, key: unknown, value: unknown): boolean {
  if (run.start === 0 || !isWritable(tree, run) || tree.size === MAX_SIZE) return false;
  for (let node = tree.root!; node !== run; node = node.left!) node.leftSize++;
  writeItem(run, --run.start, code, key, value);
  run.count++;
  cacheFirst(run);
  recordChange(tree, 0, 1);
  return true;
}

/** Adds an item at the end that grew last, unless the run there has no slot for it. */
export function tryFollowTrend(
  tree: Tree,
  endRun: Node,
  code: number,
  key: unknown,
  value: unknown,
): boolean {
  return tree.trend > 0
    ? tryAppend(tree, endRun, code, key, value)
    : tryPrepend(tree, endRun, code, key, value);
}

/** Deletes the item at a place. */
export function remove(tree: Tree, { node, offset, index }: Place): void {
  removeInRun(tree, node, (index - offset) | 0, offset);
}

/** Deletes the item at an index, unless that is -1, and says whether it did. */
export function removeAt(tree: Tree, index: number): boolean {
  if (index >= 0) remove(tree, placeAt(tree, index));
  return index >= 0;
}

/** Deletes the item at an offset of the run that starts at `runIndex`. */
export function removeInRun(tree: Tree, node: Node, runIndex: number, offset: number): void {
  if (node.count === 1) return dropRun(tree, runIndex, 1);
  const run = shiftRun(tree, node, runIndex, offset, -1, 0, undefined, undefined);
  if (run.count <= run.layout.capacity >> 2 && (runIndex > 0 || isOversized(tree, run)))
    mendRun(tree, run, runIndex);
}

/** Deletes the items between two indexes, run by run from the last. */
export function removeBetween(tree: Tree, start: number, end: number): void {
  while (start < end) {
    const { node, offset } = placeAt(tree, end - 1);
    const runIndex = end - 1 - offset;
    const count = Math.min(end - start, offset + 1);
    end -= count;
    if (count === node.count) {
      dropRun(tree, runIndex, count);
    } else {
      const run = claimRun(tree, node, runIndex, -count);
      closeGap(run, end - runIndex, count);
      recordChange(tree, end, -count);
      mendRun(tree, run, runIndex);
    }
  }
}

/** Deletes and returns the last item (`end` 1) or the first (-1) of a tree that has one. */
export function removeEnd(tree: Tree, end: 1 | -1): unknown {
  const run = end > 0 ? tailOf(tree) : firstRun(tree.root!);
  const offset = end > 0 ? run.count - 1 : 0;
  const item = itemIn(tree, run, run.start + offset);
  const runIndex = end > 0 ? tree.size - run.count : 0;
  if (run.count === 1 || !isWritable(tree, run) || isOversized(tree, run)) {
    removeInRun(tree, run, runIndex, offset);
    return item;
  }
  // Taking an end item shifts nothing, and an end run may be underfull. So these few steps are all that it needs.
  if (end < 0) for (let node = tree.root!; node !== run; node = node.left!) node.leftSize--;
  writeItem(run, run.start + offset, 0, undefined, undefined);
  run.count--;
  if (end < 0) run.start++;
  cacheFirst(run);
  recordChange(tree, runIndex + offset, -1);
  return item;
}

export function replaceValue(tree: Tree, { node, offset, index }: Place, value: unknown): void {
  const run = claimRun(tree, node, index - offset, 0);
  writeValue(run, run.start + offset, value);
}

/** Overwrites a slot with an item that belongs there. */
export function replaceItem(
  tree: Tree,
  { node, offset, index }: Place,
  code: number,
  key: unknown,
  value?: unknown,
): void {
  const run = claimRun(tree, node, index - offset, 0);
  writeItem(run, run.start + offset, code, key, value);
  cacheFirst(run);
  tree.version++;
}
