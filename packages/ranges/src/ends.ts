// Reading and comparing the ends of ranges, of which `undefined` is open.
import {
  assertPlaceable,
  compareKeys,
  copyKey,
  describe,
  endKeys,
  keepBound,
  type Tree,
  whileLocked,
} from '@ordered-collections/core/internal';
import type { Span } from './spans.js';

// The Dates and arrays that are stored as they were given, because a comparer told their copies apart.
const uncopied = new WeakSet<object>();

export function assertArguments(given: number, needed: number): void {
  if (given < needed)
    throw new TypeError('An argument is missing. For a range with no end on one side, pass undefined.');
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
  const order = compareKeys(tree, from, to);
  if (order > 0)
    throw new RangeError(
      `The range from ${describe(from)} to ${describe(to)} runs backwards. Swap its ends.`,
    );
  return order === 0 ? null : { from, to, value };
}

function readEnd(tree: Tree, end: unknown): unknown {
  if (end === undefined || end === null) return undefined;
  // An end that is given alone may meet no other comparison that would refuse it.
  if (tree.size === 0) compareKeys(tree, end, end);
  if (typeof end !== 'object') return end;
  assertPlaceable(tree, end);
  const kept = keepBound(tree, tree.order, end, endKeys);
  if (kept === end && copyKey(end) !== end) uncopied.add(end);
  return kept;
}

/** An end as users get it. What was copied on the way in is copied on the way out, so they cannot change it. */
export function showEnd(end: unknown): unknown {
  return typeof end !== 'object' || uncopied.has(end!) ? end : copyKey(end);
}

/** Whether a start lies before an end. */
export function precedes(tree: Tree, from: unknown, to: unknown): boolean {
  return from === undefined || to === undefined || compareKeys(tree, from, to) < 0;
}

/** Whether two starts, or two ends, are the same. */
export function isSameEnd(tree: Tree, a: unknown, b: unknown): boolean {
  return a === b || (a !== undefined && b !== undefined && compareKeys(tree, a, b) === 0);
}

/** The later start and the earlier end of two spans, with the value of the first. */
export function clipped(tree: Tree, a: Span, b: Span): Span {
  return {
    from: b.from !== undefined && precedes(tree, a.from, b.from) ? b.from : a.from,
    to: b.to !== undefined && precedes(tree, b.to, a.to) ? b.to : a.to,
    value: a.value,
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
