// A collator turns whatever it gets into text. It would take null for 'null', put 10 before 9, and find all objects
// equal. So the library lets only strings reach one.
import { describe, tagOf } from '../support/describe.js';
import { newError } from '../support/errors.js';
import { isNullish } from './natural.js';
import type { Compare } from './types.js';

/** A collator's own `compare`, which is bound already and the same function each time. A subclass may override it. */
export function builtInCompare(comparer: unknown): Compare | undefined {
  if (tagOf(comparer) !== 'Intl.Collator') return undefined;
  const { compare } = comparer as { compare: Compare };
  return compare === Reflect.get(Intl.Collator.prototype, 'compare', comparer) ? compare : undefined;
}

/** If a function is a collator's `compare`, this gives its form for strings only. */
export function checkedCollation(collate: Compare): Compare | undefined {
  if (!isCollation(collate)) return undefined;
  return (a, b) => {
    if (typeof a !== 'string' || typeof b !== 'string') refuseToCollate(typeof a === 'string' ? b : a);
    return a === b ? 0 : collate(a, b);
  };
}

/** Such a function is native and has no name. So is a proxy of a user's arrow, but that does not take null for 'null'. */
function isCollation(compare: Compare): boolean {
  if (compare.name !== '' || !Function.prototype.toString.call(compare).includes('[native code]'))
    return false;
  try {
    return compare(null, 'null') === 0 && compare('a', 'b') < 0;
  } catch {
    return false;
  }
}

function refuseToCollate(key: unknown): never {
  const advice = isNullish(key)
    ? 'Wrap it in nullsFirst or nullsLast'
    : 'Select a string with compareBy, or use another order';
  throw newError(TypeError, `A collator orders only strings, but got ${describe(key)}. ${advice}.`);
}
