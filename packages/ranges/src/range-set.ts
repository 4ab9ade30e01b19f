import type { Comparer } from '@ordered-collections/core';
import {
  assertIterable,
  type Changing,
  COPY_DEEPLY,
  isRanges,
  replaceContents,
  sole,
  whileLocked,
} from '@ordered-collections/core/internal';
import { complementOf, differenceOf, intersectionOf, unionOf } from './algebra.js';
import { assertArguments, assertCanHold, readChange, readSpan, toPair } from './ends.js';
import { overlapsAny } from './locating.js';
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
import { areDisjoint, areEqual, coversAll, every, haveSameOpenEnds, isSubset } from './relations.js';
import { type Span, Spans, type SpanTree } from './spans.js';
import type { BoundedOperand, End, RangeOperand } from './types.js';
import { include } from './writing.js';

/** A {@link RangeSet} that can only be read. Its `clone()` is not read-only. */
export type ReadonlyRangeSet<K> = Omit<RangeSet<K>, Changing>;

/**
 * A {@link RangeSet} that never stores an open end, from {@link RangeSet.bounded}. A change or a union that is given
 * one throws `TypeError`. Queries may still leave a side open.
 */
export interface BoundedRangeSet<K>
  extends
    RangeCollection<K, [from: K, to: K], BoundedRangeSet<K>>,
    Pick<
      RangeSet<K>,
      | typeof Symbol.toStringTag
      | 'complement'
      | 'isSubsetOf'
      | 'isSupersetOf'
      | 'isDisjointFrom'
      | 'isEqualTo'
    > {
  /** Adds the keys of a range. O(log n). */
  add(from: NonNullable<K>, to: NonNullable<K>): this;
  /** A clone to which the keys of a range are added. O(log n). */
  with(from: NonNullable<K>, to: NonNullable<K>): BoundedRangeSet<K>;
  /** Deletes the keys of a range, and says whether any was held. O(log n). */
  delete(from: NonNullable<K>, to: NonNullable<K>): boolean;
  /** A clone from which the keys of a range are deleted. O(log n). */
  without(from: NonNullable<K>, to: NonNullable<K>): BoundedRangeSet<K>;
  /** As {@link RangeSet.union}. */
  union(other: BoundedOperand<K>): BoundedRangeSet<K>;
  /** As {@link RangeSet.intersection}. */
  intersection(other: RangeOperand<K>): BoundedRangeSet<K>;
  /** As {@link RangeSet.difference}. */
  difference(other: RangeOperand<K>): BoundedRangeSet<K>;
  /** As {@link RangeSet.unionWith}. */
  unionWith(other: BoundedOperand<K>): this;
  /** As {@link RangeSet.intersectionWith}. */
  intersectionWith(other: RangeOperand<K>): this;
  /** As {@link RangeSet.differenceWith}. */
  differenceWith(other: RangeOperand<K>): this;
}

const PAIRS = flavourOfRanges('RangeSet', toPair);
const always = (): boolean => true;

function wrap<K>(spans: Spans): RangeSet<K> {
  return new RangeSet<K>(spans as never);
}

function addRange(spans: Spans, from: unknown, to: unknown): void {
  const range = readChange(spans, from, to);
  if (range !== null) include(spans.tree, range);
}

function addRanges(spans: Spans, ranges: unknown): void {
  for (const [from, to] of rangesToStore(spans, ranges, 2)) addRange(spans, from, to);
}

/** An operand's own tree, or else that of a new set of its ranges. */
function treeOfOperand(mine: SpanTree, other: unknown): SpanTree {
  const own = ownSpansOf(mine, other);
  if (own !== undefined) return own.tree;
  assertIterable(other);
  assertSameComparer(mine, other);
  return spansIn(new RangeSet(other as RangeOperand<unknown>, mine.order.comparer)).tree;
}

/** Runs an operation on the trees of a set and an operand. */
function operate<R>(
  set: RangeSet<unknown>,
  other: unknown,
  operation: (mine: SpanTree, theirs: SpanTree) => R,
): R {
  const { tree } = spansIn(set, PAIRS);
  return withOperand(
    tree,
    () => treeOfOperand(tree, other),
    (theirs) => operation(tree, theirs),
  );
}

function combined<K>(set: RangeSet<K>, other: unknown, operation: typeof unionOf): RangeSet<K> {
  const spans = spansIn(set, PAIRS);
  const result = operate(set, other, operation);
  assertCanHold(spans, result);
  return wrap(spans.over(result));
}

/**
 * Makes a set the result of an operation. If `changesNothing` says that it is that already, it is left alone, so that
 * no iteration ends.
 */
function combineInPlace(
  set: RangeSet<unknown>,
  other: unknown,
  operation: typeof unionOf,
  changesNothing: typeof isSubset,
): void {
  const spans = spansIn(set, PAIRS);
  const result = operate(set, other, (mine, theirs) => {
    const made = operation(mine, theirs);
    // The subset tests take an infinity for an open end, so a change from one to the other shows only in the result.
    return changesNothing(mine, theirs) && haveSameOpenEnds(mine, made) ? null : made;
  });
  if (result === null) return;
  assertCanHold(spans, result);
  replaceContents(spans.tree, result);
}

/** Tests loose ranges one by one, as they come, so that the first to fail ends the reading. */
function everyRange(
  set: RangeSet<unknown>,
  ranges: unknown,
  test: (tree: SpanTree, range: Span) => boolean,
): boolean {
  const { tree } = spansIn(set, PAIRS);
  return whileLocked(tree, () =>
    every(rangesIn(ranges, 2), ([from, to]) => {
      const range = readSpan(tree, from, to);
      return range === null || test(tree, range);
    }),
  );
}

const isSuperset: typeof isSubset = (mine, theirs) => isSubset(theirs, mine);

/**
 * Stretches of any ordered key, which split and join as they change: free time, downloaded bytes, allocated ids.
 * A range is half open, and touching ranges always join.
 *
 * @example
 * ```ts
 * const bytes = new RangeSet<number>().add(0, 100).add(100, 250);
 * bytes.delete(40, 60);
 * bytes.toArray(); // => [[0, 40], [60, 250]]
 * ```
 */
export class RangeSet<K> extends RangeCollection<K, [from: K | undefined, to: K | undefined], RangeSet<K>> {
  /**
   * Makes a set that refuses open ends, so that its types give every end as a key. It costs what the constructor does.
   *
   * @throws TypeError for an open end; TypeError or RangeError, as the constructor does.
   * @example
   * ```ts
   * const held = RangeSet.bounded([[0, 40], [60, 100]]);
   * held.toArray().map(([from, to]) => to - from); // => [40, 40]
   * ```
   */
  static bounded<K>(ranges: BoundedOperand<K> | null = null, comparer?: Comparer<K>): BoundedRangeSet<K> {
    const spans = spansFor(PAIRS, ranges, comparer, always, true);
    addRanges(spans, ranges);
    return wrap(spans) as unknown as BoundedRangeSet<K>;
  }

  /**
   * Makes a set by adding each of `ranges`, in any order. O(n log n); O(1) from a set with the same comparer, whose
   * storage it shares.
   *
   * @param comparer - The order of the keys. By default that of `ranges` if they are a `RangeSet`, and else
   * `naturalOrder`.
   * @throws TypeError for a malformed range; TypeError or RangeError, as {@link add} does.
   */
  constructor(ranges: RangeOperand<K> | null = null, comparer?: Comparer<K>) {
    const spans = spansFor(PAIRS, ranges, comparer, always, false);
    super(spans);
    addRanges(spans, ranges);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RangeSet';
  }

  /** @internal */
  [WRAP](spans: Spans): RangeSet<K> {
    return wrap(spans);
  }

  /** @internal */
  [COPY_DEEPLY](): RangeSet<K> {
    return this.clone();
  }

  /**
   * Adds the keys of a range. A Date or an array is copied. O(log n), however many ranges it joins.
   *
   * @throws TypeError if an argument is missing, or the order cannot place an end.
   * @throws RangeError if `from` is above `to`.
   */
  add(from: End<K>, to: End<K>): this {
    const spans = spansIn(this, PAIRS);
    assertArguments(arguments.length, 2);
    addRange(spans, from, to);
    return this;
  }

  /**
   * A clone to which the keys of a range are added. This set stays as it is. O(log n).
   *
   * @throws TypeError or RangeError, as {@link add} does.
   */
  with(from: End<K>, to: End<K>): RangeSet<K> {
    const spans = spansIn(this, PAIRS);
    assertArguments(arguments.length, 2);
    return wrap(changedCopy(spans, (copy) => addRange(copy, from, to)));
  }

  /**
   * A new set of the keys in either. O(n + m) at most. If either side has only m ranges, O(m log n) and the result's size.
   * A map as the operand also costs O(1) for each of its touching ranges that is passed, here and in the other algebra.
   *
   * @param other - A set or a map with the same comparer, or any iterable of ranges, which is first made into one.
   * @throws ComparerMismatchError if `other` is a set or a map with another comparer.
   * @throws TypeError or RangeError, as the constructor does.
   */
  union(other: RangeOperand<K>, ...extra: []): RangeSet<K> {
    return combined(this, sole(other, extra), unionOf);
  }

  /**
   * A new set of the keys in both, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as `union` does.
   */
  intersection(other: RangeOperand<K>, ...extra: []): RangeSet<K> {
    return combined(this, sole(other, extra), intersectionOf);
  }

  /**
   * A new set of this set's keys that `other` lacks, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as `union` does.
   */
  difference(other: RangeOperand<K>, ...extra: []): RangeSet<K> {
    return combined(this, sole(other, extra), differenceOf);
  }

  /**
   * A new set of the keys that this one lacks. O(n).
   *
   * @example
   * ```ts
   * new RangeSet([[1, 2]]).complement().toArray(); // => [[undefined, 1], [2, undefined]]
   * ```
   */
  complement(): RangeSet<K> {
    const { tree } = spansIn(this, PAIRS);
    return wrap(
      new Spans(
        whileLocked(tree, () => complementOf(tree)),
        always,
        false,
      ),
    );
  }

  /**
   * Adds the keys of `other`, all or nothing, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  unionWith(other: RangeOperand<K>, ...extra: []): this {
    combineInPlace(this, sole(other, extra), unionOf, isSuperset);
    return this;
  }

  /**
   * Keeps only the keys that `other` holds too, all or nothing, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  intersectionWith(other: RangeOperand<K>, ...extra: []): this {
    combineInPlace(this, sole(other, extra), intersectionOf, isSubset);
    return this;
  }

  /**
   * Deletes the keys of `other`, all or nothing, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  differenceWith(other: RangeOperand<K>, ...extra: []): this {
    combineInPlace(this, sole(other, extra), differenceOf, areDisjoint);
    return this;
  }

  /**
   * Whether `other` holds every key of this set. It stops at the first range that decides, and costs at most what
   * {@link union} does.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  isSubsetOf(other: RangeOperand<K>, ...extra: []): boolean {
    return operate(this, sole(other, extra), isSubset);
  }

  /**
   * Whether this set holds every key of `other`, at the cost of {@link isSubsetOf}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  isSupersetOf(other: RangeOperand<K>, ...extra: []): boolean {
    return isRanges(sole(other, extra))
      ? operate(this, other, isSuperset)
      : everyRange(this, other, coversAll);
  }

  /**
   * Whether the two hold no key in common, at the cost of {@link isSubsetOf}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   * @example
   * ```ts
   * new RangeSet([[9, 12]]).isDisjointFrom([[12, 13], [7, 9]]); // => true
   * ```
   */
  isDisjointFrom(other: RangeOperand<K>, ...extra: []): boolean {
    if (isRanges(sole(other, extra))) return operate(this, other, areDisjoint);
    return everyRange(this, other, (tree, range) => !overlapsAny(tree, range));
  }

  /**
   * Whether the two hold the same keys. O(n + m) at most.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as {@link union} does.
   */
  isEqualTo(other: RangeOperand<K>, ...extra: []): boolean {
    return operate(this, sole(other, extra), (mine, theirs) => areEqual(mine, theirs, always));
  }
}
