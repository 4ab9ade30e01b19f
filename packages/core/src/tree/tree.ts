// A tree, and the books that it keeps. These hold between any two changes, and `validate()` checks them:
//
// - The root is black, or null if `size` is 0. `size` counts the items of every run.
// - Read from left to right, the keys never fall. They repeat only if the flavour lets them.
// - Every run but the first and the last is at least a quarter full.
// - The tree may change a node in place only if that has its `owner` mark. All above such a node have the mark too.
// - `tail` is null, or the very node that holds the last run. Whatever replaces a node resets it.
//
// `nodes/node.ts` has the rules for one node, and `keyed/codes.ts` those for codes.
import type { Coding } from '../order/coding.js';
import type { Order } from '../order/order.js';
import { newError } from '../support/errors.js';
import { ChangeRecord } from './change-record.js';
import type { Flavour } from './flavour.js';
import { type Journal, noteChange } from './journal.js';
import { assertUnlocked, type Watcher } from './lock.js';
import { type Layout, layoutFor, MAX_CAPACITY } from './nodes/layout.js';
import { lastRun, type Node } from './nodes/node.js';

/** Indexes and their complements must fit in 32 bits. */
export const MAX_SIZE = 0x7fffffff;

let lastOwner = 0;

export class Tree<K = unknown, V = unknown> {
  root: Node<K, V> | null = null;
  size: number = 0;
  /** Nodes with this mark are in no other tree. A fresh mark makes every node copy-on-write. */
  owner: number = ++lastOwner;
  /** Counts additions, deletions and moves. */
  changes: number = 0;
  /** Counts the keys that were replaced by unequal ones, which leaves every index as it was. */
  moves: number = 0;
  /** Counts everything that may move an item in memory, so also copying on write. */
  version: number = 0;
  /** 0 if the tree may change at once. It is 1 while user code runs, and 2 while the tree has watchers. */
  locked: number = 0;
  /** 1 if the last insertion was at the end, -1 if it was at the start, else 0. */
  trend: number = 0;
  /**
   * How badly a guessed coding has done of late. It rises with each key whose code does not fit its place, and falls
   * with each that fits. The tree gives the guess up when it gets too high.
   */
  doubts: number = 0;
  /** The last run, if `tailOf` has found it since a node was last replaced. */
  tail: Node | null = null;
  /** Where the last changes fell, while a cursor may need to know. */
  journal: Journal | null = null;
  /** The iterations over many trees that are to be told before this one next changes. */
  watchers: Watcher[] | null = null;

  constructor(
    readonly order: Order,
    readonly flavour: Flavour,
    /** No run is longer, whatever its layout. Tests lower it, on an empty tree, to as little as 2. */
    public capacity: number = MAX_CAPACITY,
    /** Gives every stored key a code. `keyed/codes.ts` chooses it, and a copy of the items takes it along. */
    readonly coding: Coding | null = null,
  ) {}

  get waysOut(): string {
    return this.flavour.waysOut;
  }
}

/** The layout of the runs that the tree makes now. Older runs keep theirs until they are next changed. */
export function layoutOf(tree: Tree): Layout {
  return layoutFor(tree.coding === null ? 0 : tree.coding.sign, tree.flavour.hasValues);
}

/** The last run of a tree that has one, for an edit. Sorted input makes the path to it the tree's longest. */
export function tailOf(tree: Tree): Node {
  return (tree.tail ??= lastRun(tree.root!));
}

/** The length at which a run is full. */
export function maxFill(tree: Tree, layout: Layout = layoutOf(tree)): number {
  return Math.min(tree.capacity, layout.capacity);
}

/** The fewest items in any run but the first and the last. */
export function minFill(tree: Tree, layout: Layout = layoutOf(tree)): number {
  return (maxFill(tree, layout) + 3) >> 2;
}

/** A tree with no items yet. One that has a coding must be filled at once. */
export function emptyLike<K, V>(tree: Tree<K, V>, coding: Coding | null = null): Tree<K, V> {
  const empty = new Tree<K, V>(tree.order, tree.flavour, tree.capacity, coding);
  if (coding !== null) empty.doubts = tree.doubts;
  return empty;
}

/** Gives up the right to change the present nodes in place, so that another tree can share them. */
export function share(tree: Tree): void {
  tree.owner = ++lastOwner;
}

/** An independent tree with the same contents, in O(1). It has the comparer and the flavour of `like`. */
export function fork<K, V>(tree: Tree<K, V>, like: Tree<K, V> = tree): Tree<K, V> {
  share(tree);
  const copy = emptyLike(like, tree.coding);
  copy.doubts = tree.doubts;
  copy.root = tree.root;
  copy.size = tree.size;
  return copy;
}

/** Records that `gain` items were added at an index, or, if it is negative, deleted from there on. */
export function recordChange(tree: Tree, index: number, gain: number): void {
  tree.size += gain;
  tree.changes++;
  tree.version++;
  if (tree.journal !== null) noteChange(tree, new ChangeRecord(index, gain));
}

/** Records one change that added or deleted in several places. */
export function recordBulkChange(tree: Tree, record: ChangeRecord): void {
  tree.changes++;
  tree.version++;
  noteChange(tree, record);
}

/**
 * Makes several edits, which cursors see as one change. Nothing in `edit` may throw.
 *
 * @param edit - It notes its edits in the record, which is null if no cursor needs one.
 */
export function asOneChange(tree: Tree, edit: (record: ChangeRecord | null) => void): void {
  const { journal, changes } = tree;
  if (journal === null) return edit(null);
  assertUnlocked(tree);
  const record = new ChangeRecord();
  tree.journal = null;
  edit(record);
  tree.journal = journal;
  if (tree.changes === changes) return;
  tree.changes = changes;
  recordBulkChange(tree, record);
}

/** Records that the key at an index was replaced by an unequal one. */
export function recordMove(tree: Tree, index: number): void {
  tree.moves++;
  recordBulkChange(tree, new ChangeRecord(index, 1).add(index, -1));
}

/**
 * Takes over the contents of `draft`, which must not be used again. This is how a bulk change commits.
 *
 * @param record - Where items were added or deleted, if any were.
 */
export function adopt(tree: Tree, draft: Tree, record?: ChangeRecord): void {
  assertUnlocked(tree);
  tree.root = draft.root;
  tree.tail = null;
  tree.size = draft.size;
  (tree as { coding: Coding | null }).coding = draft.coding;
  tree.doubts = draft.doubts;
  tree.owner = draft.owner;
  tree.version++;
  if (record !== undefined) recordBulkChange(tree, record);
}

/** Empties a tree whose last item has gone. It forgets its coding too, because the next keys may be of another kind. */
export function startAfresh(tree: Tree): void {
  tree.root = tree.tail = (tree as { coding: Coding | null }).coding = null;
  tree.doubts = 0;
}

export function assertSize(size: number): void {
  if (size > MAX_SIZE)
    throw newError(RangeError, `A collection holds at most ${MAX_SIZE} items. Split the data.`);
}
