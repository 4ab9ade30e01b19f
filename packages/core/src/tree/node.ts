/**
 * A red-black tree node that holds a sorted run of items in up to three parallel columns. The run occupies
 * slots `start` to `start + count - 1`; spare slots around it let an edit at either end shift nothing.
 *
 * Doubles and references never share a column, so V8 never boxes a run of numbers.
 */
export class Node {
  // The fields that a descent reads come first, to share a cache line.
  left: Node | null = null;
  right: Node | null = null;
  /** The run's first code, cached. */
  code: number = NaN;
  leftSize: number = 0;
  count: number = 0;
  /** The run's first key, cached, when there is a key column. */
  first: unknown = undefined;
  start: number = 0;
  /** Numeric keys themselves, or the prefix codes of string keys. */
  codes: number[] | null;
  /** Null when the codes are the keys. */
  keys: unknown[] | null;
  values: unknown[] | null;
  /** The items in this subtree. */
  size: number = 0;
  /** The black nodes on each path down from here, this one included. */
  height: number = 0;
  red: boolean = true;
  /** The tree that may change this node in place. */
  owner: number;
  /** The tree that may change the columns in place. A copy of a node shares them with its original. */
  runOwner: number;

  constructor(owner: number, codes: number[] | null, keys: unknown[] | null, values: unknown[] | null) {
    this.codes = codes;
    this.keys = keys;
    this.values = values;
    this.owner = this.runOwner = owner;
  }
}

export function sizeOf(node: Node | null): number {
  return node === null ? 0 : node.size;
}

export function heightOf(node: Node | null): number {
  return node === null ? 0 : node.height;
}

export function isRed(node: Node | null): node is Node & { red: true } {
  return node !== null && node.red;
}

export function lastRun(node: Node): Node {
  while (node.right !== null) node = node.right;
  return node;
}

/** Visits the runs in order, each with the index of its first item. */
export function forEachRun(
  node: Node | null,
  base: number,
  visit: (node: Node, start: number) => void,
): void {
  if (node === null) return;
  const start = base + sizeOf(node.left);
  forEachRun(node.left, base, visit);
  visit(node, start);
  forEachRun(node.right, start + node.count, visit);
}

export function keyIn(node: Node, slot: number): unknown {
  return node.keys !== null ? node.keys[slot] : node.codes![slot];
}

export function cacheFirst(node: Node): void {
  if (node.codes !== null) node.code = node.codes[node.start];
  if (node.keys !== null) node.first = node.keys[node.start];
}

/** The node itself if `owner` may change it, else a copy that shares its run. The caller links it. */
export function own(owner: number, node: Node): Node {
  if (node.owner === owner) return node;
  const copy = new Node(owner, node.codes, node.keys, node.values);
  copy.runOwner = node.runOwner;
  copy.start = node.start;
  copy.count = node.count;
  copy.code = node.code;
  copy.first = node.first;
  return copy;
}
