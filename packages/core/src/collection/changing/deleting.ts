// Deleting many items. User code chooses them all before the first one goes, so a failure changes nothing.
import { assertFunction } from '../../support/arguments.js';
import { keepRanges } from '../../tree/bulk/builder.js';
import { ChangeRecord } from '../../tree/change-record.js';
import { removeBetween } from '../../tree/edit/edit.js';
import { whileLocked } from '../../tree/lock.js';
import { adopt, asOneChange, maxFill, type Tree } from '../../tree/tree.js';
import { equalsIn } from '../reading/groups.js';
import { visitAll } from '../reading/traversal.js';
import { endOf, madeFrom, Scope, startOf } from '../views/scope.js';

// Up to this many stretches, of this many runs' items in all, are deleted in place. That is faster than splitting and
// joining the tree.
const FEW_STRETCHES = 12;
const FEW_RUNS = 4;

/** The edges of the stretches that the equals of some keys fill. */
export function rangesOfKeys(scope: Scope, keys: Iterable<unknown>): number[] {
  const starts: number[] = [];
  const ends: number[] = [];
  for (const key of keys) {
    const group = equalsIn(scope, key);
    starts.push(group[0]);
    ends.push(group[1]);
  }
  // The starts and the ends are sorted separately, because numbers sort far faster than pairs. Paired up again, they
  // still cover the same items.
  const sortedStarts = new Int32Array(starts).sort();
  const sortedEnds = new Int32Array(ends).sort();
  const edges: number[] = [];
  for (let i = 0, passed = 0; i < ends.length; passed = sortedEnds[i++]) {
    // Groups overlap where a key is given twice, or equals items that differ among themselves.
    const start = Math.max(sortedStarts[i], passed);
    if (start < sortedEnds[i]) edges.push(start, sortedEnds[i]);
  }
  return edges;
}

type Predicate = (value: never, key: never) => unknown;

/** Deletes the items that `predicate(value, key)` accepts, and returns how many went. */
export function deleteMatching(scope: Scope, predicate: Predicate): number {
  return deleteRanges(scope.tree, rangesMatching(scope, predicate));
}

/** A new collection's scope, with only the items that `predicate(value, key)` accepts. */
export function keepMatching(scope: Scope, predicate: Predicate): Scope {
  return madeFrom(scope, keepRanges(scope.tree, rangesMatching(scope, predicate)));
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
  let count = 0;
  for (let i = 0; i < edges.length; i += 2) count += edges[i + 1] - edges[i];
  if (count === 0) return 0;
  const isFew = edges.length <= 2 * FEW_STRETCHES && count <= FEW_RUNS * maxFill(tree);
  const isInPlace = isFew || (count <= edges.length && count < size >> 3);
  // With no cursor there is nothing to note, and sparing the closure saves up to a fifth of a very short deletion.
  if (isInPlace && tree.journal === null) removeRanges(tree, edges);
  else if (isInPlace) {
    asOneChange(tree, (record) => {
      noteRanges(record!, edges);
      removeRanges(tree, edges);
    });
  } else {
    const record = new ChangeRecord();
    if (tree.journal !== null) noteRanges(record, edges);
    adopt(tree, keepRanges(tree, [0, ...edges, size]), record);
  }
  return count;
}

function removeRanges(tree: Tree, edges: number[]): void {
  for (let i = edges.length - 2; i >= 0; i -= 2) removeBetween(tree, edges[i], edges[i + 1]);
}

/** Tells a record that some ranges go, so that cursors can follow. */
function noteRanges(record: ChangeRecord, edges: number[]): void {
  for (let i = 0; i < edges.length; i += 2) record.add(edges[i], edges[i] - edges[i + 1]);
}
