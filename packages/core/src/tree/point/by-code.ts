// The search for a key that has a code. It compares keys only where their codes tie. The caller locks the tree.
import { firstRun, keyIn, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { lastSlotUpTo } from './codes.js';
import { Place } from './place.js';
import type { Side } from './side.js';

export function searchByCode<K, V>(
  tree: Tree<K, V>,
  keyCode: number,
  key: unknown,
  target: Side | 'equal',
): Place<K, V> {
  const code = keyCode - 0;
  // Descend to the last run that starts before the boundary. If there is none, take the first.
  let run = tree.root!;
  let runIndex = 0;
  if (run.count !== run.size) {
    let passed = 0;
    for (let node: Node<K, V> | null = run; node !== null;) {
      if (code < node.code || (code === node.code && !isPassed(tree, node, node.start, key, target))) {
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        node = node.right;
      }
    }
    if (passed === 0) run = firstRun(run);
  }
  const { start, codes } = run;
  let slot = lastSlotUpTo(run, code);
  const nearest = codes![slot];
  let found = false;
  if (nearest !== code) {
    slot = (slot - +(nearest > code)) | 0;
  } else if (target !== 'before' && tree.coding!.ties === null) {
    found = true;
  } else {
    slot = lastPassed(tree, run, slot, key, target);
    const mayEqual = target !== 'before' && slot >= start && codes![slot] === code;
    found = mayEqual && tree.coding!.ties!.equals(key, keyIn(run, slot));
  }
  const offset = (slot - start) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, found);
}

/** Whether the key in a slot lies before the boundary of a key with the same code. */
function isPassed(tree: Tree, run: Node, slot: number, key: unknown, target: Side | 'equal'): boolean {
  const ties = tree.coding!.ties;
  if (ties === null) return target !== 'before';
  const stored = keyIn(run, slot);
  return target === 'before' ? ties.precedes(stored, key) : !ties.precedes(key, stored);
}

/** The last slot before the boundary, given the last slot that has the key's code. */
function lastPassed(tree: Tree, run: Node, last: number, key: unknown, target: Side | 'equal'): number {
  const { start } = run;
  const codes = run.codes!;
  const code = codes[last];
  // Gallop back to a slot with a lower code, or to the one before the run.
  let low = codes[start] === code ? start - 1 : last - 1;
  for (let step = 1; low > start && codes[low] === code; step *= 2) low = Math.max(start, low - step);
  for (let high = last; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (codes[middle] !== code || isPassed(tree, run, middle, key, target)) low = middle;
    else high = middle - 1;
  }
  return low;
}
