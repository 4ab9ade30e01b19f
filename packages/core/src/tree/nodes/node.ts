// A node of the red-black tree. It holds a run: some items in order, in up to two columns.
//
//     slot     0    1    2    3    4    5
//     codes    ·   10   20   30    ·    ·       start 1, count 3
//     refs     ·   'a'  'b'  'c'   ·    ·
//
// These hold for every node, and `validate()` checks them:
//
// - A red node has no red child, and every path down from a node passes `height` black ones.
// - `leftSize` counts the items in its left subtree.
// - Its run has at least one item, and lies within the columns.
// - `code` is the run's first code, or, if it has no codes, `first` is its first key.
//
// With spare slots on both sides, an edit shifts only the shorter part of a run. Doubles and references never share a
// column, so V8 never boxes a run of numbers.
import type { Layout } from './layout.js';

export class Node<K = unknown, V = unknown> {
  // The fields that a descent reads come first, to share a cache line.
  left: Node<K, V> | null = null;
  right: Node<K, V> | null = null;
  /** The run's first code, cached. */
  code: number = NaN;
  /** The items in the left subtree. With no size for the right one, an edit at the end updates no ancestor. */
  leftSize: number = 0;
  count: number = 0;
  start: number = 0;
  /** One code for each slot. */
  codes: number[] | null = null;
  /** `layout.width` references for each slot. Spare slots hold nothing, so that nothing is kept alive. */
  refs: (K | V | undefined)[] | null = null;
  /** The run's first key, cached, if it has no codes. */
  first: K | undefined = undefined;
  /** Whether another node may have the same columns. A copy of a node shares them with its original. */
  sharesRun: boolean = false;
  /** The black nodes on each path down from here, this one included. */
  height: number = 1;
  red: boolean = false;
  layout: Layout;
  /** The tree that may change this node in place. */
  owner: number;

  constructor(owner: number, layout: Layout, codes: number[] | null, refs: (K | V | undefined)[] | null) {
    this.layout = layout;
    this.owner = owner;
    this.codes = codes;
    this.refs = refs;
  }
}

export function heightOf(node: Node | null): number {
  return node === null ? 0 : node.height;
}

export function isRed(node: Node | null): node is Node & { red: true } {
  return node !== null && node.red;
}

export function firstRun<K, V>(node: Node<K, V>): Node<K, V> {
  while (node.left !== null) node = node.left;
  return node;
}

export function lastRun<K, V>(node: Node<K, V>): Node<K, V> {
  while (node.right !== null) node = node.right;
  return node;
}

export function keyIn<K>(node: Node<K>, slot: number): K {
  const { sign, width } = node.layout;
  return (
    sign === 0 ? node.refs![slot << (width - 1)] : sign > 0 ? node.codes![slot] : -node.codes![slot]
  ) as K;
}

/** The value in a slot of a tree that has values. */
export function valueIn<V>(node: Node<unknown, V>, slot: number): V {
  return node.refs![((slot + 1) << (node.layout.width - 1)) - 1] as V;
}

export function cacheFirst(node: Node): void {
  const { codes, layout, start } = node;
  if (codes !== null) node.code = codes[start];
  else node.first = node.refs![start << (layout.width - 1)];
}

/** The node itself if `owner` may change it, else a copy that shares its run. */
export function own(owner: number, node: Node): Node {
  return node.owner === owner ? node : copyNode(owner, node);
}

function copyNode(owner: number, node: Node): Node {
  const copy = withSameRun(owner, node);
  copyLinks(copy, node);
  return copy;
}

/** Gives a node the position of another. */
export function copyLinks(copy: Node, node: Node): void {
  copy.left = node.left;
  copy.right = node.right;
  copy.leftSize = node.leftSize;
  copy.height = node.height;
  copy.red = node.red;
}

/** A new node with no links, which shares the run of another. */
export function withSameRun(owner: number, node: Node): Node {
  const copy = new Node(owner, node.layout, node.codes, node.refs);
  copy.code = node.code;
  copy.count = node.count;
  copy.first = node.first;
  copy.start = node.start;
  copy.sharesRun = true;
  return copy;
}
