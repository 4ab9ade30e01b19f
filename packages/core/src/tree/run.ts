import { prefixCode } from '../order/prefix.js';
import { cacheFirst, keyIn, Node } from './node.js';
import { ANY, MAP, NUMBERS, type Tree } from './tree.js';

// Slices of these start out packed and of the right element kind, which `new Array(n)` does not.
const BLANK_CODES: number[] = [NaN];
const BLANK_REFERENCES: unknown[] = [undefined];

function blankCodes(room: number): number[] {
  while (BLANK_CODES.length < room) BLANK_CODES.push(NaN);
  return BLANK_CODES.slice(0, room);
}

function blankReferences(room: number): unknown[] {
  while (BLANK_REFERENCES.length < room) BLANK_REFERENCES.push(undefined);
  return BLANK_REFERENCES.slice(0, room);
}

/** An empty run of `room` slots, with the columns that the tree's keys call for. */
export function emptyRun(tree: Tree, room: number, start: number = 0): Node {
  const node = new Node(
    tree.owner,
    tree.kind === ANY ? null : blankCodes(room),
    tree.kind === NUMBERS ? null : blankReferences(room),
    tree.flavour === MAP ? blankReferences(room) : null,
  );
  node.start = start;
  return node;
}

/** Appends `count` items of `source`, from `slot` on, to a run that has room for them. */
export function appendItems(target: Node, source: Node, slot: number, count: number): void {
  const { codes, keys, values } = target;
  const to = target.start + target.count;
  if (codes !== null) {
    const from = source.codes!;
    for (let i = 0; i < count; i++) codes[to + i] = from[slot + i];
  }
  if (keys !== null) for (let i = 0; i < count; i++) keys[to + i] = keyIn(source, slot + i);
  if (values !== null) {
    const from = source.values!;
    for (let i = 0; i < count; i++) values[to + i] = from[slot + i];
  }
  target.count += count;
}

/** A new run with some items of `source`, and spare slots before and after them. */
export function copyRun(
  tree: Tree,
  source: Node,
  slot: number,
  count: number,
  before: number,
  after: number = before,
): Node {
  const node = emptyRun(tree, before + count + after, before);
  appendItems(node, source, slot, count);
  cacheFirst(node);
  return node;
}

/** The spare slots to leave on each side of a run: a trade between memory and reallocation. */
export function slackFor(count: number): number {
  return 2 + (count >> 3);
}

export function writeKey(node: Node, slot: number, key: unknown): void {
  if (node.keys === null) {
    node.codes![slot] = key as number;
  } else {
    node.keys[slot] = key;
    if (node.codes !== null) node.codes[slot] = prefixCode(key as string);
  }
  if (slot === node.start) cacheFirst(node);
}

// Each shift exists once for doubles and once for references: V8 would box the doubles in a shared loop.

function shiftCodes(codes: number[], gap: number, end: number): void {
  if (gap < end) for (let i = gap; i < end; i++) codes[i] = codes[i + 1];
  else for (let i = gap; i > end; i--) codes[i] = codes[i - 1];
}

function shiftReferences(column: unknown[], gap: number, end: number): void {
  if (gap < end) for (let i = gap; i < end; i++) column[i] = column[i + 1];
  else for (let i = gap; i > end; i--) column[i] = column[i - 1];
  column[end] = undefined;
}

/** Moves the unused slot `gap` to `end`, by shifting the items between. */
function moveGap(node: Node, gap: number, end: number): void {
  if (node.codes !== null) shiftCodes(node.codes, gap, end);
  if (node.keys !== null) shiftReferences(node.keys, gap, end);
  if (node.values !== null) shiftReferences(node.values, gap, end);
}

// Shifting this many items costs less than reallocating to shift the other way.
const SHORT_SHIFT = 8;

/** Makes room for an item at `offset` in the run, and returns its slot. */
export function openSlot(tree: Tree, node: Node, offset: number): number {
  const count = node.count;
  const towardsStart = count - offset > SHORT_SHIFT && offset < count >> 1;
  const room = node.codes !== null ? node.codes.length : node.keys!.length;
  if (towardsStart ? node.start === 0 : node.start + count === room) grow(tree, node, offset);
  const gap = towardsStart ? --node.start : node.start + count;
  const slot = node.start + offset;
  if (gap !== slot) moveGap(node, gap, slot);
  node.count = count + 1;
  return slot;
}

function grow(tree: Tree, node: Node, offset: number): void {
  const count = node.count;
  const slack = slackFor(count);
  // A run that grows at one end is likely to go on, so it doubles there.
  const doubled = Math.min(count, tree.capacity - count);
  const before = offset === 0 ? doubled : slack;
  const grown = copyRun(tree, node, node.start, count, before, offset === count ? doubled : slack);
  node.codes = grown.codes;
  node.keys = grown.keys;
  node.values = grown.values;
  node.start = before;
}

/** Removes the item at `offset` in the run. */
export function closeSlot(node: Node, offset: number): void {
  const start = node.start;
  const count = --node.count;
  if (offset < count - offset) {
    moveGap(node, start + offset, start);
    node.start = start + 1;
    if (offset === 0) cacheFirst(node);
  } else {
    moveGap(node, start + offset, start + count);
  }
}
