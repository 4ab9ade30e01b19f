// Editing at a place. It needs no order and calls no user code, so nothing can interrupt it.
import { assertUnlocked } from '../lock.js';
import { cacheFirst, firstRun, type Node } from '../nodes/node.js';
import { itemIn, type Place } from '../nodes/place.js';
import { lengthOf, seedRun, writeItem, writeValue } from '../nodes/run.js';
import { assertSize, MAX_SIZE, recordChange, tailOf, type Tree } from '../tree.js';
import { claimRun, isWritable } from './claim.js';
import { dropRun, hasRoom, makeRoom, mendRun } from './reshape.js';
import { shiftRun } from './shift.js';

// In a smaller tree, an insertion at an end is mere chance.
const MIN_TREND_SIZE = 16;

/** The tree's trend after an insertion at an index. */
export function trendAt({ size }: Tree, index: number): number {
  return size < MIN_TREND_SIZE ? 0 : index === size ? 1 : index === 0 ? -1 : 0;
}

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

/** Inserts an item at an offset of the run that starts at `runIndex`. */
export function insertAt(
  tree: Tree,
  run: Node,
  runIndex: number,
  offset: number,
  code: number,
  key: unknown,
  value: unknown,
): void {
  const index = runIndex + offset;
  assertUnlocked(tree);
  assertSize(tree.size + 1);
  tree.trend = trendAt(tree, index);
  if (!hasRoom(run, tree.trend)) ({ node: run, index: runIndex } = makeRoom(tree, run, runIndex, index));
  shiftRun(tree, run, runIndex, index - runIndex, 1, code, key, value);
}

/** Adds an item after the tree's last run, unless that has no slot there. It is twice as fast as `insertAt`. */
export function tryAppend(tree: Tree, run: Node, code: number, key: unknown, value: unknown): boolean {
  const slot = run.start + run.count;
  if (slot === lengthOf(run) || !isWritable(tree, run) || tree.size === MAX_SIZE) return false;
  writeItem(run, slot, code, key, value);
  run.count++;
  recordChange(tree, tree.size, 1);
  return true;
}

/** Whether an insertion at an index of a run with a spare slot needs nothing but `shiftRun`. */
export function isPlainInsertion({ size, trend }: Tree, index: number): boolean {
  return trend === 0 && (size < MIN_TREND_SIZE || (index > 0 && index < size && size < MAX_SIZE));
}

/** Deletes the item at a place. */
export function remove(tree: Tree, { node, offset, index }: Place): void {
  removeAt(tree, node, index - offset, offset);
}

/** Deletes the item at an offset of the run that starts at `runIndex`. */
export function removeAt(tree: Tree, run: Node, runIndex: number, offset: number): void {
  if (run.count === 1) return dropRun(tree, runIndex);
  run = shiftRun(tree, run, runIndex, offset, -1, 0, undefined, undefined);
  if (run.count <= run.layout.capacity >> 2 && (runIndex > 0 || tree.size < lengthOf(run) >> 3))
    mendRun(tree, run, runIndex);
}

/** Deletes and returns the last item (`end` 1) or the first (-1) of a tree that has one. */
export function removeEnd(tree: Tree, end: 1 | -1): unknown {
  const run = end > 0 ? tailOf(tree) : firstRun(tree.root!);
  const offset = end > 0 ? run.count - 1 : 0;
  const item = itemIn(tree, run, run.start + offset);
  const runIndex = end > 0 ? tree.size - run.count : 0;
  if (run.count === 1 || !isWritable(tree, run) || tree.size < lengthOf(run) >> 3) {
    removeAt(tree, run, runIndex, offset);
    return item;
  }
  // Nothing shifts, and an end run may be underfull. Draining is a third faster for this shortcut.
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
