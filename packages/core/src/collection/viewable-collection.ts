import {
  assertBounds,
  cutAt,
  isInRange,
  narrow,
  narrowBy,
  narrowToPrefix,
  narrowWithin,
  readOptions,
  reverse,
} from './bounds.js';
import { cloneScope } from './cloning.js';
import { keyedScopeOf, type Scope } from './scope.js';
import { SearchableCollection } from './searchable-collection.js';
import type { BoundOptions, Bounds, Prefix, RangeOptions } from './types.js';

/** The key of the method that wraps a scope in a collection. A symbol, so that no subclass can clash with it. */
export const WRAP = Symbol('wrap');

/**
 * The members that make views and clones.
 *
 * @typeParam Self - Their type.
 */
export abstract class ViewableCollection<Key, Item, Self> extends SearchableCollection<Key, Item> {
  /** @internal */
  abstract [WRAP](scope: Scope): Self;

  /**
   * An independent collection with the same items, in the original order even from a reversed view.
   * O(1), as the two share storage until one changes; O(log n) from a view.
   */
  clone(): Self {
    return this[WRAP](cloneScope(keyedScopeOf(this)));
  }

  /**
   * A live view of the items from `from`, included, to `to`, excluded. It is empty when `from` is above `to`,
   * and writes through to the collection. O(1). A bound of `undefined` is the lowest key, not an open end: for those, use {@link within}.
   *
   * @throws TypeError if a bound is missing, or the order cannot place it.
   * @example
   * ```ts
   * const set = new OrderedSet([10, 20, 30]);
   * const view = set.range(10, 30);
   * set.add(15);
   * view.toArray(); // => [10, 15, 20]
   * ```
   */
  range(from: Key, to: Key, options?: RangeOptions): Self {
    assertBounds(arguments.length, 2);
    const { fromInclusive = true, toInclusive = false } = readOptions(options);
    const scope = keyedScopeOf(this);
    return this[WRAP](
      narrow(
        scope,
        cutAt(scope, from, fromInclusive ? 'before' : 'after'),
        cutAt(scope, to, toInclusive ? 'after' : 'before'),
      ),
    );
  }

  /**
   * A live view of the items from `from` upwards, by default including it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeFrom(from: Key, options?: BoundOptions): Self {
    const { inclusive = true } = readOptions(options);
    const scope = keyedScopeOf(this);
    return this[WRAP](narrow(scope, cutAt(scope, from, inclusive ? 'before' : 'after'), null));
  }

  /**
   * A live view of the items up to `to`, by default excluding it. O(1).
   *
   * @throws TypeError if the order cannot place the bound.
   */
  rangeTo(to: Key, options?: BoundOptions): Self {
    assertBounds(arguments.length, 1);
    const scope = keyedScopeOf(this);
    return this[WRAP](
      narrow(scope, null, cutAt(scope, to, readOptions(options).inclusive ? 'after' : 'before')),
    );
  }

  /**
   * A live view of the keys within all the bounds that are given. One that is `undefined` is open. O(1).
   *
   * @throws TypeError if `bounds` has another property, or the order cannot place a bound.
   * @example
   * ```ts
   * new OrderedSet([1, 2, 3, 4]).within({ gte: 2, lt: undefined }).toArray(); // => [2, 3, 4]
   * ```
   */
  within(bounds: Bounds<Key>): Self {
    return this[WRAP](narrowWithin(keyedScopeOf(this), bounds));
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
   */
  rangeBy(probe: (key: Key) => number): Self {
    return this[WRAP](narrowBy(keyedScopeOf(this), probe));
  }

  /**
   * A live view of the strings, arrays or byte arrays that start with `prefix`. O(1).
   *
   * @throws TypeError unless the order is the natural one or its reverse, and `prefix` is of the keys' kind.
   * @example
   * ```ts
   * new OrderedSet(['car', 'card', 'cat']).withPrefix('car').toArray(); // => ['car', 'card']
   * ```
   */
  withPrefix(prefix: Prefix): Self {
    return this[WRAP](narrowToPrefix(keyedScopeOf(this), prefix));
  }

  /** Whether a key lies within the bounds, stored or not. False for one that the natural order cannot place. O(1). */
  inRange(key: Key): boolean {
    return isInRange(keyedScopeOf(this), key);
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
    return this[WRAP](reverse(keyedScopeOf(this)));
  }
}
