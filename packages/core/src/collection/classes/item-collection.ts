import { sole } from '../../support/arguments.js';
import type { ItemIterator } from '../../support/iteration.js';
import { COMMON, ONLY_MINE, ONLY_THEIRS, SYMMETRIC } from '../../tree/bulk/rule.js';
import { addAll } from '../algebra/batches.js';
import { combineInPlace } from '../algebra/combining.js';
import { relates } from '../algebra/relations.js';
import { cloneDeeply, cloneWith } from '../changing/cloning.js';
import { deleteMatching } from '../changing/deleting.js';
import { ItemCursor } from '../cursors/keyed-cursors.js';
import type { Cursor, Neighbour } from '../cursors/types.js';
import { entriesIn, keysIn, visitAll } from '../reading/traversal.js';
import type { KeyRanges, Operand, ReadBounds } from '../types.js';
import { keyedScopeOf, refuseReceiver, type Scope } from '../views/scope.js';
import { shareMethod, wrapLike } from './construction.js';
import { SortedCollection } from './sorted-collection.js';

function itemScopeOf(receiver: ItemCollection<unknown, unknown>): Scope {
  const scope = keyedScopeOf(receiver);
  return scope.tree.flavour.hasValues ? refuseReceiver(receiver) : scope;
}

/**
 * What the set and the multiset have in common. In a multiset, the algebra works on counts.
 *
 * In the costs, n is the larger size and m the smaller. They hold between collections or views with the same
 * comparer; any other operand is first read under this collection's order. Every change is all or nothing. A member
 * that takes an operand throws `TypeError` for a string, or for a second operand.
 */
export abstract class ItemCollection<T, Self> extends SortedCollection<T, T, Self> {
  /** Adds an item. */
  abstract add(item: T): this;

  /**
   * Iterates the items in order, lazily. O(log n + k) for k items.
   *
   * @throws ConcurrentModificationError from the next step, after an item is added or deleted.
   */
  [Symbol.iterator](): ItemIterator<T> {
    return keysIn(itemScopeOf(this));
  }

  /**
   * Iterates the items, or the k of them within `bounds`. That is the fastest way to read a range once, because it makes
   * no view. The bounds are those of {@link within}, with `reverse` and `limit`. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   * @example
   * ```ts
   * const set = new OrderedSet([10, 20, 30, 40]);
   * [...set.values({ gte: 20, lt: 40 })]; // => [20, 30]
   * [...set.values({ lte: 20, reverse: true })]; // => [20, 10]
   * [...set.values({ gt: 10, limit: 2 })]; // => [20, 30]
   * ```
   */
  values(bounds: ReadBounds<T> | undefined = undefined): ItemIterator<T> {
    return keysIn(itemScopeOf(this), bounds);
  }

  /**
   * The same as {@link values}, as on `Set`. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  keys(bounds: ReadBounds<T> | undefined = undefined): ItemIterator<T> {
    return keysIn(itemScopeOf(this), bounds);
  }

  /**
   * As {@link values}, but gives `[item, item]` pairs, as on `Set`. O(log n + k).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   */
  entries(bounds: ReadBounds<T> | undefined = undefined): ItemIterator<[T, T]> {
    return entriesIn(itemScopeOf(this), bounds);
  }

  /**
   * Calls `callback` for each item in order, as on `Set`. O(n).
   *
   * @throws ConcurrentModificationError if the callback adds or deletes an item.
   */
  forEach(callback: (item: T, sameItem: T, collection: this) => void, thisArg: unknown = undefined): void {
    visitAll(itemScopeOf(this), callback, thisArg, this);
  }

  /**
   * A cursor on the item that `at(index)` gives, or else in the gap at that end. O(log n).
   *
   * @example
   * ```ts
   * const set = new OrderedSet([1, 3]);
   * for (const n of set.cursorAt()) if (n < 4) set.add(n * 2);
   * set.toArray(); // => [1, 2, 3, 4, 6]
   * ```
   */
  cursorAt(index: number = 0): Cursor<T> {
    return new ItemCursor<T>(itemScopeOf(this)).placedAt(index);
  }

  /**
   * A cursor on the first item, in the view's direction, that does not come before `key`; or on the neighbour that
   * `side` names. If there is none, it is in the gap at that end. O(log n).
   *
   * @throws TypeError if the order cannot place `key`, or `side` names no neighbour.
   * @example
   * ```ts
   * const cursor = new OrderedSet([10, 20, 30]).cursor(25, 'floor');
   * [cursor.item, cursor.moveNext(), cursor.item]; // => [20, true, 30]
   * ```
   */
  cursor(key: T, side?: Neighbour): Cursor<T> {
    const cursor = new ItemCursor<T>(itemScopeOf(this));
    cursor.seek(key, side);
    return cursor;
  }

  /**
   * Adds an item as `add` does, and returns a cursor on it, after a single search. O(log n).
   *
   * @throws TypeError or RangeError, as `add` does.
   */
  addCursor(item: T): Cursor<T> {
    return new ItemCursor<T>(itemScopeOf(this)).placedOnStored(item, undefined);
  }

  /**
   * A clone to which `item` is added. This collection stays as it is. O(log n).
   *
   * @throws TypeError if the order cannot place the item.
   * @example
   * ```ts
   * new OrderedSet([1, 3]).with(2).toArray(); // => [1, 2, 3]
   * ```
   */
  with(item: T): Self {
    return wrapLike<Self>(this, cloneWith(itemScopeOf(this), item, undefined));
  }

  /**
   * A collection of copies of the items. O(n).
   *
   * Each item is copied by itself, so an object that many items share is copied for each. To keep it shared, pass
   * `copy`, as in `(row) => ({ ...structuredClone({ ...row, schema: null }), schema: row.schema })`.
   *
   * @param copy - By default an item's own `clone()`, or else a copy as `structuredClone` makes. Collections inside
   * arrays, Maps, Sets and ordinary objects stay collections. It throws for what it cannot copy, such as a function.
   * @throws TypeError if the order cannot place a copy.
   */
  cloneContents(copy?: (item: T) => T): Self {
    return wrapLike<Self>(this, cloneDeeply(itemScopeOf(this), copy));
  }

  /**
   * Adds each of m items as `add` does, all or nothing. O(m log(n/m + 1)), after sorting them if need be.
   *
   * @throws TypeError if `items` is not iterable, or the order cannot place one.
   * @throws RangeError if one is outside a view's bounds.
   */
  addMany(items: Iterable<T>, ...extra: []): this {
    addAll(itemScopeOf(this), sole(items, extra));
    return this;
  }

  /**
   * Deletes the items that `predicate` accepts, all or nothing, and returns how many went. O(n).
   *
   * @throws ConcurrentModificationError if `predicate` changes the collection.
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3, 4]).deleteWhere((n) => n % 2 === 0); // => 2
   * ```
   */
  deleteWhere(predicate: (item: T) => unknown): number {
    return deleteMatching(itemScopeOf(this), predicate);
  }

  /**
   * Becomes the union with `other`, keeping its own of two equal items. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws RangeError if an item is outside a view's bounds.
   */
  unionWith(other: Operand<T>, ...extra: []): this {
    combineInPlace(itemScopeOf(this), sole(other, extra), 'union');
    return this;
  }

  /**
   * Keeps only the items that `other` has too. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  intersectionWith(other: Operand<T> | KeyRanges<T>, ...extra: []): this {
    combineInPlace(itemScopeOf(this), sole(other, extra), 'intersection');
    return this;
  }

  /**
   * Deletes the items that `other` has. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  differenceWith(other: Operand<T> | KeyRanges<T>, ...extra: []): this {
    combineInPlace(itemScopeOf(this), sole(other, extra), 'difference');
    return this;
  }

  /**
   * Deletes the items that `other` has too, and adds the rest of `other`. O(m log(n/m + 1)).
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   * @throws RangeError if an item is outside a view's bounds.
   */
  symmetricDifferenceWith(other: Operand<T>, ...extra: []): this {
    combineInPlace(itemScopeOf(this), sole(other, extra), 'symmetricDifference');
    return this;
  }

  /**
   * Whether `other` has every item of this collection. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isSubsetOf(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), ONLY_MINE);
  }

  /**
   * Whether `other` has every item of this collection, and more. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isProperSubsetOf(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), ONLY_MINE, ONLY_THEIRS);
  }

  /**
   * Whether this collection has every item of `other`. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isSupersetOf(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), ONLY_THEIRS);
  }

  /**
   * Whether this collection has every item of `other`, and more. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isProperSupersetOf(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), ONLY_THEIRS, ONLY_MINE);
  }

  /**
   * Whether the two have no item in common. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isDisjointFrom(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), COMMON);
  }

  /**
   * Whether the two have the same items, under the order. O(m log(n/m + 1)) at most.
   *
   * @throws ComparerMismatchError if `other` is ordered by another comparer.
   */
  isEqualTo(other: Operand<unknown>, ...extra: []): boolean {
    return relates(itemScopeOf(this), sole(other, extra), SYMMETRIC);
  }
}

shareMethod(ItemCollection.prototype, 'values', 'keys', Symbol.iterator);
