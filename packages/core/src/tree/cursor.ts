import { locate, slotOf } from './locate.js';
import type { Node } from './node.js';
import { settle, type Tree } from './tree.js';

/** A position that moves forward through a range of a tree. The tree must not change meanwhile. */
export class Cursor {
  readonly tree: Tree;
  readonly end: number;
  index: number = 0;
  node!: Node;
  slot: number = 0;

  constructor(tree: Tree, start: number, end: number) {
    settle(tree);
    this.tree = tree;
    this.end = end;
    this.moveTo(start);
  }

  moveTo(index: number): void {
    this.index = index;
    if (index >= this.end) return;
    this.node = locate(this.tree, index);
    this.slot = slotOf(this.tree, this.node, index);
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
