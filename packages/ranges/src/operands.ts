// Reading the ranges that are given to a constructor, to algebra or to a comparison.
import {
  assertIterable,
  assertSameOrder,
  isRanges,
  SCOPE,
  type Tree,
  whileLocked,
  wrongArgument,
} from '@ordered-collections/core/internal';
import { Spans, type SpanTree } from './spans.js';

/** Iterates some ranges, each an array of at least `length` parts. */
export function* rangesIn(source: unknown, length: number): Generator<unknown[]> {
  assertIterable(source);
  for (const item of source) {
    if (!Array.isArray(item) || item.length < length)
      throw wrongArgument(length > 2 ? '[from, to, value]' : '[from, to]', item);
    yield item;
  }
}

/** The spans of an operand, if it is a collection of this copy of the library and has the same order as `tree`. */
export function ownSpansOf(tree: Tree, operand: unknown): Spans | undefined {
  const scope = (operand as { [SCOPE]?: unknown } | null | undefined)?.[SCOPE];
  return scope instanceof Spans && tree.order.isSameAs(scope.tree.order) ? scope : undefined;
}

/** Throws if an operand is a collection of ranges with another comparer. */
export function assertSameComparer(tree: Tree, operand: unknown): void {
  if (isRanges(operand)) assertSameOrder(tree.order.comparer, operand.comparer);
}

/** Runs an operation on the receiver's tree and an operand's, with both locked. `read` must give the operand's. */
export function withOperand<R>(mine: SpanTree, read: () => SpanTree, operation: (theirs: SpanTree) => R): R {
  return whileLocked(mine, () => {
    const theirs = read();
    return whileLocked(theirs, () => operation(theirs));
  });
}
