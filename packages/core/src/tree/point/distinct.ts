// The search among distinct keys by comparer alone. It stops at a match and takes its own lock, which makes it a
// third faster than `searchByComparer`.
import { signOf } from '../../order/checked.js';
import { assertOrderable } from '../../order/natural.js';
import type { Compare } from '../../order/types.js';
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
  let run = tree.root!;
  let runIndex = 0;
  let slot: number;
  tree.locked = 1;
  try {
    const { compare, natural, proven } = tree.order;
    if (natural === true && typeof key !== 'string') assertOrderable(key);
    if (proven === false) testOrder(tree, key);
    let low = run.start;
    let isFirst = false;
    if (run.count !== tree.size) {
      const { node, offset, index, found } = descend(run, compare, key);
      run = node;
      runIndex = (index - offset) | 0;
      low = (node.start + offset + 1) | 0;
      isFirst = found;
    }
    if (isFirst === true) slot = run.start;
    else slot = searchRun(run, low, compare, key);
  } catch (error) {
    tree.locked = locked;
    return absentIfUnorderable(tree, target, error);
  }
  tree.locked = locked;
  const offset = ((slot < 0 ? ~slot - 1 : slot) - run.start) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, slot >= 0);
}

/** Tests a comparer that is not yet proven, on a key and a stored one. The tree must be locked. */
export function testOrder({ order, root }: Tree, key: unknown): void {
  if (root !== null) order.test(key, keyIn(root, root.start));
}

/**
 * The place of the last key that starts a run and is at most `key`. The build must not inline this: after a program
 * has used small trees, V8 would take its call to the comparer for a rare one, and not inline that.
 */
function descend<K, V>(root: Node<K, V>, compare: Compare, key: unknown): Place<K, V> {
  let run = root;
  let runIndex = -1;
  let passed = 0;
  let order: number;
  let node: Node<K, V> | null = root;
  do {
    const stored = node.codes === null ? node.first : keyIn(node, node.start);
    order = signOf(compare(key, stored), key, stored);
    if (order < 0) {
      node = node.left;
    } else {
      run = node;
      runIndex = (passed + node.leftSize) | 0;
      passed = (runIndex + node.count) | 0;
      node = node.right;
    }
  } while (node !== null && order !== 0);
  return new Place(runIndex < 0 ? firstRun(root) : run, runIndex >> 31, runIndex, order === 0);
}

/** The slot of a key, from slot `low` on, or the complement of the slot where it would go. */
function searchRun(run: Node, low: number, compare: Compare, key: unknown): number {
  const { refs, layout } = run;
  const shift = layout.sign === 0 ? (layout.width - 1) | 0 : -1;
  for (let high = (run.start + run.count) | 0; low < high;) {
    const middle = (low + high) >> 1;
    const stored = shift < 0 ? keyIn(run, middle) : refs![middle << shift];
    const order = signOf(compare(key, stored), key, stored);
    if (order < 0) high = middle;
    else if (order > 0) low = (middle + 1) | 0;
    else return middle;
  }
  return ~low;
}
