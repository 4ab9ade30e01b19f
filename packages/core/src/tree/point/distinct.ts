// The search among distinct keys by comparer alone. It stops at a match and takes its own lock, which makes it a
// third faster than `searchByComparer`.
import { signOf } from '../../order/checked.js';
import { assertOrderable } from '../../order/natural.js';
import { firstRun, keyIn, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { absentIfUnorderable, Place } from './place.js';

/** Whether a tree has keys, all distinct and with no codes. */
export function isUncoded(tree: Tree): boolean {
  return tree.coding === null && tree.flavour.repeats === false && tree.root !== null;
}

/** As `search`, in a tree that `isUncoded`. */
export function searchDistinct<K, V>(tree: Tree<K, V>, key: unknown, target: 'after' | 'equal'): Place<K, V> {
  const { locked } = tree;
  const { compare, natural } = tree.order;
  let run = tree.root!;
  let runIndex = 0;
  let found = false;
  // The keys before the slot `low` are at most `key`, and those from `high` on are greater.
  let low = run.start;
  let high = (low + run.count) | 0;
  tree.locked = 1;
  try {
    if (natural === true && typeof key !== 'string') assertOrderable(key);
    if (run.count !== tree.size) {
      let passed = 0;
      let node: Node<K, V> | null = run;
      do {
        const stored = node.codes === null ? node.first : keyIn(node, node.start);
        const order = signOf(compare(key, stored), key, stored);
        if (order < 0) {
          node = node.left;
        } else {
          run = node;
          runIndex = (passed + node.leftSize) | 0;
          passed = (runIndex + node.count) | 0;
          found = order === 0;
          node = found ? null : node.right;
        }
      } while (node !== null);
      if (passed === 0) run = firstRun(run);
      low = (run.start + +(passed > 0)) | 0;
      high = passed === 0 || found ? low : (run.start + run.count) | 0;
    }
    const { refs, layout } = run;
    const shift = layout.sign === 0 ? (layout.width - 1) | 0 : -1;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = shift < 0 ? keyIn(run, middle) : refs![middle << shift];
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        high = middle;
      } else {
        low = (middle + 1) | 0;
        found = order === 0;
        if (found) break;
      }
    }
  } catch (error) {
    tree.locked = locked;
    return absentIfUnorderable(tree, target, error);
  }
  tree.locked = locked;
  const offset = (low - run.start - 1) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, found);
}
