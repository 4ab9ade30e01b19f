import { describe } from '../../support/describe.js';
import { compareChecked } from '../../order/checked.js';
import { newError } from '../../support/errors.js';
import { whileLocked } from '../lock.js';
import { heightOf, isRed, keyIn, lastRun, type Node } from '../nodes/node.js';
import { lengthOf } from '../nodes/run.js';
import { layoutOf, minFill, type Tree } from '../tree.js';

export function validateStructure(tree: Tree): void {
  const { root, tail, size } = tree;
  check(!isRed(root) && (root !== null || tree.coding === null), 0, 'root');
  check(forEachRun(root, 0, () => {}) === size, 0, 'size');
  check(tail === null || tail === (root && lastRun(root)), size, 'last run');
  forEachRun(root, 0, (node, start) => checkNode(tree, node, start));
}

/** Checks every invariant, and throws with the index at fault: the structure, then the order, then the codes. */
export function validateTree(tree: Tree): void {
  validateStructure(tree);
  const { coding } = tree;
  const forEachSlot = (visit: (key: unknown, index: number, code: number) => void): unknown =>
    forEachRun(tree.root, 0, (node, index) => {
      for (let slot = node.start; slot < node.start + node.count; slot++)
        visit(keyIn(node, slot), index++, node.codes?.[slot] ?? 0);
    });
  whileLocked(tree, () => {
    let previous: unknown;
    forEachSlot((key, index) => {
      // The first key has none before it, so it is checked to equal itself.
      checkOrder(tree, index === 0 ? key : previous, key, index);
      previous = key;
    });
    if (coding === null) return;
    let highest = -Infinity;
    forEachSlot((key, index, code) => {
      // This finds a key that was changed in place but still lies between its neighbours. A guessed code need not be
      // the key's own, because the comparer finds a key that its code misses.
      if (!coding.isGuess && coding.code(key) !== code)
        throw misplaced(index, `${describe(key)} is not what was stored there`);
      check(code >= highest, index, 'order of codes');
      highest = code;
    });
  });
}

/** Visits the runs of a subtree that starts at `base`, and returns the index after it. It counts, and checks the sizes. */
function forEachRun(node: Node | null, base: number, visit: (node: Node, start: number) => void): number {
  if (node === null) return base;
  const start = forEachRun(node.left, base, visit);
  check(node.leftSize === start - base, start, 'size');
  visit(node, start);
  return forEachRun(node.right, start + node.count, visit);
}

function check(holds: boolean, index: number, part: string): void {
  if (!holds)
    throw newError(Error, `Invalid ${part} at index ${index}. This is a fault in ordered-collections.`);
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

function misplaced(index: number, problem: string, cause?: unknown): Error {
  return newError(
    Error,
    `Out of order at index ${index}: ${problem}. ` +
      'A key was changed in place, or the comparer is inconsistent. Rebuild from toArray().',
    { cause },
  );
}
