// Changing ranges. User code decides on all the new spans, and then one splice puts them in.
import {
  assertUnlocked,
  isSameKey,
  type Tree,
  valueNear,
  whileLocked,
} from '@ordered-collections/core/internal';
import { clipped, endsLater, isSameEnd, startsEarlier } from './ends.js';
import { isGap } from './gaps.js';
import { isBeyondInfinity, trimToFinite } from './infinities.js';
import { locate, overlapping } from './locating.js';
import { type Span, type Spans, type SpanTree, splice, type Stretch } from './spans.js';

/** Adds a range to a set, in which all touching spans join. */
export function include(tree: SpanTree, range: Span): void {
  assertUnlocked(tree);
  const stretch = locate(tree, range, true);
  const { start, end, near } = stretch;
  if (start < end) {
    const first = valueNear(tree, near, start);
    const last = start + 1 === end ? first : valueNear(tree, near, end - 1);
    const from = startsEarlier(tree, range, first) ? range.from : first.from;
    const to = endsLater(tree, range, last) ? range.to : last.to;
    if (!isSameKey(from, first.from) || !isSameKey(to, first.to))
      splice(tree, stretch, [{ from, to, value: undefined }]);
  } else if (!isBeyondInfinity(tree, range.from, range.to)) {
    splice(tree, stretch, [range]);
  }
}

/** Deletes the keys of a range, and says whether any was held. */
export function erase(tree: SpanTree, range: Span): boolean {
  assertUnlocked(tree);
  const stretch = locate(tree, range, false);
  const { start, end, near } = stretch;
  if (start === end) return false;
  const first = valueNear(tree, near, start);
  const before = partBefore(tree, first, range);
  const after = partAfter(tree, start + 1 === end ? first : valueNear(tree, near, end - 1), range);
  splice(
    tree,
    stretch,
    trimToFinite(tree, before ? (after ? [before, after] : [before]) : after ? [after] : []),
  );
  return true;
}

/** Makes `pieces`, which lie in order within a range, all that a map holds in it. Touching spans join if they are equal. */
export function write(spans: Spans, range: Span, pieces: Span[]): void {
  const { tree } = spans;
  if (pieces.length === 0) return void erase(tree, range);
  assertUnlocked(tree);
  const stretch = locate(tree, range, true);
  const { start, end, near } = stretch;
  const before = start < end ? partBefore(tree, valueNear(tree, near, start), range) : null;
  const after = start < end ? partAfter(tree, valueNear(tree, near, end - 1), range) : null;
  const result = before === null ? [] : [before];
  for (const piece of pieces) append(spans, result, piece);
  if (after !== null) append(spans, result, after);
  spliceChanged(tree, stretch, trimToFinite(tree, result));
}

/** As `splice`, but what would be put back as it is stays. So a call that changes nothing ends no iteration. */
function spliceChanged(tree: SpanTree, { start, end, near }: Stretch, spans: Span[]): void {
  let kept = 0;
  for (
    ;
    start < end && kept < spans.length && isSame(tree, valueNear(tree, near, start), spans[kept]);
    start++
  )
    kept++;
  if (start < end && kept < spans.length && isSame(tree, valueNear(tree, near, end - 1), spans.at(-1)!)) {
    spans.pop();
    end--;
  }
  if (start < end || kept < spans.length)
    splice(tree, { start, end, near }, kept === 0 ? spans : spans.slice(kept));
}

function partBefore(tree: Tree, span: Span, range: Span): Span | null {
  return startsEarlier(tree, span, range) ? { from: span.from, to: range.from, value: span.value } : null;
}

function partAfter(tree: Tree, span: Span, range: Span): Span | null {
  return endsLater(tree, span, range) ? { from: range.to, to: span.to, value: span.value } : null;
}

/** Gives each stored piece of a range, and each gap in it, the value that `change` makes of its own. */
export function rewrite(spans: Spans, range: Span, change: (value: unknown) => unknown): void {
  const { tree } = spans;
  const pieces: Span[] = [];
  const offer = (from: unknown, to: unknown, old: unknown): void => {
    const value = change(old);
    if (value !== undefined) pieces.push({ from, to, value });
  };
  whileLocked(tree, () => {
    let reached: unknown = range.from;
    let isOpen = true;
    for (const span of overlapping(tree, range)) {
      const { from, to, value } = clipped(tree, span, range);
      if (from !== undefined && isGap(tree, reached, from)) offer(reached, from, undefined);
      offer(from, to, value);
      reached = to;
      isOpen = to !== undefined;
    }
    if (isOpen && isGap(tree, reached, range.to)) offer(reached, range.to, undefined);
  });
  write(spans, range, pieces);
}

/** Adds a span to a list, or joins it to the last if they touch and are equal. */
export function append(spans: Spans, result: Span[], span: Span): void {
  const { tree, equals } = spans;
  const previous = result.at(-1);
  if (
    previous !== undefined &&
    isSameEnd(tree, previous.to, span.from) &&
    whileLocked(tree, () => equals(previous.value, span.value))
  ) {
    result[result.length - 1] = { from: previous.from, to: span.to, value: previous.value };
  } else {
    result.push(span);
  }
}

function isSame(tree: Tree, a: Span, b: Span): boolean {
  return Object.is(a.value, b.value) && isSameEnd(tree, a.from, b.from) && isSameEnd(tree, a.to, b.to);
}
