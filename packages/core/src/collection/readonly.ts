// The parts from which each collection's read-only type is made.
import type { BoundOptions, RangeOptions } from './types.js';

/** The name of every member that changes some collection. */
export type Changing =
  | 'add'
  | 'addMany'
  | 'addOrReplace'
  | 'tryAdd'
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
  | 'clear'
  | 'unionWith'
  | 'intersectionWith'
  | 'differenceWith'
  | 'symmetricDifferenceWith'
  | 'sumWith';

/** The members that lead back to a collection, as they are on its read-only type `Self`. */
export interface ReadonlyViews<Key, Value, Self> {
  /** A live, read-only view of the keys from `from` to `to`. O(1). */
  range(from: Key, to: Key, options?: RangeOptions): Self;
  /** A live, read-only view of the keys from `from` upwards. O(1). */
  rangeFrom(from: Key, options?: BoundOptions): Self;
  /** A live, read-only view of the keys up to `to`. O(1). */
  rangeTo(to: Key, options?: BoundOptions): Self;
  /** A live, read-only view with the positions flipped. O(1). */
  reversed(): Self;
  /** Calls `callback` for each item in order. O(n). */
  forEach(callback: (value: Value, key: Key, collection: Self) => void, thisArg?: unknown): void;
}

/** The members of a collection that neither change it nor lead back to it. */
export type Reading<Collection> = Omit<
  Collection,
  Changing | keyof ReadonlyViews<never, never, never> | 'equalRange'
>;
