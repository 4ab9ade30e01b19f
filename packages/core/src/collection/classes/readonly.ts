// The parts from which each collection's read-only type is made.
import type { Neighbour } from '../cursors/types.js';
import type { BoundOptions, Bounds, Prefix, RangeOptions } from '../types.js';

/** The name of every member that changes some collection. */
export type Changing =
  | 'add'
  | 'addMany'
  | 'addOrReplace'
  | 'tryAdd'
  | 'addCursor'
  | 'setCursor'
  | 'update'
  | 'deleteSlice'
  | 'deleteEntry'
  | 'set'
  | 'setMany'
  | 'getOrInsert'
  | 'getOrInsertComputed'
  | 'delete'
  | 'deleteMany'
  | 'deleteWhere'
  | 'deleteAll'
  | 'deleteIdentical'
  | 'removeAt'
  | 'removeFirst'
  | 'removeLast'
  | 'shift'
  | 'pop'
  | 'push'
  | 'unshift'
  | 'setAt'
  | 'splice'
  | 'insertAt'
  | 'insertMany'
  | 'clear'
  | 'unionWith'
  | 'intersectionWith'
  | 'differenceWith'
  | 'symmetricDifferenceWith'
  | 'sumWith';

/** The members that lead back to a collection, as they are on its read-only type `Self`. */
export interface ReadonlyViews<Key, Value, Self, Cursor> {
  /** A live, read-only view of the keys from `from` to `to`. O(1). */
  range(from: Key, to: Key, options?: RangeOptions): Self;
  /** A live, read-only view of the keys from `from` upwards. O(1). */
  rangeFrom(from: Key, options?: BoundOptions): Self;
  /** A live, read-only view of the keys up to `to`. O(1). */
  rangeTo(to: Key, options?: BoundOptions): Self;
  /** A live, read-only view of the keys within the bounds. O(1). */
  within(bounds: Bounds<Key>): Self;
  /** A live, read-only view of the keys for which `probe` gives 0. O(1). */
  rangeBy(probe: (key: Key) => number): Self;
  /** A live, read-only view of the keys that start with `prefix`. O(1). */
  withPrefix(prefix: Prefix): Self;
  /** A live, read-only view from the keys that start with `from` through those that start with `to`. O(1). */
  prefixRange(from: Prefix, to: Prefix): Self;
  /** A read-only cursor at an index. O(log n). */
  cursorAt(index?: number): Cursor;
  /** A read-only cursor at a key, or at one of its neighbours. O(log n). */
  cursor(key: Key, side?: Neighbour): Cursor;
  /** A live, read-only view with the positions flipped. O(1). */
  reversed(): Self;
  /** Calls `callback` for each item in order. O(n). */
  forEach(callback: (value: Value, key: Key, collection: Self) => void, thisArg?: unknown): void;
}

/** The members of a collection that neither change it nor lead back to it. */
export type Reading<Collection> = Omit<
  Collection,
  Changing | keyof ReadonlyViews<never, never, never, never> | 'equalRange'
>;
