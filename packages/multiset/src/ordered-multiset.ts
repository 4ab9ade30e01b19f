import type { Comparer, ItemIterator, KeyRanges, Operand, ReadonlyCursor } from '@ordered-collections/core';
import {
  assertBounds,
  combined,
  combineInPlace,
  deleteRanges,
  distinctIn,
  equalsIn,
  fill,
  fromTreeIndex,
  indexIn,
  ItemCollection,
  keepMatching,
  makeFlavour,
  narrowToEquals,
  putIn,
  type Reading,
  type ReadonlyViews,
  registerClass,
  removeAt,
  type Scope,
  scopeFor,
  scopeOf,
  sole,
  viewLike,
} from '@ordered-collections/core/internal';
import { deleteItem, deleteItems, identicalIn } from './deleting.js';

/** An {@link OrderedMultiSet} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyOrderedMultiSet<T>
  extends Reading<OrderedMultiSet<T>>, ReadonlyViews<T, T, ReadonlyOrderedMultiSet<T>, ReadonlyCursor<T, T>> {
  /** A live, read-only view of the equal items. O(1). */
  equalRange(item: T): ReadonlyOrderedMultiSet<T>;
}

const MULTISET = makeFlavour({ name: 'OrderedMultiSet', repeats: true });

function wrap<T>(scope: Scope): OrderedMultiSet<T> {
  return new OrderedMultiSet<T>(scope as never);
}

/**
 * A sorted collection that keeps every item added, each after its equals.
 *
 * Its algebra works on counts, by pairing off the equal items of the two sides. The very same items pair first, and the
 * rest in order. Where equal items differ, that adds a scan of them to the cost.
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
   * @param items - Or the comparer alone, for an empty collection.
   * @param comparer - The order. By default that of `items` if they are an `OrderedMultiSet`, and else `naturalOrder`.
   * @throws TypeError if `items` is not iterable, the order cannot place one, or the comparer is faulty.
   */
  constructor(items: Iterable<T> | Comparer<T> | null = null, comparer: Comparer<T> | undefined = undefined) {
    super(scopeFor(MULTISET, items, comparer));
    if (items !== null) fill(this, items, this.add, OWN_ADDER);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedMultiSet';
  }

  /**
   * Adds an item after its equals. O(log n).
   *
   * @throws TypeError if the order cannot place it.
   * @throws RangeError if it is outside a view's bounds.
   */
  add(item: T): this {
    putIn(scopeOf(this, MULTISET), item, undefined, 'keep');
    return this;
  }

  /** How many equal items are stored. O(log n). */
  count(item: T): number {
    const [start, end] = equalsIn(scopeOf(this, MULTISET), item);
    return end - start;
  }

  /** The index of the last equal item, or -1. O(log n). */
  lastIndexOf(item: T): number {
    return indexIn(scopeOf(this, MULTISET), item, 'last');
  }

  /** The first index at which `item` itself (`===`) is stored, or -1. O(log n), and a scan of its equals. */
  indexOfIdentical(item: T): number {
    const scope = scopeOf(this, MULTISET);
    const index = identicalIn(scope, item, scope.reversed);
    return index < 0 ? -1 : fromTreeIndex(scope, index);
  }

  /**
   * Deletes `item` itself (`===`) if it is stored, else the last added of its equals, and says whether there was one.
   * O(log n), and it may scan those equals.
   */
  override delete(item: T): boolean {
    return deleteItem(scopeOf(this, MULTISET), item);
  }

  /**
   * Deletes as {@link delete} does for each of m items, all or nothing, and returns how many went. A map gives its keys,
   * and ranges give every item that lies in them. O(m log n), and it may scan each item's equals once.
   *
   * @throws TypeError if `items` is not iterable.
   */
  override deleteMany(items: Iterable<T> | ReadonlyMap<T, unknown> | KeyRanges<T>, ...extra: []): number {
    return deleteItems(scopeOf(this, MULTISET), sole(items, extra));
  }

  /**
   * Deletes `item` itself (`===`), never an equal one, and says whether it was stored. O(log n), and a scan of its
   * equals.
   *
   * @example
   * ```ts
   * const stored = { due: 1 };
   * const jobs = new OrderedMultiSet([stored], compareBy((job) => job.due));
   * [jobs.deleteIdentical({ due: 1 }), jobs.deleteIdentical(stored)]; // => [false, true]
   * ```
   */
  deleteIdentical(item: T): boolean {
    const scope = scopeOf(this, MULTISET);
    return removeAt(scope.tree, identicalIn(scope, item, true));
  }

  /** Deletes all equal items, and returns how many went. O(log n). */
  deleteAll(item: T): number {
    const scope = scopeOf(this, MULTISET);
    return deleteRanges(scope.tree, equalsIn(scope, item));
  }

  /**
   * A live view of the equal items. O(1).
   *
   * @throws TypeError if the order cannot place `item`.
   */
  equalRange(item: T): OrderedMultiSet<T> {
    assertBounds(arguments.length, 1);
    return viewLike(this, narrowToEquals(scopeOf(this, MULTISET), item));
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
  distinct(): ItemIterator<T> {
    return distinctIn(scopeOf(this, MULTISET));
  }

  /**
   * A new multiset with the larger count of each item: this one's items, then the surplus of `other`.
   * O(m log(n/m + 1)).
   *
   * For the distinct items of many, use {@link unionOf}.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError if the order cannot place an item of `other`.
   */
  union<U = T>(other: Operand<U>, ...extra: []): OrderedMultiSet<T | U> {
    return wrap(combined(scopeOf(this, MULTISET), sole(other, extra), 'union'));
  }

  /** A new multiset of all this one's items that lie in some ranges. O(n log m). */
  intersection(ranges: KeyRanges<T>): OrderedMultiSet<T>;
  /**
   * A new multiset with the smaller count of each item: those of this one's that find a partner. O(m log(n/m + 1)).
   *
   * For the distinct items of many, use {@link intersectionOf}.
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection<U = T>(other: Operand<U>): OrderedMultiSet<T & U>;
  intersection(other: unknown, ...extra: []): unknown {
    return wrap(combined(scopeOf(this, MULTISET), sole(other, extra), 'intersection'));
  }

  /**
   * A new multiset with this one's excess of each item: those that find no partner. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   * @example
   * ```ts
   * const [wash, cook] = [{ due: 1, task: 'wash' }, { due: 1, task: 'cook' }];
   * new OrderedMultiSet([wash, cook], compareBy((job) => job.due)).difference([cook]).first(); // => wash
   * ```
   */
  difference(other: Operand<unknown>, ...extra: []): OrderedMultiSet<T> {
    return wrap(combined(scopeOf(this, MULTISET), sole(other, extra), 'difference'));
  }

  /**
   * A new multiset with the excess of each item, on whichever side has more. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  symmetricDifference<U = T>(other: Operand<U>, ...extra: []): OrderedMultiSet<T | U> {
    return wrap(combined(scopeOf(this, MULTISET), sole(other, extra), 'symmetricDifference'));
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
  sum<U = T>(other: Operand<U>, ...extra: []): OrderedMultiSet<T | U> {
    return wrap(combined(scopeOf(this, MULTISET), sole(other, extra), 'sum'));
  }

  /**
   * Adds all items of `other`, each after this one's equals. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   * @throws RangeError if an item is outside a view's bounds.
   */
  sumWith(other: Operand<T>, ...extra: []): this {
    combineInPlace(scopeOf(this, MULTISET), sole(other, extra), 'sum');
    return this;
  }

  /**
   * A new multiset of the items that pass a type guard. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this multiset.
   */
  filter<S extends T>(predicate: (item: T) => item is S): OrderedMultiSet<S>;
  /**
   * A new multiset of the items that `predicate` accepts. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this multiset.
   * @example
   * ```ts
   * new OrderedMultiSet([1, 2, 3]).filter((n) => n !== 2).toArray(); // => [1, 3]
   * ```
   */
  filter(predicate: (item: T) => unknown): OrderedMultiSet<T>;
  filter(predicate: (item: T) => unknown): OrderedMultiSet<T> {
    return wrap(keepMatching(scopeOf(this, MULTISET), predicate));
  }
}

registerClass(OrderedMultiSet);

// The constructor loads in bulk only while `add` is this very function. It is saved here, so that a patched prototype
// is called for each item, as a subclass's override is.
const OWN_ADDER: unknown = OrderedMultiSet.prototype.add;
