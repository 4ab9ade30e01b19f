// Searching a tree that has codes, for a key that has one. Only keys that share that code are compared.
import { firstRun, keyIn, type Node, valueIn } from '../nodes/node.js';
import { Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { compareKeys } from './compare.js';
import { isAhead, type Target } from './side.js';

/** What `getByCode` gives if the codes alone cannot tell. */
export const UNSETTLED = Symbol('unsettled');

/** As `search`. Under guessed codes the place is only a suggestion, unless the very key is there. */
export function searchByCode(tree: Tree, code: number, key: unknown, target: Target): Place {
  // Descend to the last run that starts before the boundary. If there is none, take the first.
  let run = tree.root!;
  let runIndex = 0;
  for (let node = run.count === tree.size ? null : run, passed = 0; node !== null;) {
    if (
      code < node.code ||
      (code === node.code && isAhead(compareTied(tree, node, node.start, key, target), target))
    ) {
      if (passed === 0) run = node;
      node = node.left;
    } else {
      run = node;
      runIndex = (passed + node.leftSize) | 0;
      passed = (runIndex + node.count) | 0;
      node = node.right;
    }
  }
  const slot = lastSlotUpTo(run, code);
  const nearest = run.codes![slot];
  let offset = (slot - run.start - +(nearest > code)) | 0;
  let found = nearest === code;
  if (found && (target === 'before' || !isMatch(tree, run, slot, key))) {
    const outcome = searchTies(tree, run, slot, key, target);
    found = (outcome & 1) === 1;
    // A comparer that lies must not lead out of the run.
    offset = Math.max(outcome >> 1, runIndex === 0 ? -1 : 0);
  }
  return new Place(run, offset, (runIndex + offset) | 0, found);
}

/**
 * Searches the slots up to `last` that share its code. It returns twice the offset of the last one before the
 * boundary, plus 1 if that equals the key. A second `Place` would keep V8 from optimising the first away.
 */
function searchTies(tree: Tree, run: Node, last: number, key: unknown, target: Target): number {
  let low = firstTie(run, last);
  let found = false;
  for (let high = tree.coding!.isExact ? low : last + 1; low < high;) {
    const middle = (low + high) >> 1;
    const sign = compareTied(tree, run, middle, key, target);
    if (isAhead(sign, target)) {
      high = middle;
    } else {
      low = middle + 1;
      found = sign === 0;
      if (found && !tree.flavour.repeats) break;
    }
  }
  return 2 * (low - 1 - run.start) + +found;
}

/** As `lookUp`, or `UNSETTLED`. It descends by itself because it needs no index, and so reads no sizes. */
export function getByCode(tree: Tree, code: number, key: unknown, absent: unknown): unknown {
  const root = tree.root!;
  let run = root.count === tree.size ? root : null;
  for (let node = run === null ? root : null; node !== null;) {
    if (code < node.code) {
      node = node.left;
    } else {
      run = node;
      node = node.right;
    }
  }
  run ??= firstRun(root);
  const slot = lastSlotUpTo(run, code);
  if (run.codes![slot] !== code) return tree.coding!.isGuess === true ? UNSETTLED : absent;
  if (compareTied(tree, run, slot, key, 'equal') !== 0) return UNSETTLED;
  return absent === undefined ? valueIn(run, slot) : true;
}

/**
 * The last slot of a run whose code is at most `code`, or else its first. Each step reads the three codes that cut
 * the span into quarters, and counts those that the key has passed:
 *
 *     slot      +1/4      +2/4      +3/4      +span
 *      |---------|---------|----x----|---------|        two passed: go on in the third quarter
 *
 * So no branch depends on the codes, and the three reads can miss the cache together. `| 0` spares the checks for
 * overflow.
 */
function lastSlotUpTo(run: Node, code: number): number {
  const codes = run.codes!;
  let slot = run.start;
  let span = run.count;
  do {
    const quarter = (span + 3) >> 2;
    const passed =
      +(codes[(slot + (span >> 2)) | 0] <= code) +
      +(codes[(slot + (span >> 1)) | 0] <= code) +
      +(codes[(slot + span - quarter) | 0] <= code);
    slot = (slot + (Math.imul(span, passed) >> 2)) | 0;
    span = quarter;
  } while (span > 1);
  return slot;
}

/** Whether a stored key that has the same code as `key` is known to equal it, with no comparison. */
function isMatch(tree: Tree, run: Node, slot: number, key: unknown): boolean {
  return tree.coding!.isExact === true || run.refs![slot << (run.layout.width - 1)] === key;
}

/** Orders a key against a stored one that has the same code. */
function compareTied(tree: Tree, run: Node, slot: number, key: unknown, target: Target): number {
  if (isMatch(tree, run, slot, key)) return 0;
  return compareKeys(
    tree,
    key,
    keyIn(run, slot),
    target === 'equal' ? tree.order.lookUp : tree.order.compare,
  );
}

/** The first slot of a run that has the same code as `last`. Most ties are short, so it gallops back from there. */
export function firstTie({ start, codes }: Node, last: number): number {
  const code = codes![last];
  let slot = last;
  let span = 1;
  for (; slot - span >= start && codes![slot - span] === code; span <<= 1) slot -= span;
  while ((span >>= 1) > 0) if (slot - span >= start && codes![slot - span] === code) slot -= span;
  return slot;
}
