// Under a user's comparer, codes only suggest where a key lies. Finding the very key needs no comparison. For any
// other answer the comparer has the last word, so codes that are out of order cost time and nothing else.
import { keyIn, lastRun, type Node } from '../nodes/node.js';
import { keyOf, type Place, placeNear } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { compareKeys, isAhead } from './compare.js';
import type { Target } from './search.js';

/** Whether the comparer agrees with a search by code on both sides of its boundary. It may find the key equal. */
export function confirms(tree: Tree, place: Place, key: unknown, target: Target): boolean {
  const { index } = place;
  if (!place.found && index >= 0) {
    const order = compareKeys(tree, key, keyOf(place));
    if (isAhead(order, target)) return false;
    place.found = order === 0;
  }
  if ((place.found && !tree.flavour.repeats) || index + 1 === tree.size) return true;
  const order = compareKeys(tree, key, keyOf(placeNear(tree, place, index + 1)));
  return isAhead(order, target);
}

/** Whether the comparer puts a key strictly between two slots of a run. It is `confirms` for the common case. */
export function liesAt(tree: Tree, run: Node, slot: number, key: unknown): boolean {
  const isAfterRun = slot === run.start + run.count;
  if (isAfterRun && run !== (tree.tail ?? lastRun(tree.root!))) return false;
  return (
    (slot === run.start || compareKeys(tree, key, keyIn(run, slot - 1)) > 0) &&
    (isAfterRun || compareKeys(tree, key, keyIn(run, slot)) < 0)
  );
}
