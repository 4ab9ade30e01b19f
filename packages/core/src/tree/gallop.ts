import { compareSlots } from './compare.js';
import type { Cursor } from './cursor.js';
import { lastRun, type Node } from './node.js';

/** Moves one cursor past the items that come before another's, in O(log d) comparisons for a distance of d. */
export class Galloper {
  constructor(
    private readonly cursor: Cursor,
    private readonly target: Cursor,
    private readonly kind: number,
    private readonly passesEquals: boolean,
    /** The distance to expect. */
    readonly stride: number,
  ) {}

  /** Passes the cursor's item, which must come before the target's, and all further ones that do. */
  advance(): void {
    const cursor = this.cursor;
    const run = cursor.node;
    let low = cursor.slot;
    let high = run.start + run.count - 1;
    if (low === high || this.isBefore(run, high)) {
      this.climb(cursor.tree.root!, 0);
      this.descend();
      low = cursor.node === run ? high : cursor.slot;
      high = cursor.node.start + cursor.node.count - 1;
    } else {
      let step = this.stride;
      for (; low + step < high && this.isBefore(run, low + step); step *= 2) low += step;
      high = Math.min(high, low + step) - 1;
    }
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.isBefore(cursor.node, middle)) low = middle;
      else high = middle - 1;
    }
    cursor.moveToSlot(low + 1);
    if (cursor.index > cursor.end) cursor.index = cursor.end;
  }

  /** Whether the whole of the cursor's tree comes before the target's item. */
  passesAll(): boolean {
    const last = lastRun(this.cursor.tree.root!);
    return this.isBefore(last, last.start + last.count - 1);
  }

  private isBefore(node: Node, slot: number): boolean {
    const target = this.target;
    const order = compareSlots(this.kind, target.tree.compare, node, slot, target.node, target.slot);
    return order < 0 || (order === 0 && this.passesEquals);
  }

  /** Moves to the run that starts at `index`, if it starts before the target. */
  private tryRun(node: Node, index: number): boolean {
    if (!this.isBefore(node, node.start)) return false;
    this.cursor.node = node;
    this.cursor.slot = node.start;
    this.cursor.index = index;
    return true;
  }

  /** Tries the later ancestors of the cursor's run, from the nearest up. False once one is too far. */
  private climb(node: Node, base: number): boolean {
    if (node === this.cursor.node) return true;
    const start = base + node.leftSize;
    return this.cursor.index < start
      ? this.climb(node.left!, base) && this.tryRun(node, start)
      : this.climb(node.right!, start + node.count);
  }

  private descend(): void {
    const cursor = this.cursor;
    for (let node = cursor.node.right; node !== null;) {
      const runEnd = cursor.index - cursor.slot + cursor.node.start + cursor.node.count;
      node = this.tryRun(node, runEnd + node.leftSize) ? node.right : node.left;
    }
  }
}
