import { assertFunction } from '../arguments.js';
import { labelReverse, toCompare } from './comparer.js';
import { naturalOrder } from './natural.js';
import type { CompareFunction, Comparer } from './types.js';

/**
 * Flips an order, by default {@link naturalOrder}. Two flips of one comparer count as the same comparer in set
 * algebra. O(1).
 *
 * @throws TypeError if `comparer` is not a comparer.
 * @example
 * ```ts
 * new OrderedSet([1, 3, 2], reverseOrder()).toArray(); // => [3, 2, 1]
 * ```
 */
export function reverseOrder<T = unknown>(comparer?: Comparer<T>): CompareFunction<T> {
  const compare = toCompare(comparer);
  return labelReverse((a, b) => compare(b, a), compare);
}

/**
 * Orders by each selected key in turn, under {@link naturalOrder}. A comparison calls selectors until one decides.
 *
 * @throws TypeError if there is no selector, or one is not a function.
 * @example
 * ```ts
 * const byLength = compareBy<string>((word) => word.length, (word) => word);
 * new OrderedSet(['pear', 'fig', 'kiwi'], byLength).toArray(); // => ['fig', 'kiwi', 'pear']
 * ```
 */
export function compareBy<T>(...selectors: ((item: T) => unknown)[]): CompareFunction<T> {
  assertFunction(selectors[0]);
  selectors.forEach(assertFunction);
  return (a, b) => {
    for (let i = 0; i < selectors.length; i++) {
      const select = selectors[i];
      const order = naturalOrder(select(a), select(b));
      if (order !== 0) return order;
    }
    return 0;
  };
}
