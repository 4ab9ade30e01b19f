// Deleting many items. User code chooses them all before the first one goes, so a failure changes nothing.
import { assertFunction } from '../../support/arguments.js';
import { keepRanges } from '../../tree/bulk/builder.js';
import { remove } from '../../tree/edit/edit.js';
import { ChangeRecord } from '../../tree/change-record.js';
import { removeKey } from '../../tree/keyed/put.js';
import { whileLocked } from '../../tree/lock.js';
import { placeAt } from '../../tree/nodes/place.js';
import { adopt, type Tree } from '../../tree/tree.js';
import { combineInPlace } from '../algebra/combining.js';
import { lockingBoth, mergeableScope, readKeys } from '../algebra/operand.js';
import { equalsIn } from '../reading/groups.js';
import { visitAll } from '../reading/traversal.js';
import { endOf, Scope, startOf, WHOLE } from '../views/scope.js';

// Up to this many items are deleted one by one, which is faster than splitting and joining the tree.
const FEW_ITEMS = 12;

/** Deletes all the equals of each key, and returns how many items went. */
export function deleteEach(scope: Scope, source: unknown): number {
  const { tree } = scope;
  const { size } = tree;
  const keys = readKeys(scope, source);
  const theirs = mergeableScope(tree, source)?.tree;
  if (theirs && !tree.flavour.repeats && (keys !== source || !theirs.flavour.hasValues)) {
    combineInPlace(scope, source, 'difference');
  } else if (cannotFail(scope, keys)) {
    for (const key of keys) removeKey(tree, key);
  } else {
    const edges: number[] = [];
    const groups = lockingBoth(tree, source, () => Array.from(keys, (key) => equalsIn(scope, key)));
    // The starts and the ends are sorted separately, because numbers sort far faster than pairs. Paired up again, they
    // still cover the same items.
    const [starts, ends] = [0, 1].map((side) => new Int32Array(groups.map((group) => group[side])).sort());
    ends.forEach((end, i) => {
      // Groups overlap where a key is given twice, or equals items that differ among themselves.
      const start = Math.max(starts[i], edges.at(-1) ?? 0);
      if (start < end) edges.push(start, end);
    });
    deleteRanges(tree, edges);
  }
  return size - tree.size;
}

/** Deleting these one by one calls no user code, so they need not all be chosen first. */
function cannotFail({ tree, view }: Scope, keys: Iterable<unknown>): boolean {
  const isPlain = (key: unknown): boolean => typeof key === 'number' || typeof key === 'string';
  const isArray = Array.isArray(keys) && keys[Symbol.iterator] === Array.prototype.values;
  return isArray && view === WHOLE && tree.order.natural && !tree.flavour.repeats && keys.every(isPlain);
}

type Predicate = (value: never, key: never) => unknown;

/** Deletes the items that `predicate(value, key)` accepts, and returns how many went. */
export function deleteMatching(scope: Scope, predicate: Predicate): number {
  return deleteRanges(scope.tree, rangesMatching(scope, predicate));
}

/** A new collection's scope, with only the items that `predicate(value, key)` accepts. */
export function keepMatching(scope: Scope, predicate: Predicate): Scope {
  return new Scope(keepRanges(scope.tree, rangesMatching(scope, predicate)));
}

function rangesMatching(scope: Scope, predicate: Predicate): number[] {
  assertFunction(predicate);
  const { tree, reversed } = scope;
  // The edges of the stretches that match, in the order of the visit.
  const edges: number[] = [];
  const step = reversed ? -1 : 1;
  let edge = reversed ? endOf(scope) : startOf(scope);
  whileLocked(tree, () =>
    visitAll(scope, (value, key) => {
      if (predicate(value, key)) {
        if (edges.at(-1) === edge) edges.pop();
        else edges.push(edge);
        edges.push(edge + step);
      }
      edge += step;
    }),
  );
  return reversed ? edges.reverse() : edges;
}

/** Deletes ranges of tree indexes, given as pairs of a start and an end in order. Returns how many items went. */
export function deleteRanges(tree: Tree, edges: number[]): number {
  const { size } = tree;
  const record = new ChangeRecord();
  let count = 0;
  for (let i = 0; i < edges.length; i += 2) {
    if (tree.journal !== null) record.add(edges[i], edges[i] - edges[i + 1]);
    count += edges[i + 1] - edges[i];
  }
  if (count === 0) return 0;
  // A few items, or scattered ones, go one by one. That is not done while there are cursors, which must see one change
  // and not many.
  if (
    (count === 1 || tree.journal === null) &&
    (count <= FEW_ITEMS || (count <= edges.length && count < size >> 3))
  ) {
    for (let i = edges.length - 2; i >= 0; i -= 2) {
      for (let index = edges[i + 1] - 1; index >= edges[i]; index--) remove(tree, placeAt(tree, index));
    }
  } else {
    adopt(tree, keepRanges(tree, [0, ...edges, size]), record);
  }
  return count;
}
