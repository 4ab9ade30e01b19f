import type { Distance } from '../order/distance.js';
import { IndexedCollection } from './indexed-collection.js';
import { listOver } from './list.js';
import { itemOrUndefined } from './positions.js';
import { keyedScopeOf, ORDERED } from './scope.js';
import {
  binarySearchIn,
  bisectIn,
  equalIn,
  hasIn,
  indexIn,
  itemAbove,
  itemBelow,
  nearestIn,
  probeIn,
} from './searching.js';
import type { OwnComparer, ReadonlyList } from './types.js';

/**
 * The members that read a collection by key. They pass on whatever the comparer throws.
 *
 * @typeParam Key - What is searched for: an item, or a map's key.
 * @typeParam Item - What is returned: an item, or a map's `[key, value]` entry.
 */
export abstract class SearchableCollection<Key, Item> extends IndexedCollection<Item> {
  /** @internal */
  get [ORDERED](): true {
    return true;
  }

  /** The order, as a function. Pass it to another collection to share it. O(1). */
  get comparer(): OwnComparer<Key> {
    return keyedScopeOf(this).tree.order.compare;
  }

  /** Whether an equal key is stored. False for a value that the natural order cannot place. O(log n). */
  has(key: Key): boolean {
    return hasIn(keyedScopeOf(this), key);
  }

  /**
   * The stored item equal to `key` (the first of them), or `undefined`. O(log n).
   *
   * @example
   * ```ts
   * const caseBlind = new Intl.Collator('en', { sensitivity: 'accent' });
   * new OrderedSet(['Paris'], caseBlind).tryGetItem('PARIS'); // => 'Paris'
   * ```
   */
  tryGetItem(key: Key): Item | undefined {
    const scope = keyedScopeOf(this);
    return itemOrUndefined(scope, equalIn(scope, key, 'first')) as Item | undefined;
  }

  /** The index of the first equal key, or -1. O(log n). */
  indexOf(key: Key): number {
    return indexIn(keyedScopeOf(this), key, 'first');
  }

  /**
   * The index of the first equal key, or the complement (`~`) of the index at which it would go. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   * @example
   * ```ts
   * ~new OrderedSet([10, 20, 30]).binarySearch(25); // => 2
   * ```
   */
  binarySearch(key: Key): number {
    return binarySearchIn(keyedScopeOf(this), key);
  }

  /**
   * As {@link binarySearch}, without a dummy key. O(log n).
   *
   * @param probe - Negative when its argument sorts below the target, positive when above, and zero for a match.
   * @throws TypeError if `probe` returns NaN or no number.
   * @example
   * ```ts
   * const users = new OrderedSet([{ id: 3 }, { id: 8 }], (a, b) => a.id - b.id);
   * users.binarySearchBy((user) => user.id - 8); // => 1
   * ```
   */
  binarySearchBy(probe: (key: Key) => number): number {
    return probeIn(keyedScopeOf(this), probe);
  }

  /**
   * The first index at which `key` could be inserted: the number of items before it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  bisectLeft(key: Key): number {
    return bisectIn(keyedScopeOf(this), key, 'before');
  }

  /**
   * The last index at which `key` could be inserted: the number of items before it or equal to it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  bisectRight(key: Key): number {
    return bisectIn(keyedScopeOf(this), key, 'after');
  }

  /**
   * The greatest item at or below `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  floor(key: Key): Item | undefined {
    return itemBelow(keyedScopeOf(this), key, 'after') as Item | undefined;
  }

  /**
   * The least item at or above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  ceiling(key: Key): Item | undefined {
    return itemAbove(keyedScopeOf(this), key, 'before') as Item | undefined;
  }

  /**
   * The greatest item below `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  lower(key: Key): Item | undefined {
    return itemBelow(keyedScopeOf(this), key, 'before') as Item | undefined;
  }

  /**
   * The least item above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  higher(key: Key): Item | undefined {
    return itemAbove(keyedScopeOf(this), key, 'after') as Item | undefined;
  }

  /**
   * The closer of the neighbours of `key`, the lower on a tie, or `undefined` when empty. O(log n).
   *
   * @param distance - The gap between two keys; its sign is ignored. Optional for numbers, bigints and Dates.
   * @throws TypeError if the order cannot place `key`, or `distance` is needed or returns no number.
   * @example
   * ```ts
   * new OrderedSet([10, 20]).nearest(17); // => 20
   * ```
   */
  nearest(key: Key, distance?: (a: Key, b: Key) => number | bigint): Item | undefined {
    const scope = keyedScopeOf(this);
    return itemOrUndefined(scope, nearestIn(scope, key, distance as Distance | undefined)) as
      Item | undefined;
  }

  /**
   * A live, read-only list of the items, for code that wants `list[i]` and `length`. O(1).
   *
   * @example
   * ```ts
   * new OrderedSet(['b', 'a']).asList()[1]; // => 'b'
   * ```
   */
  asList(): ReadonlyList<Item, Key> {
    return listOver(keyedScopeOf(this), this) as ReadonlyList<Item, Key>;
  }
}
