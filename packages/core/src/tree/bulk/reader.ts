import { compareChecked } from '../../order/checked.js';
import { commonCoding, trusted } from '../../order/coding.js';
import type { Compare } from '../../order/types.js';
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
  get left(): number {
    return this.end - this.index;
  }

  get key(): unknown {
    return keyIn(this.node, this.slot);
  }

  /** The slot after the last one to read in this run. */
  get stopSlot(): number {
    return Math.min(this.node.start + this.node.count, this.slot + this.left);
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

/** Orders the keys in two slots. */
export type SlotOrder = (a: Node, slotA: number, b: Node, slotB: number) => number;

/** How to order the keys of two trees: by their codes, as far as those can tell, and else by `compare`. */
export function slotOrder(mine: Tree, theirs: Tree, compare: Compare): SlotOrder {
  const coding = trusted(commonCoding(mine.coding, theirs.coding));
  return (a, slotA, b, slotB) => {
    if (coding !== null) {
      const x = a.codes![slotA];
      const y = b.codes![slotB];
      if (x !== y || coding.isExact) return +(x > y) - +(x < y);
    }
    return compareChecked(compare, keyIn(a, slotA), keyIn(b, slotB));
  };
}
