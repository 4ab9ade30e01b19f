// The search for a key that has no code. The caller locks the tree.
import { signOf } from '../../order/checked.js';
import type { Compare } from '../../order/types.js';
import { firstRun, keyIn, type Node } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { NOWHERE, Place } from './place.js';
import type { Side } from './side.js';

/** Unlike the search of codes, this one branches: the processor then fetches the next key while the comparer runs. */
export function searchByComparer<K, V>(
  tree: Tree<K, V>,
  compare: Compare,
  key: unknown,
  side: Side,
): Place<K, V> {
  let run = tree.root;
  if (run === null) return NOWHERE;
  let runIndex = 0;
  let found = false;
  // The items before the offset `low` lie before the boundary, and those from `high` on after it.
  let low = 0;
  let high = run.count;
  if (high !== tree.size) {
    let passed = 0;
    let node: Node<K, V> | null = run;
    do {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0 || (order === 0 && side === 'before')) {
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        if (order === 0) found = true;
        node = node.right;
      }
    } while (node !== null);
    if (passed === 0) run = firstRun(run);
    else low = 1;
    high = passed === 0 ? low : run.count;
  }
  const { start, refs, layout } = run;
  const shift = layout.sign === 0 ? layout.width - 1 : -1;
  while (low < high) {
    const middle = (low + high) >> 1;
    const stored = shift < 0 ? keyIn(run, start + middle) : refs![(start + middle) << shift];
    const order = signOf(compare(key, stored), key, stored);
    if (order > 0) {
      low = (middle + 1) | 0;
    } else if (order < 0 || side === 'before') {
      high = middle;
    } else {
      low = (middle + 1) | 0;
      found = true;
    }
  }
  return new Place(run, (low - 1) | 0, (runIndex + low - 1) | 0, found);
}
