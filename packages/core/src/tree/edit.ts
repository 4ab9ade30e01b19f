// Edits work by position and never call user code, so nothing can interrupt them.
import { blacken, join, replaceRun } from './balance.js';
import { locate, slotOf } from './locate.js';
import { cacheFirst, type Node } from './node.js';
import {
  appendItems,
  blankRun,
  codeFor,
  copyRun,
  insertItem,
  pushItem,
  removeItem,
  writeKey,
} from './run.js';
import {
  ANY,
  assertIdle,
  assertSize,
  kindFor,
  markMoved,
  minFill,
  settle,
  share,
  type Tree,
} from './tree.js';

// Enough for a tiny collection. V8 would grow a shorter array straight to 17.
const FIRST_RUN_SLOTS = 8;

export function insertAt(tree: Tree, index: number, key: unknown, value: unknown): void {
  assertIdle(tree);
  const size = tree.size;
  assertSize(size + 1);
  admit(tree, key);
  const end = index === size ? 1 : index === 0 ? -1 : 0;
  // In a tiny tree, an insertion at an end is mere chance.
  tree.trend = size < minFill(tree) ? 0 : end;
  const neighbour = index > 0 ? index - 1 : 0;
  if (size === 0 || locate(tree, neighbour).count === tree.capacity) {
    if (end !== 0) return insertEndRun(tree, end, key, value);
    replaceWithHalves(tree, tree.fingerStart, tree.finger!);
  }
  const node = writableRun(tree, neighbour);
  insertItem(node, index - tree.fingerStart, key, value);
  recordEdit(tree, 1);
}

export function deleteAt(tree: Tree, index: number): void {
  assertIdle(tree);
  const node = writableRun(tree, index);
  if (node.count === 1) return deleteFingerRun(tree);
  removeItem(node, index - tree.fingerStart);
  recordEdit(tree, -1);
  const isInner = tree.fingerStart > 0 && tree.fingerStart + node.count < tree.size;
  if (node.count < minFill(tree) && isInner) refillFingerRun(tree);
  else if (node.start > tree.capacity) recopyFingerRun(tree, 0);
}

/** Replaces a key with an equal one. */
export function replaceKeyAt(tree: Tree, index: number, key: unknown): void {
  assertIdle(tree);
  admit(tree, key);
  const node = writableRun(tree, index);
  writeKey(node, slotOf(tree, node, index), codeFor(node, key), key);
}

export function replaceValueAt(tree: Tree, index: number, value: unknown): void {
  assertIdle(tree);
  const node = writableRun(tree, index);
  node.values![slotOf(tree, node, index)] = value;
}

/** Accounts for an item that the finger's run has gained or lost. */
export function recordEdit(tree: Tree, gain: number): void {
  tree.pending += gain;
  tree.size += gain;
  tree.changes++;
  markMoved(tree);
}

/** Adjusts the tree's kind to a key that it is about to store. */
function admit(tree: Tree, key: unknown): void {
  if (tree.size === 0) {
    tree.kind = kindFor(tree, key);
  } else if (tree.kind !== ANY && tree.kind !== kindFor(tree, key)) {
    tree.kind = ANY;
    // Each run gets its new columns when it is next copied on write.
    share(tree);
  }
}

/** As `locate`, but the run and the path to it may be changed in place. */
function writableRun(tree: Tree, index: number): Node {
  const node = locate(tree, index);
  return node.runOwner === tree.owner ? node : recopyFingerRun(tree, 0);
}

/** Replaces the finger's run with a copy of its own that has `room` spare slots before it. */
export function recopyFingerRun(tree: Tree, room: number): Node {
  const node = tree.finger!;
  const start = tree.fingerStart;
  replaceRunAt(tree, start, copyRun(tree, node, node.start, node.count, room), null);
  return locate(tree, start);
}

function replaceRunAt(tree: Tree, start: number, first: Node | null, second: Node | null): void {
  settle(tree);
  setRoot(tree, replaceRun(tree.owner, tree.root!, start, first, second));
}

function setRoot(tree: Tree, root: Node | null): void {
  tree.root = blacken(tree.owner, root);
  tree.size = root === null ? 0 : root.size;
  tree.finger = null;
  markMoved(tree);
}

/** Starts a new run at the end (1) or the start (-1), so that sorted input leaves full runs behind. */
function insertEndRun(tree: Tree, end: number, key: unknown, value: unknown): void {
  settle(tree);
  const { root, owner } = tree;
  const node = blankRun(tree, root === null ? FIRST_RUN_SLOTS : tree.capacity);
  if (end < 0) node.start = tree.capacity - 1;
  pushItem(node, codeFor(node, key), key, value);
  cacheFirst(node);
  setRoot(tree, end > 0 ? join(owner, root, node, null) : join(owner, null, node, root));
  tree.changes++;
}

function deleteFingerRun(tree: Tree): void {
  replaceRunAt(tree, tree.fingerStart, null, null);
  tree.changes++;
}

function replaceWithHalves(tree: Tree, start: number, run: Node): void {
  const half = run.count >> 1;
  replaceRunAt(
    tree,
    start,
    copyRun(tree, run, run.start, half),
    copyRun(tree, run, run.start + half, run.count - half),
  );
}

/** Merges an underfull run with the next. They split again if together they are nearly full. */
function refillFingerRun(tree: Tree): void {
  const node = tree.finger!;
  const start = tree.fingerStart;
  const nextStart = start + node.count;
  const next = locate(tree, nextStart);
  const merged = blankRun(tree, node.count + next.count);
  appendItems(merged, node, node.start, node.count);
  appendItems(merged, next, next.start, next.count);
  cacheFirst(merged);
  replaceRunAt(tree, nextStart, null, null);
  if (merged.count <= tree.capacity - minFill(tree)) replaceRunAt(tree, start, merged, null);
  else replaceWithHalves(tree, start, merged);
}
