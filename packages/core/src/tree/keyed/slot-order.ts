import { compareChecked } from '../../order/checked.js';
import { commonCoding, trusted } from '../../order/coding.js';
import type { Compare } from '../../order/types.js';
import { keyIn, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';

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
