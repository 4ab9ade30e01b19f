// Loops over a range of indexes, run by run.
import { assertUnchanged, changeCount } from '../../support/iteration.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { itemIn, placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

// `Array.prototype.indexOf` cannot stop before the end of a run. For so few items, a loop that can is faster.
const SHORT_SCAN = 16;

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

/**
 * The tree index of the first value in a range that is `sought` under SameValueZero, or -1. If `reversed`, it searches
 * from the end. In a tree without values, it searches the keys.
 */
export function scan(tree: Tree, sought: unknown, start: number, end: number, reversed: boolean): number {
  const read = tree.flavour.hasValues ? valueIn : keyIn;
  const step = reversed ? -1 : 1;
  // The engine's own search is far faster than a loop. It cannot find NaN, and would find undefined in a spare slot.
  const isNative = sought === sought && sought !== undefined && end - start > SHORT_SCAN;
  for (let remaining = end - start; remaining > 0;) {
    const index = reversed ? start + remaining - 1 : end - remaining;
    const { node, offset } = placeAt(tree, index);
    const slot = node.start + offset;
    const count = Math.min(remaining, reversed ? offset + 1 : node.count - offset);
    let passed = 0;
    if (isNative && node.layout.width === 1) {
      const found = reversed ? node.refs!.lastIndexOf(sought, slot) : node.refs!.indexOf(sought, slot);
      passed = found < 0 ? count : (found - slot) * step;
    } else {
      for (; passed < count; passed++) {
        const stored = read(node, slot + passed * step);
        if (stored === sought || Object.is(stored, sought)) break;
      }
    }
    if (passed < count) return index + passed * step;
    remaining -= count;
  }
  return -1;
}
