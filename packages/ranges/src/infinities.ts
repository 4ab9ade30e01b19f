// An infinity is an end like any other, but nothing lies beyond it, and JSON writes it as `null`: an open end.
import { assertStorable, type Tree, whileLocked } from '@ordered-collections/core/internal';
import type { Span } from './spans.js';

// A user's comparer may put an infinity anywhere. These show whether it is at an end of the order.
const FINITE_KEYS = [-Number.MAX_VALUE, -1, 0, 1, Number.MAX_VALUE];

function isInfinite(end: unknown): boolean {
  return end === Infinity || end === -Infinity;
}

/** Whether an end is an infinity with no finite key before it (`side` -1), or none from it on (1). */
function isOutermost(tree: Tree, end: unknown, side: -1 | 1): boolean {
  const liesBeyond = (key: number): boolean => {
    try {
      const sign = tree.order.comparer(key, end);
      return side < 0 ? sign < 0 : sign >= 0;
    } catch {
      // A key that the comparer refuses is in no range.
      return false;
    }
  };
  return isInfinite(end) && !whileLocked(tree, () => FINITE_KEYS.some(liesBeyond));
}

/** Whether a range runs from an infinity outwards, and so holds no finite key. */
export function isBeyondInfinity(tree: Tree, from: unknown, to: unknown): boolean {
  return from === undefined ? isOutermost(tree, to, -1) : to === undefined && isOutermost(tree, from, 1);
}

/** Takes such ranges off both ends of a sorted list. */
export function trimToFinite(tree: Tree, spans: Span[]): Span[] {
  if (spans.length > 0 && isBeyondInfinity(tree, spans[0].from, spans[0].to)) spans.shift();
  const last = spans.length > 0 ? spans[spans.length - 1] : null;
  if (last !== null && isBeyondInfinity(tree, last.from, last.to)) spans.pop();
  return spans;
}

/** Throws if the start (`side` -1) or the end (1) of a range would come back from JSON at another place. */
export function assertEndStorable(tree: Tree, end: unknown, side: -1 | 1): void {
  if (isInfinite(end) && isOutermost(tree, end, side)) return;
  whileLocked(tree, () => assertStorable(tree.order, end));
}
