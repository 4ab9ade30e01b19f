import type { Comparer } from '@ordered-collections/core';
import {
  assertIterable,
  assertSameOrder,
  type Changing,
  type Compare,
  COPY_DEEPLY,
  whileLocked,
} from '@ordered-collections/core/internal';
import { complementOf, differenceOf, intersectionOf, unionOf } from './algebra.js';
import { assertArguments, readSpan, toPair } from './ends.js';
import { addNearby } from './nearby.js';
import {
  type End,
  RangeCollection,
  rangesIn,
  type Shape,
  SHAPE,
  SPANS,
  spansFor,
  spansIn,
} from './range-collection.js';
import type { Spans } from './spans.js';
import { write } from './writing.js';

/** A {@link RangeSet} that can only be read. Its `clone()` is not read-only. */
export type ReadonlyRangeSet<K> = Omit<RangeSet<K>, Changing>;

const PAIRS: Shape = { toItem: toPair };
const always = (): boolean => true;

function wrap<K>(spans: Spans): RangeSet<K> {
  return new RangeSet<K>(spans as never);
}

function addRange(spans: Spans, from: unknown, to: unknown): void {
  const range = readSpan(spans.tree, from, to, true);
  if (range !== null && spans.editNearby(addNearby, range) === undefined) write(spans, range, [range]);
}

function combine<K>(
  receiver: RangeSet<K>,
  other: unknown,
  operation: (mine: Spans, theirs: Spans) => Spans,
): RangeSet<K> {
  const mine = spansIn(receiver, PAIRS);
  const { tree } = mine;
  assertIterable(other);
  const set = other as Partial<RangeSet<K>>;
  // That of another copy of the library has a comparer too.
  if (typeof set.complement === 'function') assertSameOrder(tree, set.comparer as Compare);
  return whileLocked(tree, () => {
    const own = set[SHAPE] === PAIRS ? set[SPANS] : undefined;
    const theirs = own ?? new RangeSet(other as Iterable<[K, K]>, tree.order.compare)[SPANS];
    return wrap(whileLocked(theirs.tree, () => operation(mine, theirs)));
  });
}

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
export class RangeSet<K> extends RangeCollection<K, [from: K | undefined, to: K | undefined]> {
  /**
   * Makes a set by adding each of `ranges`, in any order. O(n log n).
   *
   * @param comparer - The order of the keys; `naturalOrder` by default.
   * @throws TypeError for a malformed range; TypeError or RangeError, as {@link add} does.
   */
  constructor(ranges: Iterable<readonly [End<K>, End<K>]> | null = null, comparer?: Comparer<K>) {
    super(spansFor(ranges, comparer, always));
    for (const [from, to] of rangesIn(ranges, 2)) addRange(this[SPANS], from, to);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RangeSet';
  }

  /** @internal */
  get [SHAPE](): Shape {
    return PAIRS;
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

  /** An independent set with the same ranges. O(1), as the two share storage until one changes. */
  clone(): RangeSet<K> {
    return wrap(spansIn(this, PAIRS).clone());
  }

  /**
   * A new set of the keys in either. O(n + m) at most, and O(m log n) for a small operand.
   *
   * @param other - A set with the same comparer, or any iterable of ranges, which is first made into one.
   * @throws ComparerMismatchError if `other` is a set with another comparer.
   * @throws TypeError or RangeError, as the constructor does.
   */
  union(other: Iterable<readonly [End<K>, End<K>]>): RangeSet<K> {
    return combine(this, other, unionOf);
  }

  /**
   * A new set of the keys in both, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as `union` does.
   */
  intersection(other: Iterable<readonly [End<K>, End<K>]>): RangeSet<K> {
    return combine(this, other, intersectionOf);
  }

  /**
   * A new set of this set's keys that `other` lacks, at the cost of {@link union}.
   *
   * @throws ComparerMismatchError, TypeError or RangeError, as `union` does.
   */
  difference(other: Iterable<readonly [End<K>, End<K>]>): RangeSet<K> {
    return combine(this, other, differenceOf);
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
    const spans = spansIn(this, PAIRS);
    return wrap(whileLocked(spans.tree, () => complementOf(spans)));
  }
}
