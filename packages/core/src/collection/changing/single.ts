// Changes to one item.
import { remove, removeEnd, replaceValue } from '../../tree/edit/edit.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { addAfter, type ADDED, type IfStored, put, searchToStore } from '../../tree/keyed/put.js';
import { whileLocked } from '../../tree/lock.js';
import { itemOf, type Place, placeAt, valueOf } from '../../tree/nodes/place.js';
import { endPlace } from '../reading/positions.js';
import { findIn } from '../reading/searching.js';
import { assertInBounds } from '../views/bounds.js';
import { type Scope, WHOLE } from '../views/scope.js';

/** As `put`, for a key that must lie within the scope's bounds. */
export function putIn<K, V>(scope: Scope<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  return put(scope.tree, key, value, ifStored);
}

/**
 * Stores and returns what `change` makes of a key's value, after a single search.
 *
 * @param ifStored - With `'keep'`, only a new key has `change` called.
 */
export function putChanged<K, V>(
  scope: Scope<K, V>,
  key: K,
  change: (value: V | undefined, key: K) => V,
  ifStored: IfStored,
): V {
  const { tree } = scope;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const code = codeOf(tree, key);
  const place = searchToStore(tree, code, key);
  const stored = place.found ? (valueOf(place) as V) : undefined;
  if (place.found && ifStored === 'keep') return stored!;
  const value = whileLocked(tree, () => change(stored, key));
  if (place.found) replaceValue(tree, place, value);
  else addAfter(tree, place, code, key, value);
  return value;
}

/** As `removeKey`, for a key within the scope's bounds. */
export function deleteIn(scope: Scope, key: unknown): boolean {
  const place = findIn(scope, key);
  if (place.found) remove(scope.tree, place);
  return place.found === 1;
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
