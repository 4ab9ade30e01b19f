// A read goes through the keys in order, and each part of the query has a stream that follows it.
//
// A stream's head is a candidate: the part has no key before it, but need not have that one. The read makes the head of
// the whole query its target, tests whether the query has that key, and passes it. No stream moves further than the
// target calls for, and none has a loop that looks for its own next key. Three things follow from that:
//
// - A sparse part or a filter does no work beyond the last key that is taken.
// - A large part does no more work than a look-up of each target would, nor more than reading all of it.
// - All streams wait for the same target, so one stream can serve every place in which its part is used.
import { signOf } from '../order/checked.js';
import { type Coding, commonCoding, trusted } from '../order/coding.js';
import { isSameKey } from '../order/same-key.js';
import type { Comparison } from '../order/types.js';
import type { LeafRange } from './plan.js';
import { Bookmark } from './bookmark.js';

/** What all the streams of one read share. */
export class Course {
  /** The key that the read has come to. */
  readonly target: Bookmark;
  /** Counts the targets. */
  turn: number = 0;
  /** Whether it has passed two keys that the natural order refuses to compare. */
  mayHaveClashed: boolean = false;
  /** A coding that is no guess, and holds for every collection of the read. */
  private readonly coding: Coding | null;
  private readonly isExact: boolean;
  private readonly compareKeys: Comparison;

  /**
   * @param leaves - Those that have items, of which there must be one.
   * @param step - 1 to go up the collections' order, and -1 to go down it.
   * @param keepsEquals - Whether equal items come one by one, and not as one key.
   */
  constructor(
    leaves: LeafRange[],
    private readonly isLookUp: boolean,
    readonly step: number,
    readonly keepsEquals: boolean,
  ) {
    const { tree } = leaves[0].scope;
    this.compareKeys = tree.order.compare;
    this.target = new Bookmark(tree);
    this.coding = trusted(
      leaves.reduce((coding, { scope }) => commonCoding(coding, scope.tree.coding), tree.coding),
    );
    this.isExact = this.coding !== null && this.coding.isExact;
  }

  /** Negative if the read meets `a` before `b`, and zero if their keys are equal. */
  compare(a: Bookmark, b: Bookmark): number {
    if (this.coding !== null) {
      if (a.code !== b.code) return a.code < b.code ? -this.step : this.step;
      if (this.isExact) return 0;
    }
    if (a.index === b.index && a.tree === b.tree) return 0;
    const { compareKeys } = this;
    const x = a.key;
    const y = b.key;
    if (this.coding !== null && isSameKey(x, y)) return 0;
    const result = compareKeys(x, y);
    if (typeof result === 'object') this.mayHaveClashed = true;
    const sign = signOf(result, x, y, this.isLookUp);
    return sign === 0 ? 0 : sign < 0 ? -this.step : this.step;
  }
}

export abstract class Stream {
  /** Null once the part has no more keys. It may belong to an inner stream, and then moves when that does. */
  head: Bookmark | null = null;
  /** Whether the part has every candidate, so that it needs no test. */
  isSure: boolean = false;

  constructor(protected readonly course: Course) {}

  /** Goes on until the head does not come before the target, and says whether it is on the target. */
  seek(): boolean {
    const { head, course } = this;
    const sign = head === null ? 1 : course.compare(head, course.target);
    return sign < 0 ? this.advance() : sign === 0;
  }

  /** As `seek`, for a head that is known to come before the target. */
  protected abstract advance(): boolean;

  /** For a head on the target: whether the part has that key. If so, the head is then the item to give for it. */
  abstract test(): boolean;

  /** For a head on the target: goes on to a later candidate. Some leaf always moves, even if the comparer lies. */
  abstract next(): void;
}
