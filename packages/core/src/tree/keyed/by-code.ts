// A tree whose keys have codes. Getting, setting and deleting each descend by themselves, which is a fifth faster
// than sharing `searchByCode`. They leave it whatever the codes cannot settle.
import { NO_CODE } from '../../order/coding.js';
import { insertAt, isPlainInsertion, remove, removeAt, tryAppend } from '../edit/edit.js';
import { shiftRun } from '../edit/shift.js';
import { firstRun, keyIn, type Node, valueIn } from '../nodes/node.js';
import { itemBeside, itemIn, Place, valueOf } from '../nodes/place.js';
import { tailOf, type Tree } from '../tree.js';
import { searchByComparer } from './by-comparer.js';
import { compareKeys, isAhead } from './compare.js';
import { confirms, liesAt } from './guess.js';
import { ADDED, type IfStored, putAt } from './put.js';
import type { Target } from './search.js';
import type { Side } from './side.js';

/** A key's code, or NaN if it has none in this tree. */
export function codeOf(tree: Tree, key: unknown): number {
  const { coding, locked } = tree;
  if (coding === null) return NO_CODE;
  tree.locked = 1;
  try {
    // Subtracting tells V8 that this is a double.
    const code = coding.code(key) - 0;
    tree.locked = locked;
    return code;
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
}

/** As `get` if `absent` is `undefined`, or as `has` if it is false. */
export function getByCode(tree: Tree, key: unknown, absent: unknown): unknown {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const slot = lastSlotUpTo(run, code);
    if (run.codes![slot] !== code) {
      if (tree.coding!.isGuess === false) return absent;
    } else if (compareInRun(tree, run, slot, key, 'equal') === 0) {
      return absent === undefined ? valueIn(run, slot) : true;
    }
  }
  const place = searchByCode(tree, code, key, 'equal');
  return !place.found ? absent : absent === undefined ? valueOf(place) : true;
}

/** As `itemNear`. */
export function itemNearByCode(tree: Tree, key: unknown, side: Side, step: 0 | 1): unknown {
  const code = codeOf(tree, key);
  if (code === code) {
    const { isExact, isGuess } = tree.coding!;
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    const nearest = run.codes![last];
    const isSettled =
      (isGuess === false && isExact === true && side === 'after') ||
      (nearest === code
        ? tree.flavour.repeats === false && isMatch(tree, run, last, key)
        : isGuess === false || liesAt(tree, run, last + +(nearest < code), key));
    if (isSettled) {
      const slot = (last + step - +(side === 'after' ? nearest > code : nearest >= code)) | 0;
      if (slot >= run.start && slot < run.start + run.count) return itemIn(tree, run, slot);
      if (run.count === tree.size) return undefined;
    }
  }
  return itemBeside(tree, searchByCode(tree, code, key, side), step);
}

/** As `put`. */
export function putByCode(tree: Tree, key: unknown, value: unknown, ifStored: IfStored): unknown {
  const code = codeOf(tree, key);
  if (tree.trend > 0) {
    const run = tailOf(tree);
    const isLast =
      code > run.codes![run.start + run.count - 1] &&
      (tree.coding!.isGuess === false || liesAt(tree, run, run.start + run.count, key));
    if (isLast && tryAppend(tree, run, code, key, value)) return ADDED;
  }
  if (code === code) {
    let run = tree.root!;
    let runIndex = 0;
    for (let node = run.count === tree.size ? null : run, passed = 0; node !== null;) {
      if (code < node.code) {
        if (passed === 0) run = node;
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        node = node.right;
      }
    }
    const codes = run.codes!;
    const slot = lastSlotUpTo(run, code);
    const nearest = codes[slot];
    const offset = (slot - run.start + +(nearest <= code)) | 0;
    if (nearest === code && tree.flavour.repeats === false && isMatch(tree, run, slot, key)) {
      return putAt(tree, new Place(run, offset - 1, runIndex + offset - 1, true), code, key, value, ifStored);
    }
    const { isExact, isGuess } = tree.coding!;
    const isSettled =
      (nearest !== code || isExact === true) &&
      (isGuess === false || liesAt(tree, run, run.start + offset, key));
    if (isSettled && run.count < codes.length) {
      if (isPlainInsertion(tree, (runIndex + offset) | 0))
        shiftRun(tree, run, runIndex, offset, 1, code, key, value);
      else insertAt(tree, run, runIndex, offset, code, key, value);
      return ADDED;
    }
  }
  return putAt(tree, searchByCode(tree, code, key, 'after'), code, key, value, ifStored);
}

/** As `removeKey`. */
export function removeByCode(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  if (code === code) {
    let run = tree.root!;
    let runIndex = 0;
    for (let node = run.count === tree.size ? null : run, passed = 0; node !== null;) {
      if (code < node.code) {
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
    if (run.codes![slot] === code && compareInRun(tree, run, slot, key, 'equal') === 0) {
      removeAt(tree, run, runIndex, (slot - run.start) | 0);
      return true;
    }
  }
  const place = searchByCode(tree, code, key, 'equal');
  if (place.found) remove(tree, place);
  return place.found;
}

/** As `search`, for a caller that has the key's code or NaN. It compares only the keys that share that code. */
export function searchByCode(tree: Tree, code: number, key: unknown, target: Target): Place {
  if (code !== code) return searchByComparer(tree, key, target);
  code -= 0;
  const { isExact, isGuess } = tree.coding!;
  // Descend to the last run that starts before the boundary. If there is none, take the first.
  let run = tree.root!;
  let runIndex = 0;
  let passed = 0;
  for (let node = run.count === tree.size ? null : run; node !== null;) {
    if (
      code < node.code ||
      (code === node.code && isAhead(compareInRun(tree, node, node.start, key, target), target))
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
  let slot = lastSlotUpTo(run, code);
  const nearest = run.codes![slot];
  let found = false;
  if (nearest !== code) {
    slot = (slot - +(nearest > code)) | 0;
  } else if (target !== 'before' && isMatch(tree, run, slot, key)) {
    found = true;
  } else {
    let low = firstTie(run, slot);
    for (let high = isExact ? low : slot + 1; low < high;) {
      const middle = (low + high) >> 1;
      const order = compareInRun(tree, run, middle, key, target);
      if (isAhead(order, target)) {
        high = middle;
      } else {
        low = middle + 1;
        found = order === 0;
        if (found && !tree.flavour.repeats) break;
      }
    }
    // A comparer that lies must not lead out of the run.
    slot = Math.max(low - 1, run.start - +(passed === 0));
  }
  const offset = (slot - run.start) | 0;
  const place = new Place(run, offset, (runIndex + offset) | 0, found);
  return isGuess === false || confirms(tree, place, key, target)
    ? place
    : searchByComparer(tree, key, target);
}

/** The last run whose first code is at most `code`, or else the first run. */
function lastRunUpTo(tree: Tree, code: number): Node {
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
 * The last slot of a run whose code is at most `code`, or else its first. No branch depends on the codes, and the
 * three reads of a step can miss the cache together. `| 0` spares the checks for overflow.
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
function compareInRun(tree: Tree, run: Node, slot: number, key: unknown, target: Target): number {
  if (isMatch(tree, run, slot, key)) return 0;
  return compareKeys(
    tree,
    key,
    keyIn(run, slot),
    target === 'equal' ? tree.order.lookUp : tree.order.compare,
  );
}

/** The first slot of a run that has the same code as `last`. */
export function firstTie({ start, codes }: Node, last: number): number {
  const code = codes![last];
  let slot = last;
  let span = 1;
  for (; slot - span >= start && codes![slot - span] === code; span <<= 1) slot -= span;
  while ((span >>= 1) > 0) if (slot - span >= start && codes![slot - span] === code) slot -= span;
  return slot;
}
