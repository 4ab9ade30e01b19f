import { describe } from '../../describe.js';
import { compareChecked } from '../../order/checked.js';
import { whileLocked } from '../lock.js';
import { heightOf, isRed, keyIn, lastRun, type Node } from '../nodes/node.js';
import { lengthOf } from '../nodes/run.js';
import { layoutOf, minFill, type Tree } from '../tree.js';
import { forEachIn } from './visit.js';

export function validateStructure(tree: Tree): void {
  check(!isRed(tree.root) && (tree.root !== null || tree.coding === null), 0, 'root');
  check(countItems(tree.root, 0) === tree.size, 0, 'size');
  check(
    tree.tail === null || (tree.root !== null && tree.tail === lastRun(tree.root)),
    tree.size,
    'last run',
  );
  forEachRun(tree.root, 0, (node, start) => checkNode(tree, node, start));
}

/** Checks every invariant, and throws with the index at fault: the structure, then the order, then the codes. */
export function validateTree(tree: Tree): void {
  validateStructure(tree);
  whileLocked(tree, () => {
    let index = 0;
    let previous: unknown;
    forEachIn(tree, 0, tree.size, false, (_, key) => {
      checkOrder(tree, index === 0 ? key : previous, key, index++);
      previous = key;
    });
    forEachRun(tree.root, 0, (node, start) => checkCodes(tree, node, start));
  });
  if (tree.coding !== null) checkCodesRise(tree);
}

/** The index after a subtree that starts at `base`, found by counting. It checks each node's size on the way. */
function countItems(node: Node | null, base: number): number {
  if (node === null) return base;
  const start = countItems(node.left, base);
  check(node.leftSize === start - base, start, 'size');
  return countItems(node.right, start + node.count);
}

/** Visits the runs in order, each with the index of its first item. */
function forEachRun(node: Node | null, base: number, visit: (node: Node, start: number) => void): void {
  if (node === null) return;
  const start = base + node.leftSize;
  forEachRun(node.left, base, visit);
  visit(node, start);
  forEachRun(node.right, start + node.count, visit);
}

function check(holds: boolean, index: number, part: string): void {
  if (!holds) throw new Error(`Invalid ${part} at index ${index}. This is a fault in ordered-collections.`);
}

function checkNode(tree: Tree, node: Node, start: number): void {
  const { left, right, count, codes } = node;
  check(!node.red || !(isRed(left) || isRed(right)), start, 'colour');
  check(heightOf(left) === heightOf(right) && node.height === heightOf(left) + +!node.red, start, 'height');
  check(
    node.owner === tree.owner || (left?.owner !== tree.owner && right?.owner !== tree.owner),
    start,
    'owner',
  );
  const isEnd = start === 0 || start + count === tree.size;
  check(count >= (isEnd ? 1 : minFill(tree)) && count <= tree.capacity, start, 'fill');
  check(node.start >= 0 && node.start + count <= lengthOf(node), start, 'slots');
  check(tree.coding === null || (codes !== null && node.layout === layoutOf(tree)), start, 'code');
  check(codes === null || node.code === codes[node.start], start, 'code');
  check(codes !== null || Object.is(node.first, keyIn(node, node.start)), start, 'first key');
}

function checkOrder(tree: Tree, previous: unknown, key: unknown, index: number): void {
  let cause: unknown;
  try {
    const sign = compareChecked(tree.order.compare, previous, key);
    if (index === 0 ? sign === 0 : sign < 0 || (sign === 0 && tree.flavour.repeats)) return;
  } catch (error) {
    cause = error;
  }
  throw misplaced(index, `${describe(key)} after ${describe(previous)}`, cause);
}

/** Finds a key that was changed in place but still lies between its neighbours. */
function checkCodes({ coding }: Tree, node: Node, start: number): void {
  // A stray has another key's code. Guesses are only of numbers and strings, which cannot change.
  if (coding === null || coding.isGuess) return;
  for (let offset = 0; offset < node.count; offset++) {
    const key = keyIn(node, node.start + offset);
    if (coding.code(key) !== node.codes![node.start + offset]) {
      throw misplaced(start + offset, `${describe(key)} is not what was stored there`);
    }
  }
}

function checkCodesRise(tree: Tree): void {
  let previous = -Infinity;
  forEachRun(tree.root, 0, ({ codes, start, count }, index) => {
    for (let offset = 0; offset < count; previous = codes![start + offset++])
      check(codes![start + offset] >= previous, index + offset, 'order of codes');
  });
}

function misplaced(index: number, problem: string, cause?: unknown): Error {
  return new Error(
    `Out of order at index ${index}: ${problem}. ` +
      'A key was changed in place, or the comparer is inconsistent. Rebuild from toArray().',
    { cause },
  );
}
