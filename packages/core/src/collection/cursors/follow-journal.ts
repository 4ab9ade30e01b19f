// Finding a cursor's place after changes. A place is the tree index of an item, or the complement of that of a gap.
import { clamp } from '../../support/arguments.js';
import type { Page } from '../../tree/journal.js';
import { search } from '../../tree/keyed/search.js';
import type { Tree } from '../../tree/tree.js';

/** Where a place has gone through the changes from a page of the journal on. */
export function followJournal(tree: Tree, page: Page, place: number, key: unknown): number {
  let isOnItem = place >= 0;
  // The item is at `low`. A gap lies somewhere from `low` to `high`, among the items that have since been put in it.
  let low = isOnItem ? place : ~place;
  let high = low;
  for (; page.record !== null; page = page.next!) {
    isOnItem &&= !page.record.deletes(low);
    low = page.record.follow(low, isOnItem ? 'after' : 'before');
    high = page.record.follow(high, 'after');
  }
  if (isOnItem) return low;
  if (low === high) return ~low;
  // Items have been added in the gap. In a set or a map, the cursor stands on its key if that is one of them. Where
  // keys repeat, an equal key is a new entry, and lies after the gap.
  const { found, index } = search(tree, key, tree.flavour.repeats ? 'before' : 'after');
  return found && index >= low && index < high ? index : ~clamp(index + 1, low, high);
}
