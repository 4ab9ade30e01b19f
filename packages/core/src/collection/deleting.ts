// Deleting many items. User code chooses them all before the first one goes, so a failure changes nothing.
import { assertFunction, assertIterable } from '../arguments.js';
import { keepRanges } from '../tree/bulk/builder.js';
import { identityOrder, sortCodes } from '../tree/bulk/radix-sort.js';
import { ONLY_MINE } from '../tree/bulk/rule.js';
import { whileLocked } from '../tree/lock.js';
import { keyAt, placeAt } from '../tree/point/place.js';
import { remove, removeKey } from '../tree/point/remove.js';
import { firstEqual } from '../tree/point/search.js';
import { adopt, emptyLike, type Tree } from '../tree/tree.js';
import { combineInPlace } from './algebra.js';
import { equalsIn } from './groups.js';
import { isOrdered, lockingBoth, mergeableScope } from './operand.js';
import { endOf, type Scope, startOf, WHOLE } from './scope.js';
import { findIn } from './searching.js';
import { visitAll } from './traversal.js';

const FEW_ITEMS = 12;

/** Deletes one item for each key, and returns how many went. */
export function deleteEach(scope: Scope, keys: unknown): number {
  assertIterable(keys);
  const tree = scope.tree;
  const size = tree.size;
  const source = keysToDelete(tree, keys);
  const theirs = mergeableScope(tree, keys)?.tree;
  if (theirs && !tree.flavour.repeats && (source !== keys || !theirs.flavour.hasValues)) {
    combineInPlace(scope, keys, ONLY_MINE);
  } else if (cannotFail(scope, source)) {
    for (const key of source) removeKey(tree, key);
  } else {
    const doomed = lockingBoth(tree, keys, () => indexesToDelete(scope, source));
    for (let i = doomed.length - 1; i >= 0; i--) remove(tree, placeAt(tree, doomed[i]));
  }
  return size - tree.size;
}

/** Deleting these one by one calls no user code, and is three times as fast as choosing them all first. */
function cannotFail({ tree, view }: Scope, keys: Iterable<unknown>): boolean {
  const isPlain = (key: unknown): boolean => typeof key === 'number' || typeof key === 'string';
  const isArray = Array.isArray(keys) && keys[Symbol.iterator] === Array.prototype.values;
  return isArray && view === WHOLE && tree.order.natural && !tree.flavour.repeats && keys.every(isPlain);
}

/** Deletes all the equals of each key, and returns how many items went. */
export function deleteGroups(scope: Scope, keys: unknown): number {
  assertIterable(keys);
  const tree = scope.tree;
  const endsByStart = lockingBoth(
    tree,
    keys,
    () =>
      new Map(
        Array.from(keysToDelete(tree, keys), (key) => equalsIn(scope, key)).filter(([, end]) => end > 0),
      ),
  );
  const edges: number[] = [];
  for (const [start, end] of [...endsByStart].sort((a, b) => a[0] - b[0])) {
    // Under a comparer that lies, groups may overlap.
    if (start >= (edges.at(-1) ?? 0)) edges.push(start, end);
  }
  return deleteRanges(tree, edges);
}

/** A map gives its keys, except to a collection whose own keys may be its entries. */
function keysToDelete(tree: Tree, source: Iterable<unknown>): Iterable<unknown> {
  const map = source as Map<unknown, unknown>;
  if (typeof map.get !== 'function' || typeof map.keys !== 'function') return source;
  if (tree.size === 0 || !Array.isArray(keyAt(tree, tree.size - 1))) return map.keys();
  return tree.flavour.hasValues && (isOrdered(map) || Array.isArray(map.keys().next().value))
    ? map.keys()
    : source;
}

/** The tree indexes, in order, of the items that `delete` would remove if it were called with each key in turn. */
function indexesToDelete(scope: Scope, source: Iterable<unknown>): number[] {
  const tree = scope.tree;
  const keys: unknown[] = [];
  const found: number[] = [];
  for (const key of source) {
    const place = findIn(scope, key);
    if (!place.found) continue;
    found.push(place.index);
    if (tree.flavour.repeats) keys.push(key);
  }
  const lasts = new Float64Array(found);
  const arrivals = tree.flavour.repeats ? identityOrder(lasts.length) : null;
  sortCodes(lasts, arrivals);
  const doomed: number[] = [];
  for (let from = 0, to = 1; from < lasts.length; from = to++) {
    const last = lasts[from] | 0;
    while (to < lasts.length && lasts[to] === last) to++;
    if (arrivals === null) {
      doomed.push(last);
    } else {
      const asked: unknown[] = [];
      for (let i = from; i < to; i++) asked.push(keys[arrivals[i]]);
      // Under a comparer that lies, groups may overlap.
      const floor = Math.max(startOf(scope), (doomed.at(-1) ?? -1) + 1);
      for (const index of chooseAmongEquals(tree, floor, last, asked)) doomed.push(index);
    }
  }
  return doomed;
}

/** For each key, the very item or else the last that is left. It reads each of the equals at most once. */
function chooseAmongEquals(tree: Tree, floor: number, last: number, keys: unknown[]): number[] {
  if (keys.length === 1 && keyAt(tree, last) === keys[0]) return [last];
  const first = Math.max(firstEqual(tree, keys[0], placeAt(tree, last)), floor);
  // For each item that the scan from the end has passed, its indexes that are yet to be looked at.
  const passed = new Map<unknown, { indexes: number[]; next: number }>();
  const isChosen: boolean[] = [];
  let unread = last;
  let top = last;
  const findIdentical = (key: unknown): number | undefined => {
    const known = passed.get(key);
    while (known && known.next < known.indexes.length) {
      const index = known.indexes[known.next++];
      if (!isChosen[last - index]) return index;
    }
    for (unread = Math.min(unread, top); unread >= first;) {
      const item = keyAt(tree, unread--);
      if (item === key) return unread + 1;
      if (!passed.has(item)) passed.set(item, { indexes: [], next: 0 });
      passed.get(item)!.indexes.push(unread + 1);
    }
    return undefined;
  };
  for (let i = 0; i < keys.length && top >= first; i++) {
    isChosen[last - (findIdentical(keys[i]) ?? top)] = true;
    while (isChosen[last - top]) top--;
  }
  return isChosen.flatMap((_, depth) => last - depth).reverse();
}

/** Deletes the items that `predicate(value, key)` accepts, and returns how many went. */
export function deleteMatching(scope: Scope, predicate: (value: never, key: never) => unknown): number {
  assertFunction(predicate);
  const { tree, reversed } = scope;
  // The edges of the stretches to delete, in the order of the visit.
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
  return deleteRanges(tree, reversed ? edges.reverse() : edges);
}

/** Deletes ranges of tree indexes, given as pairs of a start and an end in order. Returns how many items went. */
export function deleteRanges(tree: Tree, edges: number[]): number {
  const size = tree.size;
  if (edges[0] === edges[1]) return 0;
  // A few items go faster one by one than by splitting and joining.
  if (edges.length === 2 && edges[1] - edges[0] <= FEW_ITEMS) {
    for (let index = edges[1] - 1; index >= edges[0]; index--) remove(tree, placeAt(tree, index));
    return size - tree.size;
  }
  const isWhole = edges[0] === 0 && edges[1] === size;
  adopt(tree, isWhole ? emptyLike(tree) : keepRanges(tree, [0].concat(edges, size)));
  return size - tree.size;
}
