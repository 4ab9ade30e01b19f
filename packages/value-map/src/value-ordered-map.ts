import type { Bounds, Comparer, ReadBounds } from '@ordered-collections/core';
import {
  assertFunction,
  assertNoBounds,
  assertNoIndex,
  type Changing,
  checkedPlace,
  cloneScope,
  type Copy,
  COPY_DEEPLY,
  deepCopier,
  fill,
  fromTreeIndex,
  IndexedCollection,
  type MapItemIterator,
  mapped,
  reverse,
  scopeOf,
  SETTINGS,
  type Settings,
  sliceEdges,
  whileLocked,
} from '@ordered-collections/core/internal';
import { Board, BY_VALUE, toPair } from './board.js';
import { BoardCursor, type ReadonlyValueCursor, type ValueCursor } from './value-cursor.js';

/** A {@link ValueOrderedMap} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyValueOrderedMap<K, V> extends Omit<
  ValueOrderedMap<K, V>,
  Changing | 'within' | 'reversed' | 'cursorAt' | 'forEach'
> {
  /** A live, read-only view of the entries whose values lie within the bounds. O(1). */
  within(bounds: Bounds<V>): ReadonlyValueOrderedMap<K, V>;
  /** A live, read-only view with the positions flipped. O(1). */
  reversed(): ReadonlyValueOrderedMap<K, V>;
  /** A read-only cursor at an index. O(log n). */
  cursorAt(index?: number): ReadonlyValueCursor<K, V>;
  /** Calls `callback` for each entry in order. O(n). */
  forEach(callback: (value: V, key: K, map: ReadonlyValueOrderedMap<K, V>) => void, thisArg?: unknown): void;
}

function boardOf<K, V>(map: ValueOrderedMap<K, V>): Board<K, V> {
  return scopeOf(map, BY_VALUE) as Board<K, V>;
}

function wrap<K, V>(board: Board<K, V>): ValueOrderedMap<K, V> {
  return new ValueOrderedMap<K, V>(board as never);
}

/**
 * A map that is found by key and sorted by value: a leaderboard, or a priority queue whose priorities change. Keys
 * are told apart as in a native `Map`, for which it can stand in.
 *
 * To change an object that is a value, do it inside `update`. If you change one elsewhere, `set` it again before you
 * change another. That takes O(n), and cannot tell that the value came later than a neighbour with which it now ties.
 *
 * It holds as many keys as a native `Map`. In Node and Chromium that is 2²⁴, or as few as 2²³ after many deletions.
 *
 * A member passes on whatever a comparer throws, and leaves the map as it was. One that changes the map throws
 * `ConcurrentModificationError` when called from that map's own comparer or callback.
 *
 * @example
 * ```ts
 * const scores = new ValueOrderedMap([['red', 7], ['blue', 9], ['green', 7]]);
 * scores.set('red', 12);
 * scores.reversed().indexOf('red'); // => 0
 * scores.within({ lt: 10 }).toArray(); // => [['green', 7], ['blue', 9]]
 * ```
 */
export class ValueOrderedMap<K, V> extends IndexedCollection<[K, V]> {
  /**
   * Makes a map by setting each of `entries` in turn. O(n log n).
   *
   * @param valueComparer - The order of the values. If it is left out, a `ValueOrderedMap` as `entries` passes on both its
   * comparers. For any other entries it is `naturalOrder`.
   * @param keyComparer - The order of the keys that have equal values. By default, that in which they came to it.
   * @throws TypeError for a malformed entry, a value that the order cannot place, or a faulty comparer.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | null = null,
    valueComparer?: Comparer<V> | null,
    keyComparer?: Comparer<K> | null,
  ) {
    super(entries instanceof Board ? entries : Board.empty(entries, valueComparer, keyComparer));
    if (entries !== null) fill(this, entries, this.set);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'ValueOrderedMap';
  }

  /** @internal */
  get [SETTINGS](): Settings {
    return boardOf(this).settings;
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    return this.cloneContents(copy as (value: V) => V);
  }

  /** The value for a key, or `undefined`. O(1). */
  get(key: K): V | undefined {
    return boardOf(this).find(key)?.value;
  }

  /** Whether a key is stored. O(1). */
  has(key: K): boolean {
    return boardOf(this).find(key) !== undefined;
  }

  /** The key's rank, or -1. O(log n), also among ties. */
  indexOf(key: K): number {
    const board = boardOf(this);
    const entry = board.find(key);
    return entry === undefined ? -1 : fromTreeIndex(board, board.placeOf(entry).index);
  }

  /** The key at an index, or `undefined`. A negative index counts from the end. O(log n). */
  keyAt(index: number): K | undefined {
    return boardOf(this).entryAt(index)?.key;
  }

  /** The value at an index, or `undefined`. A negative index counts from the end. O(log n). */
  valueAt(index: number): V | undefined {
    return boardOf(this).entryAt(index)?.value;
  }

  /**
   * Sets the value for a key. A new value moves its entry, which ends any iteration under way; an equal one takes the
   * old one's place. O(log n), or O(n) if the old value was changed in place.
   *
   * @throws TypeError if the order cannot place the value.
   * @throws RangeError if it is outside a view's bounds, or the map is full.
   */
  set(key: K, value: V): this {
    boardOf(this).put(key, value);
    return this;
  }

  /**
   * Sets and returns `change(value, key)`. The value of a new key is `undefined`. The callback may change
   * the value in place. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  update(key: K, change: (value: V | undefined, key: K) => V): V {
    return boardOf(this).change(key, change);
  }

  /**
   * The value for a key, after setting `value` if the key is absent. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  getOrInsert(key: K, value: V): V {
    const board = boardOf(this);
    const entry = board.find(key);
    return entry === undefined ? board.change(key, () => value) : entry.value;
  }

  /**
   * The value for a key, after setting `compute(key)` if the key is absent. O(log n).
   *
   * As on `Map`, `compute` may change this map, so a memo can be recursive. Its result replaces any value that it has
   * set for the key. If it throws, its own changes stay.
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    assertFunction(compute);
    const board = boardOf(this);
    const entry = board.find(key);
    if (entry !== undefined) return entry.value;
    const value = compute(key === 0 ? (0 as K) : key);
    board.put(key, value);
    return value;
  }

  /** Deletes a key, and says whether it was stored. O(log n). */
  delete(key: K): boolean {
    const board = boardOf(this);
    const entry = board.find(key);
    if (entry !== undefined) board.take(board.placeOf(entry));
    return entry !== undefined;
  }

  /**
   * Removes and returns the entry at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): [K, V] {
    const board = boardOf(this);
    return board.take(checkedPlace(board, index))!;
  }

  /** Removes and returns the first entry, or `undefined` when empty. O(log n). */
  shift(): [K, V] | undefined {
    return boardOf(this).takeEnd('first');
  }

  /** Removes and returns the last entry, or `undefined` when empty. O(log n). */
  pop(...extra: []): [K, V] | undefined {
    assertNoIndex(extra);
    return boardOf(this).takeEnd('last');
  }

  /** Deletes the k entries that `slice` would give, and returns k. O(log n + k). */
  deleteSlice(start?: number, end?: number): number {
    const board = boardOf(this);
    return board.deleteBetween(...sliceEdges(board, start, end));
  }

  /**
   * Deletes every entry; a view deletes its k entries from the map. O(1); O(log n + k) on a view.
   *
   * @throws TypeError if it is given bounds. Use `within(bounds).clear()`.
   */
  clear(...extra: []): void {
    assertNoBounds(extra);
    const board = boardOf(this);
    board.deleteBetween(...sliceEdges(board));
  }

  /**
   * A live view of the entries whose values lie within all the bounds that are given. It finds no other key, but
   * `set` may move one into it. O(1).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   */
  within(bounds: Bounds<V>): ValueOrderedMap<K, V> {
    const board = boardOf(this);
    return wrap(board.over(board.within(bounds, false)));
  }

  /** A live view with the positions flipped. Bounds still speak in the order of the values. O(1). */
  reversed(): ValueOrderedMap<K, V> {
    const board = boardOf(this);
    return wrap(board.over(reverse(board)));
  }

  /** A cursor on the entry that `at(index)` gives, or else in the gap at that end. O(log n). */
  cursorAt(index: number = 0): ValueCursor<K, V> {
    return new BoardCursor<K, V>(boardOf(this)).placedAt(index);
  }

  /**
   * The entries as an array, which the constructor accepts. The comparers are not included. O(n).
   *
   * @throws RangeError if a value would load at another place, because JSON writes an infinity as `null`.
   */
  override toJSON(): [K, V][] {
    boardOf(this).assertStorable();
    return this.toArray();
  }

  /** An independent map with the same entries, which runs in the same direction. O(n). */
  clone(): ValueOrderedMap<K, V> {
    const board = boardOf(this);
    return wrap(board.copyOver(cloneScope(board)));
  }

  /**
   * A map with the same keys and copies of the values. O(n log n).
   *
   * Each value is copied by itself, so an object that many values share is copied for each. To keep it shared, pass
   * `copy`, as in `(row) => ({ ...structuredClone({ ...row, schema: null }), schema: row.schema })`.
   *
   * @param copy - By default a value's own `clone()`, or else a copy as `structuredClone` makes. Collections inside
   * arrays, Maps, Sets and ordinary objects stay collections. It throws for what it cannot copy, such as a function.
   * @throws TypeError if the order cannot place a copy.
   */
  cloneContents(copy: (value: V) => V = deepCopier() as (value: V) => V): ValueOrderedMap<K, V> {
    assertFunction(copy);
    const board = boardOf(this);
    const result = wrap(board.copyOver(cloneScope(board)));
    // Equal values must arrive in the order in which they came at first.
    const entries = (board.reversed ? result.reversed() : result).toArray();
    result.clear();
    whileLocked(board.tree, () => entries.forEach(([key, value]) => result.set(key, copy(value))));
    return result;
  }

  /**
   * Iterates the entries in the order of their values, lazily. O(log n + k) for k entries.
   *
   * @throws ConcurrentModificationError from the next step, after an entry is added, moved or deleted.
   */
  [Symbol.iterator](): MapItemIterator<[K, V]> {
    return this.entries();
  }

  /**
   * Iterates the entries, or the k of them whose values lie within `bounds`, as for {@link within}. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   * @example
   * ```ts
   * const scores = new ValueOrderedMap([['red', 7], ['blue', 9], ['green', 12]]);
   * [...scores.entries({ gte: 9, reverse: true })]; // => [['green', 12], ['blue', 9]]
   * ```
   */
  entries(bounds: ReadBounds<V> | undefined = undefined): MapItemIterator<[K, V]> {
    return mapped(boardOf(this).iterate(bounds), toPair);
  }

  /**
   * As {@link entries}, but gives only the keys. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  keys(bounds: ReadBounds<V> | undefined = undefined): MapItemIterator<K> {
    return mapped(boardOf(this).iterate(bounds), (entry) => entry.key);
  }

  /**
   * As {@link entries}, but gives only the values. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  values(bounds: ReadBounds<V> | undefined = undefined): MapItemIterator<V> {
    return mapped(boardOf(this).iterate(bounds), (entry) => entry.value);
  }

  /**
   * Calls `callback` for each entry in order, as on `Map`. O(n).
   *
   * @throws ConcurrentModificationError if the callback adds, moves or deletes an entry.
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg: unknown = undefined): void {
    assertFunction(callback);
    for (const { key, value } of boardOf(this).iterate())
      Reflect.apply(callback, thisArg, [value, key, this]);
  }

  /**
   * Checks the structure and the order of the whole map: the way to find a value that was changed in place. O(n).
   *
   * @throws Error that gives the index at fault, counted in the whole map.
   */
  validate(): void {
    boardOf(this).validate();
  }
}

// One function, as on Map.
ValueOrderedMap.prototype[Symbol.iterator] = ValueOrderedMap.prototype.entries;
