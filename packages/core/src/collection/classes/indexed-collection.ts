import { unlessCircular } from '../../support/format.js';
import { Listed, SHOWS_ENTRIES } from '../../support/listed.js';
import { itemOf, placeAt } from '../../tree/nodes/place.js';
import {
  checkedEnd,
  checkedPlace,
  endPlace,
  itemOrUndefined,
  placeForAt,
  sliceIn,
} from '../reading/positions.js';
import { countOf, REVERSED, type Scope, SCOPE, scopeOf, WHOLE } from '../views/scope.js';

/**
 * The members that read a collection by position.
 *
 * @typeParam Item - What is returned: an item, or a map's `[key, value]` entry.
 */
export abstract class IndexedCollection<Item> extends Listed<Item> {
  /** @internal */
  readonly [SCOPE]: Scope;

  /** @internal */
  constructor(scope: Scope) {
    super();
    this[SCOPE] = scope;
  }

  /** The number of items. O(1); O(log n) on a view. */
  get size(): number {
    return countOf(scopeOf(this));
  }

  /**
   * The nth item, counted from 0, or `undefined`. As on arrays, a negative index counts from the end. O(log n).
   *
   * @example
   * ```ts
   * new OrderedSet([10, 20, 30]).at(-1); // => 30
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).at(-1); // => [30, 'c']
   * ```
   */
  at(index: number): Item | undefined {
    const scope = scopeOf(this);
    const { tree } = scope;
    // Most indexes need no conversion, and no view's edges.
    const isPlain =
      scope.view === WHOLE && typeof index === 'number' && index >>> 0 === index && index < tree.size;
    return (
      isPlain ? itemOf(tree, placeAt(tree, index)) : itemOrUndefined(scope, placeForAt(scope, index))
    ) as Item | undefined;
  }

  /**
   * The item at an index. O(log n).
   *
   * @throws RangeError unless `index` is an integer from 0 to `size - 1`.
   */
  elementAt(index: number): Item {
    const scope = scopeOf(this);
    return itemOf(scope.tree, checkedPlace(scope, index)) as Item;
  }

  /** The first item, or `undefined` when empty. O(log n). */
  first(): Item | undefined {
    const scope = scopeOf(this);
    return itemOrUndefined(scope, endPlace(scope, 'first')) as Item | undefined;
  }

  /** The last item, or `undefined` when empty. O(log n). */
  last(): Item | undefined {
    const scope = scopeOf(this);
    return itemOrUndefined(scope, endPlace(scope, 'last')) as Item | undefined;
  }

  /**
   * The first item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getFirst(): Item {
    const scope = scopeOf(this);
    return itemOf(scope.tree, checkedEnd(scope, 'first', 'first()')) as Item;
  }

  /**
   * The last item. O(log n).
   *
   * @throws RangeError when empty.
   */
  getLast(): Item {
    const scope = scopeOf(this);
    return itemOf(scope.tree, checkedEnd(scope, 'last', 'last()')) as Item;
  }

  /**
   * The k items from `start` up to `end`, with indexes as in `Array.prototype.slice`. O(log n + k).
   *
   * @example
   * ```ts
   * new OrderedSet([10, 20, 30]).slice(1, -1); // => [20]
   * ```
   * @example
   * ```ts
   * new OrderedMap([[10, 'a'], [20, 'b'], [30, 'c']]).slice(1, -1); // => [[20, 'b']]
   * ```
   */
  slice(start?: number, end?: number): Item[] {
    return sliceIn(scopeOf(this), start, end) as Item[];
  }

  /** The items, as a new array. O(n). */
  toArray(): Item[] {
    return sliceIn(scopeOf(this)) as Item[];
  }

  /** The items as an array, which the constructor accepts. The comparer is not included. O(n). */
  toJSON(): Item[] {
    scopeOf(this);
    return this.toArray();
  }

  /** The items as text: `{1, 2, 3}`, or `{a => 1, b => 2}` for a map. O(n). */
  override toString(): string {
    const { toText, showsEntries } = scopeOf(this).tree.flavour;
    const show = toText ?? (showsEntries ? (entry: unknown[]) => entry.map(String).join(' => ') : String);
    const showItems = (): string[] => this.toArray().map((item) => show(item as never));
    return unlessCircular(this, '[Circular]', () => `{${showItems().join(', ')}}`);
  }

  /** Without this, fast-deep-equal would compare the results of `toString`. @internal */
  override valueOf(): this {
    scopeOf(this);
    return this;
  }

  /** @internal */
  get [REVERSED](): boolean {
    return scopeOf(this).reversed;
  }

  /** @internal */
  override [SHOWS_ENTRIES](): boolean {
    return scopeOf(this).tree.flavour.showsEntries;
  }
}
