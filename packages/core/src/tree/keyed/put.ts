// Storing and deleting by key: a search, which may call user code, and then an edit, which calls none.
import { insertAt, plant, replaceItem, replaceValue, trendAt } from '../edit/edit.js';
import { hasRoom, mustSplit } from '../edit/reshape.js';
import { assertUnlocked } from '../lock.js';
import { type Place, valueOf } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { putByCode, removeByCode, searchByCode } from './by-code.js';
import { putByComparer, removeByComparer } from './by-comparer.js';
import { testOrder } from './compare.js';
import { admitKey, chooseCoding, fitCode, reviewCodes } from './recode.js';

export type IfStored = 'keep' | 'replace';

/** What `put` returns when it has added the key. */
export const ADDED = Symbol('added');

/**
 * Adds a key and returns `ADDED`, unless keys are distinct and an equal one is stored. Then it returns the value of
 * that key, and keeps or replaces it; in a tree without values, it keeps or replaces the key.
 */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V, ifStored: IfStored): V | typeof ADDED {
  return (
    tree.coding !== null ? putByCode(tree, key, value, ifStored) : putByComparer(tree, key, value, ifStored)
  ) as V;
}

/** As `put`, at the place that a search for the key gave. */
export function putAt(
  tree: Tree,
  place: Place,
  code: number,
  key: unknown,
  value: unknown,
  ifStored: IfStored,
): unknown {
  if (!place.found || tree.flavour.repeats) {
    addAfter(tree, place, code, key, value);
    return ADDED;
  }
  const stored = tree.flavour.hasValues ? valueOf(place) : value;
  if (ifStored === 'replace') overwrite(tree, place, key, value);
  return stored;
}

/** The search of `put`, for a caller that does more between it and the change. */
export function searchToStore(tree: Tree, code: number, key: unknown): Place {
  testOrder(tree, key);
  return searchByCode(tree, code, key, 'after');
}

export function addFirst(tree: Tree, key: unknown, value: unknown): typeof ADDED {
  assertUnlocked(tree);
  plant(tree, chooseCoding(tree, key), key, value);
  return ADDED;
}

/** Adds a key after the place that `searchToStore` gave. */
export function addAfter(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
  if (tree.root === null) return void addFirst(tree, key, value);
  assertUnlocked(tree);
  let run = place.node;
  if (tree.coding !== null) code = fitCode(tree, place, code, key);
  const trend = trendAt(tree, place.index + 1);
  if (run.count === tree.size && !hasRoom(run, trend) && mustSplit(tree, run, trend)) {
    code = reviewCodes(tree, key);
    run = tree.root;
  }
  insertAt(tree, run, place.index - place.offset, place.offset + 1, code, key, value);
}

/** Replaces the value of the key at a place; in a tree without values, the key itself. */
export function overwrite(tree: Tree, place: Place, key: unknown, value: unknown): void {
  if (tree.flavour.hasValues) replaceValue(tree, place, value);
  else replaceItem(tree, place, admitKey(tree, key), key);
}

/** Among distinct keys: deletes an equal one, and says whether there was one. */
export function removeKey(tree: Tree, key: unknown): boolean {
  return tree.coding !== null ? removeByCode(tree, key) : removeByComparer(tree, key);
}
