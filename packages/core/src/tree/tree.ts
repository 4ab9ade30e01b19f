import { ConcurrentModificationError } from '../errors.js';
import { isNatural } from '../order/comparer.js';
import { naturalOrder } from '../order/natural.js';
import type { Compare } from '../order/types.js';
import type { Node } from './node.js';

/** What a tree stores: distinct keys, distinct keys with values, or keys that may repeat. */
export const SET = 0;
export const MAP = 1;
export const MULTISET = 2;

/** What all of a tree's keys are known to be. It decides the search loop and the columns of new runs. */
export const ANY = 0;
export const NUMBERS = 1;
export const STRINGS = 2;

/** Indexes and their complements must fit in 32 bits. */
export const MAX_SIZE = 0x7fffffff;

// Found by a sweep: codes are searched and shifted faster than references, and a map shifts a column more.
const CODED_CAPACITY = 512;
const OTHER_CAPACITY = 256;

let lastOwner = 0;

/** A flat list of a tree's runs, with each one's first index and first code. Any change discards it. */
export interface Directory {
  readonly runs: Node[];
  readonly starts: number[];
  readonly codes: number[];
}

export class Tree {
  root: Node | null = null;
  size: number = 0;
  kind: number = ANY;
  /** The run used last, and the index of its first item. */
  finger: Node | null = null;
  fingerStart: number = 0;
  directory: Directory | null = null;
  /** Counts descents since the last change. */
  descents: number = 0;
  /** Items that the finger's run has gained and the subtree sizes do not show yet. */
  pending: number = 0;
  /** Nodes with this mark are in no other tree. A fresh mark makes every node copy-on-write. */
  owner: number = ++lastOwner;
  /** Counts additions and deletions. */
  changes: number = 0;
  /** Counts everything that may move an item in memory, so also copying on write. */
  version: number = 0;
  /** The depth of calls into user code, during which the tree must not change. */
  busy: number = 0;
  /** 1 if the last insertion was at the end, -1 if it was at the start, else 0. */
  trend: number = 0;
  readonly compare: Compare;
  readonly natural: boolean;
  readonly flavour: number;
  /** The most items in a run. Tests lower it, on an empty tree, to as little as 2. */
  capacity: number;

  constructor(compare: Compare, flavour: number) {
    this.compare = compare;
    this.natural = isNatural(compare);
    this.flavour = flavour;
    this.capacity = compare === naturalOrder && flavour !== MAP ? CODED_CAPACITY : OTHER_CAPACITY;
  }
}

/** The fewest items in any run but the first and the last. */
export function minFill(tree: Tree): number {
  return (tree.capacity + 3) >> 2;
}

export function kindFor(tree: Tree, key: unknown): number {
  if (tree.compare !== naturalOrder) return ANY;
  return typeof key === 'number' && key === key ? NUMBERS : typeof key === 'string' ? STRINGS : ANY;
}

export function emptyLike(tree: Tree, flavour: number = tree.flavour): Tree {
  const empty = new Tree(tree.compare, flavour);
  empty.capacity = tree.capacity;
  return empty;
}

/** Brings the subtree sizes up to date. Whatever reads them calls this first. */
export function settle(tree: Tree): void {
  const gain = tree.pending;
  if (gain === 0) return;
  tree.pending = 0;
  const finger = tree.finger!;
  let index = tree.fingerStart;
  for (let node = tree.root!; node !== finger;) {
    node.size += gain;
    if (index < node.leftSize) {
      node.leftSize += gain;
      node = node.left!;
    } else {
      index -= node.leftSize + node.count;
      node = node.right!;
    }
  }
  finger.size += gain;
}

/** Gives up the right to change the present nodes in place, so that another tree can share them. */
export function share(tree: Tree): void {
  settle(tree);
  tree.owner = ++lastOwner;
}

/** An independent tree with the same contents, in O(1). */
export function fork(tree: Tree): Tree {
  share(tree);
  const copy = emptyLike(tree);
  copy.root = tree.root;
  copy.size = tree.size;
  copy.kind = tree.kind;
  return copy;
}

/** Records that items have moved, to other indexes or other storage. */
export function markMoved(tree: Tree): void {
  tree.version++;
  tree.directory = null;
  tree.descents = 0;
}

/** Takes over the contents of `draft`, which must not be used again. This is how a bulk change commits. */
export function adopt(tree: Tree, draft: Tree, changed: boolean = draft.size !== tree.size): void {
  assertIdle(tree);
  settle(draft);
  tree.root = draft.root;
  tree.size = draft.size;
  tree.kind = draft.kind;
  tree.owner = draft.owner;
  tree.finger = null;
  tree.pending = 0;
  markMoved(tree);
  if (changed) tree.changes++;
}

/** Runs user code, which may read the tree but not change it. */
export function whileBusy<R>(tree: Tree, action: () => R): R {
  tree.busy++;
  try {
    return action();
  } finally {
    tree.busy--;
  }
}

export function assertIdle(tree: Tree): void {
  if (tree.busy !== 0) {
    throw new ConcurrentModificationError(
      'A comparer or callback tried to change the collection that called it. ' +
        'Make the change afterwards, or on a clone().',
    );
  }
}

export function assertSize(size: number): void {
  if (size > MAX_SIZE) throw new RangeError(`A collection holds at most ${MAX_SIZE} items. Split the data.`);
}
