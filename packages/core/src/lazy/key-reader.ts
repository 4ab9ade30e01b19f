import { compareChecked } from '../order/checked.js';
import type { ItemReader } from './iterator.js';
import { mayHaveKeys, open } from './open.js';
import type { Plan } from './plan.js';
import { Course, type Stream } from './stream.js';

/** Finds the keys of a plan one by one. The plan's trees must be locked while it does. */
export class KeyReader implements ItemReader {
  /** The key that was found last. */
  item: unknown = undefined;
  private hasKey: boolean = false;
  /** Null if the plan surely has no keys. */
  private course: Course | null;
  /** Null until it is opened, and again while user code might leave it halfway through a step. */
  private stream: Stream | null = null;
  /** Whether the course's target has been given or refused. If not, it is still to be tested. */
  private isDecided: boolean = false;

  constructor(
    private readonly plan: Plan,
    private readonly isReversed: boolean,
  ) {
    this.course = plan.root.most === 0 ? null : this.newCourse();
  }

  next(): boolean {
    const { course } = this;
    if (course === null) return false;
    let { stream } = this;
    this.stream = null;
    if (stream === null) stream = this.reopened(course);
    else stream.next();
    for (; stream.head !== null; stream.next()) {
      course.target.copy(stream.head);
      course.turn++;
      this.isDecided = false;
      if (stream.isSure || stream.test()) {
        this.take(stream.head.key, course);
        this.stream = stream;
        return true;
      }
    }
    this.course = null;
    return false;
  }

  detach(): void {
    const { course } = this;
    this.stream = null;
    if (course === null) return;
    this.course = this.newCourse();
    this.course.turn = course.turn;
    this.course.target.copy(course.target);
    // The target's code is read again, in case its tree has other codes now.
    if (course.turn > 0) this.course.target.moveTo(course.target.index);
  }

  private newCourse(): Course {
    const { root, leaves } = this.plan;
    // Keys that the natural order cannot compare are an error only if both are to be given, as in a plain union.
    const givesAll = root.operation === 'union' && root.terms.every(({ operation }) => operation === null);
    return new Course(leaves.filter(mayHaveKeys), !givesAll, this.isReversed ? -1 : 1, false);
  }

  /** A new stream, on the first candidate that is yet to be decided. */
  private reopened(course: Course): Stream {
    const stream = open(course, this.plan.root);
    if (course.turn > 0 && stream.seek() && this.isDecided) stream.next();
    return stream;
  }

  private take(key: unknown, course: Course): void {
    // This throws the natural order's error, if the two keys are of different kinds.
    if (course.mayHaveClashed && this.hasKey) compareChecked(this.plan.order.compare, this.item, key);
    this.item = key;
    this.hasKey = this.isDecided = true;
  }
}
