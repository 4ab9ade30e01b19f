import { compareKeys } from '../keyed/compare.js';
import { keyAt } from '../nodes/place.js';
import { mayPairOtherwise } from './partners.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

/** Looks each item of a small side up in a far larger one, in order. */
export class Matcher {
  readonly few: Reader;
  readonly many: Reader;
  /** Whether the small side is the receiver. */
  readonly isFewMine: boolean;
  /** Whether the two readers stand on equal items. If not, the small side's item belongs before the large side's. */
  isPaired: boolean = false;
  /**
   * Whether it has stopped at a group of equals whose items do not pair in order. Only a `Merger` can pair those, so both
   * readers are then back at their starts.
   */
  hasGivenUp: boolean = false;
  private hasStarted: boolean = false;
  private readonly fewStart: number;
  private readonly manyStart: number;
  private readonly prefersIdentical: boolean;
  /** How many items of the large side lie between two of the small one's, if they are evenly spread. */
  private readonly spread: number;
  /** Whether all equal items are kept, as in a sum. Then none pair, and the receiver's go first. */
  private readonly keepsBoth: boolean;

  constructor(
    mine: Reader,
    theirs: Reader,
    rule: Rule,
    private readonly isLookUp: boolean,
  ) {
    this.isFewMine = mine.remaining < theirs.remaining;
    this.few = this.isFewMine ? mine : theirs;
    this.many = this.isFewMine ? theirs : mine;
    this.fewStart = this.few.index;
    this.manyStart = this.many.index;
    this.prefersIdentical = rule.prefersIdentical === true;
    this.spread = (this.many.remaining / this.few.remaining) | 0;
    this.keepsBoth = rule.pairs === 'both';
  }

  /** Goes on to the small side's next item, and says whether there is one. */
  next(): boolean {
    const { few, many, keepsBoth } = this;
    if (this.hasStarted === true) few.skip(1);
    else if (this.isBeyondMany()) many.moveTo(many.end);
    this.hasStarted = true;
    if (few.index === few.end) return false;
    if (this.isPaired === true) many.skip(1);
    this.isPaired =
      many.index < many.end &&
      many.seek(few, this.spread, this.isLookUp, keepsBoth === true && this.isFewMine === false) &&
      keepsBoth === false;
    if (this.prefersIdentical === false || !this.isPaired || !mayPairOtherwise(few, many)) return true;
    few.moveTo(this.fewStart);
    many.moveTo(this.manyStart);
    this.hasGivenUp = true;
    return false;
  }

  /** New keys often come after all the old ones. Under a comparer, one look at the last then spares a search. */
  private isBeyondMany(): boolean {
    const { tree, end } = this.many;
    return tree.coding === null && compareKeys(tree, this.few.key, keyAt(tree, end - 1), this.isLookUp) > 0;
  }
}
