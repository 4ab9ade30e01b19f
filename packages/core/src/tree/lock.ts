// While user code runs, every tree that the operation reads is locked: it may be read, but not changed.
//
// A tree's `locked` field is 0 if it is free, 1 if it is locked, and `WATCHED` if it has watchers. Every change calls
// `assertUnlocked` before it does anything, unless it has seen that the field is 0.
import { ConcurrentModificationError, newError } from '../support/errors.js';

/** An iteration over many trees, as one of them sees it. It leads to none of the others, and so keeps none alive. */
export interface Watcher {
  /** The iteration's own number for this tree. */
  readonly index: number;
  readonly inbox: Inbox;
  /** How many new iterations may join the tree after this one, before it drops the idle ones. */
  readonly room: number;
}

export interface Inbox {
  /** While the iteration takes a step, its trees refuse to change. */
  isStepping: boolean;
  /** The numbers of the trees that have dropped their watcher, and so may have changed. */
  readonly dropped: number[];
}

interface Lockable {
  locked: number;
  watchers: Watcher[] | null;
}

export const WATCHED = 2;

/**
 * Runs an action with the tree locked. Hot paths lock and unlock by hand, with `catch` in place of `finally`, because
 * V8 optimises away neither the closure nor a `finally`.
 */
export function whileLocked<R>(tree: Lockable, action: () => R): R {
  const wasLocked = tree.locked;
  tree.locked = 1;
  try {
    return action();
  } finally {
    tree.locked = wasLocked;
  }
}

/** As `whileLocked`, for many trees, of which some may be the same. */
export function whileAllLocked<R>(trees: readonly Lockable[], action: () => R): R {
  const wereLocked = trees.map(({ locked }) => locked);
  for (const tree of trees) tree.locked = 1;
  try {
    return action();
  } finally {
    for (let i = 0; i < trees.length; i++) trees[i].locked = wereLocked[i];
  }
}

export function assertUnlocked(tree: Lockable): void {
  if (tree.locked !== 0) refuseOrDropWatchers(tree);
}

function refuseOrDropWatchers(tree: Lockable): void {
  if (tree.locked !== WATCHED || tree.watchers!.some(({ inbox }) => inbox.isStepping)) refuseChange();
  for (const { index, inbox } of tree.watchers!) inbox.dropped.push(index);
  tree.watchers = null;
  tree.locked = 0;
}

export function refuseChange(): never {
  throw newError(
    ConcurrentModificationError,
    'A comparer or callback tried to change the collection that called it. ' +
      'Make the change afterwards, or on a clone().',
  );
}
