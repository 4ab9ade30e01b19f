// Loops over a range of indexes, run by run.
import { changedWhileIterating } from '../../iteration.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { placeAt } from '../point/place.js';
import type { Tree } from '../tree.js';

/** Calls `visit(value, key, collection)` for each item of a range. Without values, the key stands in. */
export function forEachIn(
  tree: Tree,
  start: number,
  end: number,
  reversed: boolean,
  visit: (value: unknown, key: unknown, collection: unknown) => void,
  collection?: unknown,
): void {
  const changes = tree.changes;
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
    if (tree.changes !== changes) throw changedWhileIterating();
  }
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
