// Changing ranges. User code decides on all the new spans, and then one splice puts them in.
import { assertUnlocked, type Tree, whileLocked } from '@ordered-collections/core/internal';
import { clipped, isSameEnd, precedes } from './ends.js';
import { isGap } from './gaps.js';
import { trimToFinite } from './infinities.js';
import type { Span, Spans } from './spans.js';

/** Makes `pieces`, which lie in order within a range, all that is held in it. Touching spans join if they are equal. */
export function write(spans: Spans, { from, to }: Span, pieces: Span[]): boolean {
  const { tree } = spans;
  assertUnlocked(tree);
  let [start, end] = spans.locate(from, to, pieces.length > 0);
  const first = start < end ? spans.at(start) : undefined;
  const last = end - start > 1 ? spans.at(end - 1) : first;
  const result: Span[] = [];
  if (first !== undefined && from !== undefined && precedes(tree, first.from, from)) {
    result.push({ from: first.from, to: from, value: first.value });
  }
  for (const piece of pieces) append(spans, result, piece);
  if (last !== undefined && to !== undefined && precedes(tree, to, last.to)) {
    append(spans, result, { from: to, to: last.to, value: last.value });
  }
  trimToFinite(tree, result);
  // What would be put back as it is stays, so that a call that changes nothing ends no iteration.
  let kept = 0;
  for (
    ;
    start < end && kept < result.length && isSame(tree, kept === 0 ? first! : spans.at(start), result[kept]);
    start++
  )
    kept++;
  if (start < end && kept < result.length && isSame(tree, last!, result.at(-1)!)) {
    result.pop();
    end--;
  }
  if (start === end && kept === result.length) return false;
  spans.splice(start, end, kept === 0 ? result : result.slice(kept));
  return true;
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
    for (const span of spans.between(...spans.locate(range.from, range.to, false))) {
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

function append(spans: Spans, result: Span[], span: Span): void {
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
