// Replacing a stretch of a tree that has values, for a caller that knows where the new ones belong.
import { isSameKey } from '../../order/same-key.js';
import { Builder } from '../../tree/bulk/builder.js';
import { plant, remove, replaceValue } from '../../tree/edit/edit.js';
import { ChangeRecord } from '../../tree/change-record.js';
import { alignCodes, codeOf, mendCodes } from '../../tree/keyed/codes.js';
import { addAfter, replaceEntry } from '../../tree/keyed/put.js';
import { assertUnlocked, whileLocked } from '../../tree/lock.js';
import { keyOf, NOWHERE, type Place, placeBefore, placeNear } from '../../tree/nodes/place.js';
import { adopt, emptyLike, fork, recordBulkChange, type Tree } from '../../tree/tree.js';
import { deleteRanges } from './deleting.js';

// More entries than this are joined in, in O(log n + k), and not added one by one.
const FEW_ENTRIES = 8;

const EMPTY_RECORD = new ChangeRecord();

/** Gives a value's key. It may give `undefined` for a tree's only value, and the comparer is then not called. */
export type KeyFor = (value: never) => unknown;

/**
 * Replaces the entries between two indexes with values whose sorted keys belong there. It is all or nothing, and ends
 * any iteration. The tree must have no cursors.
 *
 * @param near - Any place in the tree. It spares a descent if it lies in the run of `start`.
 */
export function spliceValues(
  tree: Tree,
  start: number,
  end: number,
  values: unknown[],
  keyFor: KeyFor,
  near: Place | null,
): void {
  assertUnlocked(tree);
  const { order } = tree;
  const isRebuilt = end - start === tree.size || values.length > FEW_ENTRIES;
  // An edit in place must not fail halfway. User code runs only for a tree's first key or for a `compareBy` selector,
  // so those cases are built aside.
  if (isRebuilt || (order.natural === false && order.traits.codingFor !== undefined))
    return spliceAside(tree, start, end, values, keyFor, isRebuilt);
  const { changes } = tree;
  spliceInPlace(tree, start, end, values, keyFor, near ?? NOWHERE);
  if (tree.changes === changes) recordBulkChange(tree, EMPTY_RECORD);
}

function spliceAside(
  tree: Tree,
  start: number,
  end: number,
  values: unknown[],
  keyFor: KeyFor,
  isRebuilt: boolean,
): void {
  const draft = whileLocked(tree, () =>
    isRebuilt
      ? joinedIn(tree, start, end, treeOfValues(tree, values, keyFor))
      : spliceInPlace(fork(tree), start, end, values, keyFor, NOWHERE),
  );
  replaceContents(tree, draft);
}

/** A new tree like `like`, of values whose keys are in order. */
export function treeOfValues(like: Tree, values: unknown[], keyFor: KeyFor): Tree {
  return spliceInPlace(emptyLike(like), 0, 0, values, keyFor, NOWHERE);
}

function spliceInPlace(
  tree: Tree,
  start: number,
  end: number,
  values: unknown[],
  keyFor: KeyFor,
  near: Place,
): Tree {
  // Overwriting a slot spares two shifts.
  const overwritten = +(start < end && values.length > 0);
  const firstGone = start + overwritten;
  if (firstGone < end) {
    if (firstGone + 1 === end) remove(tree, placeNear(tree, near, firstGone));
    else deleteRanges(tree, [firstGone, end]);
    near = NOWHERE;
  }
  for (let i = 0; i < values.length; i++, near = NOWHERE) {
    const value = values[i];
    const key = keyFor(value as never);
    if (i < overwritten) overwriteEntry(tree, placeNear(tree, near, start), key, value);
    else if (key === undefined) plant(tree, 0, key, value);
    else addAfter(tree, placeBefore(tree, start + i, near), codeOf(tree, key), key, value);
  }
  return tree;
}

function overwriteEntry(tree: Tree, place: Place, key: unknown, value: unknown): void {
  if (isSameKey(keyOf(place), key)) replaceValue(tree, place, value);
  else replaceEntry(tree, place, key, value);
}

/** A new tree, in which another stands in for the entries between two indexes. */
function joinedIn(tree: Tree, start: number, end: number, middle: Tree): Tree {
  if (end - start === tree.size) return middle;
  // Building `middle` took time for each of its items, so reading the smaller of the two costs no more.
  const [outer, inner, coding] = alignCodes(tree, middle, () => true);
  const builder = new Builder(outer, coding);
  builder.addRange(outer, 0, start);
  builder.addRange(inner, 0, inner.size);
  builder.addRange(outer, end, outer.size);
  return mendCodes(builder.finish());
}

/** Takes over the contents of a tree that must not be used again, and ends any iteration. There must be no cursors. */
export function replaceContents(tree: Tree, draft: Tree): void {
  adopt(tree, draft, EMPTY_RECORD);
}
