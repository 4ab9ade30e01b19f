import type { Comparer } from '@ordered-collections/core';
import {
  assertFunction,
  assertIterable,
  type Changing,
  type Copy,
  COPY_DEEPLY,
  isRanges,
  whileLocked,
} from '@ordered-collections/core/internal';
import { unionOfMaps } from './algebra.js';
import { assertArguments, assertCanHold, readChange, readSpan, showEnd } from './ends.js';
import { overlapsAny, spanHolding } from './locating.js';
import { assertSameComparer, ownSpansOf, rangesIn, withOperand } from './operands.js';
import {
  changedCopy,
  flavourOfRanges,
  RangeCollection,
  rangesToStore,
  spansFor,
  spansIn,
  WRAP,
} from './range-collection.js';
import { areEqual } from './relations.js';
import type { Equals, Spans, SpanTree } from './spans.js';
import type { BoundedEntries, End, RangeEntries } from './types.js';
import { rewrite, write } from './writing.js';

/** A {@link RangeMap} that can only be read. Its `clone()` is not read-only. */
export type ReadonlyRangeMap<K, V> = Omit<RangeMap<K, V>, Changing>;

/**
 * A {@link RangeMap} that never stores an open end, from {@link RangeMap.bounded}. A change or a union that is given
 * one throws `TypeError`. Queries may still leave a side open.
 */
export interface BoundedRangeMap<K, V>
  extends
    RangeCollection<K, [from: K, to: K, value: V], BoundedRangeMap<K, V>>,
    Pick<RangeMap<K, V>, typeof Symbol.toStringTag | 'get' | 'isEqualTo'> {
  /** Gives the keys of a range a value; `undefined` deletes them. O(log n). */
  set(from: NonNullable<K>, to: NonNullable<K>, value: V | undefined): this;
  /** As {@link RangeMap.update}. */
  update(from: NonNullable<K>, to: NonNullable<K>, change: (value: V | undefined) => V | undefined): this;
  /** A clone in which the keys of a range have a value. O(log n). */
  with(from: NonNullable<K>, to: NonNullable<K>, value: V | undefined): BoundedRangeMap<K, V>;
  /** Deletes the keys of a range, and says whether any was held. O(log n). */
  delete(from: NonNullable<K>, to: NonNullable<K>): boolean;
  /** A clone from which the keys of a range are deleted. O(log n). */
  without(from: NonNullable<K>, to: NonNullable<K>): BoundedRangeMap<K, V>;
  /** As {@link RangeMap.union}. */
  union(other: BoundedEntries<K, V>, combine?: (mine: V, theirs: V) => V | undefined): BoundedRangeMap<K, V>;
}

const TRIPLES = flavourOfRanges('RangeMap', ({ from, to, value }) => [showEnd(from), showEnd(to), value]);

function setRange(spans: Spans, from: unknown, to: unknown, value: unknown): void {
  const range = readChange(spans, from, to, value);
  if (range !== null) write(spans, range, value === undefined ? [] : [range]);
}

function setRanges(spans: Spans, entries: unknown): void {
  for (const [from, to, value] of rangesToStore(spans, entries, 3)) setRange(spans, from, to, value);
}

function wrap<K, V>(spans: Spans): RangeMap<K, V> {
  return new RangeMap<K, V>(spans as never);
}

/**
 * Reads loose entries into a map like `like`, until one would overwrite another. That entry and all later ones are
 * given apart, so that `combine` can take in each of them.
 */
function splitAtFirstOverlap(like: Spans, entries: unknown): [apart: Spans, later: unknown[][]] {
  const apart = spansFor(TRIPLES, null, like.tree.order.comparer, like.equals, false);
  const later: unknown[][] = [];
  for (const [from, to, value] of rangesIn(entries, 3)) {
    const range = readSpan(apart.tree, from, to);
    if (range === null) continue;
    const isLater = value !== undefined && (later.length > 0 || overlapsAny(apart.tree, range));
    if (isLater) later.push([range.from, range.to, value]);
    else setRange(apart, from, to, value);
  }
  return [apart, later];
}

/** Runs an operation on an operand's own tree, or else on that of a new map of its entries. */
function operate<R>(spans: Spans, other: unknown, operation: (theirs: SpanTree) => R): R {
  const { tree, equals } = spans;
  const read = (): SpanTree => {
    assertIterable(other);
    assertSameComparer(tree, other);
    const own = ownSpansOf(tree, other)?.tree;
    return own?.flavour === TRIPLES
      ? own
      : spansIn(new RangeMap(other as RangeEntries<unknown, unknown>, tree.order.comparer, equals)).tree;
  };
  return withOperand(tree, read, operation);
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
export class RangeMap<K, V> extends RangeCollection<
  K,
  [from: K | undefined, to: K | undefined, value: V],
  RangeMap<K, V>
> {
  /**
   * Makes a map that refuses open ends, so that its types give every end as a key. It costs what the constructor does.
   *
   * @throws TypeError for an open end; TypeError or RangeError, as the constructor does.
   * @example
   * ```ts
   * const rates = RangeMap.bounded([[9, 12, 50], [12, 14, 80]]);
   * Summary.sum(([from, to, rate]: [number, number, number]) => (to - from) * rate).of(rates); // => 310
   * ```
   */
  static bounded<K, V>(
    entries: BoundedEntries<K, V> | null = null,
    comparer?: Comparer<K> | null,
    equals?: (earlier: V, later: V) => unknown,
  ): BoundedRangeMap<K, V> {
    const spans = spansFor(TRIPLES, entries, comparer, equals, true);
    setRanges(spans, entries);
    return wrap(spans) as unknown as BoundedRangeMap<K, V>;
  }

  /**
   * Makes a map by setting each of `entries` in turn, so later ones win. O(n log n); O(1) from a map with the same
   * comparer and `equals`, whose storage it shares.
   *
   * @param comparer - The order of the keys. If it is left out, a `RangeMap` as `entries` passes on its comparer and its
   * `equals`. For any other entries it is `naturalOrder`.
   * @param equals - Whether touching ranges with these values join, under the earlier one; `Object.is` by default. If it is
   * always false, every range stays apart.
   * @throws TypeError for a malformed entry; TypeError or RangeError, as {@link set} does.
   */
  constructor(
    entries: RangeEntries<K, V> | null = null,
    comparer?: Comparer<K> | null,
    equals?: (earlier: V, later: V) => unknown,
  ) {
    const spans = spansFor(TRIPLES, entries, comparer, equals, false);
    super(spans);
    setRanges(spans, entries);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RangeMap';
  }

  /** @internal */
  [WRAP](spans: Spans): RangeMap<K, V> {
    return wrap(spans);
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): RangeMap<K, V> {
    const { equals, isBounded } = spansIn(this);
    const entries = this.toArray().map(([from, to, value]) => [from, to, copy(value)]);
    const spans = spansFor(TRIPLES, null, this.comparer, equals, isBounded);
    setRanges(spans, entries);
    return wrap(spans);
  }

  /**
   * The value of the range that holds the key, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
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
   * Return a new value, and do not change the old one in place. The pieces of a split range share one value, so on a
   * range [0, 10), `update(3, 5, (tags) => (tags.push('b'), tags))` changes all of it. Write `[...tags, 'b']`.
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
    const range = readChange(spans, from, to);
    if (range !== null) rewrite(spans, range, change as (value: unknown) => unknown);
    return this;
  }

  /**
   * A clone in which the keys of a range have a value. This map stays as it is. O(log n).
   *
   * @throws TypeError or RangeError, as {@link set} does.
   */
  with(from: End<K>, to: End<K>, value: V | undefined): RangeMap<K, V> {
    const spans = spansIn(this, TRIPLES);
    assertArguments(arguments.length, 3);
    return wrap(changedCopy(spans, (copy) => setRange(copy, from, to, value)));
  }

  /**
   * A new map of the keys in either. O(n + m).
   *
   * @param other - A map with the same comparer, or any iterable of entries. Where those overlap each other,
   * `combine` takes in each in turn, and without it the later one wins.
   * @param combine - Gives the value where both have one, or `undefined` for none. Without it, this map's is kept.
   * @throws ComparerMismatchError if `other` is a map with another comparer.
   * @throws TypeError or RangeError, as the constructor does.
   * @example
   * ```ts
   * const load = new RangeMap([[9, 12, 2]]);
   * load.union([[11, 14, 1]], (mine, theirs) => mine + theirs).toArray(); // => [[9, 11, 2], [11, 12, 3], [12, 14, 1]]
   * ```
   */
  union(other: RangeEntries<K, V>, combine?: (mine: V, theirs: V) => V | undefined): RangeMap<K, V> {
    const spans = spansIn(this, TRIPLES);
    if (combine !== undefined) assertFunction(combine);
    const unite = (operand: unknown): Spans =>
      operate(spans, operand, (theirs) => {
        assertCanHold(spans, theirs);
        return spans.over(unionOfMaps(spans, theirs, combine as Equals | undefined));
      });
    if (combine === undefined || isRanges(other)) return wrap(unite(other));
    return whileLocked(spans.tree, () => {
      const [apart, later] = splitAtFirstOverlap(spans, other);
      const result = unite(wrap(apart));
      for (const [from, to, value] of later as [unknown, unknown, V][]) {
        const range = readChange(result, from, to);
        if (range !== null)
          rewrite(result, range, (old) => (old === undefined ? value : combine(old as V, value)));
      }
      return wrap(result);
    });
  }

  /**
   * Whether the two hold the same ranges, with values that this map's `equals` accepts. O(n + m) at most.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  isEqualTo(other: RangeEntries<K, V>): boolean {
    const spans = spansIn(this, TRIPLES);
    return operate(spans, other, (theirs) => areEqual(spans.tree, theirs, spans.equals));
  }
}
