import { INSPECT, type Inspect, inspectItems, type InspectOptions } from '../format.js';
import { itemOf } from '../tree/point/place.js';
import { exposeContents } from './contents.js';
import { checkedPlace, endPlace, itemOrUndefined, placeForAt, sliceIn } from './positions.js';
import { countOf, SCOPE, type Scope } from './scope.js';

/**
 * The members that read a collection by position.
 *
 * @typeParam Item - What is returned: an item, or a map's `[key, value]` entry.
 */
export abstract class IndexedCollection<Item> {
  /** @internal */
  readonly [SCOPE]: Scope;

  /** @internal */
  constructor(scope: Scope) {
    this[SCOPE] = scope;
    exposeContents(this);
  }

  /** Iterates the items in order. */
  abstract [Symbol.iterator](): IterableIterator<Item>;

  /** The number of items. O(1); O(log n) on a view. */
  get size(): number {
    return countOf(this[SCOPE]);
  }

  /** The item at an index, or `undefined`. As on arrays, a negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    const scope = this[SCOPE];
    return itemOrUndefined(scope, placeForAt(scope, index)) as Item | undefined;
  }

  /**
   * The item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  elementAt(index: number): Item {
    const scope = this[SCOPE];
    return itemOf(scope.tree, checkedPlace(scope, index)) as Item;
  }

  /** The first item, or `undefined` when empty. O(log n). */
  first(): Item | undefined {
    return itemOrUndefined(this[SCOPE], endPlace(this[SCOPE], 'first')) as Item | undefined;
  }

  /** The last item, or `undefined` when empty. O(log n). */
  last(): Item | undefined {
    return itemOrUndefined(this[SCOPE], endPlace(this[SCOPE], 'last')) as Item | undefined;
  }

  /**
   * The first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getFirst(): Item {
    return itemOf(this[SCOPE].tree, endPlace(this[SCOPE], 'first', 'first()')) as Item;
  }

  /**
   * The last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getLast(): Item {
    return itemOf(this[SCOPE].tree, endPlace(this[SCOPE], 'last', 'last()')) as Item;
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
    const isMap = this[SCOPE].tree.flavour.hasValues;
    const show = (item: Item): string =>
      isMap ? (item as unknown[]).map(String).join(' => ') : String(item);
    return `{${this.toArray().map(show).join(', ')}}`;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectItems(this, this[SCOPE].tree.flavour.hasValues, depth, options, inspect);
  }
}
