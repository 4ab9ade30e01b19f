import type { Comparer } from '@ordered-collections/core';
import {
  assertIndex,
  assertIterable,
  clamp,
  type Copy,
  COPY_DEEPLY,
  emptyError,
  Listed,
  newError,
  probeFor,
  relativeIndex,
  wrongArgument,
} from '@ordered-collections/core/internal';
import { DEFAULT_CAPACITY, Ring, RingIterator } from './ring.js';

// A `#private` field would not work through a proxy.
const RING = Symbol('ring');

/**
 * A queue in insertion order with O(1) access by index: a growing ring buffer. When its items arrive sorted, as
 * timestamps do, it can be searched in O(log n).
 *
 * @example
 * ```ts
 * const times = new RandomAccessQueue([100, 250, 400]);
 * times.enqueue(900).dequeue(); // => 100
 * times.binarySearch(400); // => 1
 * ```
 */
export class RandomAccessQueue<T> extends Listed<T> {
  /** @internal */
  private readonly [RING]: Ring<T> = new Ring();

  /**
   * Makes a queue of `items`, the oldest first. O(n).
   *
   * @throws TypeError if `items` is not iterable.
   */
  constructor(items: Iterable<T> | null = null) {
    super();
    if (items === null) return;
    assertIterable(items);
    for (const item of items) this[RING].push(item);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'RandomAccessQueue';
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    return new RandomAccessQueue([...this].map(copy));
  }

  /** The number of items. O(1). */
  get size(): number {
    return this[RING].size;
  }

  /** The length of the buffer: a power of two, at least 16, which doubles when full. O(1). */
  get capacity(): number {
    return this[RING].capacity;
  }

  /** Adds an item at the back. O(1) amortised. */
  enqueue(item: T): this {
    this[RING].push(item);
    return this;
  }

  /**
   * Removes and returns the oldest item. O(1).
   *
   * @throws RangeError when empty.
   */
  dequeue(): T {
    const ring = this[RING];
    if (ring.size === 0) throw emptyError('shift()');
    return ring.shift();
  }

  /** Removes and returns the oldest item, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    const ring = this[RING];
    return ring.size === 0 ? undefined : ring.shift();
  }

  /** The oldest item, or `undefined` when empty. O(1). */
  first(): T | undefined {
    const ring = this[RING];
    return ring.size === 0 ? undefined : ring.get(0);
  }

  /** The newest item, or `undefined` when empty. O(1). */
  last(): T | undefined {
    const ring = this[RING];
    return ring.size === 0 ? undefined : ring.get(ring.size - 1);
  }

  /**
   * The k items from `start` up to `end`, with indexes as in `Array.prototype.slice`. O(k).
   *
   * @example
   * ```ts
   * new RandomAccessQueue([5, 1, 4]).slice(-2); // => [1, 4]
   * ```
   */
  slice(start: number = 0, end: number = Infinity): T[] {
    const ring = this[RING];
    // Converting the indexes may call a user's `valueOf`, which could change the queue. So the size is read afterwards.
    const [from, to] = [start, end]
      .map(Math.trunc)
      .map((index) => clamp(relativeIndex(index, ring.size), 0, ring.size));
    return ring.toArray(from, to);
  }

  /** The item at an index, or `undefined`. As on arrays, a negative index counts from the end. O(1). */
  at(index: number): T | undefined {
    const ring = this[RING];
    const absolute = relativeIndex(index, ring.size);
    return absolute >= 0 && absolute < ring.size ? ring.get(absolute) : undefined;
  }

  /**
   * The item at an index. O(1).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  elementAt(index: number): T {
    const ring = this[RING];
    assertIndex(index, ring.size);
    return ring.get(index);
  }

  /**
   * Replaces the item at an index. O(1).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  setAt(index: number, item: T): this {
    assertIndex(index, this[RING].size);
    this[RING].set(index, item);
    return this;
  }

  /**
   * Inserts an item so that it has the given index. It moves the shorter side: O(min(index, n - index)).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size`.
   */
  insertAt(index: number, item: T): this {
    assertIndex(index, this[RING].size + 1);
    this[RING].insert(index, item);
    return this;
  }

  /**
   * Removes and returns the item at an index. It moves the shorter side: O(min(index, n - index)).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  removeAt(index: number): T {
    assertIndex(index, this[RING].size);
    return this[RING].remove(index);
  }

  /**
   * The index of the first match under SameValueZero (so NaN finds NaN), or -1. As on arrays, the search starts at
   * `fromIndex`. O(n).
   */
  indexOf(item: T, fromIndex: number = 0): number {
    const ring = this[RING];
    return ring.indexOf(item, Math.max(0, relativeIndex(fromIndex, ring.size)));
  }

  /** Whether an item matches under SameValueZero. O(n). */
  has(item: T): boolean {
    return this[RING].indexOf(item) >= 0;
  }

  /** Deletes the first match under SameValueZero, and says whether there was one. O(n). */
  delete(item: T): boolean {
    const index = this[RING].indexOf(item);
    if (index >= 0) this[RING].remove(index);
    return index >= 0;
  }

  /**
   * In a queue that the caller keeps sorted: the index of the first equal item, or the complement (`~`) of the
   * index at which it would go. O(log n).
   *
   * @param comparer - The queue's order, `naturalOrder` by default. It is called with `item` first.
   * @throws TypeError if the order cannot place `item`, or the comparer is faulty.
   * @throws ConcurrentModificationError if the comparer adds or deletes an item.
   */
  binarySearch(item: T, comparer?: Comparer<T>): number {
    return this[RING].search(probeFor(item, comparer));
  }

  /**
   * As {@link binarySearch}, without a dummy item. O(log n).
   *
   * @param probe - Negative when its argument sorts below the target, positive when above, and zero for a match.
   * @throws TypeError if `probe` returns NaN or no number.
   * @throws ConcurrentModificationError if `probe` adds or deletes an item.
   */
  binarySearchBy(probe: (item: T) => number): number {
    return this[RING].search(probe);
  }

  /** Deletes every item and keeps the buffer. O(n). */
  clear(): void {
    this[RING].truncate(0);
  }

  /** Shrinks the buffer to the smallest capacity that holds the items. O(n). */
  trimToSize(): void {
    let capacity = DEFAULT_CAPACITY;
    while (capacity < this[RING].size) capacity *= 2;
    if (capacity < this.capacity) this[RING].resize(capacity);
  }

  /**
   * Iterates the items, the oldest first. O(n).
   *
   * @throws ConcurrentModificationError from the next step, after an item is added or deleted.
   */
  [Symbol.iterator](): ReturnType<T[]['values']> {
    return new RingIterator<T>().watch(this[RING], true) as unknown as ReturnType<T[]['values']>;
  }

  /** The items as a new array, the oldest first. O(n). */
  toArray(): T[] {
    return this[RING].toArray();
  }

  /** The items as an array, which the constructor accepts. O(n). */
  toJSON(): T[] {
    return this[RING].toArray();
  }

  /**
   * Writes the items into `array`, from `offset` on. A plain array grows as needed. O(n).
   *
   * @throws RangeError unless `offset` is an integer from 0 to the array's length, or if a typed array is too short.
   * @throws TypeError if `array` has no length.
   */
  copyTo(array: { length: number; [index: number]: T }, offset: number = 0): void {
    const ring = this[RING];
    const { size } = ring;
    if (!Number.isInteger((array as typeof array | undefined)?.length))
      throw wrongArgument('an array', array);
    assertIndex(offset, array.length + 1);
    if (!Array.isArray(array) && offset + size > array.length) {
      throw newError(RangeError, `The items do not fit. Pass an array of length ${offset + size} or more.`);
    }
    for (let index = 0; index < size; index++) array[offset + index] = ring.get(index);
  }

  /** An independent queue with the same items. O(n). */
  clone(): RandomAccessQueue<T> {
    return new RandomAccessQueue(this[RING].toArray());
  }
}
