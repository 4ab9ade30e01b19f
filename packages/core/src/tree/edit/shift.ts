import { cacheFirst, type Node } from '../nodes/node.js';
import { lengthOf } from '../nodes/run.js';
import { recordChange, type Tree } from '../tree.js';
import { claimRun } from './claim.js';

/**
 * Inserts an item (`gain` 1) at an offset of a run that has room, or deletes one (-1) from a run that has others.
 * It shifts the shorter part of the run, and returns the run or its copy.
 *
 * It writes one slot, carries what was there to the next, and so on to a last slot. An insertion starts with the new
 * item, and ends in a spare slot. A deletion starts with a blank at an end of the run, and ends on the item that goes.
 *
 *     insert x before c:   · a b c d ·   →   · a b x c d      from c's slot up to the spare one
 *     delete c:            · a b c d ·   →   · a b d · ·      from d's slot down to c's
 *
 * Each layout has one loop over all its columns, because a second loop would mean a second mispredicted exit. The
 * whole is too long for V8 to inline, so that V8 has the budget to inline all that it calls.
 */
export function shiftRun(
  tree: Tree,
  run: Node,
  runIndex: number,
  offset: number,
  gain: number,
  code: number,
  key: unknown,
  value: unknown,
): Node {
  run = claimRun(tree, run, runIndex, gain);
  const { start, count, codes, layout } = run;
  const refs = run.refs!;
  const end = (start + count) | 0;
  // 1 to shift the items before the offset, and 0 for those after it. A branch on it could not be predicted, so it
  // chooses by arithmetic: `a + ((b - a) & lowMask)` is b if it is 1, and else a.
  let isLow = +(offset < count >> 1);
  if (gain > 0) isLow = start === 0 ? 0 : isLow | +(end === lengthOf(run));
  const lowMask = 0 - isLow;
  const at = (start + offset) | 0;
  const firstSlot = gain > 0 ? at - isLow : end - 1 + ((start - (end - 1)) & lowMask);
  const lastSlot = gain > 0 ? end + ((start - 1 - end) & lowMask) : at;
  // An insertion moves towards the end that it shifts, and a deletion away from it.
  const step = Math.imul(1 - 2 * isLow, gain);
  const stop = (lastSlot + step) | 0;
  let slot = firstSlot | 0;
  // Subtracting tells V8 that this is a double.
  code -= 0;
  // Where the codes stand for the keys, an item's one reference is its value, and the loops carry that as `key`.
  if (layout.sign !== 0) key = value;
  if (codes === null && layout.width === 1) {
    do {
      const nextKey = refs[slot];
      refs[slot] = key;
      key = nextKey;
    } while ((slot = (slot + step) | 0) !== stop);
  } else if (codes === null) {
    do {
      const nextKey = refs[slot << 1];
      const nextValue = refs[(slot << 1) | 1];
      refs[slot << 1] = key;
      refs[(slot << 1) | 1] = value;
      key = nextKey;
      value = nextValue;
    } while ((slot = (slot + step) | 0) !== stop);
  } else if (layout.width === 1) {
    do {
      const nextCode = codes[slot];
      const nextKey = refs[slot];
      codes[slot] = code;
      refs[slot] = key;
      code = nextCode;
      key = nextKey;
    } while ((slot = (slot + step) | 0) !== stop);
  } else if (layout.width === 2) {
    do {
      const nextCode = codes[slot];
      const nextKey = refs[slot << 1];
      const nextValue = refs[(slot << 1) | 1];
      codes[slot] = code;
      refs[slot << 1] = key;
      refs[(slot << 1) | 1] = value;
      code = nextCode;
      key = nextKey;
      value = nextValue;
    } while ((slot = (slot + step) | 0) !== stop);
  } else {
    do {
      const nextCode = codes[slot];
      codes[slot] = code;
      code = nextCode;
    } while ((slot = (slot + step) | 0) !== stop);
  }
  run.start = (start - (gain > 0 ? isLow : -isLow)) | 0;
  run.count = (count + gain) | 0;
  cacheFirst(run);
  recordChange(tree, (runIndex + offset) | 0, gain);
  return run;
}
