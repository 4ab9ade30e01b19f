// Most steps here are written once for doubles and once for references: V8 would box the doubles at a shared site.
import { prefixCode } from '../order/prefix.js';
import { cacheFirst, keyIn, Node } from './node.js';
import { ANY, MAP, NUMBERS, type Tree } from './tree.js';

// Slices of these start out packed and of the right element kind, which `new Array(n)` does not.
const BLANK_CODES: number[] = [NaN];
const BLANK_REFERENCES: unknown[] = [undefined];

function blankCodes(length: number): number[] {
  while (BLANK_CODES.length < length) BLANK_CODES.push(NaN);
  return BLANK_CODES.slice(0, length);
}

function blankReferences(length: number): unknown[] {
  while (BLANK_REFERENCES.length < length) BLANK_REFERENCES.push(undefined);
  return BLANK_REFERENCES.slice(0, length);
}

/** A run with no items yet and `length` blank slots, in the columns that the tree's keys call for. */
export function blankRun(tree: Tree, length: number): Node {
  return new Node(
    tree.owner,
    tree.kind === ANY ? null : blankCodes(length),
    tree.kind === NUMBERS ? null : blankReferences(length),
    tree.flavour === MAP ? blankReferences(length) : null,
  );
}

/** Copies `count` items of `source`, from `slot` on, into the blank slots after the items of `target`. */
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

/** A new run with some items of `source`, after `room` spare slots. */
export function copyRun(tree: Tree, source: Node, slot: number, count: number, room: number = 0): Node {
  const { codes, keys, values } = source;
  const end = slot + count;
  let node: Node;
  if (room === 0 && (tree.kind !== ANY || codes === null)) {
    node = new Node(
      tree.owner,
      codes && codes.slice(slot, end),
      keys && keys.slice(slot, end),
      values && values.slice(slot, end),
    );
    node.count = count;
  } else {
    node = blankRun(tree, room + count);
    node.start = room;
    appendItems(node, source, slot, count);
  }
  cacheFirst(node);
  return node;
}

/** The code of a key that belongs in this run, if the run has codes. */
export function codeFor(node: Node, key: unknown): number {
  return node.keys === null ? (key as number) : node.codes === null ? 0 : prefixCode(key as string);
}

export function writeKey(node: Node, slot: number, code: number, key: unknown): void {
  if (node.codes !== null) node.codes[slot] = code;
  if (node.keys !== null) node.keys[slot] = key;
  if (slot === node.start) cacheFirst(node);
}

export function pushItem(node: Node, code: number, key: unknown, value: unknown): void {
  const { codes, keys, values } = node;
  const slot = node.start + node.count++;
  if (codes !== null) codes[slot] = code;
  if (keys !== null) keys[slot] = key;
  if (values !== null) values[slot] = value;
}

/** Puts an item into the spare slot before the run. */
export function unshiftItem(node: Node, code: number, key: unknown, value: unknown): void {
  const slot = --node.start;
  writeKey(node, slot, code, key);
  if (node.values !== null) node.values[slot] = value;
  node.count++;
}

// Up to this many items, a loop shifts faster than a call to splice.
const SHORT_SHIFT = 8;

export function insertItem(node: Node, offset: number, key: unknown, value: unknown): void {
  const { codes, keys, values } = node;
  const code = codeFor(node, key);
  const slot = node.start + offset;
  const end = node.start + node.count;
  if (end - slot > SHORT_SHIFT) {
    codes?.splice(slot, 0, code);
    keys?.splice(slot, 0, key);
    values?.splice(slot, 0, value);
    node.count++;
  } else {
    pushItem(node, code, key, value);
    for (let i = end; i > slot; i--) {
      if (codes !== null) codes[i] = codes[i - 1];
      if (keys !== null) keys[i] = keys[i - 1];
      if (values !== null) values[i] = values[i - 1];
    }
    writeKey(node, slot, code, key);
    if (values !== null) values[slot] = value;
  }
  if (offset === 0) cacheFirst(node);
}

/** Removes an item from a run that has others. */
export function removeItem(node: Node, offset: number): void {
  const { codes, keys, values } = node;
  const slot = node.start + offset;
  node.count--;
  if (offset === 0) {
    if (keys !== null) keys[slot] = undefined;
    if (values !== null) values[slot] = undefined;
    node.start++;
    cacheFirst(node);
  } else if (slot === (keys ?? codes!).length - 1) {
    codes?.pop();
    keys?.pop();
    values?.pop();
  } else {
    codes?.splice(slot, 1);
    keys?.splice(slot, 1);
    values?.splice(slot, 1);
  }
}
