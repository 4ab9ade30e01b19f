import { compareChecked } from '../order/result.js';
import type { Compare } from '../order/types.js';
import { keyIn, type Node } from './node.js';
import { ANY, NUMBERS } from './tree.js';

/** Orders two stored keys of the given kind, by their codes where those decide. */
export function compareSlots(kind: number, compare: Compare, a: Node, i: number, b: Node, j: number): number {
  if (kind !== ANY) {
    const x = a.codes![i];
    const y = b.codes![j];
    if (x !== y || kind === NUMBERS) return +(x > y) - +(x < y);
  }
  return compareChecked(compare, keyIn(a, i), keyIn(b, j));
}
