// Looking for one value by identity, where the order cannot help: in a list, or among equal keys.
import type { Node } from '../nodes/node.js';
import { placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

// `Array.prototype.indexOf` cannot stop before the end of a run. For so few items, a loop that can is faster.
const SHORT_SCAN = 16;

/**
 * The tree index of the first value in a range that is `sought` under SameValueZero, or -1. If `reversed`, it searches
 * from the end. In a tree without values, it searches the keys.
 */
export function scan(tree: Tree, sought: unknown, start: number, end: number, reversed: boolean): number {
  const step = reversed ? -1 : 1;
  while (start < end) {
    const { node, offset, index } = placeAt(tree, reversed ? end - 1 : start);
    const count = Math.min(end - start, reversed ? offset + 1 : node.count - offset);
    const slot = node.start + offset;
    const found = (node.refs === null ? scanCodes : scanRefs)(node, sought, slot, count, step);
    if (found >= 0) return index + found - slot;
    if (reversed) end -= count;
    else start += count;
  }
  return -1;
}

/** Looks at `count` slots from `slot` on, going up (`step` 1) or down (-1). It gives the one that has the value, or -1. */
function scanRefs(run: Node, sought: unknown, slot: number, count: number, step: number): number {
  const refs = run.refs!;
  // Each slot has one reference or two, and the last is the one to look at.
  const shift = run.layout.width - 1;
  let at = (slot << shift) + shift;
  const stride = step << shift;
  const stop = at + count * stride;
  if (count > SHORT_SCAN && sought === sought) {
    // The engine's search is ten times as fast as a loop, but only upwards, and it cannot find NaN. It may stop at a
    // key, so it only tells the loop where to start.
    const lowest = refs.indexOf(sought, step > 0 ? at : stop - stride);
    if (lowest < 0 || lowest > (step > 0 ? stop - stride : at)) return -1;
    at = step > 0 ? lowest | shift : refs.lastIndexOf(sought, at) | shift;
  }
  for (; at !== stop; at += stride)
    if (refs[at] === sought || (sought !== sought && refs[at] !== refs[at])) return at >> shift;
  return -1;
}

/** As `scanRefs`, for a run of numbers that are stored as their codes alone. */
function scanCodes(
  { codes, layout }: Node,
  sought: unknown,
  slot: number,
  count: number,
  step: number,
): number {
  if (typeof sought !== 'number') return -1;
  const code = sought * layout.sign;
  if (count > SHORT_SCAN && !codes!.includes(code)) return -1;
  for (; count > 0; count--, slot += step) if (codes![slot] === code) return slot;
  return -1;
}
