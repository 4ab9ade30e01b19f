// Tests between two trees of spans, by the keys that they hold. Each stops at the first span that decides.
import { isSmall } from './algebra.js';
import { gapsIn } from './gaps.js';
import { isBeyondInfinity } from './infinities.js';
import { overlapsAny } from './locating.js';
import { overlay } from './overlay.js';
import { allSpans, type Equals, EVERYTHING, hullOf, type Span, type SpanTree } from './spans.js';

export function isSubset(inner: SpanTree, outer: SpanTree): boolean {
  if (isSmall(inner, outer)) return every(allSpans(inner), (span) => coversAll(outer, span));
  if (isSmall(outer, inner)) return every(gapsIn(outer, EVERYTHING), (gap) => !overlapsAny(inner, gap));
  return holdsEverywhere(inner, outer, (a, b) => a === undefined || b !== undefined);
}

export function areDisjoint(mine: SpanTree, theirs: SpanTree): boolean {
  const [small, large] = mine.size < theirs.size ? [mine, theirs] : [theirs, mine];
  if (isSmall(small, large)) return every(allSpans(small), (span) => !overlapsAny(large, span));
  return holdsEverywhere(mine, theirs, (a, b) => a === undefined || b === undefined);
}

/** Whether the two hold the same keys, with values that `equals` accepts. */
export function areEqual(mine: SpanTree, theirs: SpanTree, equals: Equals): boolean {
  if (mine.flavour === theirs.flavour && mine.size !== theirs.size) return false;
  return holdsEverywhere(mine, theirs, (a, b) => (a && b ? !!equals(a.value, b.value) : a === b));
}

/** Whether two trees are open on the same sides. */
export function haveSameOpenEnds(mine: SpanTree, theirs: SpanTree): boolean {
  const [a, b] = [hullOf(mine), hullOf(theirs)];
  return (
    (a?.from === undefined) === (b?.from === undefined) && (a?.to === undefined) === (b?.to === undefined)
  );
}

export function coversAll(tree: SpanTree, range: Span | null): boolean {
  return gapsIn(tree, range).next().done === true;
}

export function every<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (!test(item)) return false;
  return true;
}

/** Whether the spans that hold each stretch of keys pass a test. What lies beyond an infinity does not count. */
function holdsEverywhere(
  mine: SpanTree,
  theirs: SpanTree,
  test: (a: Span | undefined, b: Span | undefined) => boolean,
): boolean {
  return !overlay(mine, theirs, (from, to, a, b) => !test(a, b) && !isBeyondInfinity(mine, from, to));
}
