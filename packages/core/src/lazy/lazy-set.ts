import { assertBoundNames } from '../collection/views/options.js';
import { assertFunction, assertLimit } from '../support/arguments.js';
import { BESIDE, LAZY, type LazySide } from '../collection/algebra/operand.js';
import type { OwnComparer, ReadBounds } from '../collection/types.js';
import { CHANGES, refuseReceiver, type Scope, scopeOf } from '../collection/views/scope.js';
import { exposeContents } from '../support/contents.js';
import { type Copy, COPY_DEEPLY } from '../support/deep-copy.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from '../support/format.js';
import type { ItemIterator } from '../support/iteration.js';
import { naturalOrder } from '../order/natural.js';
import { orderOf } from '../order/order.js';
import type { Compare } from '../order/types.js';
import { OrderedSet } from '../ordered-set.js';
import { whileAllLocked } from '../tree/lock.js';
import { build, countKeys } from './build.js';
import { LazyIterator } from './iterator.js';
import { KeyReader } from './key-reader.js';
import { holds } from './look-up.js';
import { planOf } from './plan.js';
import {
  assertDepth,
  flatten,
  type Flattened,
  newQuery,
  type Predicate,
  QUERY,
  type Query,
  Sealed,
} from './query.js';
import { changesOf } from './watch.js';

// A console that sets no limit of its own is shown this many keys.
const SHOWN_KEYS = 100;

function queryOf(set: LazySet<unknown>): Query {
  return set[QUERY]?.query ?? refuseReceiver(set);
}

/** Runs a read with every collection of a lazy set locked. */
function reading<R>(set: LazySet<unknown>, read: (flattened: Flattened) => R): R {
  const flattened = flatten(queryOf(set));
  return whileAllLocked(flattened.trees, () => read(flattened));
}

/**
 * The result of {@link unionOf}, {@link intersectionOf} or {@link differenceOf}. It holds no keys of its own. Each read
 * sees the operands as they are then, and works out only as much as it needs. Where operands have equal keys, it gives
 * that of the earliest.
 *
 * In the costs, there are k operands of up to n keys. A lazy set that is used in several places counts once. A member
 * passes on whatever the comparer or a filter throws, and throws `ConcurrentModificationError` if one of those tries
 * to change an operand.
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
  readonly [QUERY]: Sealed;

  /** @internal */
  constructor(query: Query) {
    this[QUERY] = new Sealed(query);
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
    return reading(this, ({ root }) => holds(root, key));
  }

  /**
   * Iterates the keys, or those within `bounds`, which are as for a set's `values`. Starting takes O(k log n). After
   * that, a union takes O(log k) for each operand that has a key. A whole intersection takes O(k m log(n/m + 1)), where
   * its smallest operand has m keys. A difference or a filter reads each key of its first operand, so a page of a sparse
   * result costs what it passes over. Nothing beyond the last key that you take is worked out.
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @throws RangeError if the `limit` is a number, but not an integer from 0 up or `Infinity`.
   * @throws ConcurrentModificationError from the next step, after an operand has gained or lost an item.
   * @example
   * ```ts
   * const all = unionOf(new OrderedSet([1, 4]), new OrderedSet([2, 6]));
   * [...all.values({ lt: 6, reverse: true })]; // => [4, 2, 1]
   * [...all.values({ gt: 1, limit: 2 })]; // => [2, 4]
   * ```
   */
  values(bounds: ReadBounds<T> | undefined = undefined): ItemIterator<T> {
    queryOf(this);
    assertBoundNames(bounds ?? {}, true);
    const { gt, gte, lt, lte, reverse, limit = Infinity } = bounds ?? {};
    assertLimit(limit);
    const iterator = reading(this, (flattened) => {
      const plan = planOf(flattened.root, orderOf(this.comparer), { gt, gte, lt, lte });
      return new LazyIterator(flattened, new KeyReader(plan, !!reverse), limit);
    });
    return iterator as unknown as ItemIterator<T>;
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
    queryOf(this);
    assertLimit(limit);
    const { tree } = scopeOf(new OrderedSet<T>(null, this.comparer));
    return reading(this, ({ root }) => countKeys(tree, planOf(root, tree.order), limit));
  }

  /**
   * A live set of the keys that pass a type guard. O(1).
   *
   * @throws TypeError if `predicate` is no function.
   * @throws RangeError if lazy sets are nested more than 100 deep. A filter of a filter does not count.
   */
  filter<S extends T>(predicate: (key: T) => key is S): LazySet<S>;
  /**
   * A live set of the keys that `predicate` accepts, for a condition that no set stands for. O(1).
   *
   * @param predicate - It gets the stored key, and only one that a read has to decide. So inside an intersection with
   * a small set, it is asked about that set's keys at most. It may be asked in any order, and more than once about a
   * key. It must not change an operand.
   * @throws TypeError if `predicate` is no function.
   * @throws RangeError if lazy sets are nested more than 100 deep. A filter of a filter does not count.
   * @example
   * ```ts
   * const prices = new OrderedMap([[1, 80], [2, 30], [3, 45], [4, 20]]);
   * const affordable = unionOf(prices).filter((id) => prices.get(id)! < 50);
   * [...affordable.values({ limit: 2 })]; // => [2, 3]
   * ```
   */
  filter(predicate: (key: T) => unknown): LazySet<T>;
  filter(predicate: (key: T) => unknown): LazySet<T> {
    queryOf(this);
    assertFunction(predicate);
    return new LazySet(assertDepth(newQuery('filter', [this], [predicate as Predicate])));
  }

  /**
   * An independent set of all its keys, with the same comparer. A union of N keys in all takes O(N log k), and an
   * intersection O(k m log(n/m + 1)), where its smallest operand has m keys.
   *
   * @throws TypeError if the natural order cannot compare the keys of a union.
   */
  toSet(): OrderedSet<T> {
    const set = new OrderedSet<T>(null, queryOf(this).compare ?? undefined);
    const { tree } = scopeOf(set);
    reading(this, ({ root }) => build(tree, planOf(root, tree.order)));
    return set;
  }

  /** All its keys, as a new array. It costs what {@link toSet} does, and O(1) for each key. */
  toArray(): T[] {
    return this.toSet().toArray();
  }

  /**
   * The same as {@link toArray}, which the constructor of a set accepts.
   *
   * @throws RangeError if a key would load at another place, because JSON writes an infinity as `null`.
   */
  toJSON(): T[] {
    return this.toSet().toJSON();
  }

  /** @internal */
  get [LAZY](): Compare | null {
    return queryOf(this).compare;
  }

  /** @internal */
  [BESIDE](mine: Scope, side: LazySide): LazySet<T> {
    const operands = side === 'only mine' ? [mine, this] : [this, mine];
    return new LazySet(newQuery(side === 'common' ? 'intersection' : 'difference', operands));
  }

  /** @internal */
  get [CHANGES](): number {
    return changesOf(flatten(queryOf(this)));
  }

  /** @internal */
  [COPY_DEEPLY](copy: Copy): unknown {
    return new LazySet(newQuery('union', [this.toSet()[COPY_DEEPLY](copy)]));
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions | undefined, inspect: Inspect): string {
    const limited = { maxArrayLength: SHOWN_KEYS, ...options };
    return inspectItems(this, { name: 'LazySet', items: this }, depth, limited, inspect);
  }
}
