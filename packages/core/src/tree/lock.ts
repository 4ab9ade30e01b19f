// While user code runs, every tree that the operation reads is locked: it may be read, but not changed.
import { ConcurrentModificationError } from '../errors.js';
import { newError } from '../stack.js';

interface Lockable {
  locked: number;
}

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
  if (tree.locked !== 0) refuseChange();
}

function refuseChange(): never {
  throw newError(
    ConcurrentModificationError,
    'A comparer or callback tried to change the collection that called it. ' +
      'Make the change afterwards, or on a clone().',
  );
}
