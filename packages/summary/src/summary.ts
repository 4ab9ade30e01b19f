import type { Comparer, ItemIterator } from '@ordered-collections/core';
import {
  assertFunction,
  COPY_DEEPLY,
  filterByTotal,
  findByTotal,
  Measurer,
  totalIn,
  wrongArgument,
} from '@ordered-collections/core/internal';
import { extreme, type Measure, ofBigints, ofNumbers } from './measures.js';
import { scopeToSummarise, type Summarisable } from './source.js';

// A `#private` field would not work through a proxy.
const MEASURER = Symbol('measurer');

/**
 * Totals over any part of a sorted collection, a list or a collection of ranges, and search by a running total.
 *
 * The first query on a collection takes O(n). After it, one takes O(log n), plus O(log n) for each edit since the
 * last. Clones share that work. A measured field must not change while its item is stored; store the item or value
 * again to have it measured anew. The items that a collection had at its last query may stay alive until its next.
 *
 * A query passes on whatever a callback throws, and throws `ConcurrentModificationError` if one changes the collection.
 *
 * @typeParam Value - What is measured: an item, a map's value, or a range as iteration gives it.
 * @typeParam S - The summary.
 * @typeParam Key - A map's key.
 * @typeParam Some - The summary of one item or more, where that is narrower.
 * @example
 * ```ts
 * const heights = new OrderedMap([20, 50, 20, 35].entries());
 * const height = Summary.sum();
 * height.of(heights.rangeTo(3)); // => 90
 * height.find(heights, (total) => total > 75); // => { item: [2, 20], index: 2, before: 70 }
 * ```
 */
export class Summary<Value, S, Key = unknown, Some = S> {
  /** @internal */
  private readonly [MEASURER]: Measurer<S>;

  /**
   * Defines a summary. O(1).
   *
   * @throws TypeError if `empty` is missing, or `measure` or `combine` is no function.
   */
  constructor(definition: {
    /** The summary of no items. Combined with another, it gives that other. */
    empty: S;
    /** The summary of one item. A map passes the value and the key. */
    measure: (value: Value, key: Key) => S;
    /** Joins the summaries of two neighbouring stretches. It must be associative, and change neither argument. */
    combine: (earlier: S, later: S) => S;
  }) {
    if (!('empty' in Object(definition))) throw wrongArgument('{ empty, measure, combine }', definition);
    const { empty, measure, combine } = definition;
    assertFunction(measure);
    assertFunction(combine);
    this[MEASURER] = new Measurer(empty, measure as (value: unknown) => S, combine);
  }

  /**
   * The sum of bigints. Empty gives 0n.
   *
   * @param measure - If `undefined`, the item itself or a map's value. A query throws `TypeError` if it gives no bigint.
   * @example
   * ```ts
   * Summary.sum((n: bigint) => n, 0n).of(new OrderedSet([2n ** 60n, 1n])); // => 2n ** 60n + 1n
   * ```
   */
  static sum<Value = bigint, Key = unknown>(
    measure: ((value: Value, key: Key) => bigint) | undefined,
    zero: 0n,
  ): Summary<Value, bigint, Key>;
  /**
   * The sum of numbers. Empty gives 0.
   *
   * @param measure - By default the item itself, or a map's value. A query throws `TypeError` if it gives NaN or no number.
   */
  static sum<Value = number, Key = unknown>(
    measure?: (value: Value, key: Key) => number,
  ): Summary<Value, number, Key>;
  static sum(measure?: Measure<unknown, unknown, unknown>, zero?: unknown): unknown {
    if (typeof zero !== 'bigint')
      return new Summary({ empty: 0, measure: ofNumbers(measure), combine: (a, b) => a + b });
    if (zero !== 0n) throw wrongArgument('0n, the sum of no items', zero);
    return new Summary({ empty: 0n, measure: ofBigints(measure), combine: (a, b) => a + b });
  }

  /**
   * The least number. Empty gives Infinity.
   *
   * @param measure - By default the item itself, or a map's value. A query throws `TypeError` if it gives NaN or no number.
   */
  static min<Value = number, Key = unknown>(
    measure?: (value: Value, key: Key) => number,
  ): Summary<Value, number, Key> {
    return new Summary({ empty: Infinity, measure: ofNumbers(measure), combine: (a, b) => (b < a ? b : a) });
  }

  /**
   * The greatest number. Empty gives -Infinity.
   *
   * @param measure - By default the item itself, or a map's value. A query throws `TypeError` if it gives NaN or no number.
   */
  static max<Value = number, Key = unknown>(
    measure?: (value: Value, key: Key) => number,
  ): Summary<Value, number, Key> {
    return new Summary({ empty: -Infinity, measure: ofNumbers(measure), combine: (a, b) => (b > a ? b : a) });
  }

  /**
   * The least of whatever an order can place: bigints, Dates, strings. For no items, `undefined`.
   *
   * @param measure - By default the item itself, or a map's value. A query throws `TypeError` if it gives `undefined`,
   * or what the order cannot place.
   * @param comparer - `naturalOrder` by default.
   * @example
   * ```ts
   * Summary.least<string>().of(new OrderedMap([[1, 'pear'], [2, 'fig']])); // => 'fig'
   * ```
   */
  static least<Value = unknown, Result = Value, Key = unknown>(
    measure?: (value: Value, key: Key) => Result,
    comparer?: Comparer<Result>,
  ): Summary<Value, Result | undefined, Key, Result> {
    return new Summary(extreme<Value, Key, Result>(measure, comparer, 1));
  }

  /**
   * The greatest of whatever an order can place: bigints, Dates, strings. For no items, `undefined`.
   *
   * @param measure - By default the item itself, or a map's value. A query throws `TypeError` if it gives `undefined`,
   * or what the order cannot place.
   * @param comparer - `naturalOrder` by default.
   * @example
   * ```ts
   * Summary.greatest<string>().of(new OrderedMap([[1, 'pear'], [2, 'fig']])); // => 'pear'
   * ```
   */
  static greatest<Value = unknown, Result = Value, Key = unknown>(
    measure?: (value: Value, key: Key) => Result,
    comparer?: Comparer<Result>,
  ): Summary<Value, Result | undefined, Key, Result> {
    return new Summary(extreme<Value, Key, Result>(measure, comparer, -1));
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'Summary';
  }

  /** A summary never changes, so a deep copy of what holds one can share it. @internal */
  [COPY_DEEPLY](): this {
    return this;
  }

  /**
   * The summary of a collection or view, combined in the collection's order even if the view is reversed.
   *
   * @throws TypeError if `collection` is no sorted collection, list or collection of ranges.
   */
  of(collection: Summarisable<Value, Key>): S {
    return totalIn(this[MEASURER], scopeToSummarise(collection));
  }

  /**
   * As {@link of}, for the items that `slice(start, end)` would give.
   *
   * @throws TypeError if `collection` is no sorted collection, list or collection of ranges.
   */
  ofSlice(collection: Summarisable<Value, Key>, start?: number, end?: number): S {
    return totalIn(this[MEASURER], scopeToSummarise(collection), start, end);
  }

  /**
   * The first item, in the view's direction, with which the running summary makes `reached` true; or `undefined`.
   *
   * @param reached - Once true, it must stay true as the summary grows.
   * @throws TypeError if `collection` is no sorted collection, list or collection of ranges, or `reached` no function.
   */
  find<Item>(
    collection: Summarisable<Value, Key, Item>,
    reached: (total: S) => unknown,
  ):
    | {
        /** The item, or a map's entry. */
        item: Item;
        /** Its index in the view. */
        index: number;
        /** The summary of the items that were passed. */
        before: S;
      }
    | undefined {
    assertFunction(reached);
    const found = findByTotal(this[MEASURER], scopeToSummarise(collection), reached);
    return found as typeof found & { item: Item };
  }

  /**
   * Iterates, lazily and in the view's direction, the k items whose measure passes `mayHold`. O((k + 1) log n).
   *
   * @param mayHold - It must pass the summary of every stretch that holds such an item. It never sees that of no items.
   * @throws TypeError if `collection` is no sorted collection, list or collection of ranges, or `mayHold` no function.
   * @throws ConcurrentModificationError from the next step, after an item is added or deleted.
   * @example
   * ```ts
   * const ends = new OrderedMap([[1, 100], [2, 3], [40, 60], [70, 80]]);
   * [...Summary.max().filter(ends.within({ lte: 50 }), (end) => end >= 50)]; // => [[1, 100], [40, 60]]
   * ```
   */
  filter<Item>(
    collection: Summarisable<Value, Key, Item>,
    mayHold: (summary: Some) => unknown,
  ): ItemIterator<Item> {
    assertFunction(mayHold);
    const opens = mayHold as (summary: unknown) => unknown;
    return filterByTotal(this[MEASURER], scopeToSummarise(collection), opens) as ItemIterator<Item>;
  }
}
