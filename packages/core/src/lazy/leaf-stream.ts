import { clamp } from '../support/arguments.js';
import { codeOf } from '../tree/keyed/codes.js';
import { searchFrom, startOfEquals } from '../tree/keyed/search-from.js';
import type { LeafRange } from './plan.js';
import { Bookmark } from './bookmark.js';
import { type Course, Stream } from './stream.js';

// Among sets of like sizes, a target is usually this few keys ahead, and stepping there is faster than a search.
const NEAR_STEPS = 3;

/** Streams a collection. Where equal keys count as one, it gives the first of them in the collection's order. */
export class LeafStream extends Stream {
  private readonly bookmark: Bookmark;
  /** The tree index just beyond the last item to read. */
  private readonly stop: number;
  /** For looking at the next item. It is null unless there may be equal keys to pass. */
  private readonly scout: Bookmark | null;
  /** How far ahead the last target was that took a leap. The next is likely to be about as far. */
  private lastLeap: number = 0;

  constructor(course: Course, { scope: { tree }, start, end }: LeafRange) {
    super(course);
    this.isSure = true;
    this.head = this.bookmark = new Bookmark(tree);
    this.scout = tree.flavour.repeats && !course.keepsEquals ? new Bookmark(tree) : null;
    this.stop = course.step > 0 ? end : start - 1;
    this.moveTo(course.step > 0 ? start : end - 1);
    if (course.step < 0) this.passEquals();
  }

  test(): boolean {
    return true;
  }

  next(): void {
    const { step } = this.course;
    if (this.scout === null) return this.moveTo(this.bookmark.index + step);
    // A stream that goes up stands on the near end of some equal keys, and one that goes down on their far end.
    if (step > 0) this.passEquals();
    this.moveTo(this.bookmark.index + step);
    if (step < 0) this.passEquals();
  }

  protected advance(): boolean {
    const { course, bookmark } = this;
    // Where keys repeat, a step takes comparisons of its own, and is no cheaper than a search.
    if (this.lastLeap > 2 * NEAR_STEPS || this.scout !== null) return this.leap(bookmark.index);
    const from = bookmark.index;
    for (let steps = 0; steps < NEAR_STEPS; steps++) {
      this.moveTo((bookmark.index + course.step) | 0);
      const sign = this.head === null ? 1 : course.compare(bookmark, course.target);
      if (sign >= 0) return sign === 0;
    }
    return this.leap(from);
  }

  /** As `advance`, by a search. The stream has come from the index `from` for this target. */
  private leap(from: number): boolean {
    const { bookmark } = this;
    const { step, target } = this.course;
    const { tree, index } = bookmark;
    const { key } = target;
    const code = this.codeOf(target);
    const place = searchFrom(tree, bookmark.place, (this.lastLeap || 1) * step, code, key, 'equal');
    const wanted = step > 0 ? startOfEquals(tree, place, code, key) : place.index;
    // The stream must stay in its range, and must go forwards even under a comparer that lies.
    const distance = clamp((wanted - index) * step, 1, (this.stop - index) * step);
    bookmark.enter(place);
    this.moveTo((index + distance * step) | 0);
    this.lastLeap = (Math.abs(index - from) + distance) | 0;
    if (step < 0) this.passEquals();
    return place.found === 1 && this.head !== null;
  }

  /** Goes on to the last item, in the stream's direction, whose key equals the present one. */
  private passEquals(): void {
    const { scout, bookmark, course } = this;
    const { step } = course;
    if (scout === null || this.head === null || bookmark.index + step === this.stop) return;
    scout.copy(bookmark);
    scout.moveTo(bookmark.index + step);
    if (course.compare(scout, bookmark) !== 0) return;
    const { tree, key, index } = scout;
    const place = searchFrom(tree, scout.place, step, this.codeOf(scout), key, step > 0 ? 'equal' : 'before');
    const last = step > 0 ? place.index : place.index + 1;
    bookmark.enter(place);
    bookmark.moveTo((index + clamp((last - index) * step, 0, (this.stop - index) * step - 1) * step) | 0);
  }

  /** The code that a bookmark's key has in this stream's tree. */
  private codeOf(sought: Bookmark): number {
    const { tree } = this.bookmark;
    const isShared = tree.coding === sought.tree.coding && tree.coding?.isGuess === false;
    return isShared ? sought.code : codeOf(tree, sought.key);
  }

  private moveTo(index: number): void {
    if (index === this.stop) this.head = null;
    else this.bookmark.moveTo(index);
  }
}
