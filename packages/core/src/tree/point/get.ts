// Reading by key. One run and its codes answer most calls, a fifth faster than `search`, which takes the rest.
import { type Node, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { lastRunUpTo, lastSlotUpTo } from './codes.js';
import { isUncoded, searchDistinct } from './distinct.js';
import { itemIn, itemOf, placeAt, placeNear, valueOf } from './place.js';
import { codeOf, searchWithCode } from './search.js';
import type { Side } from './side.js';
import { settleInRun, UNSETTLED } from './ties.js';

export function getValue<V>(tree: Tree<unknown, V>, key: unknown): V | undefined {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    if (run.codes![last] !== code) return undefined;
    const slot = settleInRun(tree, run, last, key);
    if (slot !== UNSETTLED) return slot < 0 ? undefined : valueIn(run, slot);
  } else if (isUncoded(tree)) {
    const place = searchDistinct(tree, key, 'equal');
    return place.found === true ? valueOf(place) : undefined;
  }
  const place = searchWithCode(tree, key, 'equal', code);
  return place.found === true ? valueOf(place) : undefined;
}

export function has(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const last = lastSlotUpTo(run, code);
    if (run.codes![last] !== code) return false;
    const slot = settleInRun(tree, run, last, key);
    if (slot !== UNSETTLED) return slot >= 0;
  } else if (isUncoded(tree)) {
    return searchDistinct(tree, key, 'equal').found;
  }
  return searchWithCode(tree, key, 'equal', code).found;
}

/** The item before the boundary on one side of a key's equals (`step` 0), or the item after it (`step` 1). */
export function getNeighbour(tree: Tree, key: unknown, side: Side, step: 0 | 1): unknown {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = lastRunUpTo(tree, code);
    const boundary = boundaryInRun(tree, run, code, key, side);
    const slot = (boundary - 1 + step) | 0;
    if (boundary !== UNSETTLED && slot < run.start + run.count)
      return slot < run.start ? undefined : itemIn(tree, run, slot);
  } else if (isUncoded(tree)) {
    const { node, offset, index, found } = searchDistinct(tree, key, 'after');
    const shift = side === 'before' && found ? step - 1 : step;
    const near = (offset + shift) | 0;
    if (near >= 0 && near < node.count) return itemIn(tree, node, (node.start + near) | 0);
    return index + shift < 0 || index + shift >= tree.size
      ? undefined
      : itemOf(tree, placeAt(tree, index + shift));
  }
  return searchNeighbour(tree, key, code, side, step);
}

/** The slot that follows the boundary, in the run that `lastRunUpTo` gave. */
function boundaryInRun(tree: Tree, run: Node, code: number, key: unknown, side: Side): number {
  const last = lastSlotUpTo(run, code);
  const nearest = run.codes![last];
  const isDecided = side === 'after' && tree.coding!.ties === null;
  if (isDecided || nearest !== code) return (last + +(nearest <= code)) | 0;
  const slot = settleInRun(tree, run, last, key);
  if (slot < 0) return slot === UNSETTLED ? slot : ~slot;
  if (side === 'after') return slot + 1;
  return slot > run.start && tree.flavour.repeats === false ? slot : UNSETTLED;
}

function searchNeighbour(tree: Tree, key: unknown, code: number, side: Side, step: 0 | 1): unknown {
  const place = searchWithCode(tree, key, side, code);
  if (step === 0) return place.index < 0 ? undefined : itemOf(tree, place);
  return place.index + 1 < tree.size ? itemOf(tree, placeNear(tree, place, place.index + 1)) : undefined;
}
