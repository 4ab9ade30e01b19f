/** An end of a range as it is given. `undefined` or `null` means that there is no end on that side. */
export type End<K> = K | null | undefined;

/** Ranges in any order. Whatever follows the two ends is ignored, so a `RangeMap` will do too. */
export type RangeOperand<K> = Iterable<readonly [from: End<K>, to: End<K>, ...rest: unknown[]]>;

/** Ranges with values, of which later ones win. */
export type RangeEntries<K, V> = Iterable<readonly [from: End<K>, to: End<K>, value: V]>;

/** Ranges that have both ends. */
export type BoundedOperand<K> = Iterable<
  readonly [from: NonNullable<K>, to: NonNullable<K>, ...rest: unknown[]]
>;

/** Ranges with values that have both ends. */
export type BoundedEntries<K, V> = Iterable<readonly [from: NonNullable<K>, to: NonNullable<K>, value: V]>;

/**
 * Tells a member the type of its collection's keys. A length that depended on the class's own type parameter would
 * keep a set of numbers from being a set of `unknown`.
 */
export interface KeyedBy<Key> {
  /** Shows the type of the keys. */
  has(key: Key): boolean;
}
