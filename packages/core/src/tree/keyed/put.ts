// Storing and deleting by key. Each write first finds its place, which may call user code, and then edits there.
import {
  insertAfter,
  isPlainInsertion,
  plant,
  remove,
  removeInRun,
  replaceItem,
  replaceValue,
  tryFollowTrend,
} from '../edit/edit.js';
import { shiftRun } from '../edit/shift.js';
import { assertUnlocked } from '../lock.js';
import { firstRun, keyIn, type Node } from '../nodes/node.js';
import { NOWHERE, Place, placeBefore, valueOf } from '../nodes/place.js';
import { tailOf, type Tree } from '../tree.js';
import { isMatch, lastSlotUpTo, runByCode, settleTies } from './by-code.js';
import {
  admitKey,
  chooseCodes,
  codeOf,
  codeToAdd,
  fitsAsItIs,
  fitsBetween,
  isDueForReview,
  mendAround,
  reviewCodes,
} from './codes.js';
import { assertPlaceable, compareKeys, testOrder } from './compare.js';
import { confirmed, searchWithCode } from './search.js';

export type IfStored = 'keep' | 'replace';

/** What `put` returns when it has added the key. */
export const ADDED = Symbol('added');

/**
 * Adds a key and returns `ADDED`, unless keys are distinct and an equal one is stored. Then it returns the value of
 * that key, and keeps or replaces it; in a tree without values, it keeps or replaces the key.
 *
 * It takes the steps of `searchByCode` itself, so that the usual write is one call and makes no `Place`. It is too long
 * for V8 to inline, which leaves V8 the budget to inline those steps.
 */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  const code = codeOf(tree, key);
  let place: Place;
  let isConfirmed = false;
  if (code === code && tree.trend === 0 && tree.order.isProven === true) {
    const { node: run, index: runIndex } = runByCode(tree, code, key, 'after');
    const slot = lastSlotUpTo(run, code);
    const nearest = run.codes![slot];
    const offset = (slot - run.start - +(nearest > code)) | 0;
    const index = (runIndex + offset) | 0;
    if (nearest !== code && fitsAsItIs(tree, code) && isPlainInsertion(tree, run, (index + 1) | 0)) {
      shiftRun(tree, run, runIndex, (offset + 1) | 0, 1, code, key, value);
      return ADDED;
    }
    const byCode = new Place(run, offset, index, +(nearest === code));
    settleTies(tree, byCode, key, 'after');
    place = confirmed(tree, byCode, key, 'after');
    isConfirmed = place === byCode;
  } else {
    if (tree.trend !== 0 && tree.order.isProven === true && fitsAsItIs(tree, code)) {
      const run = endRunPassedBy(tree, code, key);
      if (run !== null && tryFollowTrend(tree, run, code, key, value)) return ADDED;
    }
    place = tree.root === null ? NOWHERE : searchToStore(tree, code, key);
  }
  if (place.found === 0 || tree.flavour.repeats === true) {
    addAfter(tree, place, code, key, value, isConfirmed);
    return ADDED;
  }
  const stored = tree.flavour.hasValues ? valueOf(place) : value;
  if (ifStored === 'replace') overwrite(tree, place, key, value);
  return stored as V;
}

/** Among distinct keys: deletes an equal one, and says whether there was one. */
export function removeKey(tree: Tree, key: unknown): boolean {
  const code = codeOf(tree, key);
  if (code === code) {
    const { node: run, index: runIndex } = runByCode(tree, code, key, 'equal');
    const slot = lastSlotUpTo(run, code);
    if (run.codes![slot] === code && isMatch(tree, run, slot, key)) {
      removeInRun(tree, run, runIndex, (slot - run.start) | 0);
      return true;
    }
  }
  const place = searchWithCode(tree, code, key, 'equal');
  if (place.found === 1) remove(tree, place);
  return place.found === 1;
}

/** The place after which a key would be stored, or that of the last of its equals. */
export function searchToStore(tree: Tree, code: number, key: unknown): Place {
  if (tree.order.isProven === false) testOrder(tree, key);
  const run = tree.trend === 0 ? null : endRunPassedBy(tree, code, key);
  if (run === null) return searchWithCode(tree, code, key, 'after');
  return tree.trend > 0 ? new Place(run, run.count - 1, tree.size - 1, 0) : new Place(run, -1, -1, 0);
}

/**
 * Sorted input needs no search, only a look at the end that grew last. This gives the run there, if the key belongs
 * beyond it. Any other key ends the trend.
 */
function endRunPassedBy(tree: Tree, code: number, key: unknown): Node | null {
  if (code !== code) assertPlaceable(tree, key);
  const { root, trend, coding } = tree;
  if (root === null) return null;
  const run = trend > 0 ? tailOf(tree) : firstRun(root);
  const slot = trend > 0 ? (run.start + run.count - 1) | 0 : run.start;
  const isSure = coding !== null && coding.isGuess === false;
  if (isSure && (trend > 0 ? code > run.codes![slot] : code < run.codes![slot])) return run;
  const sign = compareKeys(tree, key, keyIn(run, slot));
  // A key that may repeat goes after its equals.
  if (trend > 0 ? sign > 0 || (sign === 0 && tree.flavour.repeats) : sign < 0) return run;
  tree.trend = 0;
  return null;
}

/**
 * Adds a key, whose `codeOf` is `code`, after the place that a search for it gave.
 *
 * @param isConfirmed - Whether the codes gave that place, and the comparer agreed.
 */
export function addAfter(
  tree: Tree,
  place: Place,
  code: number,
  key: unknown,
  value: unknown,
  isConfirmed: boolean = false,
): void {
  // Most additions leave the codes and the tree's shape as they are. This is short enough for V8 to inline.
  if (fitsAsItIs(tree, code, isConfirmed) && isPlainInsertion(tree, place.node, (place.index + 1) | 0))
    shiftRun(tree, place.node, (place.index - place.offset) | 0, (place.offset + 1) | 0, 1, code, key, value);
  else addWithCare(tree, place, code, key, value);
}

/** The rare cases of `addAfter`: a first key, a full run, sorted input, or a code that needs a decision. */
function addWithCare(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
  assertUnlocked(tree);
  if (tree.root === null) return plant(tree, chooseCodes(tree, key), key, value);
  if (isDueForReview(tree, place)) {
    reviewCodes(tree);
    // The review may have replaced the run and the coding, so the place and the code are found again.
    place = placeBefore(tree, place.index + 1);
    code = codeOf(tree, key);
  }
  insertWithCode(tree, place, codeToAdd(tree, code, key), key, value);
}

/** Inserts a key after a place, with a code that the tree's coding has given it. It calls no user code. */
export function insertWithCode(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
  const fits = !tree.coding?.isGuess || fitsBetween(tree, place, place.index, code);
  insertAfter(tree, place, code, key, value);
  if (!fits) mendAround(tree, place.index + 1);
}

/** Replaces the value of the key at a place; in a tree without values, the key itself. */
export function overwrite(tree: Tree, place: Place, key: unknown, value: unknown): void {
  if (tree.flavour.hasValues) replaceValue(tree, place, value);
  else replaceEntry(tree, place, key, undefined);
}

/** Replaces the key and the value at a place. The key must belong between its neighbours. */
export function replaceEntry(tree: Tree, place: Place, key: unknown, value: unknown): void {
  assertUnlocked(tree);
  replaceWithCode(tree, place, admitKey(tree, codeOf(tree, key), key), key, value);
}

/** As `replaceEntry`, with a code that the tree's coding has given the key. It calls no user code. */
export function replaceWithCode(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
  // Even a sure code may not fit, if a neighbour was changed in place.
  const fits = tree.coding === null || fitsBetween(tree, place, place.index - 1, code);
  replaceItem(tree, place, code, key, value);
  if (!fits) mendAround(tree, place.index);
}
