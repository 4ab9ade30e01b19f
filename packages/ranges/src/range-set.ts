import type { Comparer } from '@ordered-collections/core';
import {
  assertIterable,
  assertSameOrder,
  type Changing,
  type Compare,
  COPY_DEEPLY,
  fork,
  SCOPE,
  whileLocked,
} from '@ordered-collections/core/internal';
import { complementOf, differenceOf, intersectionOf, unionOf } from './algebra.js';
import { assertArguments, readSpan, toPair } from './ends.js';
import {
  type End,
  flavourOfRanges,
  RangeCollection,
  rangesIn,
  spansFor,
  spansIn,
} from './range-collection.js';
import { Spans, type SpanTree } from './spans.js';
import { include } from './writing.js';

/** A {@link RangeSet} that can only be read. Its `clone()` is not read-only. */
export type ReadonlyRangeSet<K> = Omit<RangeSet<K>, Changing>;

const PAIRS = flavourOfRanges(toPair);
const always = (): boolean => true;

function treeOf(set: RangeSet<unknown>): SpanTree {
  return spansIn(set, PAIRS).tree;
}

function wrap<K>(tree: SpanTree): RangeSet<K> {
  return new RangeSet<K>(new Spans(tree, always) as never);
}

function addRange(tree: SpanTree, from: unknown, to: unknown): void {
  const range = readSpan(tree, from, to);
  if (range !== null) include(tree, range);
}

function combine<K>(
  receiver: RangeSet<K>,
  other: unknown,
  operation: (mine: SpanTree, theirs: SpanTree) => SpanTree,
): RangeSet<K> {
  const mine = treeOf(receiver);
  assertIterable(other);
  const set = other as Partial<RangeSet<K>>;
  // That of another copy of the library has a comparer too.
  if (typeof set.complement === 'function') assertSameOrder(mine, set.comparer as Compare);
  return whileLocked(mine, () => {
    const isOwn = set[SCOPE]?.tree.flavour === PAIRS;
    const theirs = treeOf(
      isOwn ? (set as RangeSet<K>) : new RangeSet(other as Iterable<[K, K]>, mine.order.compare),
    );
    return wrap(whileLocked(theirs, () => operation(mine, theirs)));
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
    super(spansFor(PAIRS, ranges, comparer, always));
    for (const [from, to] of rangesIn(ranges, 2)) addRange(treeOf(this), from, to);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RangeSet';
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
    const tree = treeOf(this);
    assertArguments(arguments.length, 2);
    addRange(tree, from, to);
    return this;
  }

  /** An independent set with the same ranges. O(1), as the two share storage until one changes. */
  clone(): RangeSet<K> {
    return wrap(fork(treeOf(this)));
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
    const tree = treeOf(this);
    return wrap(whileLocked(tree, () => complementOf(tree)));
  }
}
