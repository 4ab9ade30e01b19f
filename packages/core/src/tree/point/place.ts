import { UnorderableError } from '../../order/natural.js';
import { layoutFor } from '../nodes/layout.js';
import { keyIn, Node, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import type { Side } from './side.js';

/** Where an item is. It holds until the tree changes. */
export class Place<K = unknown, V = unknown> {
  constructor(
    readonly node: Node<K, V>,
    /** The item's position in the node's run. Like the index, it is -1 before the first item. */
    public offset: number,
    public index: number,
    /** From a search: whether the item equals the key. */
    readonly found: boolean,
  ) {}
}

/** The place of no item. */
export const NOWHERE = new Place<never, never>(new Node(0, layoutFor(0, false), null, null), -1, -1, false);

/** Ends a search that has thrown. To a look-up by equality, a key that the natural order cannot place is absent. */
export function absentIfUnorderable(tree: Tree, target: Side | 'equal', error: unknown): Place<never, never> {
  if (target === 'equal' && tree.order.natural && error instanceof UnorderableError) return NOWHERE;
  throw error;
}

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
  return new Place(node, offset, index, true);
}

/** As `placeAt`, with no descent if the index lies in the same run as `near`. */
export function placeNear<K, V>(tree: Tree<K, V>, near: Place<K, V>, index: number): Place<K, V> {
  const offset = near.offset + index - near.index;
  return offset >= 0 && offset < near.node.count
    ? new Place(near.node, offset, index, true)
    : placeAt(tree, index);
}

/** Moves a place by a step, unless that would leave its run. */
export function shiftPlace(place: Place, step: number): boolean {
  const offset = (place.offset + step) | 0;
  if (offset < 0 || offset >= place.node.count) return false;
  place.offset = offset;
  place.index = (place.index + step) | 0;
  return true;
}

export function copyPlace({ node, offset, index, found }: Place): Place {
  return new Place(node, offset, index, found);
}

export function keyOf<K>({ node, offset }: Place<K>): K {
  return keyIn(node, (node.start + offset) | 0);
}

export function valueOf<V>({ node, offset }: Place<unknown, V>): V {
  return valueIn(node, (node.start + offset) | 0);
}

/** An entry if the tree has values, else the key. */
export function itemIn(tree: Tree, run: Node, slot: number): unknown {
  const key = keyIn(run, slot);
  return tree.flavour.hasValues === true ? [key, valueIn(run, slot)] : key;
}

/** The item as users see it. */
export function itemOf(tree: Tree, { node, offset }: Place): unknown {
  const item = itemIn(tree, node, (node.start + offset) | 0);
  return tree.flavour.toEntry === null ? item : tree.flavour.toEntry(item);
}

export function keyAt<K>(tree: Tree<K>, index: number): K {
  return keyOf(placeAt(tree, index));
}
