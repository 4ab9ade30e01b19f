// Finding keys: by code where the tree and the key have one, and else by comparer. A search stores nothing.
import { trusted } from '../../order/coding.js';
import { valueIn } from '../nodes/node.js';
import { itemBeside, keyNear, keyOf, type Place, valueOf } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import {
  firstTie,
  itemNearByCode,
  NO_SLOT,
  runByCode,
  runToRead,
  searchByCode,
  slotByCode,
  UNSETTLED,
  UNSETTLED_SLOT,
} from './by-code.js';
import { searchByComparer } from './by-comparer.js';
import { codeOf } from './codes.js';
import { compareKeys } from './compare.js';
import { isAhead, type Side, type Target } from './side.js';

/**
 * The place of the last item before a boundary. A search for the `'before'` side has never `found` that item equal.
 * Throws if the key has no place in the order.
 */
export function search<K, V>(tree: Tree<K, V>, key: unknown, target: Target): Place<K, V> {
  return searchWithCode(tree, codeOf(tree, key), key, target) as Place<K, V>;
}

/** As `search`, for a caller that has the key's code or NaN. */
export function searchWithCode(tree: Tree, code: number, key: unknown, target: Target): Place {
  if (code !== code) return searchByComparer(tree, key, target);
  return confirmed(tree, searchByCode(tree, code, key, target), key, target);
}

/** Checks a place that the codes gave. If they are a guess and the comparer disagrees, it searches by comparer. */
export function confirmed(tree: Tree, place: Place, key: unknown, target: Target): Place {
  return tree.coding!.isGuess === false || confirms(tree, place, key, target)
    ? place
    : searchByComparer(tree, key, target);
}

/** Whether the comparer agrees with a guessed place, on both sides of the boundary. It may find the key equal. */
function confirms(tree: Tree, place: Place, key: unknown, target: Target): boolean {
  const { index } = place;
  if (!place.found && index >= 0) {
    const sign = compareKeys(tree, key, keyOf(place));
    if (isAhead(sign, target)) return false;
    place.found = +(sign === 0);
  }
  if ((place.found && !tree.flavour.repeats) || index + 1 === tree.size) return true;
  return isAhead(compareKeys(tree, key, keyNear(tree, place, index + 1)), target);
}

/** Whether an equal key is stored. */
export function hasKey(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  const slot = code === code ? slotByCode(tree, runToRead(tree, code), code, key) : UNSETTLED_SLOT;
  return slot === UNSETTLED_SLOT ? searchWithCode(tree, code, key, 'equal').found === 1 : slot !== NO_SLOT;
}

/** The value of an equal key, or `undefined`, in a tree that has values and distinct keys. */
export function valueForKey(tree: Tree, key: unknown): unknown {
  const code = codeOf(tree, key);
  if (code === code) {
    const run = runToRead(tree, code);
    const slot = slotByCode(tree, run, code, key);
    if (slot !== UNSETTLED_SLOT) return slot === NO_SLOT ? undefined : valueIn(run, slot);
  }
  const place = searchWithCode(tree, code, key, 'equal');
  return place.found ? valueOf(place) : undefined;
}

/** The index of the first equal key, or -1. */
export function indexOfKey(tree: Tree, key: unknown): number {
  const code = codeOf(tree, key);
  if (code === code && tree.flavour.repeats === false) {
    // The codes settle most keys, and doing that here spares a `Place`. It makes `indexOf` about a tenth faster.
    const { node: run, index: runIndex } = runByCode(tree, code, key, 'equal');
    const slot = slotByCode(tree, run, code, key);
    if (slot !== UNSETTLED_SLOT) return slot === NO_SLOT ? -1 : runIndex + slot - run.start;
  }
  const place = searchWithCode(tree, code, key, 'equal');
  return place.found ? firstEqual(tree, key, place) : -1;
}

/** The item before the boundary on one side of a key's equals (`step` 0), or the item after it (`step` 1). */
export function itemNear(tree: Tree, key: unknown, side: Side, step: 0 | 1): unknown {
  const code = codeOf(tree, key);
  if (code === code && tree.coding!.isGuess === false && tree.flavour.repeats === false) {
    const item = itemNearByCode(tree, code, key, side, step);
    if (item !== UNSETTLED) return item;
  }
  return itemBeside(tree, searchWithCode(tree, code, key, side), step);
}

/** The index of the boundary on one side of a key's equals. */
export function bisect(tree: Tree, key: unknown, side: Side): number {
  return search(tree, key, side).index + 1;
}

/** The index of the first of the equals of `key`, given the place of the last. */
export function firstEqual(tree: Tree, key: unknown, { node, offset, index }: Place): number {
  if (!tree.flavour.repeats) return index;
  const slot = node.start + offset;
  // Exact codes can tell without a second search, unless the equals may start in an earlier run.
  if (trusted(tree.coding)?.isExact && (index === offset || node.code !== node.codes![slot])) {
    return index - slot + firstTie(node, slot);
  }
  return Math.min(bisect(tree, key, 'before'), index);
}
