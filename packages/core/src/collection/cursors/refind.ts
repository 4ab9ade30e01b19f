// Finding a cursor's place after changes. A place is the tree index of an item, or the complement of that of a gap.
import { clamp } from '../../arguments.js';
import { replay } from '../../tree/journal.js';
import { bisect, search } from '../../tree/keyed/search.js';
import { keyOf, type Place, placeAt, valueOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';

/** What tells an item from its equals: its value, or else itself. */
export function identityAt(tree: Tree, place: Place): unknown {
  return tree.flavour.hasValues ? valueOf(place) : keyOf(place);
}

/** Where a place has gone since the tree's count of changes was `since`, if the journal reaches back that far. */
export function followJournal(tree: Tree, since: number, place: number, key: unknown): number | undefined {
  let isOnItem = place >= 0;
  // The item is at `low`. A gap lies somewhere from `low` to `high`, among the items that have since been put in it.
  let low = isOnItem ? place : ~place;
  let high = low;
  const isKnown = replay(tree, since, (index, gain) => {
    if (gain < 0 && index <= low && low < index - gain) isOnItem = false;
    if (index < low || (index === low && isOnItem)) low = Math.max(index, low + gain);
    if (index <= high) high = Math.max(index, high + gain);
  });
  if (!isKnown) return undefined;
  if (isOnItem) return low;
  if (low === high) return ~low;
  // A key that is stored again is the cursor's own in a set or a map, and a later arrival elsewhere.
  const { found, index } = search(tree, key, tree.flavour.repeats ? 'before' : 'after');
  return found && index >= low && index < high ? index : ~clamp(index + 1, low, high);
}

/** Finds a place by key alone. Among equals it takes the nearest look-alike to the offset `tie`, or else that gap. */
export function searchForItem(
  tree: Tree,
  key: unknown,
  tie: number,
  wasOnItem: boolean,
  identity: unknown,
): number {
  const { found, index } = search(tree, key, 'after');
  if (!found) return ~(index + 1);
  if (!tree.flavour.repeats) return index;
  const first = Math.min(bisect(tree, key, 'before'), index);
  const expected = Math.min(first + tie, index + 1);
  for (let distance = 0; wasOnItem && distance <= index + 1 - first; distance++) {
    for (const at of [expected - distance, expected + distance]) {
      if (at >= first && at <= index && Object.is(identityAt(tree, placeAt(tree, at)), identity)) return at;
    }
  }
  return ~expected;
}
