import type { Comparer, ItemIterator, KeyRanges, LazyOperand, SetLike } from '@ordered-collections/core';
import {
  addAll,
  ADDED,
  assertFunction,
  assertIterable,
  changeValues,
  type Combine,
  combined,
  diffIn,
  EntryCollection,
  EntryCursor,
  fill,
  hasNoDiff,
  keepMatching,
  makeFlavour,
  type MapChange,
  type MapCursor,
  put,
  putChanged,
  putComputed,
  putIn,
  type Reading,
  type ReadonlyMapCursor,
  type ReadonlyViews,
  registerClass,
  type Scope,
  scopeFor,
  scopeOf,
  sole,
  type Tree,
  valueForKey,
} from '@ordered-collections/core/internal';

/** An {@link OrderedMap} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyOrderedMap<K, V>
  extends Reading<OrderedMap<K, V>>, ReadonlyViews<K, V, ReadonlyOrderedMap<K, V>, ReadonlyMapCursor<K, V>> {}

const MAP = makeFlavour({ name: 'OrderedMap', hasValues: true });

function wrap<K, V>(scope: Scope): OrderedMap<K, V> {
  return new OrderedMap<K, V>(scope as never);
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
export class OrderedMap<K, V> extends EntryCollection<K, V, OrderedMap<K, V>> {
  /**
   * The tree, which `get` and `set` reach faster here than through the scope. Views and proxies lack this field. So
   * does any other class, so finding it also proves that the receiver is a map.
   */
  readonly #whole: Tree;

  /**
   * Groups items by key, as `Map.groupBy` does. O(n log n).
   *
   * @throws TypeError if `items` is not iterable, or the order cannot place a key.
   * @example
   * ```ts
   * OrderedMap.groupBy(['kiwi', 'fig', 'pear'], (word) => word.length).toArray(); // => [[3, ['fig']], [4, ['kiwi', 'pear']]]
   * ```
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    comparer?: Comparer<K>,
  ): OrderedMap<K, T[]> {
    assertIterable(items);
    assertFunction(keyOf);
    const groups = new OrderedMap<K, T[]>(null, comparer);
    let index = 0;
    for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), () => []).push(item);
    return groups;
  }

  /**
   * Makes a map of `entries`, in which the last value of equal keys wins. O(n) from sorted input, else O(n log n).
   *
   * @param entries - Or the comparer alone, for an empty collection.
   * @param comparer - The order of the keys. By default that of `entries` if they are an `OrderedMap`, and else
   * `naturalOrder`.
   * @throws TypeError for a malformed entry, a key that the order cannot place, or a faulty comparer.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | Comparer<K> | null = null,
    comparer: Comparer<K> | undefined = undefined,
  ) {
    const scope = scopeFor(MAP, entries, comparer);
    super(scope);
    this.#whole = scope.tree;
    if (entries !== null) fill(this, entries, this.set, OWN_ADDER);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedMap';
  }

  /** The value for a key, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    const tree = #whole in this ? this.#whole : null;
    if (tree !== null) return valueForKey(tree, key) as V | undefined;
    scopeOf(this, MAP);
    return super.tryGetItem(key)?.[1];
  }

  /**
   * Sets the value for a key. An equal key that is stored already stays. O(log n).
   *
   * @throws TypeError if the order cannot place the key.
   * @throws RangeError if it is outside a view's bounds.
   */
  set(key: K, value: V): this {
    const tree = #whole in this ? this.#whole : null;
    if (tree !== null) put(tree, key, value, 'replace');
    else putIn(scopeOf(this, MAP), key, value, 'replace');
    return this;
  }

  /**
   * Sets each of m entries as {@link set} does, all or nothing. O(m log(n/m + 1)), after sorting them if need be.
   *
   * @throws TypeError for a malformed entry; TypeError or RangeError, as `set` does.
   */
  setMany(entries: Iterable<readonly [K, V]>, ...extra: []): this {
    addAll(scopeOf(this, MAP), sole(entries, extra));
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
   * As on `Map`, `compute` may change this map, so a memo can be recursive. Its result replaces any value that it has
   * set for the key. If it throws, its own changes stay.
   *
   * @throws TypeError or RangeError, as {@link set} does.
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

  /**
   * Stores and returns `change(value, key)`, after a single search. The value of a new key is `undefined`. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   * @throws ConcurrentModificationError if `change` changes this map.
   * @example
   * ```ts
   * const counts = new OrderedMap<string, number>();
   * for (const word of ['a', 'b', 'a']) counts.update(word, (count = 0) => count + 1);
   * counts.get('a'); // => 2
   * ```
   */
  update(key: K, change: (value: V | undefined, key: K) => V): V {
    assertFunction(change);
    return putChanged(scopeOf(this, MAP), key, change);
  }

  /**
   * Sets a value as {@link set} does, and returns a cursor on its entry, after a single search. O(log n).
   *
   * @throws TypeError or RangeError, as `set` does.
   */
  setCursor(key: K, value: V): MapCursor<K, V> {
    return new EntryCursor<K, V>(scopeOf(this, MAP)).placedOnStored(key, value);
  }

  /**
   * Iterates, lazily and in key order, how this map would have to change to become `other`. It sees both as they are
   * at the call. Storage that they share is skipped: O((k + 1) log n) for a clone with k edits, and O(n + m) at most.
   *
   * @param equals - Compares the two values of a key.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   * @example
   * ```ts
   * const old = new OrderedMap([[1, 'a'], [2, 'b']]);
   * [...old.diff(old.clone().set(2, 'B'))]; // => [{ kind: 'changed', key: 2, before: 'b', after: 'B' }]
   * ```
   */
  diff(
    other: Iterable<readonly [K, V]>,
    equals: (before: V, after: V) => unknown = Object.is,
  ): ItemIterator<MapChange<K, V>> {
    return diffIn(scopeOf(this, MAP), other, equals) as ItemIterator<MapChange<K, V>>;
  }

  /**
   * Whether {@link diff} would be empty, at its cost.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError for a malformed entry.
   */
  isEqualTo(other: Iterable<readonly [K, V]>, equals: (mine: V, theirs: V) => unknown = Object.is): boolean {
    return hasNoDiff(scopeOf(this, MAP), other, equals);
  }

  /**
   * A new map of the keys in either. O(m log(n/m + 1)) between ordered maps, where m is the smaller size.
   * For the keys of many maps, use {@link unionOf}.
   *
   * @param combine - Decides the value of a common key. Without it, this map's is kept. If `other` has a key several
   * times, `combine` takes in each of those values in turn, whether or not this map has the key, in O(m log n).
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError for a malformed entry, or a key that the order cannot place.
   * @example
   * ```ts
   * const stock = new OrderedMap([['fig', 2], ['kiwi', 1]]);
   * stock.union([['fig', 3]], (mine, theirs) => mine + theirs).get('fig'); // => 5
   * ```
   */
  union(other: Iterable<readonly [K, V]>, combine?: (mine: V, theirs: V, key: K) => V): OrderedMap<K, V> {
    return wrap(combined(scopeOf(this, MAP), other, 'union', combine as Combine | undefined));
  }

  /**
   * A new map of this map's entries whose keys `other` has too. O(m log(n/m + 1)). For the keys of many maps, use
   * {@link intersectionOf}.
   *
   * @param other - A map, a set of keys, ranges of keys, or any other iterable of entries.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection(
    other: SetLike<K> | LazyOperand<K> | KeyRanges<K> | Iterable<readonly [K, unknown]>,
  ): OrderedMap<K, V>;
  /**
   * A new map of the keys in both, with the values that `combine` decides. O(m log(n/m + 1)).
   *
   * @param combine - If `other` has a key several times, it takes in each of those values in turn, as in {@link union}.
   * From the second on, its first argument is its own last result.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection<W, R = V>(
    other: Iterable<readonly [K, W]>,
    combine?: (mine: V, theirs: W, key: K) => R,
  ): OrderedMap<K, R>;
  intersection(other: unknown, combine?: (mine: never, theirs: never, key: never) => unknown): unknown {
    return wrap(combined(scopeOf(this, MAP), sole(other), 'intersection', combine as Combine | undefined));
  }

  /**
   * A new map of this map's entries whose keys `other` lacks. O(m log(n/m + 1)).
   *
   * @param other - A map, a set of keys, ranges of keys, or any other iterable of entries.
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  difference(
    other: SetLike<K> | LazyOperand<K> | KeyRanges<K> | Iterable<readonly [K, unknown]>,
    ...extra: []
  ): OrderedMap<K, V> {
    return wrap(combined(scopeOf(this, MAP), sole(other, extra), 'difference'));
  }

  /**
   * A new map of the entries whose values pass a type guard. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this map.
   */
  filter<W extends V>(predicate: (value: V, key: K) => value is W): OrderedMap<K, W>;
  /**
   * A new map of the entries that `predicate` accepts. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this map.
   * @example
   * ```ts
   * new OrderedMap([['a', 1], ['b', 2]]).filter((n) => n > 1).toArray(); // => [['b', 2]]
   * ```
   */
  filter(predicate: (value: V, key: K) => unknown): OrderedMap<K, V>;
  filter(predicate: (value: V, key: K) => unknown): OrderedMap<K, V> {
    return wrap(keepMatching(scopeOf(this, MAP), predicate));
  }

  /**
   * A new map with the same keys, and the values that `change` gives. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `change` changes this map.
   * @example
   * ```ts
   * new OrderedMap([['a', 1]]).mapValues((n, key) => key + n).toArray(); // => [['a', 'a1']]
   * ```
   */
  mapValues<W>(change: (value: V, key: K) => W): OrderedMap<K, W> {
    return wrap(changeValues(scopeOf(this, MAP), change));
  }
}

registerClass(OrderedMap);

// The constructor loads in bulk only while `set` is this very function. It is saved here, so that a patched prototype
// is called for each entry, as a subclass's override is.
const OWN_ADDER: unknown = OrderedMap.prototype.set;
