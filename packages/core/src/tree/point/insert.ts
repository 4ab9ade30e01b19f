// Adding and replacing. User code runs only in the search, so nothing can interrupt the edit that follows it.
import { assertEqualsItself } from '../../order/checked.js';
import { assertOrderable } from '../../order/natural.js';
import { assertUnlocked } from '../lock.js';
import { cacheFirst, lastRun, type Node, valueIn } from '../nodes/node.js';
import { seedRun, writeItem, writeValue } from '../nodes/run.js';
import { hasRoom, insertItem } from '../nodes/shift.js';
import { assertSize, MAX_SIZE, recordChange, type Tree } from '../tree.js';
import { claimByCode, claimRun, copyPath, isWritable } from './claim.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { searchDistinct } from './distinct.js';
import { tryExtend } from './extend.js';
import { type Place, placeAt } from './place.js';
import { admitKey, dropCodes, dropSoleCodes, reviewCodes } from './recode.js';
import { makeRoom, mustSplit } from './reshape.js';
import { codeOf, searchWithCode } from './search.js';
import { settleInRun, UNSETTLED } from './ties.js';

// In a smaller tree, an insertion at an end is mere chance.
const MIN_TREND_SIZE = 16;

export type IfStored = 'keep' | 'replace';

/** What `put` returns when it has added the key. */
export const ADDED = Symbol('added');

/**
 * Adds a key and returns `ADDED`, unless keys are distinct and an equal one is stored. Then it returns the value of
 * that key, and keeps or replaces it; in a tree without values, it keeps or replaces the key.
 */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (tree.trend !== 0) return putOnTrend(tree, key, value, ifStored);
  if (tree.coding !== null) return putByCode(tree, key, value, ifStored);
  return tree.root === null ? plant(tree, key, value) : putByComparer(tree, key, value, ifStored);
}

function putOnTrend<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (tree.root === null) return plant(tree, key, value);
  const code = codeOf(tree, key);
  return tryExtend(tree, code, key, value) ? ADDED : putBySearch(tree, code, key, value, ifStored);
}

/** The common case needs no index, and is a fifth faster for it. */
function putByCode<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    const nearest = run.codes![last];
    let slot = ~(last + +(nearest < code));
    if (nearest === code) slot = settleInRun(tree, run, last, key);
    if (slot >= 0 && tree.flavour.repeats === false) {
      if (isWritable(tree, run)) return meetStored(tree, run, slot, code, key, value, ifStored);
    } else if (slot !== UNSETTLED) {
      const { size } = tree;
      // If the first two keys share a code, as paths do, most will.
      if (size === 1 && nearest === code && tree.coding!.ties?.whole === true) dropSoleCodes(tree);
      const { count } = run;
      const offset = ((slot < 0 ? ~slot : slot + 1) - run.start) | 0;
      // An insertion at an end of the tree may start a trend.
      const isPlain =
        size < MIN_TREND_SIZE
          ? size === count
          : size < MAX_SIZE && offset > 0 && (offset < count || run !== lastRun(tree.root!));
      if (isPlain && tree.coding !== null && count < run.codes!.length) {
        insertItem(claimByCode(tree, run, 1), offset, code, key, value);
        return ADDED;
      }
    }
  }
  return putBySearch(tree, tree.coding === null ? NaN : code, key, value, ifStored);
}

function putByComparer<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (tree.flavour.repeats === true) return putBySearch(tree, NaN, key, value, ifStored);
  const { node, offset, index, found } = searchDistinct(tree, key, 'after');
  if (found === true) return putOver(tree, node, index - offset, offset, NaN, key, value, ifStored);
  insert(tree, node, (index - offset) | 0, (offset + 1) | 0, NaN, key, value);
  return ADDED;
}

function putBySearch<K, V>(
  tree: Tree<K, V>,
  code: number,
  key: K,
  value: V,
  ifStored: IfStored,
): V | typeof ADDED {
  if (code !== code && tree.coding !== null) code = admitKey(tree, key);
  const { node, offset, index, found } = searchWithCode(tree, key, 'after', code);
  const runIndex = (index - offset) | 0;
  if (found === false || tree.flavour.repeats === true) {
    insert(tree, node, runIndex, (offset + 1) | 0, code, key, value);
    return ADDED;
  }
  return putOver(tree, node, runIndex, offset, code, key, value, ifStored);
}

/** Keeps or replaces the stored item at an offset of a run. */
function putOver<K, V>(
  tree: Tree<K, V>,
  run: Node,
  runIndex: number,
  offset: number,
  code: number,
  key: K,
  value: V,
  ifStored: IfStored,
): V {
  tree.trend = 0;
  if (ifStored === 'replace') {
    assertUnlocked(tree);
    if (code !== code && tree.coding !== null && !tree.flavour.hasValues) dropCodes(tree);
    if (!isWritable(tree, run)) run = copyPath(tree, runIndex);
  }
  return meetStored(tree, run as Node<K, V>, run.start + offset, code, key, value, ifStored);
}

function meetStored<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  slot: number,
  code: number,
  key: K,
  value: V,
  ifStored: IfStored,
): V {
  if (tree.flavour.hasValues === true) {
    const stored = valueIn(run, slot);
    if (ifStored === 'replace') writeValue(run, slot, value);
    return stored;
  }
  if (ifStored === 'replace') {
    writeItem(run, slot, code, key, value);
    cacheFirst(run);
  }
  return value;
}

/** Adds a key after the place that a search for it gave. */
export function addAfter(tree: Tree, { node, offset, index }: Place, key: unknown, value: unknown): void {
  if (tree.root === null) plant(tree, key, value);
  else insert(tree, node, index - offset, offset + 1, admitKey(tree, key), key, value);
}

/** Adds the first key, which chooses the coding and puts the comparer to a test. */
function plant<K, V>(tree: Tree<K, V>, key: K, value: V): typeof ADDED {
  assertUnlocked(tree);
  const { compare, natural, codingFor } = tree.order;
  let code: number;
  tree.locked = 1;
  try {
    const coding = codingFor(key);
    code = coding === null ? NaN : coding.code(key);
    if (code !== code && natural) assertOrderable(key);
    if (code !== code || (coding!.ties !== null && typeof key === 'object')) assertEqualsItself(compare, key);
    if (code === code) tree.coding = coding;
  } finally {
    tree.locked = 0;
  }
  const node = seedRun(tree);
  writeItem(node, 0, code, key, value);
  cacheFirst(node);
  node.count = 1;
  (tree as Tree).root = node;
  recordChange(tree, 1);
  return ADDED;
}

/** Inserts an item at an offset of a run. These are the parts of a place, which V8 then need not allocate. */
function insert(
  tree: Tree,
  run: Node,
  runIndex: number,
  offset: number,
  code: number,
  key: unknown,
  value: unknown,
): void {
  assertUnlocked(tree);
  const size = tree.size;
  const index = (runIndex + offset) | 0;
  assertSize(size + 1);
  const trend = size < MIN_TREND_SIZE ? 0 : index === size ? 1 : index === 0 ? -1 : 0;
  const isFull = !hasRoom(run, trend);
  if (isFull && run.count === size && mustSplit(tree, run, trend)) {
    code = reviewCodes(tree, key);
    run = tree.root!;
  }
  if (tree.coding !== null && code !== code) dropCodes(tree);
  tree.trend = trend;
  if (isFull) {
    runIndex = makeRoom(tree, run, runIndex, index);
    offset = index - runIndex;
    run = placeAt(tree, runIndex).node;
  }
  insertItem(claimRun(tree, run, runIndex, 1), offset, code, key, value);
}
