import { describe } from '../support/describe.js';
import { newError } from '../support/errors.js';
import { Clash, type Comparison } from './types.js';

/** Calls a comparer, and gives the `signOf` its result. */
export function compareChecked(
  compare: Comparison,
  a: unknown,
  b: unknown,
  isLookUp: boolean = false,
): number {
  return signOf(compare(a, b), a, b, isLookUp);
}

/**
 * Checks a comparer's result, and throws unless it has a sign. A hot loop calls the comparer itself, so that V8 can inline
 * it there.
 *
 * @param isLookUp - Whether the caller only asks if keys are equal, and places none. This is the one place that decides
 * what a clash means: to a look-up the keys are merely unequal, and to anything else it is an error.
 */
export function signOf(result: unknown, a: unknown, b: unknown, isLookUp: boolean): number {
  return typeof result === 'number' && result === result ? result : readOddResult(result, a, b, isLookUp);
}

function readOddResult(result: unknown, a: unknown, b: unknown, isLookUp: boolean): number {
  if (result instanceof Clash) return (isLookUp ? result.sign : null) ?? result.refuse();
  if (typeof result === 'bigint') return Number(result);
  const isNaN = result !== result;
  // `a - b` gives NaN for two equal infinities, so NaN for two identical primitives counts as equal.
  if (isNaN && a === b && Object(a) !== a) return 0;
  const advice = isNaN
    ? 'Subtraction works only on numbers; try naturalOrder or compareBy'
    : typeof result === 'boolean'
      ? 'A boolean cannot say "before"; write a - b, not a > b'
      : 'Check that it returns its result';
  throw newError(
    TypeError,
    `The comparer returned ${describe(result)} for ${describe(a)} and ${describe(b)}, ` +
      `not a negative, zero or positive number. ${advice}.`,
  );
}

/** Catches comparers such as `a > b ? 1 : -1`, under which nothing could ever be found. */
export function assertEqualsItself(compare: Comparison, item: unknown): void {
  if (compareChecked(compare, item, item) !== 0) {
    throw newError(
      TypeError,
      `The comparer finds ${describe(item)} unequal to itself. It must return 0 for equal items.`,
    );
  }
}

/**
 * Compares two items both ways, which catches comparers such as `a > b ? 1 : 0`. True if the signs are opposite:
 * the comparer then knows both "before" and "after", and need not be tested again.
 */
export function provesComparer(compare: Comparison, a: unknown, b: unknown): boolean {
  const forth = compareChecked(compare, a, b);
  const back = compareChecked(compare, b, a);
  if (Math.sign(forth) === -Math.sign(back)) return forth !== 0;
  throw newError(
    TypeError,
    `The comparer returned ${forth} for ${describe(a)} and ${describe(b)}, but ${back} for the reverse. ` +
      'It must return opposite signs: a < b ? -1 : a > b ? 1 : 0.',
  );
}

/** Calls a user's probe, and throws unless its result has a sign. */
export function probeChecked<T>(probe: (item: T) => number | Clash, item: T): number {
  const result: unknown = probe(item);
  if ((typeof result === 'number' && result === result) || typeof result === 'bigint') return Number(result);
  if (result instanceof Clash) result.refuse();
  throw newError(
    TypeError,
    `The probe returned ${describe(result)} for ${describe(item)}, not a negative, zero or positive number.`,
  );
}
