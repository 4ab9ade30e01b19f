import type { Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/** How many items, from both readers on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Reader, b: Reader): number {
  const run = a.node;
  return a.slot === b.slot && run.refs === b.node.refs && run.codes === b.node.codes
    ? measureShared(a, b)
    : 0;
}

function measureShared(a: Reader, b: Reader): number {
  // Where each of a's ancestors ends, counted from the reader.
  const ends = new Map<Node, number>();
  walkPath(a, (node, start) => ends.set(node, start - node.leftSize + node.size - a.index));
  let length = a.node.start + a.node.count - a.slot;
  walkPath(b, (node, start) => {
    const end = start - node.leftSize + node.size - b.index;
    if (end > length && ends.get(node) === end) length = end;
  });
  return Math.min(length, a.left, b.left);
}

/** Visits the nodes from the root down to the reader's run, each with the index at which its run starts. */
function walkPath(reader: Reader, visit: (node: Node, start: number) => void): void {
  for (let node = reader.tree.root!, base = 0; ;) {
    const start = base + node.leftSize;
    visit(node, start);
    if (reader.index < start) {
      node = node.left!;
    } else {
      base = start + node.count;
      if (reader.index < base) return;
      node = node.right!;
    }
  }
}
