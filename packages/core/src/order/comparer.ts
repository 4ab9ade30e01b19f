import { isIterable, wrongArgument } from '../support/arguments.js';
import { builtInCompare } from './collator.js';
import { naturalOrder, ORIGIN } from './natural.js';
import type { Compare } from './types.js';

// These label a comparer from `reverseOrder`, `nullsFirst` or `nullsLast` with the one that it wraps. The symbols are
// registered, so that the ESM and CommonJS builds agree on them.
export const REVERSE_OF = Symbol.for('ordered-collections.reverseOf');
export const NULLS_FIRST_OF = Symbol.for('ordered-collections.nullsFirstOf');
export const NULLS_LAST_OF = Symbol.for('ordered-collections.nullsLastOf');
const WRAPPERS = [REVERSE_OF, NULLS_FIRST_OF, NULLS_LAST_OF] as const;

interface Labelled extends Compare, Partial<Record<(typeof WRAPPERS)[number], Labelled>> {
  [ORIGIN]?: unknown;
}

function hasCompare(value: unknown): value is { compare: Compare } {
  return typeof (value as { compare?: unknown } | null | undefined)?.compare === 'function';
}

/** Tells a class with a static `compare` from a comparer that happens to have such a property. */
function isComparingClass(value: object): boolean {
  const prototype = hasCompare(value) && Object.getOwnPropertyDescriptor(value, 'prototype');
  return (
    !!prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value) as object).length > 1)
  );
}

/** Tells a constructor's comparer from its items. */
export function isComparer(value: unknown): boolean {
  return typeof value === 'function' || (hasCompare(value) && !isIterable(value));
}

/** Turns any accepted form of comparer into a function. */
export function toCompare(comparer: unknown): Compare {
  if (comparer === undefined || comparer === null) return naturalOrder;
  if (typeof comparer === 'function' && !isComparingClass(comparer)) {
    return (comparer as Labelled)[ORIGIN] === ORIGIN ? naturalOrder : (comparer as Compare);
  }
  if (!hasCompare(comparer))
    throw wrongArgument('a comparer: a function or an object with compare', comparer);
  return builtInCompare(comparer) ?? Object.assign(comparer.compare.bind(comparer), { [ORIGIN]: comparer });
}

/** Whether two comparers are known to give one order: they are the same function, or were made from the same thing. */
export function isSameOrder(a: Labelled, b: Labelled): boolean {
  if (a === b) return true;
  for (const label of WRAPPERS) if (a[label] && b[label]) return isSameOrder(a[label], b[label]);
  return (a[ORIGIN] ?? a) === (b[ORIGIN] ?? b) || isMethodOf(a, b) || isMethodOf(b, a);
}

/** Whether a function is the `compare` of the class or object from which another comparer was made. */
function isMethodOf(method: Compare, { [ORIGIN]: origin }: Labelled): boolean {
  return hasCompare(origin) && origin.compare === method;
}

/** True for the natural order and its reverse, whose rules for unorderable values we know. */
export function isNatural(compare: Labelled): boolean {
  return compare === naturalOrder || compare[REVERSE_OF]?.[ORIGIN] === ORIGIN;
}
