import { validateTree } from '../tree/invariants.js';
import { assertBounds, highCut, lowCut, narrow, readOptions, reverse } from './bounds.js';
import { deleteIn, take, takeEnd } from './changing.js';
import { cloneScope } from './cloning.js';
import { deleteEach, deleteRanges } from './deleting.js';
import { checkedPlace } from './positions.js';
import { endOf, type Scope, scopeOf, startOf } from './scope.js';
import { SearchableCollection } from './searchable-collection.js';
import type { BoundOptions, RangeOptions } from './types.js';

/** The key of the method that wraps a scope in a collection. A symbol, so that no subclass can clash with it. */
export const WRAP = Symbol('wrap');

/**
 * What the set, the map, the multiset and all their views have in common.
 *
 * A member that takes a key passes on whatever the comparer throws. A member that changes the collection throws
 * `ConcurrentModificationError` when called from that collection's own comparer or callback.
 *
 * @typeParam Key - What is searched for: an item, or a map's key.
 * @typeParam Item - What is returned: an item, or a map's `[key, value]` entry.
 * @typeParam Self - The type of views and clones.
 */
export abstract class SortedCollection<Key, Item, Self> extends SearchableCollection<Key, Item> {
  /** @internal */
  abstract [WRAP](scope: Scope): Self;

  /**
   * An independent collection with the same items, in the original order even from a reversed view.
   * O(1), as the two share storage until one changes; O(log n) from a view.
   */
  clone(): Self {
    return this[WRAP](cloneScope(scopeOf(this)));
  }

  /**
   * A live view of the items from `from`, included, to `to`, excluded. It is empty when `from` is above `to`,
   * and writes through to the collection. O(1). A bound of `undefined` is the lowest key, not an open end.
   *
   * @throws TypeError if a bound is missing, or the order cannot place it.
   * @example
   * ```ts
   * const set = new OrderedSet([10, 20, 30]);
   * const view = set.range(10, 30);
   * set.add(15);
   * view.toArray(); // => [10, 15, 20]
   * ```
   */
  range(from: Key, to: Key, options?: RangeOptions): Self {
    assertBounds(arguments.length, 2);
    const { fromInclusive = true, toInclusive = false } = readOptions(options);
    const scope = scopeOf(this);
    return this[WRAP](narrow(scope, lowCut(scope, from, fromInclusive), highCut(scope, to, toInclusive)));
  }

  /**
   * A live view of the items from `from` upwards, by default including it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeFrom(from: Key, options?: BoundOptions): Self {
    const { inclusive = true } = readOptions(options);
    const scope = scopeOf(this);
    return this[WRAP](narrow(scope, lowCut(scope, from, inclusive), null));
  }

  /**
   * A live view of the items up to `to`, by default excluding it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeTo(to: Key, options?: BoundOptions): Self {
    assertBounds(arguments.length, 1);
    const scope = scopeOf(this);
    return this[WRAP](narrow(scope, null, highCut(scope, to, readOptions(options).inclusive)));
  }

  /**
   * A live view with the positions flipped. Bounds and neighbours still speak in the collection's order. O(1).
   *
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3, 4]).reversed().range(2, 4).toArray(); // => [3, 2]
   * ```
   */
  reversed(): Self {
    return this[WRAP](reverse(scopeOf(this)));
  }

  /**
   * Deletes the item with an equal key, and says whether there was one. O(log n).
   * A multiset deletes that very item (`===`) if it is stored, else the last added of its equals, and may scan them.
   */
  delete(key: Key): boolean {
    return deleteIn(scopeOf(this), key);
  }

  /**
   * Deletes as {@link delete} does for each of m keys, all or nothing, and returns how many items went.
   * A map gives its keys. O(m log n); O(m log(n/m + 1)) on a set or map given a collection with the same comparer.
   *
   * @throws TypeError if `keys` is not iterable.
   */
  deleteMany(keys: Iterable<Key> | ReadonlyMap<Key, unknown>): number {
    return deleteEach(scopeOf(this), keys);
  }

  /**
   * Removes and returns the item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): Item {
    const scope = scopeOf(this);
    return take(scope, checkedPlace(scope, index)) as Item;
  }

  /**
   * Removes and returns the first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeFirst(): Item {
    return takeEnd(scopeOf(this), 'first', 'shift()') as Item;
  }

  /**
   * Removes and returns the last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeLast(): Item {
    return takeEnd(scopeOf(this), 'last', 'pop()') as Item;
  }

  /** Removes and returns the first item, or `undefined` when empty. O(log n). */
  shift(): Item | undefined {
    return takeEnd(scopeOf(this), 'first') as Item | undefined;
  }

  /** Removes and returns the last item, or `undefined` when empty. O(log n). */
  pop(): Item | undefined {
    return takeEnd(scopeOf(this), 'last') as Item | undefined;
  }

  /** Deletes every item; a view deletes its range from the collection. O(1); O(log n) on a view. */
  clear(): void {
    const scope = scopeOf(this);
    deleteRanges(scope.tree, [startOf(scope), endOf(scope)]);
  }

  /**
   * Checks the structure and the order of the whole collection: the way to find a key that was changed in
   * place. O(n).
   *
   * @throws Error that gives the index at fault, counted in the whole collection.
   */
  validate(): void {
    validateTree(scopeOf(this).tree);
  }
}
