import type { Flavour } from '../flavour.js';
import type { Tree } from '../tree.js';
import { layoutFor } from './layout.js';
import { firstRun, keyIn, Node, valueIn, withSameRun } from './node.js';

/** Where an item is. It holds until the tree changes. */
export class Place<K = unknown, V = unknown> {
  constructor(
    readonly node: Node<K, V>,
    /** The item's position in the node's run. Like the index, it is -1 before the first item. */
    public offset: number,
    public index: number,
    /** From a search: 1 if the item equals the key, else 0. A number, because V8 needs a branch to make a boolean. */
    public found: number,
  ) {}
}

// The mark of a node that is in no tree.
const NO_OWNER = 0;

/** The place of no item. */
export const NOWHERE = new Place<never, never>(
  new Node(NO_OWNER, layoutFor(0, false), null, null),
  -1,
  -1,
  0,
);

/** The place of an index, which must be in range. */
export function placeAt<K, V>(tree: Tree<K, V>, index: number): Place<K, V> {
  let node = tree.root!;
  let offset = index;
  for (;;) {
    if (offset < node.leftSize) {
      node = node.left!;
    } else {
      offset -= node.leftSize;
      if (offset < node.count) break;
      offset -= node.count;
      node = node.right!;
    }
  }
  return new Place(node, offset, index, 1);
}

/** As `placeAt`, with no descent if the index lies in the same run as `near`. */
export function placeNear<K, V>(tree: Tree<K, V>, near: Place<K, V>, index: number): Place<K, V> {
  const slot = slotNear(near, index);
  if (slot < 0) return placeAt(tree, index);
  return index === near.index ? near : new Place(near.node, slot - near.node.start, index, 1);
}

export function keyOf<K>({ node, offset }: Place<K>): K {
  return keyIn(node, node.start + offset);
}

export function valueOf<V>({ node, offset }: Place<unknown, V>): V {
  return valueIn(node, node.start + offset);
}

/** The item in a slot, as users see it. */
export function itemIn({ flavour }: Tree, run: Node, slot: number): unknown {
  if (flavour.toItem !== null) return convertedItemIn(flavour, run, slot);
  const key = keyIn(run, slot);
  return flavour.hasValues === true ? [key, valueIn(run, slot)] : key;
}

/** The rare case of `itemIn`. It is a function of its own so that the rest is short enough for V8 to inline. */
function convertedItemIn({ hasValues, toItem }: Flavour, run: Node, slot: number): unknown {
  return toItem!((hasValues ? valueIn(run, slot) : keyIn(run, slot)) as never);
}

export function itemOf(tree: Tree, { node, offset }: Place): unknown {
  return itemIn(tree, node, node.start + offset);
}

/** The item at a place if `step` is 0, or the next item if it is 1. It gives `undefined` beyond either end. */
export function itemBeside(tree: Tree, { node, offset, index }: Place, step: 0 | 1): unknown {
  if (offset + step >= 0 && offset + step < node.count) return itemIn(tree, node, node.start + offset + step);
  return index + step < 0 || index + step >= tree.size
    ? undefined
    : itemOf(tree, placeAt(tree, index + step));
}

export function keyAt<K>(tree: Tree<K>, index: number): K {
  return keyOf(placeAt(tree, index));
}

/** The same place, in a copy of its node that has no children. Keeping it then keeps one run alive, and not a subtree. */
export function unlinked(place: Place): Place {
  if (place.node.owner === NO_OWNER) return place;
  return new Place(withSameRun(NO_OWNER, place.node), place.offset, place.index, place.found);
}

/** The slot of an index in the run of `near`, or -1 if it does not lie there. */
function slotNear(near: Place | null, index: number): number {
  if (near === null) return -1;
  const offset = (near.offset + index - near.index) | 0;
  return offset >= 0 && offset < near.node.count ? (near.node.start + offset) | 0 : -1;
}

/** The key at an index, with no descent if that lies in the same run as `near`. */
export function keyNear<K>(tree: Tree<K>, near: Place<K> | null, index: number): K {
  const slot = slotNear(near, index);
  return slot < 0 ? keyAt(tree, index) : keyIn(near!.node, slot);
}

/** As `keyNear`, for the code in a tree that has codes. */
export function codeNear(tree: Tree, near: Place, index: number): number {
  const slot = slotNear(near, index);
  return slot < 0 ? codeNear(tree, placeAt(tree, index), index) : near.node.codes![slot];
}

/** As `keyNear`, for the value. */
export function valueNear<V>(tree: Tree<unknown, V>, near: Place<unknown, V> | null, index: number): V {
  const slot = slotNear(near, index);
  return slot < 0 ? valueOf(placeAt(tree, index)) : valueIn(near!.node, slot);
}

/** Where to insert an item that is to have an index: after the item before that index, or before the first run. */
export function placeBefore(tree: Tree, index: number, near: Place = NOWHERE): Place {
  if (index > 0) return placeNear(tree, near, index - 1);
  return tree.root === null ? NOWHERE : new Place(firstRun(tree.root), -1, -1, 0);
}
