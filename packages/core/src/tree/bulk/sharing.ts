import type { Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/** How many items, from both readers on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Reader, b: Reader): number {
  return a.slot === b.slot && isSameRun(a.node, b.node) ? measureShared(a, b) : 0;
}

export function isSameRun(a: Node, b: Node): boolean {
  return a.refs === b.refs && a.codes === b.codes;
}

function measureShared(a: Reader, b: Reader): number {
  // Where each of a's ancestors ends, counted from the reader.
  const ends = new Map<Node, number>();
  walkPath(a, (node, end) => ends.set(node, end - a.index));
  let length = a.node.start + a.node.count - a.slot;
  walkPath(b, (node, end) => {
    if (ends.get(node) === end - b.index) length = Math.max(length, end - b.index);
  });
  return Math.min(length, a.remaining, b.remaining);
}

/** Visits the nodes from the root down to the reader's run, each with the index at which its subtree ends. */
function walkPath(reader: Reader, visit: (node: Node, end: number) => void): void {
  for (let node = reader.tree.root!, base = 0, end = reader.tree.size; ;) {
    visit(node, end);
    const start = base + node.leftSize;
    if (reader.index < start) {
      end = start;
      node = node.left!;
    } else {
      base = start + node.count;
      if (reader.index < base) return;
      node = node.right!;
    }
  }
}
