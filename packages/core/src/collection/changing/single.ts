// Changes to one item.
import type { Comparison } from '../../order/types.js';
import { remove, removeAt, removeEnd, replaceValue } from '../../tree/edit/edit.js';
import { searchByComparer } from '../../tree/keyed/by-comparer.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { neighbourPassedBy } from '../../tree/keyed/compare.js';
import { addAfter, type ADDED, type IfStored, overwrite, put, searchToStore } from '../../tree/keyed/put.js';
import { whileLocked } from '../../tree/lock.js';
import { itemOf, keyOf, type Place, valueOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { checkedEnd, type End, endPlace } from '../reading/positions.js';
import { findIn } from '../reading/searching.js';
import { assertInBounds } from '../views/bounds.js';
import { type Scope, WHOLE } from '../views/scope.js';

/** As `put`, for a key that must lie within the scope's bounds. */
export function putIn<K, V>(scope: Scope<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  return put(scope.tree, key, value, ifStored);
}

/** Stores and returns what `change` makes of a key's value, after a single search. */
export function putChanged<K, V>(scope: Scope<K, V>, key: K, change: (value: V | undefined, key: K) => V): V {
  const { tree } = scope;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const code = codeOf(tree, key);
  const place = searchToStore(tree, code, key);
  const stored = place.found ? (valueOf(place) as V) : undefined;
  const value = whileLocked(tree, () => change(stored, key));
  if (place.found) replaceValue(tree, place, value);
  else addAfter(tree, place, code, key, value);
  return value;
}

/** A key's value. If the key is absent, it first stores what `compute` gives, which may change the tree meanwhile. */
export function putComputed<K, V>(scope: Scope<K, V>, key: K, compute: (key: K) => V): V {
  const { tree } = scope;
  if (scope.view !== WHOLE) assertInBounds(scope, key);
  const code = codeOf(tree, key);
  const place = searchToStore(tree, code, key);
  if (place.found) return valueOf(place) as V;
  const { version } = tree;
  const value = compute(key);
  // After a change, the place no longer holds, and the key may even be stored.
  if (tree.version === version) addAfter(tree, place, code, key, value);
  else put(tree, key, value, 'replace');
  return value;
}

/** As `removeKey`, for a key within the scope's bounds. */
export function deleteIn(scope: Scope, key: unknown): boolean {
  const place = findIn(scope, key);
  if (place.found) remove(scope.tree, place);
  return place.found === 1;
}

/**
 * Deletes and returns the scope's first or last item. An empty scope gives `undefined`, or throws a `RangeError` if
 * there is a member to advise calling `instead`.
 */
export function takeEnd(scope: Scope, which: End, instead?: string): unknown {
  const tree = scope.tree;
  if (scope.view === WHOLE && tree.size > 0) return removeEnd(tree, which === 'last' ? 1 : -1);
  return take(scope, instead === undefined ? endPlace(scope, which) : checkedEnd(scope, which, instead));
}

/** Deletes and returns the item at a place, if there is one. */
export function take({ tree }: Scope, place: Place): unknown {
  if (place.index < 0) return undefined;
  const item = itemOf(tree, place);
  remove(tree, place);
  return item;
}

/**
 * In a tree without values: replaces the key at a place with one that equals no other, and gives the key that it stored.
 *
 * @param mayBeChanged - Whether the old key may have been changed in place, so that a search must not ask it.
 * @param keyToStay - It may give another key, which takes the old one's slot, if the old one still belongs there.
 */
export function moveKey<K>(
  tree: Tree<K>,
  from: Place<K>,
  key: K,
  mayBeChanged: boolean,
  keyToStay: () => K | null,
): K {
  const isAstray = mayBeChanged && neighbourPassedBy(tree, from, keyOf(from)) !== 0;
  const staying = isAstray ? null : keyToStay();
  if (staying !== null) {
    overwrite(tree, from, staying, undefined);
    return staying;
  }
  const code = codeOf(tree, key);
  const to = isAstray ? searchPast(tree, from, key) : searchToStore(tree, code, key);
  addAfter(tree, to, code, key, undefined);
  removeAt(tree, from.index + +(to.index < from.index));
  return key;
}

/**
 * Searches for a key without comparing it to the one at `astray`, which was changed in place. Its neighbours say which
 * side it is on.
 */
function searchPast(tree: Tree, astray: Place, key: unknown): Place {
  const old = keyOf(astray);
  const side = neighbourPassedBy(tree, astray, key);
  const compare: Comparison = (_, stored) => (stored === old ? side || 1 : tree.order.compare(key, stored));
  return searchByComparer(tree, key, 'after', compare);
}
