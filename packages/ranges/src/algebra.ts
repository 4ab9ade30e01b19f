// The algebra of ranges. A small operand is applied range by range, and a large one in a single pass over both. A set's
// operand may be a map. A map's spans can touch and have values, so a set's result never shares a map's tree.
import { fork, type Tree, treeOfValues } from '@ordered-collections/core/internal';
import { gapsIn } from './gaps.js';
import { trimToFinite } from './infinities.js';
import { overlay } from './overlay.js';
import {
  allSpans,
  type Equals,
  EVERYTHING,
  hullOf,
  keyOfSpan,
  type Span,
  type Spans,
  type SpanTree,
} from './spans.js';
import { append, erase, include } from './writing.js';

export function unionOf(mine: SpanTree, theirs: SpanTree): SpanTree {
  if (isSmall(theirs, mine)) return applied(mine, allSpans(theirs), include);
  if (isSmall(mine, theirs) && mine.flavour === theirs.flavour)
    return applied(theirs, allSpans(mine), include);
  return merged(mine, theirs, (isMine, isTheirs) => isMine || isTheirs);
}

export function intersectionOf(mine: SpanTree, theirs: SpanTree): SpanTree {
  if (isSmall(theirs, mine)) return keptWithin(mine, theirs);
  if (!isSmall(mine, theirs)) return merged(mine, theirs, (isMine, isTheirs) => isMine && isTheirs);
  if (mine.flavour === theirs.flavour) return keptWithin(theirs, mine);
  return clipOf(differenceOf(mine, differenceOf(mine, theirs)), hullOf(theirs));
}

/** The parts of a large tree that a small one holds. No gap lies beyond an infinity, so the outer ends are cut apart. */
function keptWithin(large: SpanTree, small: SpanTree): SpanTree {
  const hull = hullOf(small);
  const result = clipOf(large, hull);
  for (const gap of gapsIn(small, hull)) erase(result, gap);
  return result;
}

export function differenceOf(mine: SpanTree, theirs: SpanTree): SpanTree {
  if (isSmall(theirs, mine)) return applied(mine, allSpans(theirs), erase);
  if (isSmall(mine, theirs))
    return treeOf(
      mine,
      [...allSpans(mine)].flatMap((span) => [...gapsIn(theirs, span)]),
    );
  return merged(mine, theirs, (isMine, isTheirs) => isMine && !isTheirs);
}

export function complementOf(tree: SpanTree): SpanTree {
  return treeOf(tree, [...gapsIn(tree, EVERYTHING)]);
}

/** The parts of a tree inside a range, or none. */
export function clipOf(tree: SpanTree, range: Span | null): SpanTree {
  if (range === null) return treeOf(tree, []);
  const outside = [
    { ...EVERYTHING, to: range.from },
    { ...EVERYTHING, from: range.to },
  ];
  return applied(
    tree,
    outside.filter((side) => keyOfSpan(side) !== undefined),
    erase,
  );
}

/** The union of two maps. Where both have a value, `combine` decides, or else the receiver's stays. */
export function unionOfMaps(spans: Spans, theirs: SpanTree, combine: Equals | undefined): SpanTree {
  const list: Span[] = [];
  let lastSource: Span | undefined;
  overlay(spans.tree, theirs, (from, to, a, b) => {
    const isCombined = a !== undefined && b !== undefined && combine !== undefined;
    const source = isCombined ? undefined : (a ?? b);
    const value = isCombined ? combine(a.value, b.value) : source?.value;
    // The other map's edges must not split a range, even where `equals` would not join it again.
    if (source !== undefined && source === lastSource) list.push({ ...list.pop()!, to });
    else if (value !== undefined) append(spans, list, { from, to, value });
    lastSource = source;
    return false;
  });
  return treeOf(spans.tree, list);
}

/** Whether a search in one tree for each span of an operand costs less than a pass over both. */
export function isSmall(operand: Tree, other: Tree): boolean {
  return operand.size * Math.log2(other.size + 2) < other.size;
}

/** A clone in which each of some ranges is added or deleted. */
function applied(
  tree: SpanTree,
  ranges: Iterable<Span>,
  edit: (tree: SpanTree, range: Span) => unknown,
): SpanTree {
  const result = fork(tree);
  for (const range of ranges) edit(result, range);
  return result;
}

function merged(
  mine: SpanTree,
  theirs: SpanTree,
  keeps: (isMine: boolean, isTheirs: boolean) => boolean,
): SpanTree {
  const list: Span[] = [];
  let wasKept = false;
  overlay(mine, theirs, (from, to, a, b) => {
    const isKept = keeps(a !== undefined, b !== undefined);
    if (isKept) list.push({ from: wasKept ? list.pop()!.from : from, to, value: undefined });
    wasKept = isKept;
    return false;
  });
  return treeOf(mine, list);
}

function treeOf(like: SpanTree, list: Span[]): SpanTree {
  return treeOfValues(like, trimToFinite(like, list), keyOfSpan) as SpanTree;
}
