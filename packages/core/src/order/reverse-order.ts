import { Coding, type Ties } from './coding.js';
import { labelReverse, toCompare } from './comparer.js';
import { orderOf, withCodings } from './order.js';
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
  const { codingFor, proven } = orderOf(compare);
  return withCodings(
    labelReverse((a, b) => compare(b, a), compare),
    (key) => reversed(codingFor(key)),
    proven,
  );
}

const reversals = new WeakMap<Coding, Coding>();

function reversed(inner: Coding | null): Coding | null {
  if (inner === null) return null;
  let coding = reversals.get(inner);
  if (coding === undefined) {
    const { name, code, ties, mayEqual, sign, wider } = inner;
    const flipped: Ties | null = ties && {
      whole: ties.whole,
      precedes: (a, b) => ties.precedes(b, a),
      equals: ties.equals,
    };
    reversals.set(
      inner,
      (coding = new Coding(name, (key) => -code(key), flipped, mayEqual, 0 - sign, reversed(wider))),
    );
  }
  return coding;
}
