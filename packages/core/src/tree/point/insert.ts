// Adding and replacing. User code runs only in the search, so nothing can interrupt the edit that follows it.
import { assertEqualsItself } from '../../order/checked.js';
import { admit } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import { assertUnlocked, whileLocked } from '../lock.js';
import { cacheFirst, lastRun, type Node, valueIn } from '../nodes/node.js';
import { blankRun, writeItem } from '../nodes/run.js';
import { hasRoom, insertItem } from '../nodes/shift.js';
import { assertSize, MAX_SIZE, recordChange, share, type Tree } from '../tree.js';
import { claimRun, copyPath, isWritable, resizeByCode } from './claim.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { tryExtend } from './extend.js';
import { type Place, placeAt } from './place.js';
import { makeRoom } from './reshape.js';
import { codeOf, search } from './search.js';
import { settleInRun, UNSETTLED } from './ties.js';

// Enough for a small collection never to move.
const FIRST_RUN_SLOTS = 10;
// In a smaller tree, an insertion at an end is mere chance.
const MIN_TREND_SIZE = 16;

/** What `put` returns when it has added the key. */
export const ADDED = Symbol('added');

/**
 * Adds a key and returns `ADDED`, unless keys are distinct and an equal one is stored. Then it returns the value of
 * that key, and keeps or replaces it; in a tree without values, it keeps or replaces the key.
 */
export function put<K, V>(
  tree: Tree<K, V>,
  key: K,
  value: V,
  ifStored: 'keep' | 'replace',
): V | typeof ADDED {
  const code = codeOf(tree, key);
  if (tree.trend !== 0) {
    if (tree.root !== null && tryExtend(tree, code, key, value)) return ADDED;
  } else if (code === code) {
    // The common case needs no index, and is a fifth faster for it.
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    const nearest = run.codes![last];
    const slot = nearest === code ? settleInRun(tree, run, last, key) : ~(last + +(nearest < code));
    if (slot !== UNSETTLED && isWritable(tree, run)) {
      if (slot >= 0 && tree.flavour.repeats === false)
        return meetStored(tree, run, slot, code, key, value, ifStored);
      const offset = ((slot < 0 ? ~slot : slot + 1) - run.start) | 0;
      if (run.count < run.codes!.length && isUnremarkable(tree, run, offset)) {
        resizeByCode(tree, run, 1);
        insertItem(run, offset, code, key, value);
        return ADDED;
      }
    }
  }
  return tree.root === null ? plant(tree, key, value) : putBySearch(tree, code, key, value, ifStored);
}

/** False for an insertion that may start a trend, or pass the limit on size. */
function isUnremarkable(tree: Tree, run: Node, offset: number): boolean {
  const size = tree.size;
  if (size < MIN_TREND_SIZE && size === run.count) return true;
  return size < MAX_SIZE && offset > 0 && (offset < run.count || run !== lastRun(tree.root!));
}

function putBySearch<K, V>(
  tree: Tree<K, V>,
  code: number,
  key: K,
  value: V,
  ifStored: 'keep' | 'replace',
): V | typeof ADDED {
  if (code !== code && tree.coding !== null) code = widen(tree, key);
  const { node, offset, index, found } = search(tree, key, 'after', code);
  const runIndex = (index - offset) | 0;
  if (found === false || tree.flavour.repeats === true) {
    insert(tree, node, runIndex, (offset + 1) | 0, code, key, value);
    return ADDED;
  }
  tree.trend = 0;
  let run: Node = node;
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
  ifStored: 'keep' | 'replace',
): V {
  if (tree.flavour.hasValues === true) {
    const stored = valueIn(run, slot);
    if (ifStored === 'replace') run.refs![((slot + 1) << (run.layout.width - 1)) - 1] = value;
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
  else insert(tree, node, index - offset, offset + 1, widen(tree, key), key, value);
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
  const node = blankRun(tree, Math.min(FIRST_RUN_SLOTS, tree.capacity));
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
  if (tree.coding !== null && code !== code) dropCodes(tree);
  const trend = (tree.trend = size < MIN_TREND_SIZE ? 0 : index === size ? 1 : index === 0 ? -1 : 0);
  if (!hasRoom(run, trend)) {
    runIndex = makeRoom(tree, run, runIndex, index);
    offset = index - runIndex;
    run = placeAt(tree, runIndex).node;
  }
  insertItem(claimRun(tree, run, runIndex, 1), offset, code, key, value);
}

function widen(tree: Tree, key: unknown): number {
  return whileLocked(tree, () => admit(tree, key));
}

/** Makes way for a key that has no code. Each run loses its codes when it is next copied on write. */
function dropCodes(tree: Tree): void {
  tree.coding = null;
  share(tree);
}
