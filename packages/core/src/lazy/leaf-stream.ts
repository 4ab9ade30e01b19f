import { clamp } from '../support/arguments.js';
import { codeOf } from '../tree/keyed/codes.js';
import { searchFrom } from '../tree/keyed/search-from.js';
import { firstEqual } from '../tree/keyed/search.js';
import { keyIn, type Node } from '../tree/nodes/node.js';
import { NOWHERE, Place, placeAt } from '../tree/nodes/place.js';
import type { Tree } from '../tree/tree.js';
import type { Leaf } from './plan.js';
import { type Coded, Stream, type StreamOrder } from './stream.js';

// Among sets of like sizes, a target is usually this few keys ahead, and stepping there is faster than a search.
const NEAR_STEPS = 3;

/** Streams the distinct keys of a collection. Of several equal ones, it gives the first in the collection's order. */
export class LeafStream extends Stream {
  private readonly tree: Tree;
  /** The tree index just beyond the last item to read. */
  private readonly stop: number;
  private index: number = 0;
  /** The run of the item at `index`, and the tree index at which that run starts. */
  private run: Node = NOWHERE.node;
  private runIndex: number = 0;
  /** How far ahead the last target was that took a leap. The next is likely to be about as far. */
  private lastLeap: number = 0;

  constructor(order: StreamOrder, { scope, start, end }: Leaf) {
    super(order);
    this.tree = scope.tree;
    this.stop = order.step > 0 ? end : start - 1;
    this.moveTo(order.step > 0 ? start : end - 1);
    this.findFirstEqual();
  }

  next(): void {
    const { step } = this.order;
    if (this.tree.flavour.repeats === false) return this.moveTo(this.index + step);
    this.passWhileBelow(1, { key: this.key, code: this.code });
    this.findFirstEqual();
  }

  protected advanceTo(target: Coded): boolean {
    const { order, index } = this;
    // Where keys repeat, a step takes comparisons of its own, and is no cheaper than a search.
    for (
      let steps = this.lastLeap <= 2 * NEAR_STEPS && !this.tree.flavour.repeats ? NEAR_STEPS : 0;
      steps > 0;
      steps--
    ) {
      this.moveTo(this.index + order.step);
      const sign = this.isDone ? 1 : order.compare(this, target);
      if (sign >= 0) return sign === 0;
    }
    const isFound = this.leapTo(target);
    this.lastLeap = Math.abs(this.index - index);
    this.findFirstEqual();
    return isFound;
  }

  /** Goes on to the first item that does not come before the target, and says whether that one equals it. */
  private leapTo(target: Coded): boolean {
    const { tree, order } = this;
    // A search by code takes next to no comparisons. One by comparer takes log n, which is too many for a short leap.
    if (tree.coding === null && this.lastLeap ** 2 < tree.size) {
      this.passWhileBelow(0, target, Math.max(1, this.lastLeap));
      return !this.isDone && order.compare(this, target) === 0;
    }
    const place = searchFrom(
      tree,
      new Place(this.run, 0, this.runIndex, 0),
      tree.size,
      codeOf(tree, target.key),
      target.key,
      'equal',
    );
    const wanted =
      order.step < 0 ? place.index : place.found ? firstEqual(tree, target.key, place) : place.index + 1;
    // The stream must stay in its range, and must go forwards even under a comparer that lies.
    const distance = clamp((wanted - this.index) * order.step, 1, (this.stop - this.index) * order.step);
    this.run = place.node;
    this.runIndex = place.index - place.offset;
    this.moveTo(this.index + distance * order.step);
    return place.found === 1 && !this.isDone;
  }

  private moveTo(index: number): void {
    this.index = index;
    this.isDone = index === this.stop;
    if (this.isDone) return;
    if (index < this.runIndex || index >= this.runIndex + this.run.count) {
      const { node, offset } = placeAt(this.tree, index);
      this.run = node;
      this.runIndex = index - offset;
    }
    const slot = this.run.start + index - this.runIndex;
    this.key = keyIn(this.run, slot);
    if (this.order.coding !== null) this.code = this.run.codes![slot];
  }

  /**
   * Passes the present key, and each further one for which comparing it to `target` gives less than `sign`. Its steps
   * double in length from `stride` up, so a distance of d takes O(log d) comparisons, and fewest if d is about
   * `stride`.
   */
  private passWhileBelow(sign: 0 | 1, target: Coded, stride: number = 1): void {
    const { order, index } = this;
    // The key at the distance `low` is passed, and the one at `high` is not.
    let low = 0;
    let high = (this.stop - index) * order.step;
    for (let isGrowing = true; low + 1 < high;) {
      const distance: number = isGrowing ? Math.min(2 * low + stride, high - 1) : (low + high) >>> 1;
      this.moveTo(index + distance * order.step);
      if (order.compare(this, target) < sign) {
        low = distance;
      } else {
        high = distance;
        isGrowing = false;
      }
    }
    this.moveTo(index + high * order.step);
  }

  /** A stream that goes down arrives at the last of some equal keys, so it must go on to the first. */
  private findFirstEqual(): void {
    if (this.isDone || this.order.step > 0 || this.tree.flavour.repeats === false) return;
    this.passWhileBelow(1, { key: this.key, code: this.code });
    this.moveTo(this.index + 1);
  }
}
