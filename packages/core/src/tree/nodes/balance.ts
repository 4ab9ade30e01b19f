// All rebalancing is one operation, join (Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets").
// Each function changes the nodes that `owner` holds in place, and copies the others.
import { firstRun, heightOf, isRed, type Node, own, sizeOf } from './node.js';

function link(owner: number, left: Node | null, middle: Node, right: Node | null, red: boolean): Node {
  const node = own(owner, middle);
  node.left = left;
  node.right = right;
  node.red = red;
  node.leftSize = sizeOf(left);
  node.size = node.leftSize + node.count + sizeOf(right);
  node.height = heightOf(left) + (red ? 0 : 1);
  return node;
}

export function blacken(owner: number, node: Node | null): Node | null {
  return isRed(node) ? link(owner, node.left, node, node.right, false) : node;
}

function joinRight(owner: number, left: Node | null, middle: Node, right: Node | null): Node {
  if (left === null || (!left.red && left.height === heightOf(right))) {
    return link(owner, left, middle, right, true);
  }
  const child = joinRight(owner, left.right, middle, right);
  if (left.red || !child.red || !isRed(child.right)) return link(owner, left.left, left, child, left.red);
  return link(
    owner,
    link(owner, left.left, left, child.left, false),
    child,
    blacken(owner, child.right),
    true,
  );
}

function joinLeft(owner: number, left: Node | null, middle: Node, right: Node | null): Node {
  if (right === null || (!right.red && right.height === heightOf(left))) {
    return link(owner, left, middle, right, true);
  }
  const child = joinLeft(owner, left, middle, right.left);
  if (right.red || !child.red || !isRed(child.left)) return link(owner, child, right, right.right, right.red);
  return link(
    owner,
    blacken(owner, child.left),
    child,
    link(owner, child.right, right, right.right, false),
    true,
  );
}

/** The tree of `left`, then the run of `middle`, then `right`. It costs their difference in height. */
export function join(owner: number, left: Node | null, middle: Node, right: Node | null): Node {
  left = blacken(owner, left);
  right = blacken(owner, right);
  return heightOf(left) > heightOf(right)
    ? joinRight(owner, left, middle, right)
    : joinLeft(owner, left, middle, right);
}

/** As `join`, but keeps the shape and the colour where they are still valid. */
function rejoin(owner: number, left: Node | null, middle: Node, right: Node | null, red: boolean): Node {
  return heightOf(left) === heightOf(right) && !(red && (isRed(left) || isRed(right)))
    ? link(owner, left, middle, right, red)
    : join(owner, left, middle, right);
}

function prepend(owner: number, run: Node, node: Node | null): Node {
  return node === null
    ? link(owner, null, run, null, true)
    : rejoin(owner, prepend(owner, run, node.left), node, node.right, node.red);
}

/** Replaces the run that starts at `index` with no run, one or two. */
export function replaceRun(
  owner: number,
  node: Node,
  index: number,
  first: Node | null,
  second: Node | null,
): Node | null {
  let { left, right } = node;
  let middle = node;
  if (index < node.leftSize) {
    left = replaceRun(owner, left!, index, first, second);
  } else if (index > node.leftSize) {
    right = replaceRun(owner, right!, index - node.leftSize - node.count, first, second);
  } else if (first !== null) {
    middle = first;
    if (second !== null) right = prepend(owner, second, right);
  } else if (right !== null) {
    middle = firstRun(right);
    right = replaceRun(owner, right, 0, null, null);
  } else {
    return left;
  }
  return rejoin(owner, left, middle, right, node.red);
}
