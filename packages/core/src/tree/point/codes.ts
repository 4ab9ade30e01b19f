// Searching by code alone, which calls no user code and allocates nothing. `| 0` spares the checks for overflow.
import { firstRun, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';

/** The last run whose first code is at most `code`, or else the first run. */
export function lastRunUpTo<K, V>(tree: Tree<K, V>, code: number): Node<K, V> {
  const root = tree.root!;
  if (root.count === tree.size) return root;
  let run = null;
  let node: Node<K, V> | null = root;
  do {
    if (code < node.code) {
      node = node.left;
    } else {
      run = node;
      node = node.right;
    }
  } while (node !== null);
  return run ?? firstRun(root);
}

/**
 * The last slot of a run whose code is at most `code`, or else its first. No branch depends on the codes, and the
 * three reads of a step can miss the cache together.
 */
export function lastSlotUpTo(run: Node, code: number): number {
  const codes = run.codes!;
  let slot = run.start;
  let span = run.count;
  do {
    const quarter = (span + 3) >> 2;
    const passed =
      +(codes[(slot + (span >> 2)) | 0] <= code) +
      +(codes[(slot + (span >> 1)) | 0] <= code) +
      +(codes[(slot + span - quarter) | 0] <= code);
    slot = (slot + (Math.imul(span, passed) >> 2)) | 0;
    span = quarter;
  } while (span > 1);
  return slot;
}
