import { compareKeys } from '../keyed/compare.js';
import { keyAt } from '../nodes/place.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

// A key counts as close to the one before it if at most this many items of the large side lie between them.
const CLOSE = 3;
// Keys count as clustered once the close ones outnumber the others by this many to one.
const CLUSTER = 4;
// So few keys are looked up even if they are clustered, because that takes less than setting a merge up.
const HANDFUL = 12;

/**
 * Looks each item of a small side up in a far larger one, in order. It stops early if the items prove to be clustered,
 * because a merge takes a cluster whole.
 */
export class Matcher {
  /** Whether the two readers stand on equal items. If not, the small side's item belongs before the large side's. */
  isPaired: boolean = false;
  private hasStarted: boolean = false;
  /** How many items of the large side lie between two of the small one's, if they are evenly spread. */
  private readonly spread: number;
  private stride: number;
  /** Where all equal items are kept, none pair, and the receiver's go first. */
  private readonly keepsBoth: boolean;
  /** It rises with each close key, and falls faster with each other one. */
  private closeness: number = 0;

  /**
   * @param isFewMine - Whether the small side is the receiver.
   * @param target - With `'equal'`, keys that the natural order cannot compare are no error.
   */
  constructor(
    readonly few: Reader,
    readonly many: Reader,
    readonly isFewMine: boolean,
    rule: Rule,
    private readonly target: 'after' | 'equal',
  ) {
    this.stride = this.spread = (many.remaining / few.remaining) | 0;
    this.keepsBoth = rule.pairs === 'both';
  }

  /** Goes on to the small side's next item. Once it gives false, the readers stand on whatever is left to merge. */
  next(): boolean {
    const { few, many, hasStarted, keepsBoth } = this;
    if (hasStarted === true) few.skip(1);
    else if (this.isBeyondMany()) many.moveTo(many.end);
    if (few.index === few.end) return false;
    if (this.isPaired === true) many.skip(1);
    if (this.closeness >= CLUSTER && few.remaining > HANDFUL) return false;
    const from = many.index;
    this.isPaired =
      from < many.end &&
      many.seek(few, this.stride, this.target, keepsBoth === true && this.isFewMine === false) &&
      keepsBoth === false;
    if (hasStarted === true) {
      const isClose = many.index - from <= CLOSE;
      this.closeness += isClose ? 1 : -CLUSTER;
      this.stride = isClose ? 1 : this.spread;
    }
    this.hasStarted = true;
    return true;
  }

  /** New keys often come after all the old ones. Under a comparer, one look at the last then spares a search. */
  private isBeyondMany(): boolean {
    const { tree, end } = this.many;
    const compare = this.target === 'equal' ? tree.order.lookUp : tree.order.compare;
    return tree.coding === null && compareKeys(tree, this.few.key, keyAt(tree, end - 1), compare) > 0;
  }
}
