// While user code runs, every tree that the operation reads is locked: it may be read, but not changed.
import { ConcurrentModificationError } from '../errors.js';

interface Lockable {
  locked: number;
}

/** The hot paths write this out, with `catch` for `finally`: V8 optimises neither the closure nor that away. */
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
  throw new ConcurrentModificationError(
    'A comparer or callback tried to change the collection that called it. ' +
      'Make the change afterwards, or on a clone().',
  );
}
