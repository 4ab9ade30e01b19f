import type { Comparer, Operand } from '@ordered-collections/core';
import {
  addInitialItems,
  combined,
  combineInPlace,
  COMMON,
  deleteRanges,
  distinctIn,
  equalsIn,
  indexIn,
  ItemCollection,
  MULTISET,
  ONLY_MINE,
  putIn,
  SCOPE,
  type Scope,
  scopeFor,
  SUM,
  SYMMETRIC,
  UNION,
  WRAP,
} from '@ordered-collections/core/internal';

/** A live range or reversal of an {@link OrderedMultiSet}. It has all of its members, and writes through. */
export type OrderedMultiSetView<T> = OrderedMultiSet<T>;

function wrap<T>(scope: Scope): OrderedMultiSet<T> {
  return new OrderedMultiSet<T>(scope as never);
}

/**
 * A sorted collection that keeps every item added, each after its equals. Its algebra works on counts.
 *
 * @example
 * ```ts
 * const scores = new OrderedMultiSet([7, 3, 7, 9, 7]);
 * scores.count(7); // => 3
 * scores.at(scores.size >> 1); // => 7
 * ```
 */
export class OrderedMultiSet<T> extends ItemCollection<T, OrderedMultiSet<T>> {
  /**
   * Makes a multiset of `items`, with equal ones in their given order. O(n) from sorted input, else O(n log n).
   *
   * @param comparer - The order; `naturalOrder` by default.
   * @throws TypeError if `items` is not iterable, the order cannot place one, or the comparer is faulty.
   */
  constructor(items?: Iterable<T> | null, comparer?: Comparer<T>);
  /** Makes an empty multiset with the given order. O(1). */
  constructor(comparer: Comparer<T>);
  constructor(first?: unknown, second?: unknown) {
    super(scopeFor(MULTISET, first, second));
    addInitialItems(this, OrderedMultiSet.prototype.add, first);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedMultiSet';
  }

  /** @internal */
  [WRAP](scope: Scope): OrderedMultiSet<T> {
    return wrap(scope);
  }

  /**
   * Adds an item after its equals. O(log n).
   *
   * @throws TypeError if the order cannot place it.
   * @throws RangeError if it is outside a view's bounds.
   */
  add(item: T): this {
    putIn(this[SCOPE], item, undefined, 'keep');
    return this;
  }

  /** How many equal items are stored. O(log n). */
  count(item: T): number {
    const [start, end] = equalsIn(this[SCOPE], item);
    return end - start;
  }

  /** The index of the last equal item, or -1. O(log n). */
  lastIndexOf(item: T): number {
    return indexIn(this[SCOPE], item, 'last');
  }

  /** Deletes all equal items, and returns how many went. O(log n). */
  deleteAll(item: T): number {
    const scope = this[SCOPE];
    return deleteRanges(scope.tree, equalsIn(scope, item));
  }

  /**
   * A live view of the equal items. O(1).
   *
   * @throws TypeError if the order cannot place `item`.
   */
  equalRange(item: T): OrderedMultiSetView<T> {
    return this.range(item, item, { toInclusive: true });
  }

  /**
   * Iterates the first of each group of equal items. O(log n) a group at most.
   *
   * @throws ConcurrentModificationError from the next step, after an item is added or deleted.
   * @example
   * ```ts
   * [...new OrderedMultiSet([2, 1, 2]).distinct()]; // => [1, 2]
   * ```
   */
  distinct(): SetIterator<T> {
    return distinctIn(this[SCOPE]);
  }

  /**
   * A new multiset with the larger count of each item: this one's items, then the surplus of `other`.
   * O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError if the order cannot place an item of `other`.
   */
  union<U = T>(other: Operand<U>): OrderedMultiSet<T | U> {
    return wrap(combined(this[SCOPE], other, UNION));
  }

  /**
   * A new multiset with the smaller count of each item, taken from the first of this one's. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection<U = T>(other: Operand<U>): OrderedMultiSet<T & U> {
    return wrap(combined(this[SCOPE], other, COMMON));
  }

  /**
   * A new multiset with this one's excess of each item, taken from the last of them. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  difference(other: Operand<unknown>): OrderedMultiSet<T> {
    return wrap(combined(this[SCOPE], other, ONLY_MINE));
  }

  /**
   * A new multiset with the excess of each item, on whichever side has more. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  symmetricDifference<U = T>(other: Operand<U>): OrderedMultiSet<T | U> {
    return wrap(combined(this[SCOPE], other, SYMMETRIC));
  }

  /**
   * A new multiset with all items of both; among equals, this one's come first. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   * @example
   * ```ts
   * new OrderedMultiSet([1, 2]).sum([2, 3]).toArray(); // => [1, 2, 2, 3]
   * ```
   */
  sum<U = T>(other: Operand<U>): OrderedMultiSet<T | U> {
    return wrap(combined(this[SCOPE], other, SUM));
  }

  /**
   * Adds all items of `other`, each after this one's equals. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   * @throws RangeError if an item is outside a view's bounds.
   */
  sumWith(other: Operand<T>): this {
    combineInPlace(this[SCOPE], other, SUM);
    return this;
  }
}
