import type { Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/** Whether the key in a slot comes before the target of a gallop. */
export type IsBefore = (node: Node, slot: number) => boolean;

/**
 * Moves a reader past its item, which must come before the target, and past all further ones that do. It tries steps
 * that double in length, so it takes O(log d) comparisons for a distance of d, and fewest if that is about `stride`.
 */
export function gallop(reader: Reader, isBefore: IsBefore, stride: number): void {
  const run = reader.node;
  let low = reader.slot;
  let high = run.start + run.count - 1;
  if (low === high || isBefore(run, high)) {
    climb(reader, isBefore, reader.tree.root!, 0);
    for (let node = reader.node.right; node !== null;) {
      const runEnd = reader.index - reader.slot + reader.node.start + reader.node.count;
      node = tryRun(reader, isBefore, node, runEnd + node.leftSize) ? node.right : node.left;
    }
    low = reader.node === run ? high : reader.slot;
    high = reader.node.start + reader.node.count - 1;
  } else {
    for (; low + stride < high && isBefore(run, low + stride); stride *= 2) low += stride;
    high = Math.min(high, low + stride) - 1;
  }
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isBefore(reader.node, middle)) low = middle;
    else high = middle - 1;
  }
  reader.moveToSlot(low + 1);
  if (reader.index > reader.end) reader.index = reader.end;
}

/** Moves to the run that starts at `index`, if it starts before the target. */
function tryRun(reader: Reader, isBefore: IsBefore, node: Node, index: number): boolean {
  if (!isBefore(node, node.start)) return false;
  reader.node = node;
  reader.slot = node.start;
  reader.index = index;
  return true;
}

/**
 * Moves the reader to each ancestor of its run that comes later in the order, from the nearest up, while they start
 * before the target. It returns false once one does not.
 */
function climb(reader: Reader, isBefore: IsBefore, node: Node, base: number): boolean {
  const start = base + node.leftSize;
  if (reader.index < start)
    return climb(reader, isBefore, node.left!, base) && tryRun(reader, isBefore, node, start);
  return reader.index < start + node.count || climb(reader, isBefore, node.right!, start + node.count);
}
