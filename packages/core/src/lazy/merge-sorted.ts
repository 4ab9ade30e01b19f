import { assertSameOrder, isOrdered, scopeOfOperand } from '../collection/algebra/operand.js';
import { findExtent } from '../collection/views/extent.js';
import { wrongArgument } from '../support/arguments.js';
import type { ItemIterator } from '../support/iteration.js';
import { newError } from '../support/errors.js';
import { whileAllLocked } from '../tree/lock.js';
import { Foreign } from './foreign.js';
import { type ItemReader, LazyIterator } from './iterator.js';
import { LeafStream } from './leaf-stream.js';
import { mayHaveKeys } from './open.js';
import { Leaf, type LeafRange } from './plan.js';
import { Course, type Stream } from './stream.js';
import { unionOfStreams } from './combined-streams.js';

/**
 * Iterates every item of several collections in one order, lazily: logs by their time, or the levels of a store. A map
 * gives entries. Among equal keys, the earlier operand's items come first, and each operand's keep their own order. For
 * the distinct keys alone, use {@link unionOf}.
 *
 * For k operands, the first item takes O(k) comparisons beyond finding the ends of views, and each later one O(log k).
 *
 * @param collections - Collections that are sorted by key, or views of them. If all are reversed, so is the merge.
 * @throws TypeError for any other operand, or if only some are reversed.
 * @throws ComparerMismatchError if the operands have different comparers.
 * @throws ConcurrentModificationError from the next step, after an operand has gained or lost an item.
 * @example
 * ```ts
 * const web = new OrderedMultiMap([[1, 'GET /'], [7, 'GET /cart']]);
 * const database = new OrderedMultiMap([[2, 'SELECT'], [7, 'UPDATE']]);
 * [...mergeSorted(web.rangeFrom(2), database)]; // => [[2, 'SELECT'], [7, 'GET /cart'], [7, 'UPDATE']]
 * ```
 */
export function mergeSorted<Item = never>(
  ...collections: (Iterable<Item> & {
    /** Only a collection that is sorted by key has this member. */
    bisectLeft(key: never): number;
  })[]
): ItemIterator<Item> {
  const foreign: Foreign[] = [];
  const scopes = collections.map((collection) => {
    let scope = scopeOfOperand(collection);
    if (scope === undefined && isOrdered(collection)) {
      foreign.push(new Foreign(collection));
      scope = foreign.at(-1)!.copyOfItems();
    }
    if (scope !== undefined) return scope;
    throw wrongArgument(
      'a collection that is sorted by key, such as an OrderedMultiSet, or a view of one',
      collection,
    );
  });
  for (const { tree, reversed } of scopes) {
    assertSameOrder(scopes[0].tree.order.comparer, tree.order.comparer, '');
    if (reversed !== scopes[0].reversed)
      throw newError(
        TypeError,
        'Only some of the collections to merge are reversed. Reverse all of them, or none.',
      );
  }
  const trees = scopes.map(({ tree }) => tree);
  const leaves = whileAllLocked(trees, () =>
    scopes.map((scope) => findExtent(new Leaf(scope), scope, undefined)),
  );
  const reader = new MergeReader(leaves.filter(mayHaveKeys));
  return new LazyIterator({ trees, foreign }, reader, Infinity) as unknown as ItemIterator<Item>;
}

class MergeReader implements ItemReader {
  item: unknown = undefined;
  private course: Course | null = null;
  private ranges: LeafRange[] = [];
  private streams: LeafStream[] = [];
  /** Null until it is set up, and again while a comparer might leave it halfway through a step. */
  private tournament: Stream | null = null;

  constructor(ranges: LeafRange[]) {
    this.open(ranges);
  }

  next(): boolean {
    let { tournament } = this;
    if (this.course === null) return false;
    this.tournament = null;
    // The last winner moves on before any comparison. So after a throw, a new tournament loses and repeats nothing.
    if (tournament === null) tournament = unionOfStreams(this.course, this.streams);
    else tournament.next();
    this.tournament = tournament;
    this.item = tournament.head?.item;
    return tournament.head !== null;
  }

  detach(): void {
    const given = this.tournament?.head;
    const rest = this.streams.flatMap(({ head }, i) => {
      if (head === null) return [];
      const { scope, start, end } = this.ranges[i];
      const passed = +(head === given);
      return scope.reversed
        ? { scope, start, end: head.index + 1 - passed }
        : { scope, start: head.index + passed, end };
    });
    this.open(rest);
  }

  private open(ranges: LeafRange[]): void {
    this.ranges = ranges;
    this.tournament = this.course = null;
    if (ranges.length === 0) return;
    const { reversed } = ranges[0].scope;
    const course = (this.course = new Course(ranges, false, reversed ? -1 : 1, true));
    this.streams = ranges.map((range) => new LeafStream(course, range));
  }
}
