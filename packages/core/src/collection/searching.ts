// Look-ups by key. A place whose index is negative stands for no item.
import { assertFunction, clamp } from '../arguments.js';
import { probeChecked } from '../order/checked.js';
import { type Distance, distanceFor, measure } from '../order/distance.js';
import { whileLocked } from '../tree/lock.js';
import { getNeighbour, getValue, has } from '../tree/point/get.js';
import { keyAt, keyOf, NOWHERE, type Place, placeAt, placeNear, valueOf } from '../tree/point/place.js';
import { bisect, firstEqual, search } from '../tree/point/search.js';
import { opposite, type Side } from '../tree/point/side.js';
import { bisectBy } from './cut.js';
import { itemOrUndefined } from './positions.js';
import { countOf, covers, endOf, fromTreeIndex, type Scope, startOf, toTreeIndex, WHOLE } from './scope.js';

/** The place of the last equal key, in the collection's order. It has `found` one only inside the scope. */
export function findIn<K, V>(scope: Scope<K, V>, key: unknown): Place<K, V> {
  const place = search(scope.tree, key, 'equal');
  return scope.view === WHOLE || !place.found || covers(scope, place.index) ? place : NOWHERE;
}

export function hasIn(scope: Scope, key: unknown): boolean {
  return scope.view === WHOLE ? has(scope.tree, key) : findIn(scope, key).found;
}

export function getIn<V>(scope: Scope<unknown, V>, key: unknown): V | undefined {
  if (scope.view === WHOLE) return getValue(scope.tree, key);
  const place = findIn(scope, key);
  return place.found ? valueOf(place) : undefined;
}

/** The item that {@link below} finds, or `undefined`. */
export function itemBelow(scope: Scope, key: unknown, side: Side): unknown {
  return scope.view === WHOLE
    ? getNeighbour(scope.tree, key, side, 0)
    : itemOrUndefined(scope, below(scope, key, side));
}

/** The item that {@link above} finds, or `undefined`. */
export function itemAbove(scope: Scope, key: unknown, side: Side): unknown {
  return scope.view === WHOLE
    ? getNeighbour(scope.tree, key, side, 1)
    : itemOrUndefined(scope, above(scope, key, side));
}

/** The place of the first or last equal key, as the scope runs. */
export function equalIn<K, V>(scope: Scope<K, V>, key: unknown, which: 'first' | 'last'): Place<K, V> {
  const last = findIn(scope, key);
  if (!last.found) return NOWHERE;
  const tree = scope.tree;
  if (!tree.flavour.repeats || (which === 'first') === scope.reversed) return last;
  return placeNear(tree, last, Math.max(firstEqual(tree, key, last), startOf(scope)));
}

/** The scope's index of the first or last equal key, or -1. */
export function indexIn(scope: Scope, key: unknown, which: 'first' | 'last'): number {
  const { index } = equalIn(scope, key, which);
  return index < 0 ? -1 : fromTreeIndex(scope, index);
}

/** Turns a boundary between two items of the tree into the nearest one in the scope. */
function toBoundary(scope: Scope, treeBoundary: number): number {
  const start = startOf(scope);
  const end = endOf(scope);
  const boundary = clamp(treeBoundary, start, end);
  return scope.reversed ? end - boundary : boundary - start;
}

/** The scope's index of the boundary on one side of a key's equals, as the scope runs. */
export function bisectIn(scope: Scope, key: unknown, side: Side): number {
  return toBoundary(scope, bisect(scope.tree, key, scope.reversed ? opposite(side) : side));
}

export function binarySearchIn(scope: Scope, key: unknown): number {
  const tree = scope.tree;
  const place = search(tree, key, 'after');
  const { found, index } = place;
  if (!found || !covers(scope, index)) return ~toBoundary(scope, index + 1);
  return scope.reversed ? fromTreeIndex(scope, index) : toBoundary(scope, firstEqual(tree, key, place));
}

export function probeIn(scope: Scope, probe: (key: never) => number): number {
  assertFunction(probe);
  const { tree, reversed } = scope;
  // A probe may match many keys, so the matches may start outside the scope and reach into it.
  const boundary = toBoundary(scope, bisectBy(tree, probe, reversed ? 'after' : 'before'));
  if (boundary === countOf(scope)) return ~boundary;
  const key = keyAt(tree, toTreeIndex(scope, boundary));
  return whileLocked(tree, () => probeChecked(probe, key as never)) === 0 ? boundary : ~boundary;
}

/** The place of the scope's last key before the boundary on one side of `key`. */
export function below<K, V>(scope: Scope<K, V>, key: unknown, side: Side): Place<K, V> {
  const place = search(scope.tree, key, side);
  return scope.view === WHOLE ? place : lastUpTo(scope, place);
}

function lastUpTo<K, V>(scope: Scope<K, V>, place: Place<K, V>): Place<K, V> {
  const index = Math.min(place.index, endOf(scope) - 1);
  return index >= startOf(scope) ? placeNear(scope.tree, place, index) : NOWHERE;
}

/** The place of the scope's first key after the boundary on one side of `key`. */
export function above<K, V>(scope: Scope<K, V>, key: unknown, side: Side): Place<K, V> {
  const place = search(scope.tree, key, side);
  const index = Math.max(place.index + 1, startOf(scope));
  return index < endOf(scope) ? placeNear(scope.tree, place, index) : NOWHERE;
}

/** The place of the closer neighbour. */
export function nearestIn(scope: Scope, key: unknown, custom: Distance | undefined): Place {
  const tree = scope.tree;
  const floor = below(scope, key, 'after');
  const distance = distanceFor(key, custom);
  if (floor.index < 0) return countOf(scope) > 0 ? placeAt(tree, startOf(scope)) : NOWHERE;
  if (floor.index + 1 >= endOf(scope)) return floor;
  const higher = placeNear(tree, floor, floor.index + 1);
  return whileLocked(tree, () =>
    measure(distance, key, keyOf(floor)) <= measure(distance, key, keyOf(higher)) ? floor : higher,
  );
}
