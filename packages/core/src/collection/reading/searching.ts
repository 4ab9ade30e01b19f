// Look-ups by key. A place whose index is negative stands for no item.
import { assertFunction, clamp } from '../../support/arguments.js';
import { probeChecked } from '../../order/checked.js';
import { type Distance, distanceFor, measure } from '../../order/distance.js';
import { bisect, firstEqual, search } from '../../tree/keyed/search.js';
import { opposite, type Side } from '../../tree/keyed/side.js';
import { whileLocked } from '../../tree/lock.js';
import { keyAt, keyOf, NOWHERE, type Place, placeAt, placeNear } from '../../tree/nodes/place.js';
import { bisectBy } from '../views/cut.js';
import {
  countOf,
  covers,
  endOf,
  fromTreeIndex,
  type Scope,
  startOf,
  toTreeIndex,
  WHOLE,
} from '../views/scope.js';

/** The place of the last equal key, in the collection's order. It has `found` one only inside the scope. */
export function findIn<K, V>(scope: Scope<K, V>, key: unknown): Place<K, V> {
  const place = search(scope.tree, key, 'equal');
  return scope.view === WHOLE || !place.found || covers(scope, place.index) ? place : NOWHERE;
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
  if (scope.view === WHOLE) return place;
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
