// Reading and comparing the ends of ranges, of which `undefined` is open.
import { naturalOrder } from '@ordered-collections/core';
import {
  compareKeys,
  copyKey,
  describe,
  isSameKey,
  keepBound,
  newError,
  type Tree,
  valueNear,
  whileLocked,
} from '@ordered-collections/core/internal';
import { holdsEverything, keyOfSpan, type Span, type Spans, type SpanTree } from './spans.js';

// The Dates and arrays that are stored as they were given, because a comparer told their copies apart.
const uncopied = new WeakSet<object>();

export function assertArguments(given: number, needed: number): void {
  if (given < needed)
    throw newError(TypeError, 'An argument is missing. For a range with no end on one side, pass undefined.');
}

/**
 * The span of two ends as a user gives them, or null if it is empty.
 *
 * @throws RangeError if they are the wrong way round.
 */
export function readSpan(tree: Tree, from: unknown, to: unknown, value?: unknown): Span | null {
  from = readEnd(tree, from);
  to = readEnd(tree, to);
  if (from === undefined || to === undefined) return { from, to, value };
  if (!tree.order.isProven) whileLocked(tree, () => tree.order.test(from, to));
  const sign = compareEnds(tree, from, to);
  if (sign > 0)
    throw newError(
      RangeError,
      `The range from ${describe(from)} to ${describe(to)} runs backwards. Swap its ends.`,
    );
  return sign === 0 ? null : { from, to, value };
}

/** As `readSpan`, for a range that is to be changed. */
export function readChange(spans: Spans, from: unknown, to: unknown, value?: unknown): Span | null {
  if (spans.isBounded) assertBothEnds(from, to);
  return readSpan(spans.tree, from, to, value);
}

function assertBothEnds(from: unknown, to: unknown): void {
  if ((from ?? null) !== null && (to ?? null) !== null) return;
  throw newError(
    TypeError,
    `The range from ${describe(from)} to ${describe(to)} has an open end, but this collection is bounded. ` +
      'Give both ends, or make the collection with its constructor.',
  );
}

/** Throws if a bounded collection could not hold all the spans of a tree. */
export function assertCanHold(spans: Spans, tree: SpanTree): void {
  if (!spans.isBounded || tree.size === 0) return;
  for (const index of [0, tree.size - 1]) {
    const { from, to } = valueNear(tree, null, index);
    assertBothEnds(from, to);
  }
}

function readEnd(tree: Tree, end: unknown): unknown {
  if (end === undefined || end === null) return undefined;
  // A search in so small a tree may compare this end with nothing. These comparisons make the order refuse a bad end
  // all the same.
  if (tree.size < 2) for (const other of [end, ...outerKeys(tree)]) compareKeys(tree, end, other);
  if (typeof end !== 'object') return end;
  // Comparing an array with itself checks every element, where a search might stop at the first.
  if (tree.order.natural) compareKeys(tree, end, end);
  const kept = keepBound(tree, tree.order, end, outerKeys);
  if (kept === end && copyKey(end) !== end) uncopied.add(end);
  return kept;
}

/** The keys of the first span and the last, if they have any. */
function outerKeys(tree: Tree): unknown[] {
  const spans = tree as SpanTree;
  return tree.size === 0 || holdsEverything(spans)
    ? []
    : [keyOfSpan(valueNear(spans, null, 0)), keyOfSpan(valueNear(spans, null, tree.size - 1))];
}

/** An end as users get it. What was copied on the way in is copied on the way out, so they cannot change it. */
export function showEnd(end: unknown): unknown {
  return typeof end !== 'object' || uncopied.has(end!) ? end : copyKey(end);
}

/** Orders two ends that are not open. An edit makes several such comparisons, and most are of plain numbers. */
export function compareEnds(tree: Tree, a: unknown, b: unknown): number {
  const arePlain = typeof a === 'number' && typeof b === 'number' && tree.order.comparer === naturalOrder;
  return arePlain && a < b ? -1 : arePlain && a > b ? 1 : compareKeys(tree, a, b);
}

/** Whether a start lies before an end. */
export function precedes(tree: Tree, from: unknown, to: unknown): boolean {
  return from === undefined || to === undefined || compareEnds(tree, from, to) < 0;
}

/** Whether two starts, or two ends, are the same. */
export function isSameEnd(tree: Tree, a: unknown, b: unknown): boolean {
  return isSameKey(a, b) || (a !== undefined && b !== undefined && compareEnds(tree, a, b) === 0);
}

export function startsEarlier(tree: Tree, span: Span, other: Span): boolean {
  return other.from !== undefined && precedes(tree, span.from, other.from);
}

export function endsLater(tree: Tree, span: Span, other: Span): boolean {
  return other.to !== undefined && precedes(tree, other.to, span.to);
}

/** The part of a span that lies in a range which it overlaps. */
export function clipped(tree: Tree, span: Span, range: Span): Span {
  return {
    from: startsEarlier(tree, span, range) ? range.from : span.from,
    to: endsLater(tree, span, range) ? range.to : span.to,
    value: span.value,
  };
}

/** A span's ends, as users see them. */
export function toPair({ from, to }: Span): [unknown, unknown] {
  return [showEnd(from), showEnd(to)];
}

/** Whether `showEnd` could have given both for one end. */
export function isSameCopy(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date) return b instanceof Date && +a === +b;
  const [mine, theirs] = [a, b].map((end) => (copyKey(end) === end ? null : (end as unknown[])));
  return !!mine && mine.length === theirs?.length && mine.every((part, i) => isSameCopy(part, theirs[i]));
}
