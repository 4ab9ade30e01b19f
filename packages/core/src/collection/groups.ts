// Groups of equal items.
import { changedWhileIterating } from '../iteration.js';
import { keyAt } from '../tree/locate.js';
import { bisect, compareKeys } from '../tree/search.js';
import type { Tree } from '../tree/tree.js';
import { findIn } from './reading.js';
import { endOf, type Scope, startOf } from './scope.js';

/** The tree indexes at which the equals of `key` start and end. */
export function equalsIn(scope: Scope, key: unknown): [start: number, end: number] {
  const first = findIn(scope, key, true);
  return first < 0 ? [0, 0] : [first, Math.max(first + 1, bisect(scope.tree, key, true))];
}

/** Iterates the first of each group, as the scope runs. */
export function distinctIn<T>(scope: Scope): SetIterator<T> {
  const { tree, reversed } = scope;
  return firstOfEachGroup(tree, startOf(scope), endOf(scope), reversed, tree.changes) as SetIterator<T>;
}

function* firstOfEachGroup(
  tree: Tree,
  start: number,
  end: number,
  reversed: boolean,
  changes: number,
): Generator<unknown, undefined> {
  if (tree.changes !== changes) throw changedWhileIterating();
  while (start < end) {
    const key = keyAt(tree, reversed ? --end : start++);
    yield key;
    if (tree.changes !== changes) throw changedWhileIterating();
    // Only a group of several needs a search for its far end.
    if (start < end && compareKeys(tree, key, keyAt(tree, reversed ? end - 1 : start)) === 0) {
      if (reversed) end = Math.min(end, bisect(tree, key, false));
      else start = Math.max(start, bisect(tree, key, true));
    }
  }
}
