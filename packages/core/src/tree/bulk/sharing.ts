import type { Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/** How many items, from both readers on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Reader, b: Reader): number {
  return a.slot === b.slot && isSameRun(a.node, b.node) ? measureShared(a, b) : 0;
}

export function isSameRun(a: Node, b: Node): boolean {
  return a.refs === b.refs && a.codes === b.codes;
}

/** Any subtree that both trees have at this offset is shared. Each tree's path to its reader passes the highest. */
function measureShared(a: Reader, b: Reader): number {
  const mine = pathTo(a);
  const theirs = pathTo(b);
  let length = a.node.start + a.node.count - a.slot;
  // From the two runs up, for as long as the ancestors are the very same nodes.
  for (let i = mine.length - 2, j = theirs.length - 2; i >= 0 && mine[i] === theirs[j]; i -= 2, j -= 2)
    length = mine[i + 1] as number;
  return Math.min(length, a.remaining, b.remaining);
}

/** The nodes from the root down to the reader's run, each followed by how far from the reader its subtree ends. */
function pathTo({ tree, index }: Reader): (Node | number)[] {
  const path: (Node | number)[] = [];
  for (let node = tree.root, offset = index, size = tree.size; node !== null;) {
    path.push(node, size - offset);
    if (offset < node.leftSize) {
      size = node.leftSize;
      node = node.left;
    } else {
      offset -= node.leftSize + node.count;
      size -= node.leftSize + node.count;
      node = offset < 0 ? null : node.right;
    }
  }
  return path;
}
