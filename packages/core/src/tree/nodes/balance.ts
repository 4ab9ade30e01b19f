// All rebalancing is one operation, join (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets").
// Each function changes the nodes that `owner` holds in place, and copies the others. `leftSize` is always the
// number of items in `left`.
import { firstRun, heightOf, isRed, type Node, own } from './node.js';

type Subtree = Node | null;

function link(
  owner: number,
  left: Subtree,
  leftSize: number,
  middle: Node,
  right: Subtree,
  red: boolean,
): Node {
  const node = own(owner, middle);
  node.left = left;
  node.right = right;
  node.red = red;
  node.leftSize = leftSize;
  node.height = heightOf(left) + (red ? 0 : 1);
  return node;
}

export function blacken(owner: number, node: Subtree): Subtree {
  return isRed(node) ? link(owner, node.left, node.leftSize, node, node.right, false) : node;
}

/**
 * `join` for a taller left side. It descends that side's right edge to the height of `right`, and rotates on the way
 * back.
 */
function joinRight(owner: number, left: Subtree, leftSize: number, middle: Node, right: Subtree): Node {
  if (left === null || (!left.red && left.height === heightOf(right))) {
    return link(owner, left, leftSize, middle, right, true);
  }
  const passed = left.leftSize + left.count;
  const child = joinRight(owner, left.right, leftSize - passed, middle, right);
  if (left.red || !child.red || !isRed(child.right)) {
    return link(owner, left.left, left.leftSize, left, child, left.red);
  }
  const lowered = link(owner, left.left, left.leftSize, left, child.left, false);
  return link(owner, lowered, passed + child.leftSize, child, blacken(owner, child.right), true);
}

/** The mirror image of `joinRight`. */
function joinLeft(owner: number, left: Subtree, leftSize: number, middle: Node, right: Subtree): Node {
  if (right === null || (!right.red && right.height === heightOf(left))) {
    return link(owner, left, leftSize, middle, right, true);
  }
  const childSize = leftSize + middle.count + right.leftSize;
  const child = joinLeft(owner, left, leftSize, middle, right.left);
  if (right.red || !child.red || !isRed(child.left)) {
    return link(owner, child, childSize, right, right.right, right.red);
  }
  const movedSize = childSize - child.leftSize - child.count;
  const lowered = link(owner, child.right, movedSize, right, right.right, false);
  return link(owner, blacken(owner, child.left), child.leftSize, child, lowered, true);
}

/** The tree of `left`, then the run of `middle`, then `right`. It costs their difference in height. */
export function join(owner: number, left: Subtree, leftSize: number, middle: Node, right: Subtree): Node {
  left = blacken(owner, left);
  right = blacken(owner, right);
  return heightOf(left) > heightOf(right)
    ? joinRight(owner, left, leftSize, middle, right)
    : joinLeft(owner, left, leftSize, middle, right);
}

/** As `join`, but keeps the shape and the colour where they are still valid. */
function rejoin(
  owner: number,
  left: Subtree,
  leftSize: number,
  middle: Node,
  right: Subtree,
  red: boolean,
): Node {
  return heightOf(left) === heightOf(right) && !(red && (isRed(left) || isRed(right)))
    ? link(owner, left, leftSize, middle, right, red)
    : join(owner, left, leftSize, middle, right);
}

function prepend(owner: number, run: Node, node: Subtree): Node {
  return node === null
    ? link(owner, null, 0, run, null, true)
    : rejoin(owner, prepend(owner, run, node.left), node.leftSize + run.count, node, node.right, node.red);
}

/** Replaces the run that starts at `index` with no run, one or two, which have `gain` items more than it. */
export function replaceRun(
  owner: number,
  node: Node,
  index: number,
  gain: number,
  first: Subtree,
  second: Subtree,
): Subtree {
  let { left, right, leftSize } = node;
  let middle = node;
  if (index < leftSize) {
    left = replaceRun(owner, left!, index, gain, first, second);
    leftSize += gain;
  } else if (index > leftSize) {
    right = replaceRun(owner, right!, index - leftSize - node.count, gain, first, second);
  } else if (first !== null) {
    middle = first;
    if (second !== null) right = prepend(owner, second, right);
  } else if (right !== null) {
    middle = firstRun(right);
    right = replaceRun(owner, right, 0, -middle.count, null, null);
  } else {
    return left;
  }
  return rejoin(owner, left, leftSize, middle, right, node.red);
}
