import type { Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/** How many items, from both readers on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Reader, b: Reader): number {
  if (a.slot !== b.slot || !isSameRun(a.node, b.node)) return 0;
  // A copy of a node shares only its run.
  return a.node === b.node ? measureShared(a, b) : Math.min(a.stopSlot, b.stopSlot) - a.slot;
}

export function isSameRun(a: Node, b: Node): boolean {
  return a.refs === b.refs && a.codes === b.codes;
}

/** A subtree around a reader, and the reader's offset in it. */
interface Around {
  node: Node;
  size: number;
  offset: number;
}

/**
 * For two readers in the same node: the items from there to the end of the largest subtree that both trees share. It
 * descends the larger side towards its reader, until both sides are the same subtree or only a run is left.
 */
function measureShared(a: Reader, b: Reader): number {
  const mine = wholeTreeOf(a);
  const theirs = wholeTreeOf(b);
  let larger = mine;
  while (mine.node !== theirs.node || mine.offset !== theirs.offset) {
    larger = mine.size > theirs.size ? mine : theirs;
    const { leftSize, count, left, right } = larger.node;
    const runEnd = leftSize + count;
    if (larger.offset < leftSize) {
      larger.node = left!;
      larger.size = leftSize;
    } else if (larger.offset < runEnd) {
      larger.size = runEnd;
      break;
    } else {
      larger.node = right!;
      larger.size -= runEnd;
      larger.offset -= runEnd;
    }
  }
  return Math.min(larger.size - larger.offset, a.remaining, b.remaining);
}

function wholeTreeOf({ tree, index }: Reader): Around {
  return { node: tree.root!, size: tree.size, offset: index };
}
