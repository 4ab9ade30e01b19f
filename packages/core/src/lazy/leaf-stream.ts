import { clamp } from '../support/arguments.js';
import { codeOf } from '../tree/keyed/codes.js';
import { searchFrom, startOfEquals } from '../tree/keyed/search-from.js';
import type { Target } from '../tree/keyed/side.js';
import type { Place } from '../tree/nodes/place.js';
import type { LeafRange } from './plan.js';
import { Position } from './position.js';
import { type Course, Stream } from './stream.js';

// Among sets of like sizes, a target is usually this few keys ahead, and stepping there is faster than a search.
const NEAR_STEPS = 3;

/** Streams a collection. Where equal keys count as one, it gives the first of them in the collection's order. */
export class LeafStream extends Stream {
  private readonly position: Position;
  /** The tree index just beyond the last item to read. */
  private readonly stop: number;
  /** For looking at the next item. It is null unless there may be equal keys to pass. */
  private readonly scout: Position | null;
  /** How far ahead the last target was that took a leap. The next is likely to be about as far. */
  private lastLeap: number = 0;

  constructor(course: Course, { scope: { tree }, start, end }: LeafRange) {
    super(course);
    this.isSure = true;
    this.head = this.position = new Position(tree);
    this.scout = tree.flavour.repeats && !course.keepsEquals ? new Position(tree) : null;
    this.stop = course.step > 0 ? end : start - 1;
    this.moveTo(course.step > 0 ? start : end - 1);
    if (course.step < 0) this.passEquals();
  }

  test(): boolean {
    return true;
  }

  next(): void {
    const { step } = this.course;
    if (this.scout === null) return this.moveTo(this.position.index + step);
    // A stream that goes up stands on the near end of some equal keys, and one that goes down on their far end.
    if (step > 0) this.passEquals();
    this.moveTo(this.position.index + step);
    if (step < 0) this.passEquals();
  }

  protected advance(): boolean {
    const { course, position } = this;
    const { step, target } = course;
    const from = position.index;
    // Where keys repeat, a step takes comparisons of its own, and is no cheaper than a search.
    for (
      let steps = this.lastLeap <= 2 * NEAR_STEPS && this.scout === null ? NEAR_STEPS : 0;
      steps > 0;
      steps--
    ) {
      this.moveTo(position.index + step);
      const sign = this.head === null ? 1 : course.compare(position, target);
      if (sign >= 0) return sign === 0;
    }
    const code = this.codeOf(target);
    const place = this.search(Math.max(1, this.lastLeap), code, target, 'equal');
    this.leapTo(place, step > 0 ? startOfEquals(position.tree, place, code, target.key) : place.index);
    this.lastLeap = Math.abs(position.index - from);
    if (step < 0) this.passEquals();
    return place.found === 1 && this.head !== null;
  }

  /** Goes on to the last item, in the stream's direction, whose key equals the present one. */
  private passEquals(): void {
    const { scout, position, course } = this;
    if (scout === null || this.head === null || position.index + course.step === this.stop) return;
    scout.copy(position);
    scout.moveTo(position.index + course.step);
    if (course.compare(scout, position) !== 0) return;
    position.copy(scout);
    const place = this.search(1, this.codeOf(position), position, course.step > 0 ? 'equal' : 'before');
    const last = course.step > 0 ? place.index : place.index + 1;
    const distance = clamp(
      (last - position.index) * course.step,
      0,
      (this.stop - position.index) * course.step - 1,
    );
    position.moveNear(place, (position.index + distance * course.step) | 0);
  }

  /** The code that the key at a position has in this stream's tree. */
  private codeOf(sought: Position): number {
    const { tree } = this.position;
    const isShared = tree.coding === sought.tree.coding && tree.coding?.isGuess === false;
    return isShared ? sought.code : codeOf(tree, sought.key);
  }

  private search(distance: number, code: number, sought: Position, target: Target): Place {
    const { tree, place } = this.position;
    return searchFrom(tree, place, distance * this.course.step, code, sought.key, target);
  }

  /** The stream must stay in its range, and must go forwards even under a comparer that lies. */
  private leapTo(near: Place, wanted: number): void {
    const { position, stop } = this;
    const { step } = this.course;
    const index =
      (position.index + step * clamp((wanted - position.index) * step, 1, (stop - position.index) * step)) |
      0;
    if (index === stop) this.head = null;
    else position.moveNear(near, index);
  }

  private moveTo(index: number): void {
    if (index === this.stop) this.head = null;
    else this.position.moveTo(index);
  }
}
