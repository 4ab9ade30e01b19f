// Searching a tree that has codes, for a key that has one. Only keys that share that code are compared.
import { isSameKey } from '../../order/same-key.js';
import { firstRun, keyIn, type Node } from '../nodes/node.js';
import { itemIn, Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { compareKeys } from './compare.js';
import { isAhead, type Side, type Target } from './side.js';

/** What a read gives if the codes alone cannot tell. */
export const UNSETTLED = Symbol('unsettled');

/** As `search`. Under guessed codes the place is only a suggestion, unless the very key is there. */
export function searchByCode(tree: Tree, code: number, key: unknown, target: Target): Place {
  // Subtracting tells V8 that this is a double.
  code -= 0;
  const { node: run, index: runIndex } = runByCode(tree, code, key, target);
  return searchInRun(tree, run, runIndex, code, key, target);
}

/** The second half of `searchByCode`, for a caller that knows the run in which the boundary lies. */
export function searchInRun(
  tree: Tree,
  run: Node,
  runIndex: number,
  code: number,
  key: unknown,
  target: Target,
): Place {
  const slot = lastSlotUpTo(run, code);
  const nearest = run.codes![slot];
  // Exact codes need no branch on whether the key is there, which no processor could predict.
  const isSettled = tree.coding!.isExact === true && (target !== 'before' || tree.flavour.repeats === false);
  const skipsEqual = isSettled && target === 'before';
  const offset = (slot - run.start - (skipsEqual ? +(nearest >= code) : +(nearest > code))) | 0;
  const place = new Place(run, offset, (runIndex + offset) | 0, skipsEqual ? 0 : +(nearest === code));
  if (!isSettled) settleTies(tree, place, key, target);
  return place;
}

/** How many items of a run lie before a boundary. This is `searchInRun` with no `Place` to make, unless keys tie. */
export function boundaryInRun(tree: Tree, run: Node, code: number, key: unknown, side: Side): number {
  const slot = lastSlotUpTo(run, code);
  const nearest = run.codes![slot];
  if (nearest === code && (tree.flavour.repeats === true || !isMatch(tree, run, slot, key)))
    return searchInRun(tree, run, 0, code, key, side).index + 1;
  return (slot - run.start + +(side === 'after' ? nearest <= code : nearest < code)) | 0;
}

/**
 * Descends to the last run that starts before the search's boundary, or else to the first run. It gives the place of
 * that run's first item.
 */
export function runByCode(tree: Tree, code: number, key: unknown, target: Target): Place {
  const root = tree.root!;
  let run = root.count === tree.size ? root : null;
  let runIndex = 0;
  for (let node = run === null ? root : null, passed = 0; node !== null;) {
    if (code < node.code || (code === node.code && startsAhead(tree, node, key, target))) {
      node = node.left;
    } else {
      run = node;
      runIndex = (passed + node.leftSize) | 0;
      passed = (runIndex + node.count) | 0;
      node = node.right;
    }
  }
  return new Place(run ?? firstRun(root), 0, runIndex, 0);
}

/** Whether a run whose first code is the key's lies ahead of the boundary. */
function startsAhead(tree: Tree, run: Node, key: unknown, target: Target): boolean {
  return isAhead(compareTied(tree, run, run.start, key, target), target);
}

/**
 * Finishes a search by code among keys that share the code. The place comes in on the last of those, if there are any,
 * and the comparer moves it back to the last key before the boundary.
 */
export function settleTies(tree: Tree, place: Place, key: unknown, target: Target): void {
  const { node: run, offset, index, found } = place;
  const last = run.start + offset;
  if (found === 0) return;
  const isLastEqual = isMatch(tree, run, last, key);
  if (isLastEqual && target !== 'before') return;
  let low = isLastEqual && tree.flavour.repeats === false ? last : firstTie(run, last);
  place.found = 0;
  for (let high = tree.coding!.isExact ? low : last + +!isLastEqual; low < high;) {
    const middle = (low + high) >> 1;
    const sign = compareTied(tree, run, middle, key, target);
    if (isAhead(sign, target)) {
      high = middle;
    } else {
      low = middle + 1;
      place.found = +(sign === 0);
      if (sign === 0 && !tree.flavour.repeats) break;
    }
  }
  // A comparer that lies must not lead out of the run.
  place.offset = Math.max(low - 1 - run.start, index === offset ? -1 : 0);
  place.index = index - offset + place.offset;
}

/** The last run whose first code is at most `code`, or else the first. A read that needs no index reads no sizes. */
export function runToRead(tree: Tree, code: number): Node {
  const root = tree.root!;
  if (root.count === tree.size) return root;
  let run: Node | null = null;
  for (let node: Node | null = root; node !== null;) {
    if (code < node.code) {
      node = node.left;
    } else {
      run = node;
      node = node.right;
    }
  }
  return run ?? firstRun(root);
}

/**
 * The item just before the boundary on one side of a key (`step` 0), or just after it (`step` 1). The tree's keys must
 * be distinct, and its codes no guess. It gives `UNSETTLED` if the answer needs a comparison or lies in another run.
 */
export function itemNearByCode(tree: Tree, code: number, key: unknown, side: Side, step: 0 | 1): unknown {
  const run = runToRead(tree, code);
  const last = lastSlotUpTo(run, code);
  const nearest = run.codes![last];
  if (tree.coding!.isExact === false && nearest === code && !isMatch(tree, run, last, key)) return UNSETTLED;
  const slot = (last + step - +(side === 'after' ? nearest > code : nearest >= code)) | 0;
  if (slot >= run.start && slot < run.start + run.count) return itemIn(tree, run, slot);
  return run.count === tree.size ? undefined : UNSETTLED;
}

/** What `slotByCode` gives when the tree surely lacks the key. */
export const NO_SLOT = -1;
/** What `slotByCode` gives when only a full search can tell: other keys share the code, or it is a mere guess. */
export const UNSETTLED_SLOT = -2;

/** The slot that holds a key, in the run that a descent by its code has found. Else `NO_SLOT` or `UNSETTLED_SLOT`. */
export function slotByCode(tree: Tree, run: Node, code: number, key: unknown): number {
  const slot = lastSlotUpTo(run, code);
  if (run.codes![slot] !== code) return tree.coding!.isGuess === true ? UNSETTLED_SLOT : NO_SLOT;
  return compareTied(tree, run, slot, key, 'equal') === 0 ? slot : UNSETTLED_SLOT;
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
export function lastSlotUpTo(run: Node, code: number): number {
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
export function isMatch(tree: Tree, run: Node, slot: number, key: unknown): boolean {
  return tree.coding!.isExact === true || isSameKey(run.refs![slot << (run.layout.width - 1)], key);
}

/** Orders a key against a stored one that has the same code. */
function compareTied(tree: Tree, run: Node, slot: number, key: unknown, target: Target): number {
  if (isMatch(tree, run, slot, key)) return 0;
  return compareKeys(tree, key, keyIn(run, slot), target === 'equal');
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
