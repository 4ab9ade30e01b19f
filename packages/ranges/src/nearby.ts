// Most edits reach only the two spans around their start. Making those on the spot is half as fast again as `write`.
// Each function says whether it changed anything, or gives `undefined` to leave the edit to `write`.
import {
  addAfter,
  codeOf,
  compareKeys,
  keyOf,
  type Place,
  placeAt,
  placeNear,
  remove,
  replaceEntry,
  replaceValue,
  search,
  type Tree,
  valueOf,
} from '@ordered-collections/core/internal';
import type { Span } from './spans.js';

/** Adds a range to the spans of a set. */
export function addNearby(tree: Tree<unknown, Span>, range: Span): boolean | undefined {
  const { from, to, value } = range;
  const place = search(tree, from, 'after');
  const earlier = closedSpanAt(place);
  if (earlier === undefined) return undefined;
  const joinsEarlier = compareKeys(tree, earlier.to, from) >= 0;
  if (joinsEarlier && compareKeys(tree, earlier.to, to) >= 0) return false;

  const next = placeAfter(tree, place);
  if (next === null || compareKeys(tree, to, keyOf(next)) < 0) {
    if (joinsEarlier) replaceValue(tree, place, { from: earlier.from, to, value });
    else addAfter(tree, place, codeOf(tree, from), from, range);
    return true;
  }
  const later = closedSpanAt(next);
  if (later === undefined || compareKeys(tree, to, later.to) > 0) return undefined;
  if (joinsEarlier) {
    replaceValue(tree, place, { from: earlier.from, to: later.to, value });
    remove(tree, placeAt(tree, next.index));
  } else {
    replaceEntry(tree, next, from, { from, to: later.to, value });
  }
  return true;
}

export function deleteNearby(tree: Tree<unknown, Span>, { from, to }: Span): boolean | undefined {
  const place = search(tree, from, 'before');
  const earlier = closedSpanAt(place);
  if (earlier === undefined) return undefined;
  const cutsEarlier = compareKeys(tree, earlier.to, from) > 0;

  const next = placeAfter(tree, place);
  if (next !== null && compareKeys(tree, to, keyOf(next)) > 0) {
    const later = closedSpanAt(next);
    if (later === undefined || compareKeys(tree, to, later.to) >= 0) return undefined;
    replaceEntry(tree, next, to, { from: to, to: later.to, value: later.value });
  } else if (!cutsEarlier) {
    return false;
  } else if (compareKeys(tree, to, earlier.to) < 0) {
    addAfter(tree, place, codeOf(tree, to), to, { from: to, to: earlier.to, value: earlier.value });
  }
  // The edit above may have moved the earlier span.
  if (cutsEarlier)
    replaceValue(tree, placeAt(tree, place.index), { from: earlier.from, to: from, value: earlier.value });
  return true;
}

function closedSpanAt(place: Place<unknown, Span>): Span | undefined {
  const span = place.index < 0 ? undefined : valueOf(place);
  return span?.to === undefined ? undefined : span;
}

function placeAfter(tree: Tree<unknown, Span>, place: Place<unknown, Span>): Place<unknown, Span> | null {
  return place.index + 1 < tree.size ? placeNear(tree, place, place.index + 1) : null;
}
