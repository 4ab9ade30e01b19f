import { wrongArgument } from '../support/arguments.js';
import type { LazyOperand } from '../collection/types.js';
import { LazySet } from './lazy-set.js';
import { assertDepth, newQuery } from './query.js';

/**
 * A live set of the keys that are in any operand. It compares and copies nothing until it is read. O(k).
 *
 * @throws TypeError for an operand that is not sorted by key, such as an array or a native `Set`.
 * @throws ComparerMismatchError if the operands have different comparers.
 * @throws RangeError if lazy sets are nested more than 100 deep. A union inside a union does not count.
 * @example
 * ```ts
 * const tags = [new OrderedSet([1, 4]), new OrderedSet([2, 4]), new OrderedSet([9])];
 * unionOf(...tags).toArray(); // => [1, 2, 4, 9]
 * ```
 */
export function unionOf<T = never>(...operands: LazyOperand<T>[]): LazySet<T> {
  return new LazySet(assertDepth(newQuery('union', operands)));
}

/**
 * A live set of the keys that are in every operand. Their order makes no difference to the work, which follows the
 * smallest. It compares and copies nothing until it is read. O(k).
 *
 * @throws TypeError if there is no operand, or for one that is not sorted by key.
 * @throws ComparerMismatchError if the operands have different comparers.
 * @throws RangeError if lazy sets are nested more than 100 deep. An intersection inside an intersection does not count.
 * @example
 * ```ts
 * const prices = new OrderedMap([[1, 9.5], [2, 4], [3, 7]]);
 * intersectionOf(prices, new OrderedSet([2, 3, 4]), new OrderedSet([1, 3])).toArray(); // => [3]
 * ```
 */
export function intersectionOf<T>(...operands: LazyOperand<T>[]): LazySet<T> {
  assertSome(operands);
  return new LazySet(assertDepth(newQuery('intersection', operands)));
}

/**
 * A live set of the keys that are in the first operand, and in no other. It compares and copies nothing until it is
 * read. O(k).
 *
 * @throws TypeError if there is no operand, or for one that is not sorted by key.
 * @throws ComparerMismatchError if the operands have different comparers.
 * @throws RangeError if lazy sets are nested more than 100 deep. A difference as the first operand does not count.
 * @example
 * ```ts
 * differenceOf(new OrderedSet([1, 2, 3, 4]), new OrderedSet([1]), new OrderedSet([3])).toArray(); // => [2, 4]
 * ```
 */
export function differenceOf<T>(...operands: LazyOperand<T>[]): LazySet<T> {
  assertSome(operands);
  return new LazySet(assertDepth(newQuery('difference', operands)));
}

function assertSome(operands: unknown[]): void {
  if (operands.length === 0) throw wrongArgument('at least one operand, such as an OrderedSet', undefined);
}
