import { assertIndex, emptyError } from '../arguments.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from '../format.js';
import type { Distance } from '../order/distance.js';
import type { CompareFunction } from '../order/types.js';
import { deleteAt } from '../tree/edit.js';
import { validateTree } from '../tree/invariants.js';
import { itemAt } from '../tree/locate.js';
import { MAP } from '../tree/tree.js';
import { deleteEach, deleteRanges } from './bulk.js';
import { findToDelete, takeAt } from './changing.js';
import { cloneScope } from './cloning.js';
import { listOver } from './list.js';
import { ORDERED } from './operand.js';
import {
  above,
  below,
  binarySearchIn,
  bisectIn,
  findIn,
  indexIn,
  itemOrUndefined,
  nearestIn,
  probeIn,
  resolveIndex,
  sliceIn,
} from './reading.js';
import {
  countOf,
  covers,
  Cut,
  endOf,
  narrow,
  readOptions,
  SCOPE,
  Scope,
  startOf,
  toTreeIndex,
} from './scope.js';
import type { BoundOptions, RangeOptions, ReadonlyList } from './types.js';

/** The key of the method that wraps a scope in a collection. A symbol, so that no subclass can clash with it. */
export const WRAP = Symbol('wrap');

function checkedIndex(scope: Scope, index: number): number {
  assertIndex(index, countOf(scope));
  return toTreeIndex(scope, index);
}

/** The tree index of the scope's first or last item. Without one: -1, or a throw that names the `alternative`. */
function endIndex(scope: Scope, last: boolean, alternative?: string): number {
  const start = startOf(scope);
  const end = endOf(scope);
  if (start < end) return last === scope.reversed ? start : end - 1;
  if (alternative !== undefined) throw emptyError(alternative);
  return -1;
}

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
export abstract class SortedCollection<Key, Item, Self> {
  /** @internal */
  readonly [SCOPE]: Scope;

  /** @internal */
  constructor(scope: Scope) {
    this[SCOPE] = scope;
  }

  /** @internal */
  abstract [WRAP](scope: Scope): Self;

  /** Iterates the items in order. */
  abstract [Symbol.iterator](): IterableIterator<Item>;

  /** @internal */
  get [ORDERED](): true {
    return true;
  }

  /** The order, as a function. Pass it to another collection to share it. O(1). */
  get comparer(): CompareFunction<Key> {
    return this[SCOPE].tree.compare;
  }

  /** The number of items. O(1); O(log n) on a view. */
  get size(): number {
    return countOf(this[SCOPE]);
  }

  /** Whether an equal key is stored. False for a value that the natural order cannot place. O(log n). */
  has(key: Key): boolean {
    return findIn(this[SCOPE], key, false) >= 0;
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
    const scope = this[SCOPE];
    return itemOrUndefined(scope, findIn(scope, key, !scope.reversed)) as Item | undefined;
  }

  /** The item at an index, or `undefined`. As on arrays, a negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, resolveIndex(scope, index)) as Item | undefined;
  }

  /**
   * The item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  elementAt(index: number): Item {
    const scope = this[SCOPE];
    return itemAt(scope.tree, checkedIndex(scope, index)) as Item;
  }

  /** The first item, or `undefined` when empty. O(log n). */
  first(): Item | undefined {
    return itemOrUndefined(this[SCOPE], endIndex(this[SCOPE], false)) as Item | undefined;
  }

  /** The last item, or `undefined` when empty. O(log n). */
  last(): Item | undefined {
    return itemOrUndefined(this[SCOPE], endIndex(this[SCOPE], true)) as Item | undefined;
  }

  /**
   * The first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getFirst(): Item {
    return itemAt(this[SCOPE].tree, endIndex(this[SCOPE], false, 'first()')) as Item;
  }

  /**
   * The last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getLast(): Item {
    return itemAt(this[SCOPE].tree, endIndex(this[SCOPE], true, 'last()')) as Item;
  }

  /** The index of the first equal key, or -1. O(log n). */
  indexOf(key: Key): number {
    return indexIn(this[SCOPE], key, true);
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
    return binarySearchIn(this[SCOPE], key);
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
    return probeIn(this[SCOPE], probe);
  }

  /**
   * The first index at which `key` could be inserted: the number of items before it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  bisectLeft(key: Key): number {
    return bisectIn(this[SCOPE], key, false);
  }

  /**
   * The last index at which `key` could be inserted: the number of items before it or equal to it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  bisectRight(key: Key): number {
    return bisectIn(this[SCOPE], key, true);
  }

  /**
   * The greatest item at or below `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  floor(key: Key): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, below(scope, key, true)) as Item | undefined;
  }

  /**
   * The least item at or above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  ceiling(key: Key): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, above(scope, key, true)) as Item | undefined;
  }

  /**
   * The greatest item below `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  lower(key: Key): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, below(scope, key, false)) as Item | undefined;
  }

  /**
   * The least item above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  higher(key: Key): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, above(scope, key, false)) as Item | undefined;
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
    const scope = this[SCOPE];
    return itemOrUndefined(scope, nearestIn(scope, key, distance as Distance | undefined)) as
      Item | undefined;
  }

  /**
   * The k items from `start` up to `end`, with indexes as in `Array.prototype.slice`. O(log n + k).
   *
   * @example
   * ```ts
   * new OrderedSet([5, 1, 4, 2, 3]).slice(1, -1); // => [2, 3, 4]
   * ```
   */
  slice(start?: number, end?: number): Item[] {
    return sliceIn(this[SCOPE], start, end) as Item[];
  }

  /** The items, as a new array. O(n). */
  toArray(): Item[] {
    return sliceIn(this[SCOPE]) as Item[];
  }

  /** The items as an array, which the constructor accepts. The comparer is not included. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** The items as text: `{1, 2, 3}`, or `{a => 1, b => 2}` for a map. O(n). */
  toString(): string {
    const isMap = this[SCOPE].tree.flavour === MAP;
    const show = (item: Item): string =>
      isMap ? (item as unknown[]).map(String).join(' => ') : String(item);
    return `{${this.toArray().map(show).join(', ')}}`;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectItems(this, this[SCOPE].tree.flavour === MAP, depth, options, inspect);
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
    return listOver(this[SCOPE], this) as ReadonlyList<Item, Key>;
  }

  /**
   * An independent collection with the same items, in the original order even from a reversed view.
   * O(1), as the two share storage until one changes; O(log n) from a view.
   */
  clone(): Self {
    return this[WRAP](cloneScope(this[SCOPE]));
  }

  /**
   * A live view of the items from `from`, included, to `to`, excluded. It is empty when `from` is above `to`,
   * and writes through to the collection. O(1).
   *
   * @throws TypeError if the order cannot place a bound.
   * @example
   * ```ts
   * const set = new OrderedSet([10, 20, 30]);
   * const view = set.range(10, 30);
   * set.add(15);
   * view.toArray(); // => [10, 15, 20]
   * ```
   */
  range(from: Key, to: Key, options?: RangeOptions): Self {
    const { fromInclusive = true, toInclusive = false } = readOptions(options);
    return this[WRAP](narrow(this[SCOPE], new Cut(from, !fromInclusive), new Cut(to, !!toInclusive)));
  }

  /**
   * A live view of the items from `from` upwards, by default including it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeFrom(from: Key, options?: BoundOptions): Self {
    const { inclusive = true } = readOptions(options);
    return this[WRAP](narrow(this[SCOPE], new Cut(from, !inclusive), null));
  }

  /**
   * A live view of the items up to `to`, by default excluding it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeTo(to: Key, options?: BoundOptions): Self {
    return this[WRAP](narrow(this[SCOPE], null, new Cut(to, !!readOptions(options).inclusive)));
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
    const { tree, low, high, reversed } = this[SCOPE];
    return this[WRAP](new Scope(tree, low, high, !reversed));
  }

  /**
   * Deletes the item with an equal key, and says whether there was one. O(log n).
   * A multiset deletes that very item (`===`) if it is stored, else the last added of its equals, and may scan them.
   */
  delete(key: Key): boolean {
    const scope = this[SCOPE];
    const index = findToDelete(scope.tree, key);
    if (!covers(scope, index)) return false;
    deleteAt(scope.tree, index);
    return true;
  }

  /**
   * Deletes as {@link delete} does for each of m keys, all or nothing, and returns how many items went.
   * O(m log n); O(m log(n/m + 1)) on a set or map given a collection with the same comparer.
   *
   * @throws TypeError if `keys` is not iterable.
   */
  deleteMany(keys: Iterable<Key>): number {
    return deleteEach(this[SCOPE], keys);
  }

  /**
   * Removes and returns the item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): Item {
    const scope = this[SCOPE];
    return takeAt(scope.tree, checkedIndex(scope, index)) as Item;
  }

  /**
   * Removes and returns the first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeFirst(): Item {
    const scope = this[SCOPE];
    return takeAt(scope.tree, endIndex(scope, false, 'shift()')) as Item;
  }

  /**
   * Removes and returns the last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  removeLast(): Item {
    const scope = this[SCOPE];
    return takeAt(scope.tree, endIndex(scope, true, 'pop()')) as Item;
  }

  /** Removes and returns the first item, or `undefined` when empty. O(log n). */
  shift(): Item | undefined {
    const scope = this[SCOPE];
    return takeAt(scope.tree, endIndex(scope, false)) as Item | undefined;
  }

  /** Removes and returns the last item, or `undefined` when empty. O(log n). */
  pop(): Item | undefined {
    const scope = this[SCOPE];
    return takeAt(scope.tree, endIndex(scope, true)) as Item | undefined;
  }

  /** Deletes every item; a view deletes its range from the collection. O(1); O(log n) on a view. */
  clear(): void {
    const scope = this[SCOPE];
    deleteRanges(scope.tree, [startOf(scope), endOf(scope)]);
  }

  /**
   * Checks the structure and the order of the whole collection: the way to find a key that was changed in
   * place. O(n).
   *
   * @throws Error that gives the index at fault, counted in the whole collection.
   */
  validate(): void {
    validateTree(this[SCOPE].tree);
  }
}
