import type { ItemIterator } from '../../support/iteration.js';

/** Which neighbour of a key a cursor goes to. As for the members of these names, reversal does not affect it. */
export type Neighbour = 'floor' | 'ceiling' | 'lower' | 'higher';

/**
 * A place in a collection or view: on an item, or in a gap before the first item, after the last, or where its item
 * was deleted. "Next" follows the direction of the view that made it.
 *
 * No change invalidates a cursor. It follows its own entry through the collection's last 64 changes, of which a bulk
 * change is one. If it has been idle for longer, it finds its place by key. Among equal keys it then takes the entry
 * with its value that is nearest to where it was. A cursor in a gap remembers the deleted key, and so knows whether an
 * item that is added later lies before it or after it. One at an end stays at that end.
 *
 * Reading and stepping take O(1) amortised. A step calls the comparer only in a multiset or a multimap, about once.
 */
export interface SteppingCursor<Item> {
  /** Whether it stands on an item. */
  readonly valid: boolean;
  /** The item, or `undefined` in a gap. */
  readonly item: Item | undefined;
  /** The item's index in the view. In a gap, the complement (`~`) of the index of the item that follows. */
  readonly index: number;
  /** Steps forward, and returns `valid`. A step past the last item stops in the gap after it. */
  moveNext(): boolean;
  /** Steps back, and returns `valid`. A step past the first item stops in the gap before it. */
  movePrevious(): boolean;
  /** The item that `moveNext` would reach, or `undefined`. */
  peekNext(): Item | undefined;
  /** The item that `movePrevious` would reach, or `undefined`. */
  peekPrevious(): Item | undefined;
  /** A second cursor at the same place. O(1). */
  clone(): this;
  /** Yields its item, if it has one, and moves on to the end. The loop may change the collection freely. */
  [Symbol.iterator](): ItemIterator<Item>;
}

/** A cursor that cannot change its collection. */
export interface ReadonlyCursor<Key, Item> extends SteppingCursor<Item> {
  /**
   * Moves to where the collection's `cursor(key, side)` would stand, and returns `valid`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`, or `side` names no neighbour.
   */
  seek(key: Key, side?: Neighbour): boolean;
}

/**
 * A place in a set or multiset that survives any change.
 *
 * @example
 * ```ts
 * const set = new OrderedSet([10, 20, 30]);
 * const cursor = set.cursor(20);
 * set.add(25).delete(20);
 * [cursor.valid, cursor.peekPrevious(), cursor.peekNext()]; // => [false, 10, 25]
 * ```
 */
export interface Cursor<T> extends ReadonlyCursor<T, T> {
  /** Deletes its item and stays in the gap. False in a gap. O(log n), with no comparison. */
  delete(): boolean;
  /**
   * Puts another item in the place of its own. An unequal one ends any iteration over a range, because it may have
   * crossed a bound. O(log n).
   *
   * @throws RangeError in a gap, or if the item does not belong between its neighbours or inside the view.
   * @throws TypeError if the order cannot place the item.
   */
  replace(item: T): void;
}

/** The two parts of a cursor's entry. */
export interface EntryParts<K, V> {
  /** The key, or `undefined` in a gap. */
  readonly key: K | undefined;
  /** The value, or `undefined` in a gap. */
  readonly value: V | undefined;
}

/** The changes that a cursor can make to a map. */
export interface EntryChanges<V> {
  /** Deletes its entry and stays in the gap. False in a gap. O(log n), with no comparison. */
  delete(): boolean;
  /**
   * Replaces the value of its entry. O(log n) at most.
   *
   * @throws RangeError in a gap.
   */
  setValue(value: V): void;
}

/** A cursor that cannot change its map. */
export interface ReadonlyMapCursor<K, V> extends ReadonlyCursor<K, [K, V]>, EntryParts<K, V> {}

/** A place in a map that survives any change. */
export interface MapCursor<K, V> extends ReadonlyMapCursor<K, V>, EntryChanges<V> {}

/** On an item; in the gap that a key left; or in the gap at the low or the high end, whatever is added later. */
export type Footing = 'item' | 'gap' | 'low' | 'high';
