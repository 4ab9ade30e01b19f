import type { MapItemIterator } from '../../support/iteration.js';
import { keyOf, type Place, valueOf } from '../../tree/nodes/place.js';
import { scan } from '../../tree/walk/scan.js';
import { cloneDeeply, cloneWith } from '../changing/cloning.js';
import { deleteMatching } from '../changing/deleting.js';
import { EntryCursor } from '../cursors/keyed-cursors.js';
import type { MapCursor, Neighbour } from '../cursors/types.js';
import { endPlace, placeForAt } from '../reading/positions.js';
import { entriesIn, keysIn, valuesIn, visitAll } from '../reading/traversal.js';
import type { ReadBounds } from '../types.js';
import {
  endOf,
  fromTreeIndex,
  keyedScopeOf,
  refuseReceiver,
  type Scope,
  SCOPE,
  startOf,
} from '../views/scope.js';
import { shareMethod, wrapLike } from './construction.js';
import { SortedCollection } from './sorted-collection.js';

function entryScopeOf<K, V>(receiver: EntryCollection<K, V, unknown>): Scope<K, V> {
  const scope = keyedScopeOf<K, V>(receiver);
  return scope.tree.flavour.hasValues ? scope : refuseReceiver(receiver);
}

function keyOrUndefined<K>(place: Place<K>): K | undefined {
  return place.index < 0 ? undefined : keyOf(place);
}

function valueOrUndefined<V>(place: Place<unknown, V>): V | undefined {
  return place.index < 0 ? undefined : valueOf(place);
}

/** What the map and the multimap have in common. */
export abstract class EntryCollection<K, V, Self> extends SortedCollection<K, [K, V], Self> {
  /** @internal */
  declare readonly [SCOPE]: Scope<K, V>;

  /** The first key, or `undefined` when empty. O(log n). */
  firstKey(): K | undefined {
    return keyOrUndefined(endPlace(entryScopeOf(this), 'first'));
  }

  /** The last key, or `undefined` when empty. O(log n). */
  lastKey(): K | undefined {
    return keyOrUndefined(endPlace(entryScopeOf(this), 'last'));
  }

  /** The value of the first entry, or `undefined` when empty. O(log n). */
  firstValue(): V | undefined {
    return valueOrUndefined(endPlace(entryScopeOf(this), 'first'));
  }

  /** The value of the last entry, or `undefined` when empty. O(log n). */
  lastValue(): V | undefined {
    return valueOrUndefined(endPlace(entryScopeOf(this), 'last'));
  }

  /** The key at an index, or `undefined`. A negative index counts from the end. O(log n). */
  keyAt(index: number): K | undefined {
    return keyOrUndefined(placeForAt(entryScopeOf(this), index));
  }

  /** The value at an index, or `undefined`. A negative index counts from the end. O(log n). */
  valueAt(index: number): V | undefined {
    return valueOrUndefined(placeForAt(entryScopeOf(this), index));
  }

  /**
   * The greatest key at or below `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  floorKey(key: K): K | undefined {
    entryScopeOf(this);
    return super.floor(key)?.[0];
  }

  /**
   * The least key at or above `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  ceilingKey(key: K): K | undefined {
    entryScopeOf(this);
    return super.ceiling(key)?.[0];
  }

  /**
   * The greatest key below `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  lowerKey(key: K): K | undefined {
    entryScopeOf(this);
    return super.lower(key)?.[0];
  }

  /**
   * The least key above `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  higherKey(key: K): K | undefined {
    entryScopeOf(this);
    return super.higher(key)?.[0];
  }

  /** The index of the first entry with this value, matched as `Array.prototype.includes` does, or -1. O(n). */
  indexOfValue(value: V): number {
    const scope = entryScopeOf(this);
    const index = scan(scope.tree, value, startOf(scope), endOf(scope), scope.reversed);
    return index < 0 ? -1 : fromTreeIndex(scope, index);
  }

  /**
   * Iterates the entries in key order, lazily. O(log n + k) for k entries.
   *
   * @throws ConcurrentModificationError from the next step, after a key is added or deleted.
   */
  [Symbol.iterator](): MapItemIterator<[K, V]> {
    return entriesIn(entryScopeOf(this));
  }

  /**
   * Iterates the entries, or the k of them whose keys lie within `bounds`. That is the fastest way to read a range once,
   * because it makes no view. The bounds are those of {@link within}, with `reverse` and `limit`. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   * @example
   * ```ts
   * const map = new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]);
   * [...map.entries({ gt: 10, reverse: true })]; // => [[30, 'c'], [20, 'b']]
   * ```
   */
  entries(bounds: ReadBounds<K> | undefined = undefined): MapItemIterator<[K, V]> {
    return entriesIn(entryScopeOf(this), bounds);
  }

  /**
   * As {@link entries}, but gives only the keys. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  keys(bounds: ReadBounds<K> | undefined = undefined): MapItemIterator<K> {
    return keysIn(entryScopeOf(this), bounds);
  }

  /**
   * As {@link entries}, but gives only the values. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  values(bounds: ReadBounds<K> | undefined = undefined): MapItemIterator<V> {
    return valuesIn(entryScopeOf(this), bounds);
  }

  /**
   * Calls `callback` for each entry in order, as on `Map`. O(n).
   *
   * @throws ConcurrentModificationError if the callback adds or deletes a key.
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg: unknown = undefined): void {
    visitAll(entryScopeOf(this), callback, thisArg, this);
  }

  /**
   * Deletes the entries that `predicate` accepts, all or nothing, and returns how many went. O(n).
   *
   * @throws ConcurrentModificationError if `predicate` changes this map.
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).deleteWhere((value, key) => key > 10 && value !== 'c'); // => 1
   * ```
   */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    return deleteMatching(entryScopeOf(this), predicate);
  }

  /**
   * A clone in which the entry is stored, as by a map's `set` or a multimap's `add`. This one stays as it is. O(log n).
   *
   * @throws TypeError if the order cannot place the key.
   * @example
   * ```ts
   * new OrderedMap([[1, 'a']]).with(2, 'b').toArray(); // => [[1, 'a'], [2, 'b']]
   * ```
   */
  with(key: K, value: V): Self {
    return wrapLike<Self>(this, cloneWith(entryScopeOf(this), key, value));
  }

  /**
   * A map with the same keys and copies of the values. O(n).
   *
   * Each value is copied by itself, so an object that many values share is copied for each. To keep it shared, pass
   * `copy`, as in `(row) => ({ ...structuredClone({ ...row, schema: null }), schema: row.schema })`.
   *
   * @param copy - By default a value's own `clone()`, or else a copy as `structuredClone` makes. Collections inside
   * arrays, Maps, Sets and ordinary objects stay collections. It throws for what it cannot copy, such as a function.
   */
  cloneContents(copy?: (value: V) => V): Self {
    return wrapLike<Self>(this, cloneDeeply(entryScopeOf(this), copy));
  }

  /**
   * A cursor on the item that `at(index)` gives, or else in the gap at that end. O(log n).
   *
   * @example
   * ```ts
   * const cursor = new OrderedMap([['a', 1], ['b', 2]]).cursorAt(-1);
   * [cursor.key, cursor.peekPrevious()]; // => ['b', ['a', 1]]
   * ```
   */
  cursorAt(index: number = 0): MapCursor<K, V> {
    return new EntryCursor<K, V>(entryScopeOf(this)).placedAt(index);
  }

  /**
   * A cursor on the first item, in the view's direction, that does not come before `key`; or on the neighbour that
   * `side` names. If there is none, it is in the gap at that end. O(log n).
   *
   * @throws TypeError if the order cannot place `key`, or `side` names no neighbour.
   * @example
   * ```ts
   * const cursor = new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).cursor(25, 'floor');
   * [cursor.key, cursor.moveNext(), cursor.value]; // => [20, true, 'c']
   * ```
   */
  cursor(key: K, side?: Neighbour): MapCursor<K, V> {
    const cursor = new EntryCursor<K, V>(entryScopeOf(this));
    cursor.seek(key, side);
    return cursor;
  }
}

shareMethod(EntryCollection.prototype, 'entries', Symbol.iterator);
