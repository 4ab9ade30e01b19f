// While user code runs, every tree that the operation reads is locked: it may be read, but not changed.
//
// A tree's `locked` field is 0 if it is free, 1 if it is locked, and `WATCHED` if a `Watch` covers it. Every change
// calls `assertUnlocked` before it does anything, unless it has seen that the field is 0.
import { ConcurrentModificationError } from '../support/errors.js';
import { newError } from '../support/stack.js';

interface Lockable {
  locked: number;
}

const WATCHED = 2;

/** The watches whose trees are locked now. */
const lockedWatches: Watch[] = [];
/** Counts the times that a watched tree was about to change. */
let alarms = 0;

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

export function assertUnlocked(tree: Lockable): void {
  if (tree.locked !== 0) refuseOrRaiseAlarm(tree);
}

function refuseOrRaiseAlarm(tree: Lockable): void {
  if (tree.locked !== WATCHED || lockedWatches.some(({ trees }) => trees.includes(tree))) refuseChange();
  tree.locked = 0;
  alarms++;
}

function refuseChange(): never {
  throw newError(
    ConcurrentModificationError,
    'A comparer or callback tried to change the collection that called it. ' +
      'Make the change afterwards, or on a clone().',
  );
}

/**
 * Locks many trees again and again, and tells whether one has changed in between, both in O(1). An iteration over
 * thousands of sets needs that at every step.
 *
 * It marks each tree as watched, and leaves the mark there. A change to a marked tree is refused if a locked watch
 * covers it. Otherwise the change takes the mark off and raises an alarm, after which every watch looks again.
 */
export class Watch {
  /** The count of alarms when every tree last had its mark, or -1. */
  private markedAt: number = -1;

  constructor(readonly trees: readonly Lockable[]) {}

  /** Whether one of the trees may have changed since they were last locked. */
  get isStale(): boolean {
    return this.markedAt !== alarms;
  }

  lock(): void {
    // A comparer that steps the iterator which called it would find that halfway through a step.
    if (lockedWatches.length > 0 && lockedWatches.includes(this)) refuseChange();
    if (this.isStale) this.mark();
    lockedWatches.push(this);
  }

  unlock(): void {
    lockedWatches.pop();
  }

  private mark(): void {
    this.markedAt = alarms;
    for (const tree of this.trees) {
      // A tree that is locked in the usual way will get its old state back, so it cannot take the mark now.
      if (tree.locked === 1) this.markedAt = -1;
      else tree.locked = WATCHED;
    }
  }
}
