// Reading by key. The codes alone answer most calls, about a fifth faster than `search`, which takes the rest.
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { itemOf, placeNear, valueOf } from './place.js';
import { codeOf, isMatch, search } from './search.js';
import type { Side } from './side.js';

export function has(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const slot = lastSlotUpTo(run, code);
    if (run.codes![slot] !== code) return false;
    if (isMatch(tree, run, slot, key)) return true;
  }
  return search(tree, key, 'equal', code).found;
}

export function getValue<V>(tree: Tree<unknown, V>, key: unknown): V | undefined {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const slot = lastSlotUpTo(run, code);
    if (run.codes![slot] !== code) return undefined;
    if (isMatch(tree, run, slot, key)) return valueIn(run, slot);
  }
  const place = search(tree, key, 'equal', code);
  return place.found === true ? valueOf(place) : undefined;
}

/** The item before the boundary on one side of a key's equals (`step` 0), or the item after it (`step` 1). */
export function getNeighbour(tree: Tree, key: unknown, side: Side, step: 0 | 1): unknown {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    const nearest = run.codes![last];
    const isDecided =
      (side === 'after' && tree.coding!.ties === null) ||
      nearest !== code ||
      (side === 'after' && isMatch(tree, run, last, key));
    const slot = (last + step - +(nearest > code)) | 0;
    if (isDecided) {
      if (slot < run.start) return undefined;
      if (slot < run.start + run.count) return itemIn(tree, run, slot);
    }
  }
  const place = search(tree, key, side, code);
  const index = place.index + step;
  return index < 0 || index === tree.size
    ? undefined
    : itemOf(tree, step === 0 ? place : placeNear(tree, place, index));
}

function itemIn(tree: Tree, run: Node, slot: number): unknown {
  const key = keyIn(run, slot);
  return tree.flavour.hasValues === true ? [key, valueIn(run, slot)] : key;
}
