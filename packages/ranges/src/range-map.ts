import type { Comparer } from '@ordered-collections/core';
import { assertFunction, type Changing, COPY_DEEPLY } from '@ordered-collections/core/internal';
import { assertArguments, readSpan, showEnd } from './ends.js';
import { spanHolding } from './locating.js';
import {
  type End,
  flavourOfRanges,
  RangeCollection,
  rangesIn,
  spansFor,
  spansIn,
} from './range-collection.js';
import type { Equals, Spans } from './spans.js';
import { rewrite, write } from './writing.js';

/** A {@link RangeMap} that can only be read. Its `clone()` is not read-only. */
export type ReadonlyRangeMap<K, V> = Omit<RangeMap<K, V>, Changing>;

const TRIPLES = flavourOfRanges(({ from, to, value }) => [showEnd(from), showEnd(to), value]);

function setRange(spans: Spans, from: unknown, to: unknown, value: unknown): void {
  const range = readSpan(spans.tree, from, to, value);
  if (range !== null) write(spans, range, value === undefined ? [] : [range]);
}

/**
 * A value for each stretch of any ordered key: prices in force, bookings, styles of text. A range is half open, and
 * touching ranges join when their values are equal.
 *
 * @example
 * ```ts
 * const shifts = new RangeMap<number, string>().set(0, 8, 'x').set(8, 12, 'x').set(3, 5, 'y');
 * shifts.toArray(); // => [[0, 3, 'x'], [3, 5, 'y'], [5, 12, 'x']]
 * ```
 */
export class RangeMap<K, V> extends RangeCollection<K, [from: K | undefined, to: K | undefined, value: V]> {
  /**
   * Makes a map by setting each of `entries` in turn, so later ones win. O(n log n).
   *
   * @param comparer - The order of the keys; `naturalOrder` by default.
   * @param equals - Whether touching ranges with these values join, under the earlier one. If it is always false,
   * every range stays apart.
   * @throws TypeError for a malformed entry; TypeError or RangeError, as {@link set} does.
   */
  constructor(
    entries: Iterable<readonly [End<K>, End<K>, V]> | null = null,
    comparer?: Comparer<K> | null,
    equals: (earlier: V, later: V) => unknown = Object.is,
  ) {
    super(spansFor(TRIPLES, entries, comparer, equals as Equals));
    for (const [from, to, value] of rangesIn(entries, 3)) setRange(spansIn(this), from, to, value);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RangeMap';
  }

  /** @internal */
  [COPY_DEEPLY](copy: (value: unknown) => V): RangeMap<K, V> {
    const entries = this.toArray().map(([from, to, value]) => [from, to, copy(value)] as const);
    return new RangeMap<K, V>(entries, this.comparer, spansIn(this).equals);
  }

  /** The value of the range that holds the key, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    return spanHolding(spansIn(this, TRIPLES).tree, key)?.value as V | undefined;
  }

  /**
   * Gives the keys of a range a value; `undefined` deletes them. A Date or an array as an end is copied. O(log n),
   * however many ranges it replaces.
   *
   * @throws TypeError if an argument is missing, or the order cannot place an end.
   * @throws RangeError if `from` is above `to`.
   */
  set(from: End<K>, to: End<K>, value: V | undefined): this {
    const spans = spansIn(this, TRIPLES);
    assertArguments(arguments.length, 3);
    setRange(spans, from, to, value);
    return this;
  }

  /**
   * Sets `change(value)` for each of the k stored pieces of a range, and each gap in it, in order. A gap's value is
   * `undefined`, and that result deletes. O(log n + k).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   * @throws ConcurrentModificationError if `change` changes this map.
   * @example
   * ```ts
   * const count = (n = 0) => n + 1;
   * new RangeMap<number, number>().update(1, 5, count).update(3, 8, count).toArray(); // => [[1, 3, 1], [3, 5, 2], [5, 8, 1]]
   * ```
   */
  update(from: End<K>, to: End<K>, change: (value: V | undefined) => V | undefined): this {
    const spans = spansIn(this, TRIPLES);
    assertArguments(arguments.length, 3);
    assertFunction(change);
    const range = readSpan(spans.tree, from, to);
    if (range !== null) rewrite(spans, range, change as (value: unknown) => unknown);
    return this;
  }

  /** An independent map with the same ranges. O(1), as the two share storage until one changes. */
  clone(): RangeMap<K, V> {
    return new RangeMap<K, V>(spansIn(this, TRIPLES).clone() as never);
  }
}
