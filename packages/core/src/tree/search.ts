// Every search returns the index of an equal key (the first of them if `first`, else the last), or the complement
// of the insertion index. It leaves the finger on the run that it ended in, and changes nothing else.
import { assertOrderable, UnorderableError } from '../order/natural.js';
import { prefixCode } from '../order/prefix.js';
import { assertEqualsItself, compareChecked } from '../order/result.js';
import type { Compare } from '../order/types.js';
import { keyAt, locate, slotOf } from './locate.js';
import { keyIn, type Node } from './node.js';
import { ANY, kindFor, MULTISET, NUMBERS, settle, STRINGS, type Tree, whileBusy } from './tree.js';

/** Searches for a key that must have a place in the order. */
export function search(tree: Tree, key: unknown, first: boolean): number {
  first &&= tree.flavour === MULTISET;
  if (tree.kind === NUMBERS && typeof key === 'number' && key === key) return searchNumbers(tree, key, first);
  if (tree.kind === STRINGS && typeof key === 'string') return searchStrings(tree, key, first);
  if (tree.natural) assertOrderable(key);
  return searchWith(tree, tree.compare, key, first, tree.flavour !== MULTISET);
}

/** Looks a key up by equality: negative if absent, as is any key that the natural order cannot place. */
export function find(tree: Tree, key: unknown, first: boolean): number {
  return tree.natural && (tree.kind === ANY || tree.kind !== kindFor(tree, key))
    ? findLeniently(tree, key, first)
    : search(tree, key, first);
}

function findLeniently(tree: Tree, key: unknown, first: boolean): number {
  // Spares the commonest misses the cost of an exception.
  if (tree.kind !== ANY && typeof key !== 'bigint') return -1;
  try {
    return search(tree, key, first);
  } catch (error) {
    if (error instanceof UnorderableError) return -1;
    throw error;
  }
}

/** The index of the boundary before the key's equals, or after them. */
export function bisect(tree: Tree, key: unknown, after: boolean): number {
  const index = search(tree, key, !after);
  return index < 0 ? ~index : after ? index + 1 : index;
}

/** Searches for a key that is about to be added. After an insertion at one end, it tries that end first. */
export function searchToInsert(tree: Tree, key: unknown): number {
  const { size, trend } = tree;
  if (size === 0) {
    if (kindFor(tree, key) === ANY) whileBusy(tree, assertEqualsItself.bind(null, tree.compare, key));
  } else if (trend !== 0) {
    const order = compareToStored(tree, key, trend > 0 ? size - 1 : 0);
    if (trend > 0 ? order > 0 : order < 0) return trend > 0 ? ~size : ~0;
  }
  return search(tree, key, false);
}

function compareToStored(tree: Tree, key: unknown, index: number): number {
  if (tree.kind === NUMBERS && typeof key === 'number') {
    const node = locate(tree, index);
    return key - node.codes![slotOf(tree, node, index)];
  }
  if (tree.natural) assertOrderable(key);
  return compareKeys(tree, key, keyAt(tree, index));
}

/** One checked comparison under the tree's order. */
export function compareKeys(tree: Tree, a: unknown, b: unknown): number {
  tree.busy++;
  try {
    return compareChecked(tree.compare, a, b);
  } finally {
    tree.busy--;
  }
}

/** The last slot of a run whose code is at most `code`. No branch depends on the data. */
function lastSlotUpTo(node: Node, code: number): number {
  const codes = node.codes!;
  let slot = node.start;
  for (let span = node.count; span > 1;) {
    const half = span >> 1;
    slot += half & -(codes[slot + half] <= code);
    span -= half;
  }
  return slot;
}

// The next three loops are one algorithm: descend to the last run that starts before the boundary, then search in
// it. Numbers and strings have their own because calling a comparer takes most of the general loop's time.

function searchNumbers(tree: Tree, key: number, first: boolean): number {
  settle(tree);
  let run: Node | null = null;
  let end = 0;
  for (let node = tree.root; node !== null;) {
    if (first ? key <= node.code : key < node.code) {
      node = node.left;
    } else {
      run = node;
      end += node.leftSize + node.count;
      node = node.right;
    }
  }
  if (run === null) return first ? matchAt(tree, key, 0) : ~0;
  tree.finger = run;
  tree.fingerStart = end - run.count;
  let slot = lastSlotUpTo(run, key);
  if (first) while (run.codes![slot] === key) slot--;
  const index = end - run.count + slot - run.start;
  return first ? matchAt(tree, key, index + 1) : run.codes![slot] === key ? index : ~(index + 1);
}

function searchStrings(tree: Tree, key: string, first: boolean): number {
  settle(tree);
  const code = prefixCode(key);
  let run: Node | null = null;
  let end = 0;
  for (let node = tree.root; node !== null;) {
    if (code < node.code || (code === node.code && isBelow(key, node.first as string, first))) {
      node = node.left;
    } else {
      run = node;
      end += node.leftSize + node.count;
      node = node.right;
    }
  }
  if (run === null) return first ? matchAt(tree, key, 0) : ~0;
  tree.finger = run;
  tree.fingerStart = end - run.count;
  const codes = run.codes!;
  const keys = run.keys as string[];
  const start = run.start;
  let high = lastSlotUpTo(run, code);
  // Only the keys that share the code need comparing: gallop back over them, then halve.
  let low = high;
  for (let step = 1; low > start && codes[low] === code; step *= 2) low = Math.max(start, low - step);
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (codes[middle] === code && isBelow(key, keys[middle], first)) high = middle - 1;
    else low = middle;
  }
  const index = end - run.count + low - start;
  return first
    ? matchAt(tree, key, index + 1)
    : codes[low] === code && keys[low] === key
      ? index
      : ~(index + 1);
}

function isBelow(key: string, stored: string, orEqual: boolean): boolean {
  return orEqual ? key <= stored : key < stored;
}

function matchAt(tree: Tree, key: number | string, index: number): number {
  return index < tree.size && keyAt(tree, index) === key ? index : ~index;
}

/** Searches with any comparer. If at most one key can match (`unique`), it stops at the match. */
export function searchWith(
  tree: Tree,
  compare: Compare,
  key: unknown,
  first: boolean,
  unique: boolean,
): number {
  settle(tree);
  tree.busy++;
  try {
    let run: Node | null = null;
    let end = 0;
    let found = false;
    for (let node = tree.root; node !== null;) {
      const order = compareChecked(compare, key, node.keys !== null ? node.first : node.code);
      if (order === 0) found = true;
      if (order < 0 || (first && order === 0)) {
        node = node.left;
      } else {
        run = node;
        end += node.leftSize + node.count;
        node = found && unique ? null : node.right;
      }
    }
    if (run === null) return found ? 0 : ~0;
    let low = run.start;
    let high = low + run.count - 1;
    while (low < high && !(found && unique)) {
      const middle = (low + high + 1) >> 1;
      const order = compareChecked(compare, key, keyIn(run, middle));
      if (order === 0) found = true;
      if (order < 0 || (first && order === 0)) high = middle - 1;
      else low = middle;
    }
    tree.finger = run;
    tree.fingerStart = end - run.count;
    const index = end - run.count + low - run.start;
    return !found ? ~(index + 1) : first ? index + 1 : index;
  } finally {
    tree.busy--;
  }
}
