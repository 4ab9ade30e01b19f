// Queries by length. Each deals with the spans at the edges of its range itself, and asks a summary about the rest.
import { naturalOrder } from '@ordered-collections/core';
import {
  describe,
  findByTotal,
  Measurer,
  newError,
  totalIn,
  valueNear,
} from '@ordered-collections/core/internal';
import { type Amount, assertLength, distance, noLength, plus, shifted } from './distance.js';
import { clipped, compareEnds, precedes, readSpan } from './ends.js';
import { isGap } from './gaps.js';
import { locate } from './locating.js';
import { EVERYTHING, type Span, type Spans, type SpanTree } from './spans.js';

/** A stretch of spans, and its widest gap, which is 0 if it has none. */
interface Outline {
  readonly from: unknown;
  readonly to: unknown;
  readonly widest: Amount;
}

const TOTALS = new Measurer<Amount>(
  0,
  (range) => distance((range as unknown[])[0], (range as unknown[])[1]),
  plus,
);
const OUTLINES = new Measurer<Outline | null>(null, outlineOf, joinOutlines);

function outlineOf(range: unknown): Outline {
  const [from, to] = range as unknown[];
  // This is called only for its error, if the keys have no length.
  distance(from, to);
  return { from, to, widest: 0 };
}

function joinOutlines(a: Outline | null, b: Outline | null): Outline | null {
  if (a === null || b === null) return a ?? b;
  const inner = a.widest > b.widest ? a.widest : b.widest;
  const between = distance(a.to, b.from);
  return { from: a.from, to: b.to, widest: between > inner ? between : inner };
}

/** Reads a query's range. It refuses keys that have no length, though the query might not come to measure them. */
function readMeasurable(tree: SpanTree, from: unknown, to: unknown): Span | null {
  const range = readSpan(tree, from, to);
  if (tree.order.natural && tree.order.comparer !== naturalOrder) throw noLength('The order is reversed');
  if (range === null) distance(undefined, from);
  else distance(range.from, range.to);
  if (tree.size > 0) lengthOf(valueNear(tree, null, 0));
  return range;
}

function lengthOf({ from, to }: Span): Amount {
  return distance(from, to);
}

/**
 * Runs a query. A measurer keeps the last version that it measured, and a query may need neither of them. So both are
 * then told to let go of an outdated version, which could be far larger than the present one.
 */
export function measuring<R>({ tree }: Spans, query: () => R): R {
  const result = query();
  TOTALS.release(tree);
  OUTLINES.release(tree);
  return result;
}

export function totalLengthIn(spans: Spans, from: unknown, to: unknown): Amount {
  const { tree } = spans;
  const range = readMeasurable(tree, from, to);
  const first = tree.size > 0 ? valueNear(tree, null, 0) : EVERYTHING;
  const isBig = [from, to, first.from, first.to].some((end) => typeof end === 'bigint');
  let total: Amount = isBig ? 0n : 0;
  if (range === null) return total;
  const { start, end, near } = locate(tree, range, false);
  if (start < end) total = plus(total, lengthOf(clipped(tree, valueNear(tree, near, start), range)));
  if (start + 2 < end) total = plus(total, totalIn(TOTALS, spans, start + 1, end - 1));
  if (start + 1 < end) total = plus(total, lengthOf(clipped(tree, valueNear(tree, near, end - 1), range)));
  if (isBig && total === Infinity)
    throw newError(RangeError, 'The length is infinite, which no bigint can say. Pass both from and to.');
  return total;
}

export function firstGapIn(spans: Spans, length: unknown, from: unknown, to: unknown): Span | undefined {
  const { tree } = spans;
  assertLength(length);
  const range = readMeasurable(tree, from, to);
  if (range === null) return undefined;
  const gapIfLongEnough = (low: unknown, high: unknown): Span | undefined =>
    isGap(tree, low, high) && distance(low, high) >= length
      ? { from: low, to: high, value: undefined }
      : undefined;
  const { start, end, near } = locate(tree, range, false);
  if (start === end) return gapIfLongEnough(range.from, range.to);

  const first = valueNear(tree, near, start);
  const leading = first.from === undefined ? undefined : gapIfLongEnough(range.from, first.from);
  if (leading !== undefined) return leading;
  const hasRoom = (outline: Outline | null): boolean => outline!.widest > 0 && outline!.widest >= length;
  const index = start + 1 < end ? findByTotal(OUTLINES, spans, hasRoom, start, end)?.index : undefined;
  if (index !== undefined)
    return {
      from: valueNear(tree, near, index - 1).to,
      to: valueNear(tree, near, index).from,
      value: undefined,
    };
  const last = valueNear(tree, near, end - 1);
  return last.to === undefined ? undefined : gapIfLongEnough(last.to, range.to);
}

export function advanceIn(spans: Spans, from: unknown, length: unknown): unknown {
  const { tree } = spans;
  assertLength(length);
  const range = readMeasurable(tree, from, undefined)!;
  const { start, end, near } = locate(tree, range, false);
  if (start === end) return undefined;
  let span = clipped(tree, valueNear(tree, near, start), range);
  if (span.from === undefined || span.from === -Infinity)
    throw newError(RangeError, 'The first range has no start to count from. Pass a finite key as from.');

  let passed: Amount = 0;
  const inFirst = lengthOf(span);
  if (inFirst <= length) {
    const found = findByTotal(TOTALS, spans, (total) => plus(inFirst, total) > length, start + 1);
    if (found === undefined) return undefined;
    span = valueNear(tree, near, found.index);
    passed = plus(inFirst, found.before);
  }
  const key = shifted(span.from, plus(length, -passed));
  // A Date beyond the latest that JavaScript can represent is invalid, and no range holds it.
  if (Number.isNaN(Number(key))) return undefined;
  if (compareEnds(tree, key, span.from) < 0)
    throw noLength(`The order puts ${describe(key)} before ${describe(span.from)}`);
  // Rounding may have carried the key to the end of its range, which is not held. The answer is then the next held key.
  return precedes(tree, key, span.to) ? key : advanceIn(spans, span.to, 0);
}
