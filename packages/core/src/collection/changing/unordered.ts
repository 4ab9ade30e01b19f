// Changes by index alone, to a tree that has no order.
import { Builder } from '../../tree/bulk/builder.js';
import { insertAfter, plant, tryAppend } from '../../tree/edit/edit.js';
import type { Flavour } from '../../tree/flavour.js';
import { assertUnlocked } from '../../tree/lock.js';
import { placeBefore } from '../../tree/nodes/place.js';
import { assertSize, tailOf, Tree } from '../../tree/tree.js';

// Shorter runs than a set's, because most edits to a list shift one. It still takes under 12 bytes an item.
const LIST_CAPACITY = 128;

export function emptyList(flavour: Flavour): Tree {
  // Nothing that reads or edits by index asks for the order, so a list carries none.
  return new Tree(null as never, flavour, LIST_CAPACITY);
}

/** Inserts an item at an index from 0 to the size. */
export function insertAtIndex(tree: Tree, index: number, item: unknown): void {
  assertUnlocked(tree);
  if (tree.root === null) {
    plant(tree, 0, item, undefined);
  } else if (index < tree.size || !tryAppend(tree, tailOf(tree), 0, item, undefined)) {
    insertAfter(tree, placeBefore(tree, index), 0, item, undefined);
  }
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
