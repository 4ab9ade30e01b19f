import { compareChecked } from './checked.js';
import { reversedCoding } from './coding.js';
import { REVERSE_OF } from './comparer.js';
import { newColumn, orderOf, register } from './order.js';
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
  const { comparer: forwards, traits } = orderOf(comparer);
  const { compare, codingFor, guess, columns } = traits;
  const reverse: Compare = compare ? (a, b) => compareChecked(compare, b, a) : (a, b) => forwards(b, a);
  return register(Object.assign(reverse, { [REVERSE_OF]: forwards }), {
    compare: compare && ((a, b) => compare(b, a)),
    codingFor: codingFor && ((key) => reversedCoding(codingFor(key))),
    guess: guess && ((size, keyAt) => reversedCoding(guess(size, (index) => keyAt(size - 1 - index)))),
    columns: columns?.map(({ select, order }) => newColumn(select, reverseOrder(order.comparer))),
  });
}
