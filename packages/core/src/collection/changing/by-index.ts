// Changes by index alone, to a tree that has no order.
import { Builder } from '../../tree/bulk/builder.js';
import { insertAfter, plant, replaceItem, tryAppend } from '../../tree/edit/edit.js';
import { ChangeRecord } from '../../tree/change-record.js';
import type { Flavour } from '../../tree/flavour.js';
import { assertUnlocked } from '../../tree/lock.js';
import { type Place, placeBefore } from '../../tree/nodes/place.js';
import { adopt, assertSize, tailOf, Tree } from '../../tree/tree.js';

// Shorter runs than a set's, because most edits to a list shift one. It still takes under 12 bytes an item.
const LIST_CAPACITY = 128;

export function emptyList(flavour: Flavour): Tree {
  // Nothing that reads or edits by index asks for the order, so a list carries none.
  return new Tree(null as never, flavour, LIST_CAPACITY);
}

/** Inserts a few items at an index from 0 to the size. */
export function insertItems(tree: Tree, index: number, items: unknown[]): void {
  assertSize(tree.size + items.length);
  // At the start, the last goes in first, so that each extends the tree's trend.
  if (index === 0) for (let i = items.length - 1; i >= 0; i--) insertItem(tree, 0, items[i]);
  else for (let i = 0; i < items.length; i++) insertItem(tree, index + i, items[i]);
}

function insertItem(tree: Tree, index: number, item: unknown): void {
  assertUnlocked(tree);
  if (tree.root === null) {
    plant(tree, 0, item, undefined);
  } else if (index < tree.size || !tryAppend(tree, tailOf(tree), 0, item, undefined)) {
    insertAfter(tree, placeBefore(tree, index), 0, item, undefined);
  }
}

export function setItem(tree: Tree, place: Place, item: unknown): void {
  replaceItem(tree, place, 0, item);
}

/** The items of a tree between two indexes, or some loose items. */
export type Piece = readonly [tree: Tree, start: number, end: number] | { readonly items: Iterable<unknown> };

/** A new tree like `like`, of some pieces in turn. It shares the storage of their trees. */
export function joinPieces(like: Tree, pieces: Piece[]): Tree {
  assertSize(pieces.reduce((size, piece) => size + ('items' in piece ? 0 : piece[2] - piece[1]), 0));
  const builder = new Builder(like, null);
  for (const piece of pieces) {
    if ('items' in piece) for (const item of piece.items) builder.addLoose(item);
    else builder.addRange(...piece);
  }
  return builder.finish();
}

/** Replaces the items between two indexes with a piece. */
export function splicePiece(tree: Tree, start: number, end: number, piece: Piece): void {
  const { size } = tree;
  const result = joinPieces(tree, [[tree, 0, start], piece, [tree, end, size]]);
  const added = result.size - size + end - start;
  if (added > 0 || end > start) adopt(tree, result, new ChangeRecord(start, added).add(start, start - end));
}
