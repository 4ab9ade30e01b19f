// Arithmetic on numbers, bigints and Dates as keys. An open end is infinitely far.
import { describe, isDate, newError, wrongArgument } from '@ordered-collections/core/internal';

export type Amount = number | bigint;

/** The length of a range of these keys: a bigint for bigints, milliseconds for Dates, and else a number. */
export type Length<K> = K extends bigint ? bigint : number;

/** The natural order lets numbers and bigints mix, so their lengths must add up too. */
export function plus(a: Amount, b: Amount): Amount {
  if (typeof a === typeof b) return (a as number) + (b as number);
  return Number.isInteger(typeof a === 'number' ? a : b) ? BigInt(a) + BigInt(b) : Number(a) + Number(b);
}

/** How far it is from one end to another that is not before it. */
export function distance(from: unknown, to: unknown): Amount {
  const start = from === undefined ? -Infinity : positionOf(from);
  const end = to === undefined ? Infinity : positionOf(to);
  // Nothing lies between an infinity and the open end beyond it, but subtracting them would give NaN.
  const length = start === end && Math.abs(Number(start)) === Infinity ? 0 : plus(end, -start);
  if (length >= 0) return length;
  throw noLength(`The order puts ${describe(from)} before ${describe(to)}`);
}

/** The key that lies so far after another, and is of its kind. */
export function shifted(key: unknown, by: Amount): unknown {
  if (typeof key === 'bigint') return plus(key, by);
  const position = Number(positionOf(key)) + Number(by);
  return typeof key === 'number' ? position : new Date(position);
}

function positionOf(key: unknown): Amount {
  if (typeof key === 'number' || typeof key === 'bigint') return key;
  if (isDate(key)) return key.getTime();
  throw noLength(`${describe(key)} is no number, bigint or Date`);
}

export function noLength(cause: string): TypeError {
  return newError(
    TypeError,
    `${cause}, so these ranges have no length. Give a Summary a measure of your own.`,
  );
}

export function assertLength(length: unknown): asserts length is Amount {
  if (typeof length !== 'number' && typeof length !== 'bigint')
    throw wrongArgument('a length: a number or a bigint', length);
  if (!(length >= 0)) throw newError(RangeError, `The length is ${describe(length)}. Pass 0 or more.`);
}
