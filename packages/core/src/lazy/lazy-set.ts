import { assertLimit } from '../support/arguments.js';
import { LAZY } from '../collection/algebra/operand.js';
import type { OwnComparer, ReadBounds } from '../collection/types.js';
import { assertBoundNames } from '../collection/views/bounds.js';
import { CHANGES, refuseReceiver, scopeOf } from '../collection/views/scope.js';
import { exposeContents } from '../support/contents.js';
import { type Copy, COPY_DEEPLY } from '../support/deep-copy.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from '../support/format.js';
import type { ItemIterator } from '../support/iteration.js';
import { naturalOrder } from '../order/natural.js';
import { orderOf } from '../order/order.js';
import type { Compare } from '../order/types.js';
import { OrderedSet } from '../ordered-set.js';
import { Watch } from '../tree/lock.js';
import { build } from './build.js';
import { changesOf, LazyIterator } from './iterator.js';
import { holds, planOf } from './plan.js';
import { QUERY, Query } from './query.js';

// A console that sets no limit of its own is shown this many keys.
const SHOWN_KEYS = 100;

function queryOf(set: LazySet<unknown>): Query {
  return set[QUERY] ?? refuseReceiver(set);
}

/** Runs a read with every collection of a query locked. */
function reading<R>(query: Query, read: () => R): R {
  const watch = new Watch(query.sources.trees);
  watch.lock();
  try {
    return read();
  } finally {
    watch.unlock();
  }
}

/**
 * The result of {@link unionOf}, {@link intersectionOf} or {@link differenceOf}. It holds no keys of its own. Each read
 * sees the operands as they are then, and works out only as much as it needs. Where operands have equal keys, it gives
 * that of the earliest.
 *
 * In the costs, there are k operands of up to n keys. A member passes on whatever the comparer throws, and throws
 * `ConcurrentModificationError` if the comparer tries to change an operand.
 *
 * @example
 * ```ts
 * const [red, blue, inStock] = [new OrderedSet([1, 4]), new OrderedSet([2, 6]), new OrderedSet([1, 2, 3])];
 * const hits = intersectionOf(inStock, unionOf(red, blue));
 * inStock.add(6);
 * [...hits.values({ gt: 1 })]; // => [2, 6]
 * ```
 */
export class LazySet<T> {
  /** @internal */
  readonly [QUERY]: Query;

  /** @internal */
  constructor(query: Query) {
    this[QUERY] = query;
    exposeContents(this);
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'LazySet';
  }

  /** The operands' order, as a function. With no operand, it is `naturalOrder`. O(1). */
  get comparer(): OwnComparer<T> {
    return queryOf(this).compare ?? naturalOrder;
  }

  /** Whether it has an equal key. False for a value that the natural order cannot place. O(k log n). */
  has(key: T): boolean {
    const query = queryOf(this);
    return reading(query, () => holds(query, key));
  }

  /**
   * Iterates the keys, or those within `bounds`, which are as for a set's `values`. Starting takes O(k log n). After
   * that, a union takes O(log k) for each operand that has a key. A whole intersection takes O(k m log(n/m + 1)), where
   * its smallest operand has m keys. A difference reads each key of its first operand.
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   * @throws ConcurrentModificationError from the next step, after an operand has gained or lost an item.
   * @example
   * ```ts
   * const all = unionOf(new OrderedSet([1, 4]), new OrderedSet([2, 6]));
   * [...all.values({ lt: 6, reverse: true })]; // => [4, 2, 1]
   * ```
   */
  values(bounds: ReadBounds<T> | undefined = undefined): ItemIterator<T> {
    const query = queryOf(this);
    const hasBounds = typeof bounds === 'object' && bounds !== null;
    if (hasBounds) assertBoundNames(bounds, true);
    const { gt, gte, lt, lte, reverse, limit = Infinity } = hasBounds ? bounds : {};
    assertLimit(limit);
    const plan = reading(query, () => planOf(query, hasBounds ? { gt, gte, lt, lte } : undefined));
    return new LazyIterator(
      plan,
      query.sources,
      orderOf(this.comparer),
      !!reverse,
      limit,
    ) as unknown as ItemIterator<T>;
  }

  /**
   * Iterates the keys in order, as {@link values} does.
   *
   * @throws ConcurrentModificationError from the next step, after an operand has gained or lost an item.
   */
  [Symbol.iterator](): ItemIterator<T> {
    return this.values();
  }

  /** The first key, or `undefined` if there is none. It costs the first step of {@link values}. */
  first(): T | undefined {
    return this.values().next().value;
  }

  /** The last key, or `undefined` if there is none. It costs the first step of {@link values}. */
  last(): T | undefined {
    return this.values({ reverse: true }).next().value;
  }

  /**
   * How many keys it has, or `limit` if it has that many. It costs what iterating them does, or {@link toSet}.
   *
   * @throws TypeError if `limit` is no number.
   * @throws RangeError unless `limit` is 0, a positive integer or Infinity.
   * @example
   * ```ts
   * const all = unionOf(new OrderedSet([1, 4]), new OrderedSet([2, 4]));
   * [all.count(), all.count(2)]; // => [3, 2]
   * ```
   */
  count(limit: number = Infinity): number {
    const query = queryOf(this);
    assertLimit(limit);
    // Merging is faster than iterating, if the limit cannot be reached.
    if (limit >= reading(query, () => planOf(query).most)) return this.toSet().size;
    const keys = this.values();
    let count = 0;
    while (count < limit && !keys.next().done) count++;
    return count;
  }

  /**
   * An independent set of all its keys, with the same comparer. A union of N keys in all takes O(N log k), and an
   * intersection O(k m log(n/m + 1)), where its smallest operand has m keys.
   *
   * @throws TypeError if the natural order cannot compare the keys of a union.
   */
  toSet(): OrderedSet<T> {
    const query = queryOf(this);
    const set = new OrderedSet<T>(null, this.comparer);
    reading(query, () => build(scopeOf(set).tree, planOf(query)));
    return set;
  }

  /** All its keys, as a new array. It costs what {@link toSet} does, and O(1) for each key. */
  toArray(): T[] {
    return this.toSet().toArray();
  }

  /** The same as {@link toArray}, which the constructor of a set accepts. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  get [LAZY](): Compare | null {
    return queryOf(this).compare;
  }

  /** @internal */
  get [CHANGES](): number {
    return changesOf(queryOf(this).sources);
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    return new LazySet(new Query('union', [this.toSet()[COPY_DEEPLY](copy)]));
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions | undefined, inspect: Inspect): string {
    const limited = { maxArrayLength: SHOWN_KEYS, ...options };
    return inspectItems(this, { name: 'LazySet', items: this }, depth, limited, inspect);
  }
}
