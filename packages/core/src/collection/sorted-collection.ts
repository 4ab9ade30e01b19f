import { validateTree } from '../tree/invariants.js';
import { deleteIn, take, takeEnd } from './changing.js';
import { deleteEach, deleteRanges } from './deleting.js';
import { checkedPlace, sliceEdges } from './positions.js';
import { endOf, keyedScopeOf, startOf } from './scope.js';
import { ViewableCollection } from './viewable-collection.js';

/**
 * What the collections that are ordered by key, and all their views, have in common.
 *
 * A member that takes a key passes on whatever the comparer throws. A member that changes the collection throws
 * `ConcurrentModificationError` when called from that collection's own comparer or callback.
 *
 * @typeParam Key - What is searched for: an item, or a map's key.
 * @typeParam Item - What is returned: an item, or a map's `[key, value]` entry.
 * @typeParam Self - The type of views and clones.
 */
export abstract class SortedCollection<Key, Item, Self> extends ViewableCollection<Key, Item, Self> {
  /**
   * Deletes the item with an equal key, and says whether there was one. O(log n).
   * A multiset deletes that very item (`===`) if it is stored, else the last added of its equals, and may scan them.
   */
  delete(key: Key): boolean {
    return deleteIn(keyedScopeOf(this), key);
  }

  /**
   * Deletes as {@link delete} does for each of m keys, all or nothing, and returns how many items went.
   * A map gives its keys. O(m log n); O(m log(n/m + 1)) on a set or map given a collection with the same comparer.
   *
   * @throws TypeError if `keys` is not iterable.
   */
  deleteMany(keys: Iterable<Key> | ReadonlyMap<Key, unknown>): number {
    return deleteEach(keyedScopeOf(this), keys);
  }

  /**
   * Deletes what `slice` would give, and returns how many items went. It can cut between equals. O(log n).
   *
   * @example
   * ```ts
   * const best = new OrderedMultiSet([4, 7, 7, 7, 7, 9]);
   * best.deleteSlice(0, -3); // => 3
   * best.toArray(); // => [7, 7, 9]
   * ```
   */
  deleteSlice(start?: number, end?: number): number {
    const scope = keyedScopeOf(this);
    return deleteRanges(scope.tree, sliceEdges(scope, start, end));
  }

  /**
   * Removes and returns the item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): Item {
    const scope = keyedScopeOf(this);
    return take(scope, checkedPlace(scope, index)) as Item;
  }

  /**
   * Removes and returns the first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeFirst(): Item {
    return takeEnd(keyedScopeOf(this), 'first', 'shift()') as Item;
  }

  /**
   * Removes and returns the last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeLast(): Item {
    return takeEnd(keyedScopeOf(this), 'last', 'pop()') as Item;
  }

  /** Removes and returns the first item, or `undefined` when empty. O(log n). */
  shift(): Item | undefined {
    return takeEnd(keyedScopeOf(this), 'first') as Item | undefined;
  }

  /** Removes and returns the last item, or `undefined` when empty. O(log n). */
  pop(): Item | undefined {
    return takeEnd(keyedScopeOf(this), 'last') as Item | undefined;
  }

  /** Deletes every item; a view deletes its range from the collection. O(1); O(log n) on a view. */
  clear(): void {
    const scope = keyedScopeOf(this);
    deleteRanges(scope.tree, [startOf(scope), endOf(scope)]);
  }

  /**
   * Checks the structure and the order of the whole collection: the way to find a key that was changed in
   * place. O(n).
   *
   * @throws Error that gives the index at fault, counted in the whole collection.
   */
  validate(): void {
    validateTree(keyedScopeOf(this).tree);
  }
}
