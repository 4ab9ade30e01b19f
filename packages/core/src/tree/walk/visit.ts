// Loops over a range of indexes, run by run.
import { assertUnchanged, changeCount } from '../../support/iteration.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { itemIn, placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** Calls `visit(value, key, collection)` for each item of a range. Without values, the key stands in. */
export function forEachIn(
  tree: Tree,
  start: number,
  end: number,
  reversed: boolean,
  visit: (value: unknown, key: unknown, collection: unknown) => void,
  collection?: unknown,
  isRange: boolean = false,
): void {
  const changes = changeCount(tree, isRange);
  const hasValues = tree.flavour.hasValues;
  const step = reversed ? -1 : 1;
  for (let remaining = end - start; remaining > 0;) {
    const { node, offset } = placeAt(tree, reversed ? start + remaining - 1 : end - remaining);
    const { version } = tree;
    let slot = node.start + offset;
    const stop = Math.max(0, remaining - (reversed ? offset + 1 : node.count - offset));
    do {
      const key = keyIn(node, slot);
      visit(hasValues ? valueIn(node, slot) : key, key, collection);
      slot += step;
    } while (--remaining > stop && tree.version === version);
    assertUnchanged(tree, changes, isRange);
  }
}

/** The items of a range as users see them, in a new array. */
export function itemsIn(tree: Tree, start: number, end: number, reversed: boolean): unknown[] {
  const items = new Array<unknown>(end - start);
  const step = reversed ? -1 : 1;
  for (let remaining = end - start; remaining > 0;) {
    const { node, offset } = placeAt(tree, reversed ? start + remaining - 1 : end - remaining);
    const stop = Math.max(0, remaining - (reversed ? offset + 1 : node.count - offset));
    for (let slot = node.start + offset; remaining > stop; remaining--, slot += step) {
      items[end - start - remaining] = itemIn(tree, node, slot);
    }
  }
  return items;
}
