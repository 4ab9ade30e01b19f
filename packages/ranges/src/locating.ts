// Finding the spans at a key, or in a range.
import type { ItemIterator } from '@ordered-collections/core';
import {
  keyNear,
  type Place,
  placeAt,
  search,
  type Side,
  type Tree,
  valueOf,
  valuesBetween,
  whileLocked,
} from '@ordered-collections/core/internal';
import { compareEnds } from './ends.js';
import { holdsEverything, type Span, type SpanTree, type Stretch } from './spans.js';

/** The place of the last span that starts before the boundary on one side of a key, if there is one. */
export function lastStarting(tree: SpanTree, key: unknown, side: Side): Place<unknown, Span> | null {
  const place = holdsEverything(tree) ? null : search(tree, key, side);
  return place !== null && place.index >= 0 ? place : placeOfOpenStart(tree);
}

function placeOfOpenStart(tree: SpanTree): Place<unknown, Span> | null {
  const first = tree.size === 0 ? null : placeAt(tree, 0);
  return first !== null && valueOf(first).from === undefined ? first : null;
}

/** The span that holds a key. It throws if the order cannot place the key. */
export function spanHolding(tree: SpanTree, key: unknown): Span | undefined {
  // The one span of such a tree has no key, so no comparison would refuse this one.
  if (holdsEverything(tree)) whileLocked(tree, () => tree.order.assertHasPlace(key));
  const place = lastStarting(tree, key, 'after');
  const span = place === null ? undefined : valueOf(place);
  return span?.to === undefined || compareEnds(tree, key, span.to) < 0 ? span : undefined;
}

/** The spans that overlap a range that is not empty, or also those that only touch it. */
export function locate(tree: SpanTree, { from, to }: Span, touching: boolean): Stretch {
  const near =
    from === undefined ? placeOfOpenStart(tree) : lastStarting(tree, from, touching ? 'before' : 'after');
  const next = near === null ? 0 : near.index + 1;
  const start = near !== null && reaches(tree, valueOf(near).to, from, touching) ? near.index : next;
  if (to === undefined) return { start, end: tree.size, near };
  // Most ranges reach no more than two spans, so looking at the next two usually spares a second search.
  for (let end = next; end < next + 2; end++) {
    if (end === tree.size || !reaches(tree, to, keyNear(tree, near, end), touching))
      return { start, end, near };
  }
  const last = lastStarting(tree, to, touching ? 'after' : 'before');
  return { start, end: Math.max(start, (last?.index ?? -1) + 1), near };
}

/** Whether an end lies beyond a start, or, if `touching`, at it. */
function reaches(tree: Tree, to: unknown, from: unknown, touching: boolean): boolean {
  if (to === undefined || from === undefined) return true;
  const sign = compareEnds(tree, to, from);
  return sign > 0 || (sign === 0 && touching);
}

/** Iterates the spans that overlap a range, or none. */
export function overlapping(tree: SpanTree, range: Span | null): ItemIterator<Span> {
  const stretch = range && locate(tree, range, false);
  return valuesBetween(tree, stretch?.start ?? 0, stretch?.end ?? 0, stretch?.near);
}

export function overlapsAny(tree: SpanTree, range: Span): boolean {
  const { start, end } = locate(tree, range, false);
  return start < end;
}

/** The index of the last span that ends at or before a key (`side` -1), or of the first that starts after it (1). */
export function indexBeside(tree: SpanTree, key: unknown, side: -1 | 1): number {
  const place = lastStarting(tree, key, 'after');
  if (place === null) return side < 0 ? -1 : 0;
  if (side > 0) return place.index + 1;
  const { to } = valueOf(place);
  return to !== undefined && compareEnds(tree, to, key) <= 0 ? place.index : place.index - 1;
}
