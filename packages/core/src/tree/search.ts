// Every search returns the index of an equal key (the first of them if `first`, else the last), or the complement
// of the insertion index. It leaves the finger on the run that it ended in, and changes nothing else.
import { assertOrderable, UnorderableError } from '../order/natural.js';
import { prefixCode } from '../order/prefix.js';
import { assertEqualsItself, compareChecked } from '../order/result.js';
import type { Compare } from '../order/types.js';
import { lastSlotUpTo } from './codes.js';
import { countDescent, openEntry } from './directory.js';
import { keyAt } from './locate.js';
import type { Node } from './node.js';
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

/** Searches for a key that is about to be added. The first one puts the comparer to a test. */
export function searchToInsert(tree: Tree, key: unknown): number {
  if (tree.size === 0 && kindFor(tree, key) === ANY) testComparer(tree, key);
  return search(tree, key, false);
}

function testComparer(tree: Tree, key: unknown): void {
  whileBusy(tree, () => assertEqualsItself(tree.compare, key));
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

/** The finger's run, if a code lies strictly inside it. Nearby searches then need no descent. */
function fingerAround(tree: Tree, code: number): Node | null {
  const run = tree.finger;
  return run !== null && +(code > run.code) & +(code < run.codes![run.start + run.count - 1]) ? run : null;
}

// Each search descends to the last run that starts before the boundary, then searches in it. Numbers and strings
// have their own loops, because calling a comparer takes most of the general loop's time.

/** Moves the finger to the run in which a coded key's boundary lies. Null if that is before all runs. */
function descendByCode(tree: Tree, code: number, text: string | null, first: boolean): Node | null {
  const directory = tree.directory;
  if (directory !== null) {
    const codes = directory.codes;
    const entry = lastSlotUpTo(codes, 0, codes.length, code);
    if (codes[entry] < code) return openEntry(tree, directory, entry);
  }
  return walkByCode(tree, code, text, first);
}

function walkByCode(tree: Tree, code: number, text: string | null, first: boolean): Node | null {
  countDescent(tree);
  let run: Node | null = null;
  let end = 0;
  for (let node = tree.root; node !== null;) {
    if (
      code < node.code ||
      (code === node.code && (text === null ? first : isBelow(text, node.first as string, first)))
    ) {
      node = node.left;
    } else {
      run = node;
      end += node.leftSize + node.count;
      node = node.right;
    }
  }
  if (run !== null) {
    tree.finger = run;
    tree.fingerStart = end - run.count;
  }
  return run;
}

function searchNumbers(tree: Tree, key: number, first: boolean): number {
  const run = fingerAround(tree, key) ?? descendByCode(tree, key, null, first);
  if (run === null) return first ? matchAt(tree, key, 0) : ~0;
  let slot = lastSlotUpTo(run.codes!, run.start, run.count, key);
  if (first) while (run.codes![slot] === key) slot--;
  const index = tree.fingerStart + slot - run.start;
  return first ? matchAt(tree, key, index + 1) : run.codes![slot] === key ? index : ~(index + 1);
}

function searchStrings(tree: Tree, key: string, first: boolean): number {
  const code = prefixCode(key);
  const run = fingerAround(tree, code) ?? descendByCode(tree, code, key, first);
  if (run === null) return first ? matchAt(tree, key, 0) : ~0;
  const codes = run.codes!;
  const keys = run.keys as string[];
  const start = run.start;
  let high = lastSlotUpTo(codes, start, run.count, code);
  // Only the keys that share the code need comparing: gallop back over them, then halve.
  let low = high;
  for (let step = 1; low > start && codes[low] === code; step *= 2) low = Math.max(start, low - step);
  const base = tree.fingerStart - start;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (codes[middle] !== code) low = middle;
    else if (tree.flavour !== MULTISET && keys[middle] === key) return base + middle;
    else if (isBelow(key, keys[middle], first)) high = middle - 1;
    else low = middle;
  }
  const index = base + low;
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
    return descendWith(tree, compare, key, first, unique);
  } finally {
    tree.busy--;
  }
}

// This loop branches on purpose: speculation then fetches the next key object while the comparer still runs.
function descendWith(tree: Tree, compare: Compare, key: unknown, first: boolean, unique: boolean): number {
  let run: Node | null = null;
  let end = 0;
  let found = false;
  for (let node = tree.root; node !== null;) {
    const order = compareChecked(compare, key, node.keys !== null ? node.first : node.code);
    if (order === 0) found = true;
    if (order < 0 || (order === 0 && first)) {
      node = node.left;
    } else {
      run = node;
      end += node.leftSize + node.count;
      if (order === 0 && unique) break;
      node = node.right;
    }
  }
  if (run === null) return found ? 0 : ~0;
  const { keys, codes, start } = run;
  let low = start;
  for (let high = found && unique ? low : low + run.count; high - low > 1;) {
    const middle = (low + high) >> 1;
    const order = compareChecked(compare, key, keys !== null ? keys[middle] : codes![middle]);
    if (order < 0) {
      high = middle;
    } else if (order > 0) {
      low = middle;
    } else {
      found = true;
      if (!first) low = middle;
      if (first || unique) high = middle;
    }
  }
  tree.finger = run;
  tree.fingerStart = end - run.count;
  const index = end - run.count + low - start;
  return !found ? ~(index + 1) : first ? index + 1 : index;
}
