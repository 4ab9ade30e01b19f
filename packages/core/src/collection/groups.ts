// Groups of equal items.
import { changedWhileIterating } from '../iteration.js';
import { keyOf, NOWHERE, type Place, placeNear } from '../tree/point/place.js';
import { bisect, compareKeys, firstEqual } from '../tree/point/search.js';
import type { Tree } from '../tree/tree.js';
import { endOf, type Scope, startOf } from './scope.js';
import { findIn } from './searching.js';

/** The tree indexes at which the equals of `key` start and end. */
export function equalsIn(scope: Scope, key: unknown): [start: number, end: number] {
  const { found, index } = findIn(scope, key);
  return found ? [Math.max(firstEqual(scope.tree, key, index), startOf(scope)), index + 1] : [0, 0];
}

/** Iterates the first of each group, as the scope runs. */
export function distinctIn<T>(scope: Scope): SetIterator<T> {
  const { tree, reversed } = scope;
  return firstOfEachGroup({ tree }, startOf(scope), endOf(scope), reversed, tree.changes) as SetIterator<T>;
}

function* firstOfEachGroup(
  held: { tree: Tree | null; place?: Place },
  start: number,
  end: number,
  reversed: boolean,
  changes: number,
): Generator<unknown, undefined> {
  const keyAtEdge = (): unknown =>
    keyOf((held.place = placeNear(held.tree!, held.place ?? NOWHERE, reversed ? end - 1 : start)));
  const passGroup = (): void => {
    const tree = held.tree!;
    const key = keyAtEdge();
    if (reversed) end--;
    else start++;
    // Only a group of several needs a search for its far end.
    if (start < end && compareKeys(tree, key, keyAtEdge()) === 0) {
      if (reversed) end = Math.min(end, bisect(tree, key, 'before'));
      else start = Math.max(start, bisect(tree, key, 'after'));
    }
  };
  try {
    for (let isFirst = true; ; isFirst = false) {
      if (held.tree!.changes !== changes) throw changedWhileIterating();
      if (!isFirst) passGroup();
      if (start >= end) return;
      yield keyAtEdge();
    }
  } finally {
    // A finished generator still holds its variables, so the tree is let go by hand.
    held.tree = null;
    held.place = NOWHERE;
  }
}
