// Searching by the comparer alone. The loops branch, so that the processor fetches the next key while the comparer
// runs, and they call the comparer themselves, so that V8 can inline it.
import { signOf } from '../../order/checked.js';
import type { Comparison } from '../../order/types.js';
import { keyIn } from '../nodes/node.js';
import { NOWHERE, Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { assertPlaceable } from './compare.js';
import type { Target } from './side.js';

/** The place of the last item before a boundary, under the tree's order or under `compare` if that is given. */
export function searchByComparer(tree: Tree, key: unknown, target: Target, compare?: Comparison): Place {
  const isLookUp = target === 'equal';
  if (compare === undefined && !isLookUp) assertPlaceable(tree, key);
  const { locked, root, order } = tree;
  compare ??= order.compare;
  if (root === null) return NOWHERE;
  let run = root;
  let runIndex = 0;
  // The slots before `low` lie before the boundary, and those from `high` on after it.
  let low = root.start;
  let high = (low + root.count) | 0;
  let found = 0;
  tree.locked = 1;
  try {
    // Descend to the last run that starts before the boundary. If there is none, take the first.
    for (let node = root.count === tree.size ? null : root, passed = 0; node !== null;) {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const sign = signOf(compare(key, stored), key, stored, isLookUp);
      if (sign < 0 || (sign === 0 && target === 'before')) {
        if (passed === 0) low = high = (run = node).start;
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        low = (node.start + 1) | 0;
        high = (node.start + node.count) | 0;
        found = +(sign === 0);
        node = node.right;
        // Among distinct keys, an equal one is the last before the boundary.
        if (sign === 0 && tree.flavour.repeats === false) {
          high = low;
          break;
        }
      }
    }
    const { refs, layout } = run;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = layout.sign === 0 ? refs![middle << (layout.width - 1)] : keyIn(run, middle);
      const sign = signOf(compare(key, stored), key, stored, isLookUp);
      if (sign > 0) {
        low = (middle + 1) | 0;
      } else if (sign < 0 || target === 'before') {
        high = middle;
      } else {
        low = (middle + 1) | 0;
        found = 1;
        if (tree.flavour.repeats === false) break;
      }
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  const offset = (low - 1 - run.start) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, found);
}
