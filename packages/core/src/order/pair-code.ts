// One code for two numbers, such as a score and an id. The first is the code's whole part. The second is scaled into
// the fraction, from 0 to a half, which leaves the upper half for a first number that is not whole.
import { NO_CODE } from './coding.js';

/**
 * The code of a whole number below 2²⁰ in size and one below 2³¹, which no other pair shares. Else NaN. Its fraction is
 * never 0 or a half, which leaves those for the bounds of all the pairs that start with one number.
 */
export function exactPairCode(first: unknown, second: unknown): number {
  const fits =
    typeof first === 'number' &&
    typeof second === 'number' &&
    (first << 11) >> 11 === first &&
    (second | 0) === second &&
    second > -(2 ** 31);
  return fits ? first + 0.25 + second * 2 ** -33 : NO_CODE;
}

/** Extends `exactPairCode` to any two numbers, and to a second that is null or missing. Else NaN. */
export function pairCode(first: unknown, second: unknown): number {
  if (typeof first !== 'number') return NO_CODE;
  const whole = Math.floor(first);
  if (whole !== first) return whole + 0.5 + (first - whole) / 2;
  if (typeof second !== 'number') return second === undefined || second === null ? first : NO_CODE;
  return first + (0.25 + Math.min(Math.max(second * 2 ** -33, -0.25), 0.25));
}
