import type { Comparer, ItemIterator, ReversedView } from '@ordered-collections/core';
import {
  assertFunction,
  assertIndex,
  assertIterable,
  assertNoIndex,
  Backwards,
  type Changing,
  checkedPlace,
  type Copy,
  COPY_DEEPLY,
  deleteRanges,
  emptyList,
  forEachIn,
  fork,
  IndexedCollection,
  insertItems,
  joinPieces,
  keyAt,
  keyOf,
  makeFlavour,
  mapped,
  type Piece,
  probeFor,
  relativeIndex,
  remove,
  removeEnd,
  scan,
  Scope,
  scopeOf,
  searchSorted,
  setItem,
  sliceEdges,
  sole,
  splicePiece,
  type Tree,
  validateStructure,
  valuesBetween,
  whileLocked,
} from '@ordered-collections/core/internal';

/** A {@link BigList} that can only be read. Its `clone()` is not read-only. */
export interface ReadonlyBigList<T> extends Omit<BigList<T>, Changing | 'forEach'> {
  /** Calls `callback` for each item in order. O(n). */
  forEach(callback: (item: T, index: number, list: ReadonlyBigList<T>) => void, thisArg?: unknown): void;
}

const LIST = makeFlavour({ repeats: true, waysOut: 'Iterate over clone() or toArray().' });

// More items than this are joined in, and not inserted one by one.
const FEW_ITEMS = 8;

function treeOf(list: BigList<unknown>): Tree {
  return scopeOf(list, LIST).tree;
}

function itemsOf<T>(list: BigList<T>): ItemIterator<T> {
  const tree = treeOf(list);
  return valuesBetween(tree, 0, tree.size) as ItemIterator<T>;
}

function wrap<T>(tree: Tree): BigList<T> {
  return new BigList<T>(new Scope(tree) as never);
}

/** An operand as a piece of a new tree. It is read at once, so that no user code runs while that is built. */
function pieceOf(like: Tree, items: unknown): Piece {
  assertIterable(items);
  const tree = items instanceof BigList ? treeOf(items) : null;
  // The piece is a clone, because iterating a later operand may change this list.
  if (tree?.capacity === like.capacity) return [fork(tree), 0, tree.size];
  return { items: whileLocked(like, () => [...items]) };
}

/** The indexes between which `splice` deletes. As on arrays, a count that is left out differs from `undefined`. */
function spliceEdges(
  scope: Scope,
  given: number,
  start: number,
  deleteCount: number | undefined,
): [number, number] {
  // Converting the arguments may call a user's `valueOf`, which could change the list. So the size is read afterwards.
  const first = Math.trunc(start);
  const count = given === 1 ? Infinity : Math.trunc(deleteCount!) || 0;
  const [from, size] = sliceEdges(scope, first);
  return [from, Math.min(from + Math.max(count, 0), size)];
}

/**
 * A list in your own order that inserts, deletes, splits and joins anywhere in O(log n). Every member of `Summary`
 * works on it.
 *
 * A change is all or nothing. It throws `RangeError` if the list would pass 2³¹ − 1 items, and
 * `ConcurrentModificationError` when called from that list's own comparer or source.
 *
 * @example
 * ```ts
 * const rows = new BigList(['a', 'c']).insertAt(1, 'b');
 * rows.concat(rows.sublist(1)).toArray(); // => ['a', 'b', 'c', 'b', 'c']
 * ```
 */
export class BigList<T> extends IndexedCollection<T> {
  /**
   * Makes a list of `items`, in their order. O(n); O(1) from another list, whose storage it shares.
   *
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items: Iterable<T> | null = null) {
    super(
      items instanceof Scope
        ? items
        : new Scope(items instanceof BigList ? fork(treeOf(items)) : emptyList(LIST)),
    );
    if (items === null || items instanceof Scope || items instanceof BigList) return;
    const tree = treeOf(this);
    splicePiece(tree, 0, 0, pieceOf(tree, items));
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'BigList';
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    return new BigList([...this].map(copy));
  }

  /**
   * Replaces the item at an index. It does not end an iteration. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  setAt(index: number, item: T): this {
    const scope = scopeOf(this, LIST);
    setItem(scope.tree, checkedPlace(scope, index), item);
    return this;
  }

  /**
   * Inserts an item so that it has this index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size`.
   */
  insertAt(index: number, item: T): this {
    const tree = treeOf(this);
    assertIndex(index, tree.size + 1);
    insertItems(tree, index, [item]);
    return this;
  }

  /**
   * Inserts m items, the first at this index. O(log n + m); O(log n) from a list, even this one.
   *
   * @throws RangeError unless `index` is an integer from 0 to `size`.
   * @throws TypeError if `items` is a string, or not iterable.
   * @example
   * ```ts
   * new BigList([1, 4]).insertMany(1, [2, 3]).toArray(); // => [1, 2, 3, 4]
   * ```
   */
  insertMany(index: number, items: Iterable<T>): this {
    const tree = treeOf(this);
    assertIndex(index, tree.size + 1);
    splicePiece(tree, index, index, pieceOf(tree, sole(items)));
    return this;
  }

  /** Adds items at the end, and returns the new size. O(log n) each. */
  push(...items: T[]): number {
    const tree = treeOf(this);
    insertItems(tree, tree.size, items);
    return tree.size;
  }

  /** Adds items at the start, in their order, and returns the new size. O(log n) each. */
  unshift(...items: T[]): number {
    const tree = treeOf(this);
    insertItems(tree, 0, items);
    return tree.size;
  }

  /** Removes and returns the last item, or `undefined` when empty. O(log n). */
  pop(...extra: []): T | undefined {
    assertNoIndex(extra);
    const tree = treeOf(this);
    return tree.size === 0 ? undefined : (removeEnd(tree, 1) as T);
  }

  /** Removes and returns the first item, or `undefined` when empty. O(log n). */
  shift(): T | undefined {
    const tree = treeOf(this);
    return tree.size === 0 ? undefined : (removeEnd(tree, -1) as T);
  }

  /**
   * Removes and returns the item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): T {
    const scope = scopeOf(this, LIST);
    const place = checkedPlace(scope, index);
    const item = keyOf(place) as T;
    remove(scope.tree, place);
    return item;
  }

  /** Deletes what `slice` would give, and returns how many items went. O(log n). */
  deleteSlice(start?: number, end?: number): number {
    const scope = scopeOf(this, LIST);
    return deleteRanges(scope.tree, sliceEdges(scope, start, end));
  }

  /**
   * Deletes k items from `start` on, inserts m items in their place, and returns those that went, as on arrays.
   * O(log n + k + m).
   *
   * @example
   * ```ts
   * const rows = new BigList(['a', 'b', 'c']);
   * rows.splice(1, 1, 'x', 'y'); // => ['b']
   * rows.toArray(); // => ['a', 'x', 'y', 'c']
   * ```
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    const scope = scopeOf(this, LIST);
    const { tree } = scope;
    const [from, to] = spliceEdges(scope, arguments.length, start, deleteCount);
    const removed = BigList.prototype.slice.call(this, from, to) as T[];
    if (items.length > FEW_ITEMS || (items.length > 0 && to > from)) splicePiece(tree, from, to, { items });
    else if (to > from) deleteRanges(tree, [from, to]);
    else insertItems(tree, from, items);
    return removed;
  }

  /** Deletes every item. O(1). */
  clear(): void {
    const tree = treeOf(this);
    deleteRanges(tree, [0, tree.size]);
  }

  /** An independent list with the same items. O(1), as the two share storage until one changes. */
  clone(): BigList<T> {
    return wrap(fork(treeOf(this)));
  }

  /**
   * A new list with another item at an index, as on arrays. A negative index counts from the end. O(log n).
   *
   * @throws RangeError if there is no item at that index.
   * @example
   * ```ts
   * new BigList(['a', 'b']).with(-1, 'z').toArray(); // => ['a', 'z']
   * ```
   */
  with(index: number, item: T): BigList<T> {
    const tree = treeOf(this);
    const absolute = relativeIndex(Math.trunc(index), tree.size);
    return wrap<T>(fork(tree)).setAt(absolute < 0 ? index : absolute, item);
  }

  /** A new list as `splice` would leave this one. The two share storage. O(log n + m). */
  toSpliced(start: number, deleteCount?: number, ...items: T[]): BigList<T> {
    const scope = scopeOf(this, LIST);
    const { tree } = scope;
    const [from, to] = spliceEdges(scope, arguments.length, start, deleteCount);
    return wrap(joinPieces(tree, [[tree, 0, from], { items }, [tree, to, tree.size]]));
  }

  /**
   * A live, read-only view from the last item to the first. O(1).
   *
   * @example
   * ```ts
   * [...new BigList(['a', 'b', 'c']).sublist(0, 2).reversed()]; // => ['b', 'a']
   * ```
   */
  reversed(): ReversedView<T> {
    treeOf(this);
    return new Backwards(this);
  }

  /** A new, independent list of what `slice` would give. O(log n). */
  sublist(start?: number, end?: number): BigList<T> {
    const scope = scopeOf(this, LIST);
    return wrap(joinPieces(scope.tree, [[scope.tree, ...sliceEdges(scope, start, end)]]));
  }

  /**
   * A new list of this one's items, then those of each operand. O(log n) for a list, and O(m) for m other items.
   *
   * @throws TypeError if an operand is a string, or not iterable.
   */
  concat(...others: Iterable<T>[]): BigList<T> {
    const tree = treeOf(this);
    return wrap(
      joinPieces(tree, [[tree, 0, tree.size], ...others.map((other) => pieceOf(tree, sole(other)))]),
    );
  }

  /**
   * The index of the first such item from `fromIndex` on, or -1. The index is read as on arrays, and the item is matched
   * as by `Array.prototype.includes`. O(n).
   */
  indexOf(item: T, fromIndex: number = 0): number {
    const scope = scopeOf(this, LIST);
    return scan(scope.tree, item, ...sliceEdges(scope, fromIndex), false);
  }

  /** The index of the last such item at or before `fromIndex`, or -1. Both are read as by {@link indexOf}. O(n). */
  lastIndexOf(item: T, fromIndex?: number): number {
    const tree = treeOf(this);
    // As on arrays, an index that is left out differs from `undefined`, which is 0.
    const last = relativeIndex(arguments.length > 1 ? fromIndex! : -1, tree.size);
    return scan(tree, item, 0, Math.min(last + 1, tree.size), true);
  }

  /** Whether there is such an item, matched as `Array.prototype.includes` does. O(n). */
  has(item: T): boolean {
    const tree = treeOf(this);
    return scan(tree, item, 0, tree.size, false) >= 0;
  }

  /**
   * In a list that you keep sorted: the index of the first equal item, or the complement (`~`) of the index at which
   * it would go. O(log n) comparisons.
   *
   * @throws TypeError if the order cannot place `item`, or the comparer is faulty.
   */
  binarySearch(item: T, comparer?: Comparer<T>): number {
    return searchList(treeOf(this), probeFor(item, comparer));
  }

  /**
   * As {@link binarySearch}, without a dummy item. O(log n) calls.
   *
   * @param probe - Negative when its argument sorts below the target, positive when above, and zero for a match.
   * @throws TypeError if `probe` returns NaN or no number.
   */
  binarySearchBy(probe: (item: T) => number): number {
    return searchList(treeOf(this), probe);
  }

  /**
   * Iterates the items in order, lazily. O(log n + k) for k items.
   *
   * @throws ConcurrentModificationError from the next step, after an item is added or deleted.
   */
  [Symbol.iterator](): ItemIterator<T> {
    return itemsOf(this);
  }

  /** Iterates the items, as `for…of` does. O(log n + k). */
  values(): ItemIterator<T> {
    return itemsOf(this);
  }

  /** Iterates `[index, item]` pairs, as on arrays. O(log n + k). */
  entries(): ItemIterator<[number, T]> {
    return mapped(itemsOf(this), (item, index): [number, T] => [index, item]);
  }

  /**
   * Calls `callback` for each item in order, as on arrays. O(n).
   *
   * @throws ConcurrentModificationError if the callback adds or deletes an item.
   */
  forEach(callback: (item: T, index: number, list: this) => void, thisArg: unknown = undefined): void {
    const tree = treeOf(this);
    assertFunction(callback);
    let index = 0;
    forEachIn(
      tree,
      0,
      tree.size,
      false,
      (item) => void Reflect.apply(callback, thisArg, [item, index++, this]),
    );
  }

  /**
   * Checks the structure. O(n).
   *
   * @throws Error that gives the index at fault.
   */
  validate(): void {
    validateStructure(treeOf(this));
  }
}

function searchList<T>(tree: Tree, probe: (item: T) => number): number {
  return whileLocked(tree, () => searchSorted(tree.size, (index) => keyAt(tree, index) as T, probe));
}
