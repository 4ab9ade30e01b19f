// The streams of the three operations.
import { ABSENT, type Plan, storedKey } from './plan.js';
import { type Coded, Stream, type StreamOrder } from './stream.js';

/** What an intersection or a difference asks of the operands that do not lead it. */
export interface Follower extends Coded {
  readonly isDone: boolean;
  /** Whether it has the target. If not, it has no key between the target and its own `key`. */
  seek(target: Coded): boolean;
}

/** The union of two streams. More are joined by halves, so that a key passes O(log k) of these. */
export class UnionStream extends Stream {
  /** Negative if only the earlier operand stands on the key, positive if only the later does, and zero if both do. */
  private sign: number = 0;

  constructor(
    order: StreamOrder,
    private readonly earlier: Stream,
    private readonly later: Stream,
  ) {
    super(order);
    this.choose();
  }

  next(): void {
    if (this.sign <= 0) this.earlier.next();
    if (this.sign >= 0) this.later.next();
    this.choose();
  }

  protected advanceTo(target: Coded): boolean {
    const isInEarlier = this.earlier.seek(target);
    const isInLater = this.later.seek(target);
    this.choose();
    return isInEarlier || isInLater;
  }

  private choose(): void {
    const { earlier, later } = this;
    this.sign = later.isDone ? -1 : earlier.isDone ? 1 : this.order.compare(earlier, later);
    this.standOn(this.sign <= 0 ? earlier : later);
  }
}

/** Gives those keys of a leading stream that pass some test. */
abstract class FilterStream extends Stream {
  constructor(
    order: StreamOrder,
    protected readonly leader: Stream,
  ) {
    super(order);
  }

  next(): void {
    this.leader.next();
    this.settle();
  }

  protected advanceTo(target: Coded): boolean {
    this.leader.seek(target);
    this.settle();
    return !this.isDone && this.order.compare(this, target) === 0;
  }

  /** Moves the leader on until its key passes the test, and stands on that. */
  protected abstract settle(): void;
}

/** The operand with the fewest keys leads. The others seek its key, and when one overshoots, the leader seeks that one's. */
export class IntersectionStream extends FilterStream {
  /** @param first - The operand that was given first, whose keys are the ones to give. */
  constructor(
    order: StreamOrder,
    leader: Stream,
    private readonly followers: Follower[],
    private readonly first: Coded,
  ) {
    super(order, leader);
    this.settle();
  }

  protected settle(): void {
    const { leader, followers } = this;
    for (let agreed = 0; agreed < followers.length && !leader.isDone;) {
      const follower = followers[agreed++];
      if (follower.seek(leader)) continue;
      if (follower.isDone) {
        this.isDone = true;
        return;
      }
      // Always taking one step first ends the loop even under a comparer that lies.
      leader.next();
      leader.seek(follower);
      agreed = 0;
    }
    this.standOn(leader);
    this.key = this.first.key;
  }
}

export class DifferenceStream extends FilterStream {
  constructor(
    order: StreamOrder,
    leader: Stream,
    private readonly excluded: Follower[],
  ) {
    super(order, leader);
    this.settle();
  }

  protected settle(): void {
    const { leader, excluded } = this;
    while (!leader.isDone && excluded.some((follower) => follower.seek(leader))) leader.next();
    this.standOn(leader);
  }
}

/**
 * Follows by looking each target up. A stream of an intersection or a difference would go on to its own next key,
 * which can mean reading all of two large collections for the sake of a few keys.
 */
export class LookUp implements Follower {
  readonly isDone: boolean = false;
  key: unknown = undefined;
  code: number = NaN;

  constructor(private readonly plan: Plan) {}

  seek({ key, code }: Coded): boolean {
    const stored = storedKey(this.plan, key);
    this.key = stored === ABSENT ? key : stored;
    this.code = code;
    return stored !== ABSENT;
  }
}
