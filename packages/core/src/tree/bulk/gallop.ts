import type { Coding } from '../../order/coding.js';
import { lastRun, type Node } from '../nodes/node.js';
import type { Side } from '../point/side.js';
import type { Reader } from './reader.js';

/** Moves one reader past the items that come before another's, in O(log d) comparisons for a distance of d. */
export class Galloper {
  constructor(
    private readonly reader: Reader,
    private readonly target: Reader,
    private readonly coding: Coding | null,
    /** On which side of the target's equals to stop. */
    private readonly side: Side,
    /** The distance to expect. */
    readonly stride: number,
  ) {}

  /** Passes the reader's item, which must come before the target's, and all further ones that do. */
  advance(): void {
    const reader = this.reader;
    const run = reader.node;
    let low = reader.slot;
    let high = run.start + run.count - 1;
    if (low === high || this.isBefore(run, high)) {
      this.climb(reader.tree.root!, 0);
      this.descend();
      low = reader.node === run ? high : reader.slot;
      high = reader.node.start + reader.node.count - 1;
    } else {
      let step = this.stride;
      for (; low + step < high && this.isBefore(run, low + step); step *= 2) low += step;
      high = Math.min(high, low + step) - 1;
    }
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.isBefore(reader.node, middle)) low = middle;
      else high = middle - 1;
    }
    reader.moveToSlot(low + 1);
    if (reader.index > reader.end) reader.index = reader.end;
  }

  /** Whether the whole of the reader's tree comes before the target's item. */
  passesAll(): boolean {
    const last = lastRun(this.reader.tree.root!);
    return this.isBefore(last, last.start + last.count - 1);
  }

  private isBefore(node: Node, slot: number): boolean {
    const order = this.target.orderOf(node, slot, this.coding);
    return order < 0 || (order === 0 && this.side === 'after');
  }

  /** Moves to the run that starts at `index`, if it starts before the target. */
  private tryRun(node: Node, index: number): boolean {
    if (!this.isBefore(node, node.start)) return false;
    this.reader.node = node;
    this.reader.slot = node.start;
    this.reader.index = index;
    return true;
  }

  /** Tries the later ancestors of the reader's run, from the nearest up. False once one is too far. */
  private climb(node: Node, base: number): boolean {
    if (node === this.reader.node) return true;
    const start = base + node.leftSize;
    return this.reader.index < start
      ? this.climb(node.left!, base) && this.tryRun(node, start)
      : this.climb(node.right!, start + node.count);
  }

  private descend(): void {
    const reader = this.reader;
    for (let node = reader.node.right; node !== null;) {
      const runEnd = reader.index - reader.slot + reader.node.start + reader.node.count;
      node = this.tryRun(node, runEnd + node.leftSize) ? node.right : node.left;
    }
  }
}
