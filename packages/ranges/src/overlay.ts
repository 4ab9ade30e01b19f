// One pass over two lists of spans, from each edge of either to the next.
import { compareKeys, type Tree } from '@ordered-collections/core/internal';
import { isSameEnd } from './ends.js';
import type { Span, Spans } from './spans.js';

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
export function overlay(mine: Spans, theirs: Spans, visit: Visit): boolean {
  const { tree } = mine;
  const a = new Front(mine.between(0, mine.size));
  const b = new Front(theirs.between(0, theirs.size));
  for (let from: unknown; ;) {
    const x = a.edge;
    const y = b.edge;
    const order = x === undefined ? 1 : y === undefined ? -1 : compareKeys(tree, x, y);
    const to = order <= 0 ? x : y;
    if (visit(from, to, a.holder, b.holder)) return true;
    if (to === undefined) return false;
    if (order <= 0) a.passEdge(tree);
    if (order >= 0) b.passEdge(tree);
    from = to;
  }
}
