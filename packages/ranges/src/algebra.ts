// The algebra of range sets. A small operand is applied range by range, and a large one in a single pass.
import { emptyLike } from '@ordered-collections/core/internal';
import { gapsIn } from './gaps.js';
import { trimToFinite } from './infinities.js';
import { overlay } from './overlay.js';
import { type Span, Spans } from './spans.js';
import { write } from './writing.js';

const EVERYTHING: Span = { from: undefined, to: undefined, value: true };

export function unionOf(mine: Spans, theirs: Spans): Spans {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, listOf(small), true);
  return merged(mine, theirs, (isMine, isTheirs) => isMine || isTheirs);
}

export function intersectionOf(mine: Spans, theirs: Spans): Spans {
  const [large, small] = mine.size < theirs.size ? [theirs, mine] : [mine, theirs];
  if (isSmall(small, large)) return applied(large, gapsOf(small, EVERYTHING), false);
  return merged(mine, theirs, (isMine, isTheirs) => isMine && isTheirs);
}

export function differenceOf(mine: Spans, theirs: Spans): Spans {
  if (isSmall(theirs, mine)) return applied(mine, listOf(theirs), false);
  if (isSmall(mine, theirs))
    return spansOf(
      mine,
      listOf(mine).flatMap((span) => gapsOf(theirs, span)),
    );
  return merged(mine, theirs, (isMine, isTheirs) => isMine && !isTheirs);
}

export function complementOf(spans: Spans): Spans {
  return spansOf(spans, gapsOf(spans, EVERYTHING));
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

function merged(mine: Spans, theirs: Spans, keeps: (isMine: boolean, isTheirs: boolean) => boolean): Spans {
  const list: Span[] = [];
  let wasKept = false;
  overlay(mine, theirs, (from, to, a, b) => {
    const isKept = keeps(a !== undefined, b !== undefined);
    if (isKept) list.push({ from: wasKept ? list.pop()!.from : from, to, value: true });
    wasKept = isKept;
    return false;
  });
  return spansOf(mine, list);
}

function listOf(spans: Spans): Span[] {
  return [...spans.between(0, spans.size)];
}

function gapsOf(spans: Spans, range: Span): Span[] {
  return [...gapsIn(spans, range)];
}

function spansOf(like: Spans, list: Span[]): Spans {
  const result = new Spans(emptyLike(like.tree), like.equals);
  result.splice(0, 0, trimToFinite(like.tree, list));
  return result;
}
