import { keyIn, type Node } from '../nodes/node.js';
import { NOWHERE, placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** A position that moves forward through a range of a tree. The tree must be locked meanwhile. */
export class Reader {
  index: number = 0;
  node: Node = NOWHERE.node;
  slot: number = 0;

  constructor(
    readonly tree: Tree,
    start: number,
    readonly end: number,
  ) {
    this.moveTo(start);
  }

  /** The number of items from here to the end. */
  get remaining(): number {
    return this.end - this.index;
  }

  get key(): unknown {
    return keyIn(this.node, this.slot);
  }

  /** The index at which the reader's run starts. */
  get runIndex(): number {
    return this.index - (this.slot - this.node.start);
  }

  /** The slot after the last one to read in this run. */
  get stopSlot(): number {
    return Math.min(this.node.start + this.node.count, this.slot + this.remaining);
  }

  moveTo(index: number): void {
    this.index = index;
    if (index >= this.end) return;
    const { node, offset } = placeAt(this.tree, index);
    this.node = node;
    this.slot = node.start + offset;
  }

  /** Moves to a slot of this run, or to the one just after it. */
  moveToSlot(slot: number): void {
    this.index += slot - this.slot;
    this.slot = slot;
    if (slot === this.node.start + this.node.count) this.moveTo(this.index);
  }

  step(): void {
    this.moveToSlot(this.slot + 1);
  }
}
