// Loops over a range of indexes, run by run.
import { changedWhileIterating } from '../../iteration.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { itemIn, placeAt } from '../nodes/place.js';
import { type Tree, upsetsOf } from '../tree.js';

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
  const upsets = upsetsOf(tree, isRange);
  const hasValues = tree.flavour.hasValues;
  const step = reversed ? -1 : 1;
  for (let left = end - start; left > 0;) {
    const { node, offset } = placeAt(tree, reversed ? start + left - 1 : end - left);
    const { version } = tree;
    let slot = node.start + offset;
    const stop = Math.max(0, left - (reversed ? offset + 1 : node.count - offset));
    do {
      const key = keyIn(node, slot);
      visit(hasValues ? valueIn(node, slot) : key, key, collection);
      slot += step;
    } while (--left > stop && tree.version === version);
    if (upsetsOf(tree, isRange) !== upsets) throw changedWhileIterating(tree.flavour.waysOut);
  }
}

/** The items of a range as users see them, in a new array. */
export function itemsIn(tree: Tree, start: number, end: number, reversed: boolean): unknown[] {
  const items = new Array<unknown>(end - start);
  const step = reversed ? -1 : 1;
  for (let left = end - start; left > 0;) {
    const { node, offset } = placeAt(tree, reversed ? start + left - 1 : end - left);
    const stop = Math.max(0, left - (reversed ? offset + 1 : node.count - offset));
    for (let slot = node.start + offset; left > stop; left--, slot += step) {
      items[end - start - left] = itemIn(tree, node, slot);
    }
  }
  return items;
}

/** The index of the first key that is `key` itself, going from `from` to `to`, both included. Else -1. */
export function scanFor(tree: Tree, key: unknown, from: number, to: number): number {
  const step = to < from ? -1 : 1;
  for (let index = from; ;) {
    const { node, offset } = placeAt(tree, index);
    for (let at = offset; at >= 0 && at < node.count; at += step, index += step) {
      if (keyIn(node, node.start + at) === key) return index;
      if (index === to) return -1;
    }
  }
}

/** The index of the first value in a range that is `value` under SameValueZero, as the range is read. Else -1. */
export function scanForValue(
  tree: Tree,
  value: unknown,
  start: number,
  end: number,
  reversed: boolean,
): number {
  const step = reversed ? -1 : 1;
  for (let index = reversed ? end - 1 : start; index >= start && index < end;) {
    const { node, offset } = placeAt(tree, index);
    for (
      let at = offset;
      at >= 0 && at < node.count && index >= start && index < end;
      at += step, index += step
    ) {
      const stored = valueIn(node, node.start + at);
      if (stored === value || Object.is(stored, value)) return index;
    }
  }
  return -1;
}
