// Deleting. User code runs only in the search, so nothing can interrupt the edit that follows it.
import { assertUnlocked } from '../lock.js';
import { firstRun, keyIn, lastRun, type Node } from '../nodes/node.js';
import { lengthOf } from '../nodes/run.js';
import { removeEndItem, removeItem } from '../nodes/shift.js';
import { minFill, type Tree } from '../tree.js';
import { scanFor } from '../walk/visit.js';
import { claimByCode, claimRun, isWritable, resizeEnd } from './claim.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { isUncoded, searchDistinct } from './distinct.js';
import { itemIn, keyOf, type Place, placeAt } from './place.js';
import { dropRun, refillRun, trimRun } from './reshape.js';
import { codeOf, firstEqual, searchWithCode } from './search.js';
import { settleInRun } from './ties.js';

/** Deletes an equal key, and says whether there was one: among several the very item, or else the last. */
export function removeKey(tree: Tree, key: unknown): boolean {
  return isUncoded(tree) ? removeByComparer(tree, key) : removeByCode(tree, key);
}

/** The common case needs no index, and is a fifth faster for it. */
function removeByCode(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    if (run.codes![last] !== code) return false;
    const slot = settleInRun(tree, run, last, key);
    const isChosen = slot >= 0 && (tree.flavour.repeats === false || keyIn(run, slot) === key);
    if (isChosen && canSpare(tree, run)) {
      removeItem(claimByCode(tree, run, -1), (slot - run.start) | 0);
      return true;
    }
  }
  return removeBySearch(tree, key, code);
}

function removeByComparer(tree: Tree, key: unknown): boolean {
  const { node, offset, index, found } = searchDistinct(tree, key, 'equal');
  if (found === false) return false;
  if (canSpare(tree, node)) removeItem(claimRun(tree, node, (index - offset) | 0, -1), offset);
  else remove(tree, placeAt(tree, index));
  return true;
}

function removeBySearch(tree: Tree, key: unknown, code: number): boolean {
  const place = searchWithCode(tree, key, 'equal', code);
  if (place.found === false) return false;
  remove(tree, tree.flavour.repeats === true ? identicalOrLast(tree, key, place) : place);
  return true;
}

/** Deletes and returns the last item (`end` 1) or the first (-1) of a tree that has one. */
export function removeEnd(tree: Tree, end: 1 | -1): unknown {
  const root = tree.root!;
  const run = end > 0 ? lastRun(root) : firstRun(root);
  const item = itemIn(tree, run, end > 0 ? run.start + run.count - 1 : run.start);
  // An end run may be underfull. Draining is a third faster for this shortcut.
  if (run.count > 1 && !isOversized(tree, run) && isWritable(tree, run)) {
    resizeEnd(tree, run, end, -1);
    removeEndItem(run, end);
  } else {
    remove(tree, placeAt(tree, end > 0 ? tree.size - 1 : 0));
  }
  return item;
}

/** Whether the tree has shrunk far below the slots of one run. */
function isOversized(tree: Tree, run: Node): boolean {
  return tree.size < lengthOf(run) >> 3;
}

/** Whether a run can lose an item and need no repair. */
function canSpare(tree: Tree, run: Node): boolean {
  if (run.count === tree.size) return run.count > 1 && !isOversized(tree, run);
  return run.count > run.layout.capacity >> 2;
}

function identicalOrLast(tree: Tree, key: unknown, last: Place): Place {
  if (keyOf(last) === key) return last;
  const index = scanFor(tree, key, last.index, firstEqual(tree, key, last));
  return index < 0 ? last : placeAt(tree, index);
}

/** Deletes the item at a place. */
export function remove(tree: Tree, { node, offset, index }: Place): void {
  assertUnlocked(tree);
  const runIndex = (index - offset) | 0;
  if (node.count === 1) return dropRun(tree, runIndex);
  const run = claimRun(tree, node, runIndex, -1);
  removeItem(run, offset);
  if (isOversized(tree, run)) trimRun(tree, run);
  if (runIndex > 0 && run.count < minFill(tree, run.layout)) refillRun(tree, run, runIndex);
}
