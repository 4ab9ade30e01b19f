// Temporal's values, be they the engine's own or a polyfill's. Both have the same tags and members.
import { type Coding, makeCoding, NO_CODE } from './coding.js';

/** Each value has only those of these members that suit its class. */
interface TemporalValue {
  readonly [Symbol.toStringTag]: TemporalKind;
  readonly constructor: { new (): unknown; compare(a: unknown, b: unknown): number };
  readonly compareTo?: unknown;
  readonly epochMilliseconds: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
  toString(): string;
}

/** Each class that has an order is a kind of its own, named by its tag. This has the code of each kind's values. */
const CODES = {
  'Temporal.Instant': epochCode,
  'Temporal.ZonedDateTime': epochCode,
  'Temporal.PlainDate': dayCode,
  'Temporal.PlainDateTime': (value: TemporalValue): number => dayCode(value) + timeCode(value),
  'Temporal.PlainTime': timeCode,
  'Temporal.PlainYearMonth': (value: TemporalValue): number => Math.floor(dayCode(value) / 32),
};

export type TemporalKind = keyof typeof CODES;

function epochCode(value: TemporalValue): number {
  return value.epochMilliseconds;
}

/**
 * The ISO date, counted as if each month had 32 days. Dates are ordered by that, whatever their calendar. The fields
 * `year`, `month` and `day` are in the value's own calendar, but its text always starts with the ISO ones, as in
 * 2026-03-01[u-ca=hebrew] or -000005-03. A year and month may have no day there.
 */
function dayCode(value: TemporalValue): number {
  const text = value.toString();
  const yearEnd = text.indexOf('-', 1);
  const month = +text.slice(0, yearEnd) * 12 + +text.slice(yearEnd + 1, yearEnd + 3);
  return month * 32 + +text.slice(yearEnd + 4, yearEnd + 6);
}

/** The fraction of the day that has passed. */
function timeCode({ hour, minute, second, millisecond }: TemporalValue): number {
  return (((hour * 60 + minute) * 60 + second) * 1000 + millisecond) / 86_400_000;
}

export function temporalKindOf(value: unknown): TemporalKind | undefined {
  const { [Symbol.toStringTag]: tag, constructor } = Object(value) as TemporalValue;
  return typeof tag === 'string' && Object.hasOwn(CODES, tag) && typeof constructor?.compare === 'function'
    ? tag
    : undefined;
}

/** Orders two values of one kind. */
export function compareTemporal(a: unknown, b: unknown): number {
  const Class = (a as TemporalValue).constructor;
  const isRelated = b instanceof Class || a instanceof (b as TemporalValue).constructor;
  // One implementation of Temporal takes another's value for a plain object with some fields, and then misses its
  // calendar. The value's text says the same to all of them.
  return Math.sign(Class.compare(a, isRelated ? b : String(b)));
}

/** Whether a value is of the very class of a kind. A subclass, or a `compareTo`, may have an order of its own. */
function isExactly(kind: string, value: unknown): value is TemporalValue {
  const { [Symbol.toStringTag]: tag, compareTo } = Object(value) as TemporalValue;
  return (
    tag === kind &&
    compareTo === undefined &&
    Object.hasOwn(Object.getPrototypeOf(value) as object, Symbol.toStringTag)
  );
}

// Comparing two values takes longer than finding a code, so even codes that many keys share are worth keeping.
const CODINGS = new Map(
  Object.entries(CODES).map(([kind, code]): [unknown, Coding] => [
    kind,
    makeCoding(kind, (key) => (isExactly(kind, key) ? code(key) : NO_CODE)),
  ]),
);

/** The coding for values of the same kind as `key`, if that is one of Temporal's. */
export function temporalCoding(key: unknown): Coding | null {
  return CODINGS.get(temporalKindOf(key)) ?? null;
}
