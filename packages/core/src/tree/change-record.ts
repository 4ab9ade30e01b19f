/**
 * Where one change added and deleted items, by the indexes that they had before it. A bulk change may do so in many
 * places, and each of those is called an edit here. Edits must be noted from the lowest index up, and an addition
 * before a deletion at the same index.
 */
export class ChangeRecord {
  /**
   * Two numbers for each edit: its index, and the items gained by it and all before it. Deleting the items 2 and 3,
   * and adding three before item 7, is `[2, -2, 7, 1]`. The running total spares a reader the earlier edits.
   */
  private readonly pairs: number[];

  /** Starts with one edit, unless `gain` is 0. */
  constructor(index: number = 0, gain: number = 0) {
    this.pairs = gain === 0 ? [] : [index, gain];
  }

  /** Notes that `gain` items were added before an index, or, if it is negative, deleted from there on. */
  add(index: number, gain: number): this {
    const { pairs } = this;
    const last = (pairs.length >> 1) - 1;
    const total = this.gainThrough(last) + gain;
    if (last >= 0 && this.gainOf(last) * gain > 0 && this.endOf(last) === index) pairs[2 * last + 1] = total;
    else if (gain !== 0) pairs.push(index, total);
    return this;
  }

  /** Whether the item at an index was deleted. O(log n). */
  deletes(index: number): boolean {
    const edit = this.lastUpTo(index);
    return edit >= 0 && index < this.endOf(edit);
  }

  /** Where the boundary before an index has gone, on one side of any items that were added right there. O(log n). */
  follow(index: number, side: 'before' | 'after'): number {
    let edit = this.lastUpTo(index);
    if (edit >= 0 && this.gainOf(edit) < 0 && index <= this.endOf(edit)) index = this.pairs[2 * edit--];
    if (side === 'before' && edit >= 0 && this.pairs[2 * edit] === index) edit--;
    return index + this.gainThrough(edit);
  }

  private gainThrough(edit: number): number {
    return edit < 0 ? 0 : this.pairs[2 * edit + 1];
  }

  private gainOf(edit: number): number {
    return this.gainThrough(edit) - this.gainThrough(edit - 1);
  }

  /** The index after the items that an edit deleted, or for an addition its own. */
  private endOf(edit: number): number {
    return this.pairs[2 * edit] - Math.min(this.gainOf(edit), 0);
  }

  /** The last edit at or before an index, or -1. */
  private lastUpTo(index: number): number {
    let low = 0;
    for (let high = this.pairs.length >> 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.pairs[2 * middle] <= index) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
