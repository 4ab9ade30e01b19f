import { lastSlotUpTo } from './codes.js';
import { countDescent, openEntry } from './directory.js';
import { keyIn, type Node } from './node.js';
import { MAP, type Tree } from './tree.js';

/** The run that holds `index`, which must be in range. It becomes the finger. */
export function locate(tree: Tree, index: number): Node {
  const finger = tree.finger;
  return finger !== null && (index - tree.fingerStart) >>> 0 < finger.count ? finger : jump(tree, index);
}

function jump(tree: Tree, index: number): Node {
  const directory = tree.directory;
  if (directory === null) return descend(tree, index);
  return openEntry(tree, directory, lastSlotUpTo(directory.starts, 0, directory.starts.length, index));
}

function descend(tree: Tree, index: number): Node {
  countDescent(tree);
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
  tree.finger = node;
  tree.fingerStart = index - offset;
  return node;
}

/** The slot of `index` in the run that `locate` has just returned. */
export function slotOf(tree: Tree, node: Node, index: number): number {
  return node.start + index - tree.fingerStart;
}

export function keyAt(tree: Tree, index: number): unknown {
  const node = locate(tree, index);
  return keyIn(node, slotOf(tree, node, index));
}

export function valueAt(tree: Tree, index: number): unknown {
  const node = locate(tree, index);
  return node.values![slotOf(tree, node, index)];
}

/** A map's entry, or any other tree's key. */
export function itemAt(tree: Tree, index: number): unknown {
  const key = keyAt(tree, index);
  return tree.flavour === MAP ? [key, valueAt(tree, index)] : key;
}
