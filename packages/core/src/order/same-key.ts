/**
 * Whether two keys are the very same, so that every comparer must find them equal. `===` alone would not do, because a
 * comparer may tell -0 from 0. This is `Object.is` but for NaN, and V8 compiles it to less.
 */
export function isSameKey(a: unknown, b: unknown): boolean {
  return a === b && (a !== 0 || Object.is(a, b));
}
