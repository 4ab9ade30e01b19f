// Telling apart keys that share a code, which takes comparisons.
import type { Ties } from '../../order/coding.js';
import { UnorderableError } from '../../order/natural.js';
import { keyIn, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import type { Side } from './side.js';

/** What `settleInRun` gives when only a full search can tell. It is no slot, nor the complement of one. */
export const UNSETTLED = -0x10000;

/**
 * Given the last slot in the tree that has a key's code, gives the slot of the last equal key, or the complement
 * of the slot where the key would go.
 */
export function settleInRun(tree: Tree, run: Node, last: number, key: unknown): number {
  const { ties } = tree.coding!;
  if (ties === null) return last;
  // The ties may start in an earlier run.
  if (run.code === run.codes![last] && run.count !== tree.size) return UNSETTLED;
  const { locked } = tree;
  tree.locked = 1;
  try {
    const slot = settle(ties, run, last, key);
    tree.locked = locked;
    return slot;
  } catch (error) {
    tree.locked = locked;
    // The full search knows whether this is an error or a miss.
    if (error instanceof UnorderableError) return UNSETTLED;
    throw error;
  }
}

/** As `settleInRun`, in a locked tree, for ties that need not be looked for in other runs. */
export function settle(ties: Ties, run: Node, last: number, key: unknown): number {
  const codes = run.codes!;
  if (last > run.start && codes[(last - 1) | 0] === codes[last]) return settleSeveral(ties, run, last, key);
  // Most often one key has the code, and it is the one sought.
  const stored = keyIn(run, last);
  return ties.equals(key, stored) ? last : ~(ties.precedes(key, stored) ? last : last + 1);
}

function settleSeveral(ties: Ties, run: Node, last: number, key: unknown): number {
  const refs = run.refs!;
  const shift = (run.layout.width - 1) | 0;
  const first = firstTie(run, last);
  let low = first;
  for (let high = (last + 1) | 0; low < high;) {
    const middle = (low + high) >> 1;
    if (ties.precedes(key, refs[middle << shift]) === true) high = middle;
    else low = (middle + 1) | 0;
  }
  return low > first && ties.equals(key, refs[(low - 1) << shift]) ? (low - 1) | 0 : ~low;
}

/** The first slot of a run that has the same code as `last`. */
export function firstTie({ start, code: firstCode, codes }: Node, last: number): number {
  const code = codes![last];
  if (firstCode === code) return start;
  let slot = last;
  let span = 1;
  for (; slot - span > start && codes![slot - span] === code; span <<= 1) slot -= span;
  while ((span >>= 1) > 0) if (slot - span > start && codes![slot - span] === code) slot -= span;
  return slot;
}

/** Whether the key in a slot lies before the boundary of a key with the same code. */
export function isPassed(ties: Ties | null, run: Node, slot: number, key: unknown, side: Side): boolean {
  if (ties === null) return side === 'after';
  const stored = keyIn(run, slot);
  return side === 'after' ? !ties.precedes(key, stored) : ties.precedes(stored, key);
}

/** The last slot before the equals of a key, given the last slot that has its code. */
export function lastBefore(ties: Ties | null, run: Node, last: number, key: unknown): number {
  let low = firstTie(run, last);
  for (let high = ties === null ? low : last + 1; low < high;) {
    const middle = (low + high) >> 1;
    if (ties!.precedes(keyIn(run, middle), key)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
