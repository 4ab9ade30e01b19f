import { reversedCoding } from './coding.js';
import { REVERSE_OF } from './comparer.js';
import type { Guess } from './guessing.js';
import { Order, orderOf, type OrderTraits, register } from './order.js';
import type { Compare, CompareFunction, Comparer } from './types.js';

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
  const reverse: Compare = Object.assign((a: unknown, b: unknown) => compare(b, a), {
    [REVERSE_OF]: compare,
  });
  const traits: OrderTraits = {
    codingFor: (key) => reversedCoding(order.codingFor(key)),
    clashes: (a, b) => order.clashes(b, a),
    assertHasPlace: (key) => order.assertHasPlace(key),
  };
  const guessReversed: Guess = (size, keyAt) => reversedCoding(guess!(size, (i) => keyAt(size - 1 - i)));
  const uncheckedReverse: Compare | undefined = unchecked && ((a, b) => unchecked(b, a));
  return register(new Order(reverse, order.traits && traits, uncheckedReverse, guess && guessReversed));
}
