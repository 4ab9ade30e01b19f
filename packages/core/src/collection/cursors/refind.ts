// Finding a cursor's place after changes. A place is the tree index of an item, or the complement of that of a gap.
import { clamp } from '../../arguments.js';
import type { Page } from '../../tree/journal.js';
import { bisect, search } from '../../tree/keyed/search.js';
import { keyOf, type Place, placeAt, valueOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';

/** What tells an item from its equals: its value, or else itself. */
export function identityAt(tree: Tree, place: Place): unknown {
  return tree.flavour.hasValues ? valueOf(place) : keyOf(place);
}

/** Where a place has gone through the changes from a page of the journal on. */
export function followJournal(tree: Tree, page: Page, place: number, key: unknown): number {
  let isOnItem = place >= 0;
  // The item is at `low`. A gap lies somewhere from `low` to `high`, among the items that have since been put in it.
  let low = isOnItem ? place : ~place;
  let high = low;
  for (; page.edits !== null; page = page.next!) {
    isOnItem &&= !page.edits.deletes(low);
    low = page.edits.follow(low, isOnItem ? 'after' : 'before');
    high = page.edits.follow(high, 'after');
  }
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
