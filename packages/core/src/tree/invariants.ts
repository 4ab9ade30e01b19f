import { describe } from '../describe.js';
import { prefixCode } from '../order/prefix.js';
import { compareChecked } from '../order/result.js';
import { forEachRun, heightOf, isRed, keyIn, type Node, sizeOf } from './node.js';
import { ANY, kindFor, minFill, MULTISET, NUMBERS, settle, type Tree, whileBusy } from './tree.js';

/** Checks every invariant, and throws with the index at fault. The structure comes first, then the order. */
export function validateTree(tree: Tree): void {
  settle(tree);
  check(sizeOf(tree.root) === tree.size && !isRed(tree.root), 0, 'root');
  forEachRun(tree.root, 0, (node, start) => checkNode(tree, node, start));
  let previous: unknown;
  whileBusy(tree, () =>
    forEachRun(tree.root, 0, (node, start) => {
      for (let offset = 0; offset < node.count; offset++) {
        const key = keyIn(node, node.start + offset);
        checkOrder(tree, start + offset === 0 ? key : previous, key, start + offset);
        previous = key;
      }
    }),
  );
}

function check(holds: boolean, index: number, part: string): void {
  if (!holds) throw new Error(`Invalid ${part} at index ${index}. This is a fault in ordered-collections.`);
}

function checkNode(tree: Tree, node: Node, start: number): void {
  const { left, right, count, codes, keys } = node;
  check(!node.red || !(isRed(left) || isRed(right)), start, 'colour');
  check(heightOf(left) === heightOf(right) && node.height === heightOf(left) + +!node.red, start, 'height');
  check(node.leftSize === sizeOf(left) && node.size === sizeOf(left) + count + sizeOf(right), start, 'size');
  const isEnd = start === 0 || start + count === tree.size;
  check(count >= (isEnd ? 1 : minFill(tree)) && count <= tree.capacity, start, 'fill');
  check(Object.is(keys ? node.first : node.code, keyIn(node, node.start)), start, 'first key');
  if (tree.kind === ANY) return;
  for (let slot = node.start; slot < node.start + count; slot++) {
    const key = keyIn(node, slot);
    const code =
      kindFor(tree, key) !== tree.kind ? NaN : tree.kind === NUMBERS ? key : prefixCode(key as string);
    check(codes?.[slot] === code && node.code === codes![node.start], start + slot - node.start, 'code');
  }
}

function checkOrder(tree: Tree, previous: unknown, key: unknown, index: number): void {
  let cause: unknown;
  try {
    const order = compareChecked(tree.compare, previous, key);
    if (index === 0 ? order === 0 : order < 0 || (order === 0 && tree.flavour === MULTISET)) return;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `Out of order at index ${index}: ${describe(key)} after ${describe(previous)}. ` +
      'A key was changed in place, or the comparer is inconsistent. Rebuild from toArray().',
    { cause },
  );
}
