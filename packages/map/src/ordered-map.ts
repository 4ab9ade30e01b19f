import type { Comparer, SetLike } from '@ordered-collections/core';
import {
  above,
  addAll,
  ADDED,
  assertFunction,
  below,
  cloneDeeply,
  type Combine,
  combined,
  COMMON,
  deleteMatching,
  entriesIn,
  fill,
  getIn,
  isSource,
  keyOf,
  keysIn,
  MAP,
  type MapItemIterator,
  ONLY_MINE,
  type Place,
  placeForAt,
  putComputed,
  putIn,
  type Reading,
  type ReadonlyViews,
  SCOPE,
  type Scope,
  scopeFor,
  scopeOf,
  shareMethod,
  SortedCollection,
  UNION,
  valueOf,
  valuesIn,
  visitAll,
  WRAP,
} from '@ordered-collections/core/internal';

/** A live range or reversal of an {@link OrderedMap}. It has all of the map's members, and writes through. */
export type OrderedMapView<K, V> = OrderedMap<K, V>;

/** An {@link OrderedMap} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyOrderedMap<K, V>
  extends Reading<OrderedMap<K, V>>, ReadonlyViews<K, V, ReadonlyOrderedMap<K, V>> {}

function wrap<K, V>(scope: Scope): OrderedMap<K, V> {
  return new OrderedMap<K, V>(scope as never);
}

function keyOrUndefined<K>(place: Place<K>): K | undefined {
  return place.index < 0 ? undefined : keyOf(place);
}

function valueOrUndefined<V>(place: Place<unknown, V>): V | undefined {
  return place.index < 0 ? undefined : valueOf(place);
}

/**
 * A map sorted by key, with indexes, live range views and merges. It can stand in for a `Map`.
 * The members that it shares with the set take a key and give a `[key, value]` entry.
 *
 * @example
 * ```ts
 * const rates = new OrderedMap([[0, 'free'], [100, 'basic'], [500, 'pro']]);
 * rates.floor(250); // => [100, 'basic']
 * rates.valueAt(-1); // => 'pro'
 * ```
 */
export class OrderedMap<K, V> extends SortedCollection<K, [K, V], OrderedMap<K, V>> {
  static {
    shareMethod(this.prototype, 'entries', Symbol.iterator);
  }

  /** @internal */
  declare readonly [SCOPE]: Scope<K, V>;

  /**
   * Makes a map of `entries`, in which the last value of equal keys wins. O(n) from sorted input, else O(n log n).
   *
   * @param entries - Or the comparer alone, for an empty collection.
   * @param comparer - The order of the keys; `naturalOrder` by default.
   * @throws TypeError for a malformed entry, a key that the order cannot place, or a faulty comparer.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | Comparer<K> | null = null,
    comparer: Comparer<K> | undefined = undefined,
  ) {
    super(scopeFor(MAP, entries, comparer));
    if (isSource(entries)) fill(this, entries, this.set, OWN_ADDER);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedMap';
  }

  /** @internal */
  [WRAP](scope: Scope): OrderedMap<K, V> {
    return wrap(scope);
  }

  /** The value for a key, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return getIn(scopeOf(this, MAP), key);
  }

  /**
   * Sets the value for a key. An equal key that is stored already stays. O(log n).
   *
   * @throws TypeError if the order cannot place the key.
   * @throws RangeError if it is outside a view's bounds.
   */
  set(key: K, value: V): this {
    putIn(scopeOf(this, MAP), key, value, 'replace');
    return this;
  }

  /**
   * Sets each of m entries as {@link set} does, all or nothing. O(m log(n/m + 1)), after sorting them if need be.
   *
   * @throws TypeError for a malformed entry; TypeError or RangeError, as `set` does.
   */
  setMany(entries: Iterable<readonly [K, V]>): this {
    addAll(scopeOf(this, MAP), entries);
    return this;
  }

  /**
   * Adds an entry only if its key is absent, and returns true if it did. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  tryAdd(key: K, value: V): boolean {
    return putIn(scopeOf(this, MAP), key, value, 'keep') === ADDED;
  }

  /**
   * The value for a key, after adding `value` if the key is absent. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  getOrInsert(key: K, value: V): V {
    const stored = putIn(scopeOf(this, MAP), key, value, 'keep');
    return stored === ADDED ? value : stored;
  }

  /**
   * The value for a key, after adding `compute(key)` if the key is absent. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   * @throws ConcurrentModificationError if `compute` changes this map.
   * @example
   * ```ts
   * const byLength = new OrderedMap<number, string[]>();
   * for (const word of ['pear', 'fig', 'kiwi']) byLength.getOrInsertComputed(word.length, () => []).push(word);
   * byLength.get(4); // => ['pear', 'kiwi']
   * ```
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    assertFunction(compute);
    return putComputed(scopeOf(this, MAP), key, compute);
  }

  /** The key at an index, or `undefined`. A negative index counts from the end. O(log n). */
  keyAt(index: number): K | undefined {
    return keyOrUndefined(placeForAt(scopeOf(this, MAP), index));
  }

  /** The value at an index, or `undefined`. A negative index counts from the end. O(log n). */
  valueAt(index: number): V | undefined {
    return valueOrUndefined(placeForAt(scopeOf(this, MAP), index));
  }

  /**
   * The greatest key at or below `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  floorKey(key: K): K | undefined {
    return keyOrUndefined(below(scopeOf(this, MAP), key, 'after'));
  }

  /**
   * The least key at or above `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  ceilingKey(key: K): K | undefined {
    return keyOrUndefined(above(scopeOf(this, MAP), key, 'before'));
  }

  /**
   * The greatest key below `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  lowerKey(key: K): K | undefined {
    return keyOrUndefined(below(scopeOf(this, MAP), key, 'before'));
  }

  /**
   * The least key above `key`, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  higherKey(key: K): K | undefined {
    return keyOrUndefined(above(scopeOf(this, MAP), key, 'after'));
  }

  /** The index of the first entry with this value, matched as `Array.prototype.includes` does, or -1. O(n). */
  indexOfValue(value: V): number {
    let index = 0;
    for (const stored of valuesIn<V>(scopeOf(this, MAP))) {
      if (stored === value || Object.is(stored, value)) return index;
      index++;
    }
    return -1;
  }

  /**
   * Iterates the entries in key order, lazily. O(log n + k) for k entries.
   *
   * @throws ConcurrentModificationError from the next step, after a key is added or deleted.
   */
  [Symbol.iterator](): MapItemIterator<[K, V]> {
    return entriesIn(scopeOf(this, MAP));
  }

  /** Iterates the entries, as `for…of` does. O(log n + k). */
  entries(): MapItemIterator<[K, V]> {
    return entriesIn(scopeOf(this, MAP));
  }

  /** Iterates the keys in order. O(log n + k). */
  keys(): MapItemIterator<K> {
    return keysIn(scopeOf(this, MAP));
  }

  /** Iterates the values in the order of their keys. O(log n + k). */
  values(): MapItemIterator<V> {
    return valuesIn(scopeOf(this, MAP));
  }

  /**
   * Calls `callback` for each entry in order, as on `Map`. O(n).
   *
   * @throws ConcurrentModificationError if the callback adds or deletes a key.
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg: unknown = undefined): void {
    visitAll(scopeOf(this, MAP), callback, thisArg, this);
  }

  /**
   * Deletes the entries that `predicate` accepts, all or nothing, and returns how many went. O(n).
   *
   * @throws ConcurrentModificationError if `predicate` changes this map.
   */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    return deleteMatching(scopeOf(this, MAP), predicate);
  }

  /**
   * A map with the same keys and copies of the values. O(n).
   *
   * @param copy - By default a value's own `clone()`, or else `structuredClone`.
   */
  cloneContents(copy?: (value: V) => V): OrderedMap<K, V> {
    return wrap(cloneDeeply(scopeOf(this, MAP), copy));
  }

  /**
   * A new map of the keys in either. O(m log(n/m + 1)) between ordered maps, where m is the smaller size.
   *
   * @param combine - Decides the value of a common key. Without it, this map's is kept.
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError for a malformed entry, or a key that the order cannot place.
   * @example
   * ```ts
   * const stock = new OrderedMap([['fig', 2], ['kiwi', 1]]);
   * stock.union([['fig', 3]], (mine, theirs) => mine + theirs).get('fig'); // => 5
   * ```
   */
  union(other: Iterable<readonly [K, V]>, combine?: (mine: V, theirs: V, key: K) => V): OrderedMap<K, V> {
    return wrap(combined(scopeOf(this, MAP), other, UNION, combine as Combine | undefined));
  }

  /**
   * A new map of this map's entries whose keys `other` has too. O(m log(n/m + 1)).
   *
   * @param other - A map, a set of keys, or any other iterable of entries.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection(other: SetLike<K> | Iterable<readonly [K, unknown]>): OrderedMap<K, V>;
  /**
   * A new map of the keys in both, with the values that `combine` decides. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection<W, R = V>(
    other: Iterable<readonly [K, W]>,
    combine?: (mine: V, theirs: W, key: K) => R,
  ): OrderedMap<K, R>;
  intersection(other: unknown, combine?: (mine: never, theirs: never, key: never) => unknown): unknown {
    return wrap(combined(scopeOf(this, MAP), other, COMMON, combine as Combine | undefined));
  }

  /**
   * A new map of this map's entries whose keys `other` lacks. O(m log(n/m + 1)).
   *
   * @param other - A map, a set of keys, or any other iterable of entries.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  difference(other: SetLike<K> | Iterable<readonly [K, unknown]>): OrderedMap<K, V> {
    return wrap(combined(scopeOf(this, MAP), other, ONLY_MINE));
  }
}

// Taken now, so that a patched prototype counts as an override.
const OWN_ADDER: unknown = OrderedMap.prototype.set;
