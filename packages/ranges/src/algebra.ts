// The algebra of range sets. A small operand is applied range by range, and a large one in a single pass.
import { emptyLike, type Tree } from '@ordered-collections/core/internal';
import { clipped, precedes } from './ends.js';
import { gapsIn } from './gaps.js';
import { type Span, Spans } from './spans.js';
import { write } from './writing.js';

const EVERYTHING: Span = { from: undefined, to: undefined, value: true };

export function unionOf(mine: Spans, theirs: Spans): Spans {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, listOf(small), true);
  return complementOf(spansOf(mine, common(mine.tree, gapsOf(mine), gapsOf(theirs))));
}

export function intersectionOf(mine: Spans, theirs: Spans): Spans {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, gapsOf(small), false);
  return spansOf(mine, common(mine.tree, listOf(mine), listOf(theirs)));
}

export function differenceOf(mine: Spans, theirs: Spans): Spans {
  if (isSmall(theirs, mine)) return applied(mine, listOf(theirs), false);
  return spansOf(mine, common(mine.tree, listOf(mine), gapsOf(theirs)));
}

export function complementOf(spans: Spans): Spans {
  return spansOf(spans, gapsOf(spans));
}

function isSmall(operand: Spans, other: Spans): boolean {
  return operand.size * Math.log2(other.size + 2) < other.size;
}

/** A clone in which each of some ranges is added or deleted. */
function applied(spans: Spans, ranges: Span[], isAdded: boolean): Spans {
  const result = spans.clone();
  for (const range of ranges) write(result, range, isAdded ? [range] : []);
  return result;
}

function listOf(spans: Spans): Span[] {
  return [...spans.between(0, spans.size)];
}

function gapsOf(spans: Spans): Span[] {
  return Array.from(gapsIn(spans, EVERYTHING), ([from, to]) => ({ from, to, value: true }));
}

function spansOf(like: Spans, list: Span[]): Spans {
  const result = new Spans(emptyLike(like.tree), like.equals);
  result.splice(0, 0, list);
  return result;
}

function common(tree: Tree, mine: Span[], theirs: Span[]): Span[] {
  const result: Span[] = [];
  for (let i = 0, j = 0; i < mine.length && j < theirs.length;) {
    const part = clipped(tree, mine[i], theirs[j]);
    if (precedes(tree, part.from, part.to)) result.push(part);
    if (part.to === mine[i].to) i++;
    else j++;
  }
  return result;
}
