import { describe } from './describe.js';
import { newError } from './errors.js';

/** The error for an argument of the wrong type. */
export function wrongArgument(expected: string, value: unknown): TypeError {
  return newError(TypeError, `Expected ${expected}, but got ${describe(value)}.`);
}

export function assertFunction(value: unknown): void {
  if (typeof value !== 'function') throw wrongArgument('a function', value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === 'function';
}

export function assertIterable(value: unknown): asserts value is Iterable<unknown> {
  if (!isIterable(value)) throw wrongArgument('an iterable, such as an array', value);
}

/**
 * Gives a member's one operand back, after refusing a string, which it would read letter by letter.
 *
 * @param extra - Any further arguments. A second operand is refused, but not the index that an array passes a callback.
 */
export function sole<T>(operand: T, extra: unknown[] = []): T {
  if (typeof operand === 'string')
    throw wrongArgument('a collection of items, such as [text] for one string', operand);
  if (extra[0] !== undefined && typeof extra[0] !== 'number')
    throw newError(TypeError, 'This member takes one operand. Chain the calls, or use unionOf or its like.');
  return operand;
}

/** Throws if `pop` was given an index, as Python's takes. */
export function assertNoIndex(extra: unknown[]): void {
  if (typeof extra[0] === 'number')
    throw newError(TypeError, 'pop() takes no index. Use shift() or removeAt(index).');
}

/** Throws unless `index` is an integer from 0 to `count` - 1. */
export function assertIndex(index: number, count: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < count)) throw indexError(index, count);
}

function indexError(index: number, count: number): RangeError {
  const advice = count > 0 ? `use an integer from 0 to ${count - 1}` : 'the collection is empty';
  return newError(RangeError, `Index ${describe(index)} is out of range: ${advice}.`);
}

/** Throws unless `limit` is an integer from 0 up, or Infinity. */
export function assertLimit(limit: unknown): asserts limit is number {
  if (typeof limit !== 'number') throw wrongArgument('a number as the limit', limit);
  if (!(limit >= 0 && Math.floor(limit) === limit))
    throw newError(RangeError, `The limit is ${describe(limit)}. Pass a whole number, 0 or more.`);
}

/** The error for asking an empty collection for an item. */
export function emptyError(alternative: string): RangeError {
  return newError(RangeError, `The collection is empty. Check size first, or use ${alternative}.`);
}

/** Reads an index as `Array.prototype.at` does. The result may be out of range. */
export function relativeIndex(index: number, size: number): number {
  const integer = Math.trunc(index) || 0;
  return integer < 0 ? integer + size : integer;
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}
