// The streams that are made of other streams.
import { Bookmark } from './bookmark.js';
import { byHalves } from './plan.js';
import { type Course, Stream } from './stream.js';

/** Any operand's head will do as a candidate. So when one overshoots the target, the intersection leaps to its head. */
export class IntersectionStream extends Stream {
  /** The operand whose head this stream has taken. */
  private lead: Stream;
  /** The operand that overshot the last target, if one did. */
  private blocker: Stream | null = null;
  /** The operands with no filter whose test has failed before. They are tested first, which may spare seeking the rest. */
  private readonly suspects: Stream[] = [];
  /** How many targets in a row those have refused. */
  private refusals: number = 0;

  /**
   * @param operands - The smallest first.
   * @param unsure - Those that need a test, and have no filter.
   * @param filtered - Those that have a filter. They are tested last, so that it is asked only about keys that the others have.
   * @param first - The operand that was given first, whose keys are the ones to give.
   */
  constructor(
    course: Course,
    private readonly operands: Stream[],
    private readonly unsure: Stream[],
    private readonly filtered: Stream[],
    private readonly first: Stream,
  ) {
    super(course);
    this.lead = operands[0];
    this.head = this.lead.head;
  }

  test(): boolean {
    const { suspects, unsure, filtered } = this;
    if (!this.seekAll(suspects)) return false;
    const isRefused = suspects.some(refuses);
    // Another operand may allow a long leap, so they are all sought after 1, 2, 4, 8… refusals in a row.
    if (isRefused && (++this.refusals & (this.refusals - 1)) !== 0) return false;
    const isReached = this.seekAll(this.operands);
    if (!isRefused || !isReached) this.refusals = 0;
    if (!isReached) return false;
    this.lead = this.operands[0];
    if (isRefused) return false;
    const refuser = unsure.findIndex(refuses);
    if (refuser >= 0) suspects.push(...unsure.splice(refuser, 1));
    if (refuser >= 0 || filtered.some(refuses)) return false;
    this.head = this.first.head;
    return true;
  }

  /** Whether some operands all reach the target. */
  private seekAll(operands: Stream[]): boolean {
    for (let i = 0; i < operands.length; i++) {
      if (operands[i] === this.lead || operands[i].seek()) continue;
      this.blocker = operands[i];
      return false;
    }
    return true;
  }

  next(): void {
    this.lead.next();
    this.lead = this.blocker ?? this.lead;
    this.blocker = null;
    this.head = this.lead.head;
  }

  protected advance(): boolean {
    this.lead = this.blocker ?? this.operands[0];
    this.blocker = null;
    const isOn = this.lead.seek();
    this.head = this.lead.head;
    return isOn;
  }
}

function refuses(stream: Stream): boolean {
  return !stream.test();
}

/** Has those keys of another stream that pass a check: a difference, or a filter. */
export class CheckedStream extends Stream {
  /** @param check - It gets the item that the source has for the target. */
  constructor(
    course: Course,
    private readonly source: Stream,
    private readonly check: (item: Bookmark) => boolean,
  ) {
    super(course);
    this.head = source.head;
  }

  test(): boolean {
    const { source } = this;
    return (source.isSure || source.test()) && this.check((this.head = source.head!));
  }

  next(): void {
    this.source.next();
    this.head = this.source.head;
  }

  protected advance(): boolean {
    const isOn = this.source.seek();
    this.head = this.source.head;
    return isOn;
  }
}

/** The one stream of a part that is used in several places, and what its test gave in the latest turn. */
export interface Shared {
  readonly stream: Stream;
  turn: number;
  hasTarget: boolean;
}

/** One use of a shared stream. The other uses may move that on, so its head is a copy, which is at worst out of date. */
export class SharedStream extends Stream {
  private readonly bookmark: Bookmark;

  constructor(
    course: Course,
    private readonly shared: Shared,
  ) {
    super(course);
    this.bookmark = new Bookmark(course.target.tree);
    this.copyHead();
  }

  test(): boolean {
    const { shared, course } = this;
    if (shared.turn !== course.turn) {
      shared.hasTarget = shared.stream.seek() && shared.stream.test();
      shared.turn = course.turn;
    }
    if (shared.hasTarget) this.copyHead();
    return shared.hasTarget;
  }

  next(): void {
    if (this.shared.stream.seek()) this.shared.stream.next();
    this.copyHead();
  }

  protected advance(): boolean {
    const isOn = this.shared.stream.seek();
    this.copyHead();
    return isOn;
  }

  private copyHead(): void {
    const { head } = this.shared.stream;
    if (head !== null) this.bookmark.copy(head);
    this.head = head && this.bookmark;
  }
}

/** The union of one stream or more, as a tournament in which a key passes O(log k) matches. */
export function unionOfStreams(course: Course, streams: Stream[]): Stream {
  return byHalves(streams, (earlier, later) => new UnionStream(course, earlier, later));
}

class UnionStream extends Stream {
  /** Negative if only the earlier operand stands on the head, positive if only the later does, and zero if both do. */
  private sign: number = 0;

  constructor(
    course: Course,
    private readonly earlier: Stream,
    private readonly later: Stream,
  ) {
    super(course);
    this.isSure = earlier.isSure && later.isSure;
    this.choose();
  }

  test(): boolean {
    if (this.isSure) return true;
    const { earlier, later, sign } = this;
    const holder = sign <= 0 && earlier.test() ? earlier : sign >= 0 && later.test() ? later : null;
    if (holder !== null) this.head = holder.head;
    return holder !== null;
  }

  next(): void {
    if (this.sign <= 0) this.earlier.next();
    if (this.sign >= 0) this.later.next();
    this.choose();
  }

  protected advance(): boolean {
    const isOnEarlier = this.earlier.seek();
    const isOnLater = this.later.seek();
    // An operand that is on the target comes first, so that needs no comparison.
    if (isOnEarlier || isOnLater) this.settle(+isOnLater - +isOnEarlier);
    else this.choose();
    return isOnEarlier || isOnLater;
  }

  private choose(): void {
    const { course, earlier, later } = this;
    const sign =
      later.head === null ? -1 : earlier.head === null ? 1 : course.compare(earlier.head, later.head);
    this.settle(sign === 0 && course.keepsEquals ? -1 : sign);
  }

  private settle(sign: number): void {
    this.sign = sign;
    this.head = sign <= 0 ? this.earlier.head : this.later.head;
  }
}
