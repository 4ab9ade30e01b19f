import { reversedCoding } from './coding.js';
import { labelReverse } from './comparer.js';
import { orderOf, type OrderTraits, withTraits } from './order.js';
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
  const order = orderOf(comparer);
  const { compare, unchecked, guess } = order;
  const reverse = labelReverse((a, b) => compare(b, a), compare);
  const traits: OrderTraits = {
    codingFor: (key) => reversedCoding(order.codingFor(key)),
    clashes: (a, b) => order.clashes(b, a),
    assertHasPlace: (key) => order.assertHasPlace(key),
  };
  return withTraits(
    reverse,
    order.traits && traits,
    unchecked && ((a, b) => unchecked(b, a)),
    guess && ((size, keyAt) => reversedCoding(guess(size, (index) => keyAt(size - 1 - index)))),
  );
}
