import { byHalves } from './plan.js';
import { type Course, Stream } from './stream.js';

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
