// Look-ups in a scope. Results named "tree index" are negative when there is no such item.
import { assertFunction, clamp, relativeIndex } from '../arguments.js';
import { type Distance, distanceFor, measure } from '../order/distance.js';
import { probeChecked } from '../order/result.js';
import { forEachIn } from '../tree/iterate.js';
import { itemAt, keyAt } from '../tree/locate.js';
import { bisect, find, search, searchWith } from '../tree/search.js';
import { MAP, whileBusy } from '../tree/tree.js';
import {
  countOf,
  covers,
  endOf,
  fromTreeIndex,
  isBounded,
  type Scope,
  startOf,
  toTreeIndex,
} from './scope.js';

export function itemOrUndefined(scope: Scope, treeIndex: number): unknown {
  return treeIndex < 0 ? undefined : itemAt(scope.tree, treeIndex);
}

/** The tree index for an argument of `at`. */
export function resolveIndex(scope: Scope, index: number): number {
  const count = countOf(scope);
  const absolute = relativeIndex(index, count);
  return absolute >= 0 && absolute < count ? toTreeIndex(scope, absolute) : -1;
}

/** The tree index of the first or last equal key, in the collection's order. */
export function findIn(scope: Scope, key: unknown, first: boolean): number {
  const treeIndex = find(scope.tree, key, first);
  return isBounded(scope) && !covers(scope, treeIndex) ? -1 : treeIndex;
}

/** The scope's index of the first or last equal key, as the scope runs, or -1. */
export function indexIn(scope: Scope, key: unknown, first: boolean): number {
  const treeIndex = findIn(scope, key, first !== scope.reversed);
  return treeIndex < 0 ? -1 : fromTreeIndex(scope, treeIndex);
}

/** Turns a boundary between two items of the tree into the nearest one in the scope. */
function toBoundary(scope: Scope, treeBoundary: number): number {
  const start = startOf(scope);
  const end = endOf(scope);
  const boundary = clamp(treeBoundary, start, end);
  return scope.reversed ? end - boundary : boundary - start;
}

export function bisectIn(scope: Scope, key: unknown, after: boolean): number {
  return toBoundary(scope, bisect(scope.tree, key, after !== scope.reversed));
}

export function binarySearchIn(scope: Scope, key: unknown): number {
  const found = search(scope.tree, key, !scope.reversed);
  return covers(scope, found) ? fromTreeIndex(scope, found) : ~toBoundary(scope, found < 0 ? ~found : found);
}

export function probeIn(scope: Scope, probe: (key: never) => number): number {
  assertFunction(probe);
  const { tree, reversed } = scope;
  const compare = (_: unknown, key: unknown): number => -probeChecked(probe, key as never);
  const found = searchWith(tree, compare, undefined, !reversed, false);
  if (found < 0) return ~toBoundary(scope, ~found);
  if (covers(scope, found)) return fromTreeIndex(scope, found);
  // A probe may match many keys, so the matches may start outside the scope and reach into it.
  const boundary = toBoundary(scope, reversed ? found + 1 : found);
  if (boundary === countOf(scope)) return ~boundary;
  const key = keyAt(tree, toTreeIndex(scope, boundary));
  return whileBusy(tree, () => compare(undefined, key)) === 0 ? boundary : ~boundary;
}

/** The tree index of the last key before `key`, or equal to it if `orEqual`. */
export function below(scope: Scope, key: unknown, orEqual: boolean): number {
  const treeIndex = Math.min(bisect(scope.tree, key, orEqual), endOf(scope)) - 1;
  return treeIndex >= startOf(scope) ? treeIndex : -1;
}

/** The tree index of the first key after `key`, or equal to it if `orEqual`. */
export function above(scope: Scope, key: unknown, orEqual: boolean): number {
  const treeIndex = Math.max(bisect(scope.tree, key, !orEqual), startOf(scope));
  return treeIndex < endOf(scope) ? treeIndex : -1;
}

/** The tree index of the closer neighbour. */
export function nearestIn(scope: Scope, key: unknown, custom: Distance | undefined): number {
  const tree = scope.tree;
  const floor = below(scope, key, true);
  const distance = distanceFor(key, custom);
  const higher = floor < 0 ? startOf(scope) : floor + 1;
  if (higher >= endOf(scope)) return floor;
  if (floor < 0) return higher;
  return whileBusy(tree, () =>
    measure(distance, key, keyAt(tree, floor)) <= measure(distance, key, keyAt(tree, higher))
      ? floor
      : higher,
  );
}

export function sliceIn(scope: Scope, start: number = 0, end: number = Infinity): unknown[] {
  const { tree, reversed } = scope;
  const count = countOf(scope);
  const from = clamp(relativeIndex(start, count), 0, count);
  const to = clamp(relativeIndex(end, count), from, count);
  const treeStart = toTreeIndex(scope, reversed ? to - 1 : from);
  const items: unknown[] = [];
  forEachIn(tree, treeStart, treeStart + to - from, reversed, (value, key) => {
    items.push(tree.flavour === MAP ? [key, value] : key);
  });
  return items;
}
