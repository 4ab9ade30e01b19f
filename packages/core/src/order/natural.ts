import { describe, isDate, tagOf } from '../support/describe.js';
import { newError } from '../support/errors.js';
import { compareChecked, provesComparer } from './checked.js';
import { NO_CODE } from './coding.js';
import { compareTemporal, type TemporalKind, temporalKindOf } from './temporal.js';
import { Clash } from './types.js';

/** Labels a comparer with what it was made from. Registered, so that the ESM and CommonJS builds agree on it. */
export const ORIGIN = Symbol.for('ordered-collections.origin');

/** As an element of an array, this comes after any other. It ends the arrays that start with a prefix, and is never stored. */
export const AFTER_ALL = Symbol('after all');

interface Comparable {
  compareTo(other: unknown): number;
}

/**
 * The natural order refuses to compare values of different kinds, unless one is nullish. That is called a clash. A
 * look-up still needs some order among the kinds, and takes the order of these names.
 */
type Kind =
  | 'nullish'
  | 'after all'
  | 'number'
  | 'string'
  | 'boolean'
  | 'date'
  | 'array'
  | 'bytes'
  | 'comparable'
  | TemporalKind
  | 'unorderable';

export function isNullish(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function hasCompareTo(value: object): boolean {
  return typeof (value as Partial<Comparable>).compareTo === 'function';
}

/** True for an array that is ordered by its elements. */
export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !hasCompareTo(value);
}

/** True for a `Uint8Array` of any realm that is ordered by its bytes. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array' &&
    !hasCompareTo(value)
  );
}

/** The time of a Date that is ordered by it, else NaN. */
export function timeOf(value: unknown): number {
  // Reading the properties tells V8 the shape, which makes the common case cheaper than `instanceof`.
  if (value === undefined || value === null || hasCompareTo(value)) return NO_CODE;
  return (value as Date).constructor === Date || isDate(value) ? (value as Date).getTime() - 0 : NO_CODE;
}

function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return 'string';
  if ((typeof value === 'number' && value === value) || typeof value === 'bigint') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (value === undefined || value === null) return 'nullish';
  if (value === AFTER_ALL) return 'after all';
  if (hasCompareTo(value)) return 'comparable';
  if (isPlainArray(value)) return 'array';
  if (isBytes(value)) return 'bytes';
  if (isDate(value)) return Number.isNaN(value.getTime()) ? 'unorderable' : 'date';
  return temporalKindOf(value) ?? 'unorderable';
}

/** A comparer to suggest for an object that the natural order cannot place. */
function adviceFor(value: object): string {
  const type = value.constructor as { name: string; compare?: unknown } | undefined;
  // Temporal's `valueOf` always throws, and so does the `compare` of two durations that have weeks or months.
  if (tagOf(value) === 'Temporal.Duration')
    return "compareBy((x) => x.total({ unit: 'day', relativeTo: '2000-01-01' }))";
  if (tagOf(value) === 'Temporal.PlainMonthDay') return 'compareBy((x) => x.toString())';
  if (type?.compare) return `${type.name}.compare`;
  const method = ['comparedTo', 'cmp', 'compare'].find((name) => name in value);
  if (method) return `(a, b) => a.${method}(b)`;
  return `compareBy((x) => x.${value.valueOf === Object.prototype.valueOf ? 'id' : 'valueOf()'})`;
}

/** Whether `naturalOrder` can place the value, down to array elements that a comparison might not reach. */
export function isOrderable(value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'string') return value === value;
  if (!isPlainArray(value)) return kindOf(value) !== 'unorderable';
  for (let i = 0; i < value.length; i++) if (!isOrderable(value[i])) return false;
  return true;
}

/** Throws unless the value {@link isOrderable}, and shows the part that is not. */
export function assertOrderable(value: unknown): void {
  if (isOrderable(value)) return;
  if (isPlainArray(value)) value.forEach(assertOrderable);
  const example = typeof value === 'object' && !isDate(value) ? `, such as ${adviceFor(value!)}` : '';
  throw newError(TypeError, `Cannot order ${describe(value)}. Leave it out, or pass a comparer${example}.`);
}

/**
 * The default order. It orders numbers and bigints (together; -0 equals 0), strings (by UTF-16 code unit),
 * booleans, Dates, arrays and `Uint8Array`s (element by element, a prefix first) and objects with `compareTo(other)`.
 * Temporal's instants, dates and times go by their class's `compare`, and each class is a kind of its own.
 * `null` comes before all of these, and `undefined` before `null`. O(1), or linear in a string or array.
 *
 * @throws TypeError for NaN, an invalid Date, a symbol, any other object, such as a `Temporal.Duration`, or two different kinds.
 * @example
 * ```ts
 * [10, null, 9n].sort(naturalOrder); // => [null, 9n, 10]
 * ```
 */
export function naturalOrder(a: unknown, b: unknown): number {
  const sign = compareNaturally(a, b);
  return typeof sign === 'number' ? Math.sign(sign) : sign.refuse();
}

(naturalOrder as { [ORIGIN]?: symbol })[ORIGIN] = ORIGIN;

function refuseClash(a: unknown, b: unknown): never {
  assertOrderable(a);
  assertOrderable(b);
  throw newError(
    TypeError,
    `Cannot order ${describe(a)} and ${describe(b)}, which are of different kinds. ` +
      'Convert one, or pass a comparer.',
  );
}

/** The natural order. For two values that it refuses, it gives a clash and throws nothing. */
export function compareNaturally(a: unknown, b: unknown): number | Clash {
  if (isPlainArray(a) && isPlainArray(b)) return compareArrays(a, b);
  // Long keys that start alike take a whole pass to tell from equal ones, so that is asked last.
  return typeof a === 'string' && typeof b === 'string' ? (a < b ? -1 : a === b ? 0 : 1) : compareParts(a, b);
}

function clashOf(a: unknown, b: unknown, kind: Kind, otherKind: Kind): Clash {
  return new Clash(+(kind > otherKind) - +(kind < otherKind), () => refuseClash(a, b));
}

function isRevivable(kind: Kind, into: Kind): boolean {
  return kind === 'string' && (into === 'date' || into.startsWith('Temporal.'));
}

/** A date beside a string is an error even in a look-up, because the string is most likely that very date. */
function refuseUnrevived(a: unknown, b: unknown): never {
  throw newError(
    TypeError,
    `Cannot order ${describe(a)} and ${describe(b)}, which are of different kinds. ` +
      'JSON stores Dates and Temporal values as strings. Pass JSON.parse a reviver that brings them back, or pass a comparer.',
  );
}

function compareByKind(a: unknown, b: unknown): number | Clash {
  if (a === AFTER_ALL || b === AFTER_ALL) return +(a === AFTER_ALL) - +(b === AFTER_ALL);
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind === 'unorderable' || otherKind === 'unorderable') return clashOf(a, b, kind, otherKind);
  if (kind === 'nullish' || otherKind === 'nullish')
    return a === b ? 0 : a === undefined || (a === null && b !== undefined) ? -1 : 1;
  if (kind !== otherKind)
    return isRevivable(kind, otherKind) || isRevivable(otherKind, kind)
      ? refuseUnrevived(a, b)
      : clashOf(a, b, kind, otherKind);
  if (kind === 'array' || kind === 'bytes') return compareArrays(a as unknown[], b as unknown[]);
  if (kind === 'comparable') return compareComparables(a as Comparable, b);
  if (kind === 'date') return Math.sign((a as Date).getTime() - (b as Date).getTime());
  if (typeof a === 'object') return compareTemporal(a, b);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** The classes whose `compareTo` has given opposite signs for some pair, and so needs no more testing. */
const provenClasses = new WeakSet<object>();

function compareComparables(a: Comparable, b: unknown): number {
  const type = (a.constructor as object | undefined) ?? Object;
  if (!provenClasses.has(type) && provesComparer(callCompareTo, a, b)) provenClasses.add(type);
  return Math.sign(compareChecked(callCompareTo, a, b));
}

function callCompareTo(a: unknown, b: unknown): number {
  return (a as Comparable).compareTo(b);
}

/**
 * As `compareNaturally`, for an element or a column. Those are often the very same string, which is quick to see. It is
 * short enough for V8 to inline into each loop and comparer.
 */
export function compareParts(a: unknown, b: unknown): number | Clash {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a >= b) return a > b ? 1 : 0;
  }
  return compareObjects(a, b);
}

/** Two Dates are common inside tuples and rows, and finding their kinds would take longer than comparing them. */
function compareObjects(a: unknown, b: unknown): number | Clash {
  const gap = isPlainDate(a) && isPlainDate(b) ? a.getTime() - b.getTime() : NO_CODE;
  return gap === gap ? gap : compareByKind(a, b);
}

/** True for a Date of this realm and of no subclass, which is the quickest to tell. */
export function isPlainDate(value: unknown): value is Date {
  const { constructor, compareTo } = (value ?? '') as Partial<Comparable>;
  return constructor === Date && compareTo === undefined;
}

function compareArrays(a: unknown[], b: unknown[]): number | Clash {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = compareParts(a[i], b[i]);
    if (sign !== 0) return sign;
  }
  return Math.sign(a.length - b.length);
}

/** A copy of a Date, an array or a byte array, which can all be changed in place. Any other key is given back. */
export function copyKey(key: unknown): unknown {
  if (typeof key !== 'object' || key?.constructor === Object) return key;
  if (isPlainArray(key)) {
    // To V8, the result of `map` may have holes, and one such array would slow the comparison of all others.
    const copy = key.slice();
    for (let i = 0; i < copy.length; i++) if (typeof copy[i] === 'object') copy[i] = copyKey(copy[i]);
    return copy;
  }
  // Buffer's own slice does not copy.
  if (isBytes(key)) return Uint8Array.prototype.slice.call(key);
  const time = timeOf(key);
  return time === time ? new Date(time) : key;
}
