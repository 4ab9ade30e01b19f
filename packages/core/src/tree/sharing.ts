import type { Cursor } from './cursor.js';
import type { Node } from './node.js';

/** How many items, from both cursors on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Cursor, b: Cursor): number {
  const run = a.node;
  return a.slot === b.slot && run.keys === b.node.keys && run.codes === b.node.codes
    ? measureShared(a, b)
    : 0;
}

function measureShared(a: Cursor, b: Cursor): number {
  // Where each of a's ancestors ends, counted from the cursor.
  const ends = new Map<Node, number>();
  walkPath(a, (node, start) => ends.set(node, start - node.leftSize + node.size - a.index));
  let length = a.node.start + a.node.count - a.slot;
  walkPath(b, (node, start) => {
    const end = start - node.leftSize + node.size - b.index;
    if (end > length && ends.get(node) === end) length = end;
  });
  return Math.min(length, a.end - a.index, b.end - b.index);
}

/** Visits the nodes from the root down to the cursor's run, each with the index at which its run starts. */
function walkPath(cursor: Cursor, visit: (node: Node, start: number) => void): void {
  for (let node = cursor.tree.root!, base = 0; ;) {
    const start = base + node.leftSize;
    visit(node, start);
    if (cursor.index < start) {
      node = node.left!;
    } else {
      base = start + node.count;
      if (cursor.index < base) return;
      node = node.right!;
    }
  }
}
