// The algebra of range sets. A small operand is applied range by range, and a large one in a single pass.
import { fork, type Tree, treeOfValues } from '@ordered-collections/core/internal';
import { gapsIn } from './gaps.js';
import { trimToFinite } from './infinities.js';
import { overlay } from './overlay.js';
import { allSpans, keyOfSpan, type Span, type SpanTree } from './spans.js';
import { erase, include } from './writing.js';

const EVERYTHING: Span = { from: undefined, to: undefined, value: undefined };

export function unionOf(mine: SpanTree, theirs: SpanTree): SpanTree {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, allSpans(small), include);
  return merged(mine, theirs, (isMine, isTheirs) => isMine || isTheirs);
}

export function intersectionOf(mine: SpanTree, theirs: SpanTree): SpanTree {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, gapsIn(small, EVERYTHING), erase);
  return merged(mine, theirs, (isMine, isTheirs) => isMine && isTheirs);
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

function isSmall(operand: Tree, other: Tree): boolean {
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
