/** Which ends belong to a range. */
export interface RangeOptions {
  /** Whether items equal to `from` are in the range. True by default. */
  fromInclusive?: boolean;
  /** Whether items equal to `to` are in the range. False by default. */
  toInclusive?: boolean;
}

/** Whether the one end of a range belongs to it. */
export interface BoundOptions {
  /** True by default for `rangeFrom`, and false for `rangeTo`. */
  inclusive?: boolean;
}

/** What ES2025 calls a set-like: a `Set`, a `Map` (its keys), or anything with these three members. */
export interface SetLike<T> {
  /** The number of keys. */
  readonly size: number;
  /** Whether a key is present. */
  has(key: T): boolean;
  /** The keys. */
  keys(): Iterator<T>;
}

/**
 * The other side of set algebra: an ordered collection or view, a set-like, or any iterable.
 *
 * A set-like is read through `keys()`. If it is large, and its `has` is sure to agree with the order, the receiver
 * asks it about its own keys instead. A key that the natural order cannot place counts as absent, unless the result
 * would have to hold it.
 */
// The intersection makes TypeScript 7 infer from the set-like first, and so take a Map's keys, not its entries.
export type Operand<T> =
  SetLike<T> | (Iterable<T> & { /** An iterable need not have a size. */ readonly size?: unknown });

/**
 * A `RangeSet` or a `RangeMap`, as an operand of which only the overlap matters. It stands for every item whose key
 * it holds, and the receiver asks it about each of its own n keys.
 */
export interface KeyRanges<Key> {
  /** Whether a range holds the key. */
  has(key: Key): boolean;
  /** The range that holds the key. */
  rangeAt(key: Key): unknown;
}

/**
 * A lazy set, or a collection that is sorted by key, or a view or the read-only type of one. It stands for its distinct
 * keys, in the comparer's order. So a map gives its keys, and a reversed view is read forwards.
 */
export type LazyOperand<Key> = {
  /** Shows the type of the keys. */
  has(key: Key): boolean;
} & (
  | {
      /** Only a collection that is sorted by key has this member. */
      bisectLeft(key: never): number;
    }
  | {
      /** Only a lazy set has this member. */
      toSet(): unknown;
    }
  | {
      /** Nothing has this member. Its name is what the compiler shows for any other operand. */
      'It is not sorted by key. Pass new OrderedSet(it) instead.': never;
    }
);

/** A live, read-only list over a collection. Every member but `length` and iteration takes O(log n). */
export interface ReadonlyList<Item, Key = Item> extends Iterable<Item> {
  /** The item at an index, or `undefined`. */
  readonly [index: number]: Item;
  /** The collection's size. */
  readonly length: number;
  /** The item at an index; a negative one counts from the end. */
  at(index: number): Item | undefined;
  /** The index of the first equal item at or after `fromIndex`, or -1. */
  indexOf(key: Key, fromIndex?: number): number;
  /** Whether there is an equal item at or after `fromIndex`. */
  includes(key: Key, fromIndex?: number): boolean;
  /** The k items between two indexes, as an array. O(log n + k). */
  slice(start?: number, end?: number): Item[];
  /** The items, for `JSON.stringify`. O(n). */
  toJSON?(): Item[];
}

/** A comparer whose parameters are checked as a method's are, so that a set of dogs is a set of animals. */
export type OwnComparer<Key> = {
  /** Orders two keys. */
  compare(a: Key, b: Key): number;
}['compare'];

/** The bounds of a view, in the collection's order. One that is absent or `undefined` is open. */
export interface Bounds<Key> {
  /** Keys must be greater than this. */
  gt?: Key | undefined;
  /** Keys must be greater than this, or equal. */
  gte?: Key | undefined;
  /** Keys must be less than this. */
  lt?: Key | undefined;
  /** Keys must be less than this, or equal. */
  lte?: Key | undefined;
}

/** The part of a collection to iterate, in which direction, and how much of it. */
export interface ReadBounds<Key> extends Bounds<Key> {
  /** Whether to go from the last of those keys to the first. The bounds still speak in the collection's order. */
  reverse?: boolean | undefined;
  /** The most items to give, counted in the direction of the read. It is an integer from 0 up, or `Infinity`. */
  limit?: number | undefined;
}

/** What a key may start with. */
export type Prefix = string | readonly unknown[] | Uint8Array;
