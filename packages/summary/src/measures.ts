// The checked measures of the ready-made summaries.
import {
  assertFunction,
  compareChecked,
  describe,
  isDate,
  newError,
  orderOf,
} from '@ordered-collections/core/internal';

export type Measure<Value, Key, Result> = (value: Value, key: Key) => Result;

/** A measure, by default the value itself, that throws with advice for a result that it does not accept. */
function checked<Value, Key, Result>(
  measure: Measure<Value, Key, unknown> | undefined,
  accepts: (result: unknown) => boolean,
  advise: (result: unknown) => string,
): Measure<Value, Key, Result> {
  if (measure !== undefined) assertFunction(measure);
  return (value, key) => {
    const result = measure === undefined ? value : measure(value, key);
    if (accepts(result)) return result as Result;
    throw newError(TypeError, `The measure of ${describe(value)} is ${describe(result)}. ${advise(result)}`);
  };
}

export function ofNumbers<Value, Key>(
  measure: Measure<Value, Key, unknown> | undefined,
): Measure<Value, Key, number> {
  return checked(
    measure,
    (result) => typeof result === 'number' && result === result,
    (result) =>
      typeof result === 'bigint' || isDate(result)
        ? 'Use Summary.sum(measure, 0n) to add bigints, or Summary.least or Summary.greatest for bigints and Dates.'
        : 'Pass a measure that gives a number for every item.',
  );
}

export function ofBigints<Value, Key>(
  measure: Measure<Value, Key, unknown> | undefined,
): Measure<Value, Key, bigint> {
  return checked(
    measure,
    (result) => typeof result === 'bigint',
    () => 'Pass a measure that gives a bigint for every item.',
  );
}

/** The definition of the least measure (`sign` 1) or the greatest (-1). Of equal ones, the first wins. */
export function extreme<Value, Key, Result>(
  measure: Measure<Value, Key, unknown> | undefined,
  comparer: unknown,
  sign: 1 | -1,
): {
  empty: undefined;
  measure: Measure<Value, Key, Result>;
  combine: (a?: Result, b?: Result) => Result | undefined;
} {
  const order = orderOf(comparer);
  return {
    empty: undefined,
    measure: checked(
      measure,
      // A measure must not be `undefined`, because that is the summary of no items.
      (result) => result !== undefined && !order.clashes(result, result),
      () => 'Pass a measure that gives every item something that the order can place, other than undefined.',
    ),
    combine(a, b) {
      if (a === undefined || b === undefined) return a === undefined ? b : a;
      order.test(a, b);
      return compareChecked(order.compare, a, b) * sign > 0 ? b : a;
    },
  };
}
