import type { Comparer, KeyRanges } from '@ordered-collections/core';
import {
  addAll,
  assertBounds,
  changeValues,
  deleteRanges,
  distinctIn,
  EntryCollection,
  EntryCursor,
  equalIn,
  equalsIn,
  fill,
  forEachIn,
  indexIn,
  keepMatching,
  makeFlavour,
  type MapCursor,
  type MapItemIterator,
  mapped,
  narrowToEquals,
  newError,
  putIn,
  type Reading,
  type ReadonlyMapCursor,
  type ReadonlyViews,
  registerClass,
  removeAt,
  scan,
  type Scope,
  scopeFor,
  scopeOf,
  sole,
  valueOf,
  viewLike,
} from '@ordered-collections/core/internal';

/** An {@link OrderedMultiMap} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyOrderedMultiMap<K, V>
  extends
    Reading<OrderedMultiMap<K, V>>,
    ReadonlyViews<K, V, ReadonlyOrderedMultiMap<K, V>, ReadonlyMapCursor<K, V>> {
  /** A live, read-only view of a key's entries. O(1). */
  equalRange(key: K): ReadonlyOrderedMultiMap<K, V>;
}

const MULTIMAP = makeFlavour({ name: 'OrderedMultiMap', hasValues: true, repeats: true });

function wrap<K, V>(scope: Scope): OrderedMultiMap<K, V> {
  return new OrderedMultiMap<K, V>(scope as never);
}

function valuesOf<V>(scope: Scope, key: unknown): V[] {
  const values: V[] = [];
  const [start, end] = equalsIn(scope, key);
  forEachIn(scope.tree, start, end, scope.reversed, (value) => values.push(value as V));
  return values;
}

/** Throws if a member that goes by key alone was given a value too. An array's callback gets two further arguments. */
function assertNoValue(extra: unknown[], instead: string): void {
  if (extra.length === 1)
    throw newError(
      TypeError,
      `This member goes by key alone, and would ignore the value. Use ${instead}(key, value).`,
    );
}

function deleteEquals(scope: Scope, key: unknown, extra: unknown[]): number {
  assertNoValue(extra, 'deleteEntry');
  return deleteRanges(scope.tree, equalsIn(scope, key));
}

/** The tree index of the first such entry, as the scope runs, or -1. */
function findEntry(scope: Scope, key: unknown, value: unknown): number {
  const [start, end] = equalsIn(scope, key);
  return scan(scope.tree, value, start, end, scope.reversed);
}

/**
 * A sorted map in which a key may have many values, kept in the order added. Sizes, indexes, views, neighbours,
 * cursors and iteration go by entry. A reversed view shows a key's values last first.
 *
 * @example
 * ```ts
 * const events = new OrderedMultiMap([[5, 'z'], [2, 'q'], [5, 'a']]);
 * events.getAll(events.floorKey(6)!); // => ['z', 'a']
 * events.size; // => 3
 * ```
 */
export class OrderedMultiMap<K, V> extends EntryCollection<K, V, OrderedMultiMap<K, V>> {
  /**
   * Makes a multimap of `entries`, with equal keys in their given order. O(n) from sorted input, else O(n log n).
   *
   * @param entries - Or the comparer alone, for an empty collection.
   * @param comparer - The order of the keys. By default that of `entries` if they are an `OrderedMultiMap`, and else
   * `naturalOrder`.
   * @throws TypeError for a malformed entry, a key that the order cannot place, or a faulty comparer.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | Comparer<K> | null = null,
    comparer: Comparer<K> | undefined = undefined,
  ) {
    super(scopeFor(MULTIMAP, entries, comparer));
    if (entries !== null) fill(this, entries, this.add, OWN_ADDER);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedMultiMap';
  }

  /**
   * Adds a value after the key's others. O(log n).
   *
   * @throws TypeError if the order cannot place the key.
   * @throws RangeError if it is outside a view's bounds.
   */
  add(key: K, value: V): this {
    putIn(scopeOf(this, MULTIMAP), key, value, 'keep');
    return this;
  }

  /**
   * Adds each of m entries as {@link add} does, all or nothing. O(m log(n/m + 1)), after sorting them if need be.
   *
   * @throws TypeError for a malformed entry; TypeError or RangeError, as `add` does.
   */
  addMany(entries: Iterable<readonly [K, V]>, ...extra: []): this {
    addAll(scopeOf(this, MULTIMAP), sole(entries, extra));
    return this;
  }

  /**
   * Adds a value as {@link add} does, and returns a cursor on its entry, after a single search. O(log n).
   *
   * @throws TypeError or RangeError, as `add` does.
   */
  addCursor(key: K, value: V): MapCursor<K, V> {
    return new EntryCursor<K, V>(scopeOf(this, MULTIMAP)).placedOnStored(key, value);
  }

  /** The key's first value, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    const place = equalIn<K, V>(scopeOf(this, MULTIMAP), key, 'first');
    return place.index < 0 ? undefined : valueOf(place);
  }

  /** The key's k values, as a new array. O(log n + k). */
  getAll(key: K): V[] {
    return valuesOf(scopeOf(this, MULTIMAP), key);
  }

  /** How many values a key has. O(log n). */
  count(key: K): number {
    const [start, end] = equalsIn(scopeOf(this, MULTIMAP), key);
    return end - start;
  }

  /** The index of the key's last entry, or -1. O(log n). */
  lastIndexOf(key: K): number {
    return indexIn(scopeOf(this, MULTIMAP), key, 'last');
  }

  /**
   * A live view of a key's entries. O(1).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  equalRange(key: K): OrderedMultiMap<K, V> {
    assertBounds(arguments.length, 1);
    return viewLike(this, narrowToEquals(scopeOf(this, MULTIMAP), key));
  }

  /**
   * Iterates each key once. O(log n) a key at most.
   *
   * @throws ConcurrentModificationError from the next step, after an entry is added or deleted.
   */
  distinctKeys(): MapItemIterator<K> {
    return distinctIn(scopeOf(this, MULTIMAP));
  }

  /**
   * Iterates each key with a new array of its k values. O(log n + k) a key.
   *
   * @throws ConcurrentModificationError from the next step, after an entry is added or deleted.
   */
  groups(): MapItemIterator<[K, V[]]> {
    const scope = scopeOf(this, MULTIMAP);
    return mapped(distinctIn<K>(scope), (key): [K, V[]] => [key, valuesOf(scope, key)]);
  }

  /**
   * Whether the key has any value. O(log n).
   *
   * @throws TypeError if it is given a value too. Use {@link hasEntry}.
   */
  override has(key: K, ...extra: []): boolean {
    scopeOf(this, MULTIMAP);
    assertNoValue(extra, 'hasEntry');
    return super.has(key);
  }

  /** Whether the key has this value, under SameValueZero. O(log n), and a scan of the key's values. */
  hasEntry(key: K, value: V): boolean {
    return findEntry(scopeOf(this, MULTIMAP), key, value) >= 0;
  }

  /** Deletes the first such entry, and says whether there was one. O(log n), and a scan of the key's values. */
  deleteEntry(key: K, value: V): boolean {
    const scope = scopeOf(this, MULTIMAP);
    return removeAt(scope.tree, findEntry(scope, key, value));
  }

  /**
   * Deletes every value of a key, and says whether it had any. O(log n).
   *
   * @throws TypeError if it is given a value too. Use {@link deleteEntry}.
   */
  override delete(key: K, ...extra: []): boolean {
    return deleteEquals(scopeOf(this, MULTIMAP), key, extra) > 0;
  }

  /**
   * Deletes every value of a key, and returns how many went. O(log n).
   *
   * @throws TypeError if it is given a value too. Use {@link deleteEntry}.
   */
  deleteAll(key: K, ...extra: []): number {
    return deleteEquals(scopeOf(this, MULTIMAP), key, extra);
  }

  /**
   * Deletes every value of each of m keys, all or nothing, and returns how many entries went. O(m log n).
   *
   * @throws TypeError if `keys` is not iterable.
   */
  override deleteMany(keys: Iterable<K> | ReadonlyMap<K, unknown> | KeyRanges<K>, ...extra: []): number {
    scopeOf(this, MULTIMAP);
    return super.deleteMany(keys, ...extra);
  }

  /**
   * A new multimap of the entries whose values pass a type guard. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this multimap.
   */
  filter<W extends V>(predicate: (value: V, key: K) => value is W): OrderedMultiMap<K, W>;
  /**
   * A new multimap of the entries that `predicate` accepts. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this multimap.
   * @example
   * ```ts
   * new OrderedMultiMap([['a', 1], ['b', 2]]).filter((n) => n > 1).toArray(); // => [['b', 2]]
   * ```
   */
  filter(predicate: (value: V, key: K) => unknown): OrderedMultiMap<K, V>;
  filter(predicate: (value: V, key: K) => unknown): OrderedMultiMap<K, V> {
    return wrap(keepMatching(scopeOf(this, MULTIMAP), predicate));
  }

  /**
   * A new multimap with the same keys, and the values that `change` gives. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `change` changes this multimap.
   * @example
   * ```ts
   * new OrderedMultiMap([['a', 1]]).mapValues((n, key) => key + n).toArray(); // => [['a', 'a1']]
   * ```
   */
  mapValues<W>(change: (value: V, key: K) => W): OrderedMultiMap<K, W> {
    return wrap(changeValues(scopeOf(this, MULTIMAP), change));
  }
}

registerClass(OrderedMultiMap);

// The constructor loads in bulk only while `add` is this very function. It is saved here, so that a patched prototype
// is called for each entry, as a subclass's override is.
const OWN_ADDER: unknown = OrderedMultiMap.prototype.add;
