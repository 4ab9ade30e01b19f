// Sorted input takes one comparison for each item, with the key at the end that grew last, and shifts nothing.
import { cacheFirst, firstRun, keyIn, lastRun } from '../nodes/node.js';
import { writeItem } from '../nodes/run.js';
import { hasRoom } from '../nodes/shift.js';
import { MAX_SIZE, type Tree } from '../tree.js';
import { isWritable, resizeEnd } from './claim.js';
import { assertPlaceable, compareKeys } from './search.js';

/** Adds a key beyond the end that the tree's trend names. False if it does not belong there, or has no room. */
export function tryExtend(tree: Tree, code: number, key: unknown, value: unknown): boolean {
  const { trend } = tree;
  const root = tree.root!;
  const run = trend > 0 ? lastRun(root) : firstRun(root);
  const end = trend > 0 ? run.start + run.count - 1 : run.start;
  let lead = code === code ? code - run.codes![end] : 0;
  if (lead === 0) {
    if (code !== code && (tree.coding !== null || tree.order.proven === false)) return false;
    if (code !== code && tree.order.natural === true) assertPlaceable(tree, key);
    lead = compareKeys(tree, key, keyIn(run, end));
    // A key that may repeat goes after its equals.
    if (lead === 0 && tree.flavour.repeats === true) lead = 1;
  }
  if (
    !(trend > 0 ? lead > 0 : lead < 0) ||
    !hasRoom(run, trend) ||
    !isWritable(tree, run) ||
    tree.size === MAX_SIZE
  )
    return false;
  resizeEnd(tree, run, trend, 1);
  writeItem(run, end + trend, code, key, value);
  run.count++;
  if (trend < 0) {
    run.start--;
    cacheFirst(run);
  }
  return true;
}
