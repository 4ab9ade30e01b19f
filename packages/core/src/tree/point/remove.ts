// Deleting. User code runs only in the search, so nothing can interrupt the edit that follows it.
import { assertUnlocked } from '../lock.js';
import { keyIn, type Node } from '../nodes/node.js';
import { lengthOf } from '../nodes/run.js';
import { removeItem } from '../nodes/shift.js';
import { minFill, type Tree } from '../tree.js';
import { scanFor } from '../walk/visit.js';
import { claimRun, isWritable, resizeByCode } from './claim.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { keyOf, type Place, placeAt } from './place.js';
import { dropRun, refillRun, trimRun } from './reshape.js';
import { codeOf, firstEqual, isMatch, search } from './search.js';

/** Deletes an equal key, and says whether there was one: among several the very item, or else the last. */
export function removeKey(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  // The common case needs no index, and is about a fifth faster for it.
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const slot = lastSlotUpTo(run, code);
    if (run.codes![slot] !== code) return false;
    const isChosen = tree.flavour.repeats === true ? keyIn(run, slot) === key : isMatch(tree, run, slot, key);
    if (isChosen && canSpare(tree, run) && isWritable(tree, run)) {
      resizeByCode(tree, run, -1);
      removeItem(run, (slot - run.start) | 0);
      return true;
    }
  }
  const place = search(tree, key, 'equal', code);
  if (place.found === false) return false;
  remove(tree, tree.flavour.repeats === true ? identicalOrLast(tree, key, place) : place);
  return true;
}

/** Whether a run can lose an item and need no repair. */
function canSpare(tree: Tree, run: Node): boolean {
  return (
    run.count > (run.count === tree.root!.size ? (run.codes!.length >> 3) | 1 : run.layout.capacity >> 2)
  );
}

function identicalOrLast(tree: Tree, key: unknown, last: Place): Place {
  if (keyOf(last) === key) return last;
  const index = scanFor(tree, key, last.index, firstEqual(tree, key, last.index));
  return index < 0 ? last : placeAt(tree, index);
}

/** Deletes the item at a place. */
export function remove(tree: Tree, { node, offset, index }: Place): void {
  assertUnlocked(tree);
  const runIndex = (index - offset) | 0;
  if (node.count === 1) return dropRun(tree, runIndex);
  const run = claimRun(tree, node, runIndex, -1);
  removeItem(run, offset);
  if (tree.size + 1 < lengthOf(run) >> 3) trimRun(tree, run);
  if (runIndex > 0 && run.count < minFill(tree, run.layout)) refillRun(tree, run, runIndex);
}
