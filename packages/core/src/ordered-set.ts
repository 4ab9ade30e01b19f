import { combined } from './collection/algebra/combining.js';
import { keepMatching } from './collection/changing/deleting.js';
import { putIn } from './collection/changing/single.js';
import { fill, registerClass, scopeFor } from './collection/classes/construction.js';
import { ItemCollection } from './collection/classes/item-collection.js';
import type { Reading, ReadonlyViews } from './collection/classes/readonly.js';
import type { ReadonlyCursor } from './collection/cursors/types.js';
import type { KeyRanges, Operand } from './collection/types.js';
import { type Scope, scopeOf } from './collection/views/scope.js';
import type { Comparer } from './order/types.js';
import { sole } from './support/arguments.js';
import { makeFlavour } from './tree/flavour.js';
import { ADDED } from './tree/keyed/put.js';

/** An {@link OrderedSet} that can only be read. Its views are read-only too, and its `clone()` is not. */
export interface ReadonlyOrderedSet<T>
  extends Reading<OrderedSet<T>>, ReadonlyViews<T, T, ReadonlyOrderedSet<T>, ReadonlyCursor<T, T>> {}

const SET = makeFlavour({ name: 'OrderedSet' });

function wrap<T>(scope: Scope): OrderedSet<T> {
  return new OrderedSet<T>(scope as never);
}

/**
 * A sorted set with indexes, live range views and set algebra. It can stand in for a `Set`.
 *
 * @example
 * ```ts
 * const primes = new OrderedSet([7, 2, 5, 3]);
 * primes.at(2); // => 5
 * primes.floor(6); // => 5
 * primes.rangeFrom(3).toArray(); // => [3, 5, 7]
 * ```
 */
export class OrderedSet<T> extends ItemCollection<T, OrderedSet<T>> {
  /**
   * Makes a set of `items`, in which the last of equal items wins. O(n) from sorted input, else O(n log n).
   *
   * @param items - Or the comparer alone, for an empty collection.
   * @param comparer - The order. By default that of `items` if they are an `OrderedSet`, and else `naturalOrder`.
   * @throws TypeError if `items` is not iterable, the order cannot place one, or the comparer is faulty.
   */
  constructor(items: Iterable<T> | Comparer<T> | null = null, comparer: Comparer<T> | undefined = undefined) {
    super(scopeFor(SET, items, comparer));
    if (items !== null) fill(this, items, this.add, OWN_ADDER);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'OrderedSet';
  }

  /**
   * Adds an item, in place of an equal one if there is one. O(log n).
   *
   * @throws TypeError if the order cannot place it.
   * @throws RangeError if it is outside a view's bounds.
   */
  add(item: T): this {
    putIn(scopeOf(this, SET), item, undefined, 'replace');
    return this;
  }

  /**
   * As {@link add}, but returns true if it replaced an equal item. O(log n).
   *
   * @throws TypeError or RangeError, as `add` does.
   */
  addOrReplace(item: T): boolean {
    return putIn(scopeOf(this, SET), item, undefined, 'replace') !== ADDED;
  }

  /**
   * Adds an item only if no equal one is stored, and returns true if it did. O(log n).
   *
   * @throws TypeError or RangeError, as `add` does.
   */
  tryAdd(item: T): boolean {
    return putIn(scopeOf(this, SET), item, undefined, 'keep') === ADDED;
  }

  /**
   * A new set of the items in either. Of two equal items, this set's is kept. O(m log(n/m + 1)).
   *
   * For more operands, or to read only a part of the result, use {@link unionOf}.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws TypeError if the order cannot place an item of `other`.
   * @example
   * ```ts
   * new OrderedSet([1, 3]).union([2, 3]).toArray(); // => [1, 2, 3]
   * ```
   */
  union<U = T>(other: Operand<U>, ...extra: []): OrderedSet<T | U> {
    return wrap(combined(scopeOf(this, SET), sole(other, extra), 'union'));
  }

  /** A new set of this one's items that lie in some ranges. O(n log m). */
  intersection(ranges: KeyRanges<T>): OrderedSet<T>;
  /**
   * A new set of this set's items that `other` has too. O(m log(n/m + 1)).
   *
   * For more operands, or to read only a part of the result, use
   * {@link intersectionOf}.
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  intersection<U = T>(other: Operand<U>): OrderedSet<T & U>;
  intersection(other: unknown, ...extra: []): unknown {
    return wrap(combined(scopeOf(this, SET), sole(other, extra), 'intersection'));
  }

  /**
   * A new set of this set's items that `other` lacks. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  difference(other: Operand<unknown>, ...extra: []): OrderedSet<T> {
    return wrap(combined(scopeOf(this, SET), sole(other, extra), 'difference'));
  }

  /**
   * A new set of the items in just one of the two. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError or TypeError, as {@link union} does.
   */
  symmetricDifference<U = T>(other: Operand<U>, ...extra: []): OrderedSet<T | U> {
    return wrap(combined(scopeOf(this, SET), sole(other, extra), 'symmetricDifference'));
  }

  /**
   * A new set of the items that pass a type guard. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this set.
   */
  filter<S extends T>(predicate: (item: T) => item is S): OrderedSet<S>;
  /**
   * A new set of the items that `predicate` accepts. O(n), with no comparison.
   *
   * @throws ConcurrentModificationError if `predicate` changes this set.
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3]).filter((n) => n !== 2).toArray(); // => [1, 3]
   * ```
   */
  filter(predicate: (item: T) => unknown): OrderedSet<T>;
  filter(predicate: (item: T) => unknown): OrderedSet<T> {
    return wrap(keepMatching(scopeOf(this, SET), predicate));
  }
}

registerClass(OrderedSet);

// The constructor loads in bulk only while `add` is this very function. It is saved here, so that a patched prototype
// is called for each item, as a subclass's override is.
const OWN_ADDER: unknown = OrderedSet.prototype.add;
