import type { ItemIterator } from '@ordered-collections/core';
import { BuiltinIterator, detached, type Tree } from '@ordered-collections/core/internal';
import { precedes } from './ends.js';
import { isBeyondInfinity } from './infinities.js';
import { overlapping } from './locating.js';
import type { Span, SpanTree } from './spans.js';

/** Iterates the parts of a range, or of none, that are not held. */
export function gapsIn(tree: SpanTree, range: Span | null): ItemIterator<Span> {
  const iterator = new GapIterator(range && tree, overlapping(tree, range), range?.from, range?.to);
  return iterator as unknown as ItemIterator<Span>;
}

/** Whether there are keys between the end of one range and the start of the next. */
export function isGap(tree: Tree, from: unknown, to: unknown): boolean {
  return precedes(tree, from, to) && !isBeyondInfinity(tree, from, to);
}

class GapIterator extends BuiltinIterator {
  /**
   * @param tree - Null once no gap can follow.
   * @param from - Where the next gap would start.
   */
  constructor(
    private tree: Tree | null,
    private held: Iterator<Span>,
    private from: unknown,
    private readonly to: unknown,
  ) {
    super();
  }

  next(): IteratorResult<unknown> {
    for (;;) {
      const { tree, from } = this;
      const span = this.held.next().value as Span | undefined;
      if (tree === null) return { value: undefined, done: true };
      const to = span === undefined ? this.to : span.from;
      const isFound = (span === undefined || to !== undefined) && isGap(tree, from, to);
      this.from = span?.to;
      if (this.from === undefined) this.tree = null;
      if (isFound) return { value: { from, to, value: undefined }, done: false };
    }
  }

  override detach(): void {
    this.held = detached(this.held);
  }
}
