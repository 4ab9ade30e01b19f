// Moving a reader on to a key that may lie far ahead, as a merge does for each key of a much smaller operand.
import { signOf } from '../../order/checked.js';
import type { Compare } from '../../order/types.js';
import { searchFromRun } from '../keyed/search.js';
import { keyIn, type Node } from '../nodes/node.js';
import type { Reader } from './reader.js';

/**
 * Moves a reader of distinct keys to the first that does not come before `key`, and says whether that one is equal.
 *
 * @param code - The key's code in the reader's tree, or NaN.
 * @param target - With `'equal'`, a key that the natural order cannot place is no error.
 * @param isFar - Whether the key is likely to be √n items ahead or more. A search from the root is then the faster, and
 * takes at most twice the comparisons that the distance calls for.
 */
export function seek(
  reader: Reader,
  key: unknown,
  code: number,
  target: 'after' | 'equal',
  isFar: boolean,
): boolean {
  const { tree, node } = reader;
  if (code !== code && !isFar)
    return seekByComparer(reader, key, target === 'equal' ? tree.order.lookUp : tree.order.compare);
  const place = searchFromRun(tree, node, reader.runIndex, code, key, target);
  return land(
    reader,
    place.node,
    place.index - place.offset,
    place.offset + 1 - place.found,
    place.found === 1,
  );
}

/** Moves to an offset of a run, or to just after it. It never goes back, nor beyond the end, and then finds nothing. */
function land(reader: Reader, run: Node, runIndex: number, offset: number, isFound: boolean): boolean {
  const index = runIndex + offset;
  if (index < reader.index) return false;
  if (index >= reader.end || offset === run.count) {
    reader.moveTo(Math.min(index, reader.end));
    return false;
  }
  reader.node = run;
  reader.slot = run.start + offset;
  reader.index = index;
  return isFound;
}

/**
 * Takes O(log d) comparisons for a distance of d, beyond a binary search of one run. It climbs from the reader's run
 * only as high as it must. `gallop` does the same through callbacks, which takes about twice as long.
 */
function seekByComparer(reader: Reader, key: unknown, compare: Compare): boolean {
  const { tree, index } = reader;
  let run = reader.node;
  let runIndex = reader.runIndex;
  let low = reader.slot;
  const last = keyIn(run, run.start + run.count - 1);
  if (signOf(compare(key, last), key, last) > 0) {
    low = run.start + run.count;
    // Find the ancestors that come after the run. Then pass those that start at or before the key, the nearest first.
    const ancestors: Node[] = [];
    const starts: number[] = [];
    for (let node = tree.root!, base = 0; node !== run;) {
      const start = base + node.leftSize;
      if (index < start) {
        ancestors.push(node);
        starts.push(start);
        node = node.left!;
      } else {
        base = start + node.count;
        node = node.right!;
      }
    }
    while (ancestors.length > 0 && startsBy(ancestors[ancestors.length - 1], key, compare)) {
      run = ancestors.pop()!;
      runIndex = starts.pop()!;
      low = run.start;
    }
    // The key lies in that run or in its right subtree.
    for (let node = run.right; node !== null;) {
      if (startsBy(node, key, compare)) {
        runIndex += run.count + node.leftSize;
        run = node;
        low = run.start;
        node = node.right;
      } else {
        node = node.left;
      }
    }
  }
  for (let high = run.start + run.count; low < high;) {
    const middle = (low + high) >> 1;
    const stored = keyIn(run, middle);
    const sign = signOf(compare(key, stored), key, stored);
    if (sign === 0) return land(reader, run, runIndex, middle - run.start, true);
    if (sign > 0) low = middle + 1;
    else high = middle;
  }
  return land(reader, run, runIndex, low - run.start, false);
}

/** Whether a run starts at or before a key. */
function startsBy(run: Node, key: unknown, compare: Compare): boolean {
  const first = run.codes === null ? run.first : keyIn(run, run.start);
  return signOf(compare(key, first), key, first) >= 0;
}
