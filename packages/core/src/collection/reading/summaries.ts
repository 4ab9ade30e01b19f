// Queries on the summaries that a measurer keeps. Indexes are the scope's, as `slice` reads them.
import { detached, FailFastIterator, type ItemIterator } from '../../support/iteration.js';
import { whileLocked } from '../../tree/lock.js';
import { itemOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { Sieve } from '../../tree/walk/sieve.js';
import type { Measurer } from '../../tree/walk/totals.js';
import { endOf, fromTreeIndex, isBounded, type Scope, startOf } from '../views/scope.js';
import { sliceEdges } from './positions.js';

/** The summary of some items, combined in the tree's order. */
export function totalIn<S>(measurer: Measurer<S>, scope: Scope, start?: number, end?: number): S {
  const { tree } = scope;
  const { combine } = measurer;
  const edges = sliceEdges(scope, start, end);
  let total = measurer.empty;
  const sieve = new Sieve(tree, measurer, edges[0], edges[1], false, (part) => {
    total = combine(total, part);
    return false;
  });
  whileLocked(tree, () => sieve.next());
  return total;
}

/** The first of some items, as the scope runs, with which their running summary makes `reached` true. */
export function findByTotal<S>(
  measurer: Measurer<S>,
  scope: Scope,
  reached: (total: S) => unknown,
  start?: number,
  end?: number,
): { item: unknown; index: number; before: S } | undefined {
  const { tree, reversed } = scope;
  const { combine } = measurer;
  const edges = sliceEdges(scope, start, end);
  let before = measurer.empty;
  const sieve = new Sieve(tree, measurer, edges[0], edges[1], reversed, (part) => {
    const total = reversed ? combine(part, before) : combine(before, part);
    if (reached(total)) return true;
    before = total;
    return false;
  });
  const place = whileLocked(tree, () => sieve.next());
  return place.found
    ? { item: itemOf(tree, place), index: fromTreeIndex(scope, place.index), before }
    : undefined;
}

/** Iterates the items whose measure passes `mayHold`, as the summary of every stretch around them must. */
export function filterByTotal<S>(
  measurer: Measurer<S>,
  scope: Scope,
  mayHold: (summary: S) => unknown,
): ItemIterator<unknown> {
  const sieve = new Sieve(scope.tree, measurer, startOf(scope), endOf(scope), scope.reversed, mayHold);
  return new FilterIterator(sieve).watch(scope.tree, isBounded(scope)) as unknown as ItemIterator<unknown>;
}

class FilterIterator<S> extends FailFastIterator<Tree> {
  constructor(private sieve: Sieve<S> | null) {
    super();
  }

  next(): IteratorResult<unknown> {
    const tree = this.checkedSource();
    const place = tree && whileLocked(tree, () => this.sieve!.next());
    if (place?.found) return { value: itemOf(tree!, place), done: false };
    this.source = this.sieve = null;
    return { value: undefined, done: true };
  }

  override detach(): void {
    this.sieve &&= detached(this.sieve);
  }
}
