// One pass over two lists of spans, from each edge of either to the next.
import type { Tree } from '@ordered-collections/core/internal';
import { compareEnds, isSameEnd } from './ends.js';
import { allSpans, type Span, type SpanTree } from './spans.js';

/** Gets a stretch, and the span that holds it on each side. It returns true to stop. */
export type Visit = (from: unknown, to: unknown, mine: Span | undefined, theirs: Span | undefined) => boolean;

/** How far the pass has come through one list. */
class Front {
  /** The span that the pass is in, or else the next. */
  private span: Span | undefined;
  private isInside: boolean;

  constructor(private readonly rest: Iterator<Span, undefined>) {
    this.span = rest.next().value;
    this.isInside = this.span?.from === undefined;
  }

  get holder(): Span | undefined {
    return this.isInside ? this.span : undefined;
  }

  /** The next key at which the holder changes, if it ever does. */
  get edge(): unknown {
    return this.isInside ? this.span?.to : this.span?.from;
  }

  passEdge(tree: Tree): void {
    const left = this.holder;
    if (left !== undefined) this.span = this.rest.next().value;
    this.isInside = left === undefined || isSameEnd(tree, left.to, this.span?.from);
  }
}

/** Visits every stretch of keys in order, held or not, and says whether the visit stopped. O(n + m). */
export function overlay(tree: SpanTree, other: SpanTree, visit: Visit): boolean {
  const a = new Front(allSpans(tree));
  const b = new Front(allSpans(other));
  for (let from: unknown; ;) {
    const x = a.edge;
    const y = b.edge;
    const sign = x === undefined ? 1 : y === undefined ? -1 : compareEnds(tree, x, y);
    const to = sign <= 0 ? x : y;
    if (visit(from, to, a.holder, b.holder)) return true;
    if (to === undefined) return false;
    if (sign <= 0) a.passEdge(tree);
    if (sign >= 0) b.passEdge(tree);
    from = to;
  }
}
