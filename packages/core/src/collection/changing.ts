// Changes to one item.
import { whileLocked } from '../tree/lock.js';
import { addAfter, type ADDED, type IfStored, put } from '../tree/point/insert.js';
import { itemOf, type Place, placeAt, valueOf } from '../tree/point/place.js';
import { remove, removeEnd, removeKey } from '../tree/point/remove.js';
import { replaceKey, replaceValue } from '../tree/point/replace.js';
import { search } from '../tree/point/search.js';
import { assertInBounds } from './bounds.js';
import { endPlace } from './positions.js';
import { type Scope, WHOLE } from './scope.js';
import { findIn } from './searching.js';

/** As `put`, for a key that must lie within the scope's bounds. */
export function putIn<K, V>(scope: Scope<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  return put(scope.tree, key, value, ifStored);
}

/** The value of a key, which `compute` gives if the key is new. */
export function putComputed<K, V>(scope: Scope<K, V>, key: K, compute: (key: K) => V): V {
  const tree = scope.tree;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const place = search(tree, key, 'after');
  if (place.found) return valueOf(place);
  const value = whileLocked(tree, () => compute(key));
  addAfter(tree, place, key, value);
  return value;
}

/** As `putIn` with `'replace'`, but returns the item's tree index. */
export function putForIndex(scope: Scope, key: unknown, value: unknown): number {
  const tree = scope.tree;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const place = search(tree, key, 'after');
  if (!place.found || tree.flavour.repeats) {
    addAfter(tree, place, key, value);
    return place.index + 1;
  }
  if (tree.flavour.hasValues) replaceValue(tree, place, value);
  else replaceKey(tree, place, key, 'equal');
  return place.index;
}

/** Stores and returns what `change` makes of a key's value. */
export function putChanged<K, V>(scope: Scope<K, V>, key: K, change: (value: V | undefined, key: K) => V): V {
  const tree = scope.tree;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const place = search(tree, key, 'after');
  const value = whileLocked(tree, () => change(place.found ? valueOf(place) : undefined, key));
  if (place.found) replaceValue(tree, place, value);
  else addAfter(tree, place, key, value);
  return value;
}

/** As `removeKey`, for a key within the scope's bounds. */
export function deleteIn(scope: Scope, key: unknown): boolean {
  return (scope.view === WHOLE || findIn(scope, key).found) && removeKey(scope.tree, key);
}

/** Deletes and returns the scope's first or last item. Without one it is as `endPlace`. */
export function takeEnd(scope: Scope, which: 'first' | 'last', alternative?: string): unknown {
  const tree = scope.tree;
  if (scope.view === WHOLE && tree.size > 0) return removeEnd(tree, which === 'last' ? 1 : -1);
  return take(scope, endPlace(scope, which, alternative));
}

/** Deletes and returns the item at a place, if there is one. */
export function take({ tree }: Scope, place: Place): unknown {
  if (place.index < 0) return undefined;
  const item = itemOf(tree, place);
  remove(tree, place);
  return item;
}

/** Deletes the item at a tree index, and says whether there was one: a negative index stands for none. */
export function deleteAt({ tree }: Scope, index: number): boolean {
  if (index >= 0) remove(tree, placeAt(tree, index));
  return index >= 0;
}
