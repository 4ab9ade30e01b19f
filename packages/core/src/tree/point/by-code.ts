// The full search for a key that has a code. The caller locks the tree.
import { firstRun, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { lastSlotUpTo } from './codes.js';
import { Place } from './place.js';
import type { Side } from './side.js';
import { isPassed, lastBefore, settle } from './ties.js';

export function searchByCode<K, V>(tree: Tree<K, V>, code: number, key: unknown, side: Side): Place<K, V> {
  // Unboxes it once, and not in each round.
  code -= 0;
  const { ties } = tree.coding!;
  // Descend to the last run that starts before the boundary. If there is none, take the first.
  let run = tree.root!;
  let runIndex = 0;
  if (run.count !== tree.size) {
    let passed = 0;
    let node: Node<K, V> | null = run;
    do {
      if (code < node.code || (code === node.code && !isPassed(ties, node, node.start, key, side))) {
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        node = node.right;
      }
    } while (node !== null);
    if (passed === 0) run = firstRun(run);
  }
  let slot = lastSlotUpTo(run, code);
  const nearest = run.codes![slot];
  let found = false;
  if (nearest !== code) {
    slot = (slot - +(nearest > code)) | 0;
  } else if (side === 'before') {
    slot = lastBefore(ties, run, slot, key);
  } else {
    if (ties !== null) slot = settle(ties, run, slot, key);
    found = slot >= 0;
    if (!found) slot = ~slot - 1;
  }
  const offset = (slot - run.start) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, found);
}
