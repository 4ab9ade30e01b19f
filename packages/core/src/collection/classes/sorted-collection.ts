import { assertStorable } from '../../order/storable.js';
import { assertNoIndex, sole } from '../../support/arguments.js';
import { type Copy, COPY_DEEPLY } from '../../support/deep-copy.js';
import type { Distance } from '../../order/distance.js';
import { removeKey } from '../../tree/keyed/put.js';
import { hasKey, indexOfKey, itemNear } from '../../tree/keyed/search.js';
import type { Side } from '../../tree/keyed/side.js';
import { whileLocked } from '../../tree/lock.js';
import type { Tree } from '../../tree/tree.js';
import { validateTree } from '../../tree/walk/invariants.js';
import { deleteEach } from '../algebra/batches.js';
import { cloneScope } from '../changing/cloning.js';
import { deleteRanges } from '../changing/deleting.js';
import { deleteIn, take, takeEnd } from '../changing/single.js';
import { listOver } from '../reading/as-list.js';
import { checkedPlace, itemOrUndefined, sliceEdges } from '../reading/positions.js';
import {
  above,
  below,
  binarySearchIn,
  bisectIn,
  equalIn,
  findIn,
  indexIn,
  nearestIn,
  probeIn,
} from '../reading/searching.js';
import { visitAll } from '../reading/traversal.js';
import type {
  BoundOptions,
  Bounds,
  KeyRanges,
  OwnComparer,
  Prefix,
  RangeOptions,
  ReadonlyList,
} from '../types.js';
import { highCut, isInRange, lowCut, narrow, narrowBy, narrowWithin, reverse } from '../views/bounds.js';
import {
  assertBoundNames,
  assertBounds,
  assertNoBounds,
  assertNoneMeantOpen,
  assertOptions,
} from '../views/options.js';
import { narrowToPrefix, narrowToPrefixes } from '../views/prefixes.js';
import {
  CHANGES,
  endOf,
  keyedScopeOf,
  ORDERED,
  type Scope,
  SETTINGS,
  type Settings,
  startOf,
} from '../views/scope.js';
import { IndexedCollection } from './indexed-collection.js';
import { viewLike, wrapLike } from './construction.js';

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
export abstract class SortedCollection<Key, Item, Self> extends IndexedCollection<Item> {
  /**
   * The tree, which a look-up reaches faster here than through the scope. Views and proxies lack this field, and go by
   * the scope. So does a collection that runs backwards, for which it is null.
   */
  readonly #whole: Tree | null;

  /** @internal */
  constructor(scope: Scope) {
    super(scope);
    this.#whole = scope.reversed ? null : scope.tree;
  }

  /** @internal */
  get [ORDERED](): true {
    return true;
  }

  /** @internal */
  get [CHANGES](): number {
    return keyedScopeOf(this).tree.changes;
  }

  /** @internal */
  get [SETTINGS](): Settings {
    return [keyedScopeOf(this).tree.flavour.name, this.comparer];
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    // Each subclass declares this member itself, because a map's copies values and a set's copies items.
    return (this as unknown as { cloneContents(copy: Copy): Self }).cloneContents(copy);
  }

  /** The order, as a function. Pass it to another collection to share it. O(1). */
  get comparer(): OwnComparer<Key> {
    return keyedScopeOf(this).tree.order.comparer;
  }

  /**
   * Whether an equal key is stored. False for a value that the natural order cannot place. O(log n).
   *
   * @throws TypeError for a date among strings, or the reverse, as after a reload from JSON with no reviver.
   */
  has(key: Key): boolean {
    const tree = #whole in this ? this.#whole : null;
    return tree === null ? findIn(keyedScopeOf(this), key).found === 1 : hasKey(tree, key);
  }

  /**
   * The stored item equal to `key` (the first of them), or `undefined`. O(log n).
   *
   * @example
   * ```ts
   * const caseBlind = new Intl.Collator('en', { sensitivity: 'accent' });
   * new OrderedSet(['Paris'], caseBlind).tryGetItem('PARIS'); // => 'Paris'
   * ```
   * @example
   * ```ts
   * const caseBlind = new Intl.Collator('en', { sensitivity: 'accent' });
   * new OrderedMap([['Paris', 1]], caseBlind).tryGetItem('PARIS'); // => ['Paris', 1]
   * ```
   */
  tryGetItem(key: Key): Item | undefined {
    const scope = keyedScopeOf(this);
    return itemOrUndefined(scope, equalIn(scope, key, 'first')) as Item | undefined;
  }

  /** The index of the first equal key, which is its rank, or -1. O(log n). */
  indexOf(key: Key): number {
    const tree = #whole in this ? this.#whole : null;
    return tree === null ? indexIn(keyedScopeOf(this), key, 'first') : indexOfKey(tree, key);
  }

  /**
   * The index of the first equal key, or the complement (`~`) of the index at which it would go. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   * @example
   * ```ts
   * ~new OrderedSet([10, 20, 30]).binarySearch(25); // => 2
   * ```
   * @example
   * ```ts
   * ~new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).binarySearch(25); // => 2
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
   * @example
   * ```ts
   * new OrderedMap([['a', 1], ['bb', 2]]).binarySearchBy((key) => key.length - 2); // => 1
   * ```
   */
  binarySearchBy(probe: (key: Key) => number): number {
    return probeIn(keyedScopeOf(this), probe);
  }

  /**
   * The first index at which `key` could be inserted: the number of items before it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   * @example
   * ```ts
   * new OrderedSet([10, 20, 30]).bisectLeft(25); // => 2
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).bisectLeft(25); // => 2
   * ```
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
   * @example
   * ```ts
   * new OrderedSet([10, 20, 30]).floor(25); // => 20
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).floor(25); // => [20, 'b']
   * ```
   */
  floor(key: Key): Item | undefined {
    return neighbourOf(this, #whole in this ? this.#whole : null, key, 'after', 0);
  }

  /**
   * The least item at or above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  ceiling(key: Key): Item | undefined {
    return neighbourOf(this, #whole in this ? this.#whole : null, key, 'before', 1);
  }

  /**
   * The greatest item below `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  lower(key: Key): Item | undefined {
    return neighbourOf(this, #whole in this ? this.#whole : null, key, 'before', 0);
  }

  /**
   * The least item above `key`, or `undefined`. Reversal does not affect it. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  higher(key: Key): Item | undefined {
    return neighbourOf(this, #whole in this ? this.#whole : null, key, 'after', 1);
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
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).nearest(17); // => [20, 'b']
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
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).asList()[1]; // => [20, 'b']
   * ```
   */
  asList(): ReadonlyList<Item, Key> {
    return listOver(keyedScopeOf(this), this) as ReadonlyList<Item, Key>;
  }

  /**
   * The items as an array, which the constructor accepts. The comparer is not included. O(n).
   *
   * @throws RangeError if a key would load at another place, because JSON writes an infinity as `null`.
   */
  override toJSON(): Item[] {
    const scope = keyedScopeOf(this);
    const { tree } = scope;
    whileLocked(tree, () => visitAll(scope, (_, key) => assertStorable(tree.order, key)));
    return this.toArray();
  }

  /**
   * An independent collection with the same items, which runs in the same direction.
   * O(1), as the two share storage until one changes; O(log n) from a view.
   */
  clone(): Self {
    return wrapLike<Self>(this, cloneScope(keyedScopeOf(this)));
  }

  /**
   * A clone from which `key` is deleted. This collection stays as it is. It costs what `delete` does.
   *
   * @example
   * ```ts
   * const old = new OrderedMap([[1, 'a'], [2, 'b']]);
   * [old.without(1).size, old.size]; // => [1, 2]
   * ```
   * @example
   * ```ts
   * const old = new OrderedSet([1, 2]);
   * [old.without(1).size, old.size]; // => [1, 2]
   * ```
   */
  without(key: Key, ...extra: []): Self {
    const scope = keyedScopeOf(this);
    const copy = wrapLike<Self>(this, cloneScope(scope));
    whileLocked(scope.tree, () => (copy as SortedCollection<Key, Item, Self>).delete(key, ...extra));
    return copy;
  }

  /**
   * A live view of the items from `from`, included, to `to`, excluded. It is empty when `from` is above `to`,
   * and writes through to the collection. O(1). For ends that may be open, use {@link within}.
   *
   * @throws TypeError if a bound is missing, the order cannot place it, or an option is unknown or no boolean. Also for
   * a bound of `null` or `undefined` that shuts out every key, where no key is blank.
   * @example
   * ```ts
   * const set = new OrderedSet([10, 20, 30]);
   * const view = set.range(10, 30);
   * set.add(15);
   * view.toArray(); // => [10, 15, 20]
   * ```
   * @example
   * ```ts
   * const map = new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]);
   * const view = map.range(10, 30);
   * map.delete(10);
   * view.toArray(); // => [[20, 'b']]
   * ```
   */
  range(from: Key, to: Key, options?: RangeOptions): Self {
    assertBounds(arguments.length, 2);
    if (options !== undefined) assertOptions(options, 'fromInclusive', 'toInclusive');
    const scope = keyedScopeOf(this);
    const low = lowCut(scope, from, options?.fromInclusive);
    return viewLike<Self>(this, narrow(scope, low, highCut(scope, to, options?.toInclusive)));
  }

  /**
   * A live view of the items from `from` upwards, by default including it. O(1).
   *
   * @throws TypeError as {@link range} does.
   */
  rangeFrom(from: Key, options?: BoundOptions): Self {
    if (options !== undefined) assertOptions(options, 'inclusive');
    const scope = keyedScopeOf(this);
    return viewLike<Self>(this, narrow(scope, lowCut(scope, from, options?.inclusive), null));
  }

  /**
   * A live view of the items up to `to`, by default excluding it. O(1).
   *
   * @throws TypeError as {@link range} does.
   * @example
   * ```ts
   * new OrderedSet([10, 20, 30]).rangeTo(20, { inclusive: true }).toArray(); // => [10, 20]
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).rangeTo(20, { inclusive: true }).lastValue(); // => 'b'
   * ```
   */
  rangeTo(to: Key, options?: BoundOptions): Self {
    assertBounds(arguments.length, 1);
    if (options !== undefined) assertOptions(options, 'inclusive');
    const scope = keyedScopeOf(this);
    return viewLike<Self>(this, narrow(scope, null, highCut(scope, to, options?.inclusive)));
  }

  /**
   * A live view of the keys within all the bounds that are given. One that is `undefined` is open. O(1).
   *
   * - Bounds follow the comparer: under `reverseOrder()`, `{ gte: 10, lte: 25 }` is empty.
   * - `{ lte: [2025] }` ends before `[2025, 1]`. To bound the first parts of a key, use {@link prefixRange}.
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound. Also for a bound of `null`
   * that shuts out every key, where no key is blank.
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3, 4]).within({ gte: 2, lt: undefined }).toArray(); // => [2, 3, 4]
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).within({ gt: 20, lt: undefined }).toArray(); // => [[30, 'c']]
   * ```
   */
  within(bounds: Bounds<Key>): Self {
    const scope = keyedScopeOf(this);
    assertBoundNames(bounds, false);
    assertNoneMeantOpen(scope.tree, bounds);
    return viewLike<Self>(this, narrowWithin(scope, bounds));
  }

  /**
   * A live view of the keys for which `probe` gives 0. O(1).
   *
   * @param probe - Negative for a key below those, and positive for one above.
   * @throws TypeError if `probe` is no function; and from a use of the view, if it returns NaN or no number.
   * @example
   * ```ts
   * new OrderedSet([9, 10, 19, 20]).rangeBy((n) => Math.floor(n / 10) - 1).toArray(); // => [10, 19]
   * ```
   * @example
   * ```ts
   * new OrderedMap([[9, 'a'], [19, 'b']]).rangeBy((n) => Math.floor(n / 10) - 1).toArray(); // => [[19, 'b']]
   * ```
   */
  rangeBy(probe: (key: Key) => number): Self {
    return viewLike<Self>(this, narrowBy(keyedScopeOf(this), probe));
  }

  /**
   * A live view of the strings, arrays or byte arrays that start with `prefix`. O(1).
   *
   * Under `compareBy` or its reverse, `prefix` is an array of values for the leading columns. Each is compared by its
   * column's comparer, and the call takes O(log n).
   *
   * @throws TypeError under any order but those and the natural one or its reverse. Also if `prefix` is not of the keys'
   * kind, has more values than there are columns, or has one that its column cannot place.
   * @example
   * ```ts
   * new OrderedSet(['car', 'card', 'cat']).withPrefix('car').toArray(); // => ['car', 'card']
   * ```
   * @example
   * ```ts
   * new OrderedMap([['card', 1], ['cat', 2]]).withPrefix('car').toArray(); // => [['card', 1]]
   * ```
   */
  withPrefix(prefix: Prefix): Self {
    return viewLike<Self>(this, narrowToPrefix(keyedScopeOf(this), prefix));
  }

  /**
   * A live view from the first key that starts with `from`, or would, through the last that starts with `to`. An
   * empty prefix leaves that end open. O(1).
   *
   * @throws TypeError as {@link withPrefix} does.
   * @example
   * ```ts
   * const months = new OrderedSet([[2024, 5], [2025, 1], [2025, 9], [2026, 2]]);
   * months.prefixRange([], [2025]).size; // => 3
   * ```
   * @example
   * ```ts
   * const sales = new OrderedMap([[[2024, 5], 7], [[2025, 9], 8], [[2026, 2], 9]]);
   * [...sales.prefixRange([], [2025]).values()]; // => [7, 8]
   * ```
   */
  prefixRange(from: Prefix, to: Prefix): Self {
    return viewLike<Self>(this, narrowToPrefixes(keyedScopeOf(this), from, to));
  }

  /** Whether a key lies within the bounds, stored or not. False for one that the natural order cannot place. O(1). */
  inRange(key: Key): boolean {
    return isInRange(keyedScopeOf(this), key);
  }

  /**
   * A live view with the positions flipped. Whatever it makes, such as a clone or a union, runs in its direction too.
   * Bounds and neighbours still follow the comparer. O(1).
   *
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3, 4]).reversed().range(2, 4).toArray(); // => [3, 2]
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).reversed().range(10, 30).firstKey(); // => 20
   * ```
   */
  reversed(): Self {
    return viewLike<Self>(this, reverse(keyedScopeOf(this)));
  }

  /** Deletes the item with an equal key, and says whether there was one. O(log n). */
  delete(key: Key): boolean {
    const tree = #whole in this ? this.#whole : null;
    return tree === null ? deleteIn(keyedScopeOf(this), key) : removeKey(tree, key);
  }

  /**
   * Deletes as {@link delete} does for each of m keys, all or nothing, and returns how many items went.
   * A map gives its keys, and ranges give every item that lies in them.
   * O(m log n); O(m log(n/m + 1)) on a set or map given a collection with the same comparer.
   *
   * @throws TypeError if `keys` is not iterable.
   */
  deleteMany(keys: Iterable<Key> | ReadonlyMap<Key, unknown> | KeyRanges<Key>, ...extra: []): number {
    return deleteEach(keyedScopeOf(this), sole(keys, extra));
  }

  /**
   * Deletes what `slice` would give, and returns how many items went. It can cut between equals. O(log n).
   *
   * @example
   * ```ts
   * const best = new OrderedSet([10, 20, 30]);
   * best.deleteSlice(0, -2); // => 1
   * best.toArray(); // => [20, 30]
   * ```
   * @example
   * ```ts
   * const latest = new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]);
   * latest.deleteSlice(0, -2); // => 1
   * latest.firstKey(); // => 20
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
  pop(...extra: []): Item | undefined {
    assertNoIndex(extra);
    return takeEnd(keyedScopeOf(this), 'last') as Item | undefined;
  }

  /**
   * Deletes every item; a view deletes its range from the collection. O(1); O(log n) on a view.
   *
   * @throws TypeError if it is given bounds. Use `within(bounds).clear()`.
   */
  clear(...extra: []): void {
    assertNoBounds(extra);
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

/** The item before the boundary on one side of a key's equals (`step` 0), or the item after it (`step` 1). */
function neighbourOf<Key, Item>(
  receiver: SortedCollection<Key, Item, unknown>,
  tree: Tree | null,
  key: Key,
  side: Side,
  step: 0 | 1,
): Item | undefined {
  if (tree !== null) return itemNear(tree, key, side, step) as Item | undefined;
  const scope = keyedScopeOf(receiver);
  return itemOrUndefined(scope, (step === 0 ? below : above)(scope, key, side)) as Item | undefined;
}
