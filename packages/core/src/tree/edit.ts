// Edits work by position and never call user code, so nothing can interrupt them.
import { blacken, join, replaceRun } from './balance.js';
import { locate, slotOf } from './locate.js';
import type { Node } from './node.js';
import { appendItems, closeSlot, copyRun, emptyRun, openSlot, slackFor, writeKey } from './run.js';
import { ANY, assertIdle, assertSize, kindFor, minFill, settle, share, type Tree } from './tree.js';

const FIRST_ROOM = 8;

export function insertAt(tree: Tree, index: number, key: unknown, value: unknown): void {
  assertIdle(tree);
  const size = tree.size;
  assertSize(size + 1);
  admit(tree, key);
  const neighbour = index > 0 ? index - 1 : 0;
  if (size === 0 || locate(tree, neighbour).count === tree.capacity) {
    if (index === 0 || index === size) return insertEndRun(tree, index, key, value);
    splitFingerRun(tree);
  }
  const node = writableRun(tree, neighbour);
  writeItem(node, openSlot(tree, node, index - tree.fingerStart), key, value);
  tree.trend = index === size ? 1 : index === 0 ? -1 : 0;
  tree.pending++;
  recordChange(tree, 1);
}

export function deleteAt(tree: Tree, index: number): void {
  assertIdle(tree);
  const node = writableRun(tree, index);
  const start = tree.fingerStart;
  if (node.count === 1) {
    replaceRunAt(tree, start, null, null);
    recordChange(tree, -1);
    return;
  }
  closeSlot(node, index - start);
  tree.pending--;
  recordChange(tree, -1);
  if (node.count < minFill(tree) && start > 0 && start + node.count < tree.size) refill(tree, node, start);
}

/** Replaces a key with an equal one. */
export function replaceKeyAt(tree: Tree, index: number, key: unknown): void {
  assertIdle(tree);
  admit(tree, key);
  const node = writableRun(tree, index);
  writeKey(node, slotOf(tree, node, index), key);
}

export function replaceValueAt(tree: Tree, index: number, value: unknown): void {
  assertIdle(tree);
  const node = writableRun(tree, index);
  node.values![slotOf(tree, node, index)] = value;
}

function recordChange(tree: Tree, gain: number): void {
  tree.size += gain;
  tree.changes++;
  tree.version++;
}

function writeItem(node: Node, slot: number, key: unknown, value: unknown): void {
  writeKey(node, slot, key);
  if (node.values !== null) node.values[slot] = value;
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
  return node.runOwner === tree.owner ? node : unshareFingerRun(tree, node, index);
}

function unshareFingerRun(tree: Tree, node: Node, index: number): Node {
  replaceRunAt(
    tree,
    tree.fingerStart,
    copyRun(tree, node, node.start, node.count, slackFor(node.count)),
    null,
  );
  return locate(tree, index);
}

function replaceRunAt(tree: Tree, start: number, first: Node | null, second: Node | null): void {
  settle(tree);
  setRoot(tree, replaceRun(tree.owner, tree.root!, start, first, second));
}

function setRoot(tree: Tree, root: Node | null): void {
  tree.root = blacken(tree.owner, root);
  tree.finger = null;
  tree.version++;
}

/** Starts a new run at one end, so that sorted input leaves full runs behind. */
function insertEndRun(tree: Tree, index: number, key: unknown, value: unknown): void {
  settle(tree);
  const { root, capacity, owner } = tree;
  const atEnd = index === tree.size;
  const node = emptyRun(tree, root === null ? FIRST_ROOM : capacity, atEnd ? 0 : capacity - 1);
  node.count = 1;
  writeItem(node, node.start, key, value);
  setRoot(tree, atEnd ? join(owner, root, node, null) : join(owner, null, node, root));
  tree.trend = atEnd ? 1 : -1;
  recordChange(tree, 1);
}

function splitFingerRun(tree: Tree): void {
  replaceWithHalves(tree, tree.fingerStart, tree.finger!);
}

function replaceWithHalves(tree: Tree, start: number, run: Node): void {
  const half = run.count >> 1;
  const slack = slackFor(run.count);
  const first = copyRun(tree, run, run.start, half, slack);
  replaceRunAt(tree, start, first, copyRun(tree, run, run.start + half, run.count - half, slack));
}

/** Merges an underfull run with the next. They split again if together they would be nearly full. */
function refill(tree: Tree, node: Node, start: number): void {
  const nextStart = start + node.count;
  const next = locate(tree, nextStart);
  const merged = copyRun(tree, node, node.start, node.count, 0, next.count);
  appendItems(merged, next, next.start, next.count);
  replaceRunAt(tree, nextStart, null, null);
  if (merged.count <= tree.capacity - minFill(tree)) replaceRunAt(tree, start, merged, null);
  else replaceWithHalves(tree, start, merged);
}
