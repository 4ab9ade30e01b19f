// Finding where a tree's codes fall, and levelling them there. Either side of a fall could give way:
//
//     codes     10  20  70  30  40        10  50  60  20  70
//     levelled  10  20  30  30  40        10  50  60  60  70
import { replaceItem } from '../edit/edit.js';
import { firstRun, lastRun, type Node } from '../nodes/node.js';
import { codeNear, keyOf, placeAt, placeNear, valueOf } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { firstTie } from './by-code.js';

/** The keys between two indexes, and the code that they must take for their own. */
export interface Strays {
  readonly start: number;
  readonly end: number;
  readonly code: number;
}

/**
 * If the codes fall just before an index, and nowhere earlier, this gives the keys that must take another code to level
 * them. They are the too high ones before the fall or the too low ones after it, whichever are fewer.
 *
 * @param raisesInTie - Whether the keys after the fall give way, if both sides are as many.
 * @param most - The counting stops once it has passed this many keys. Such a result is only fit to be refused.
 */
export function straysAt(tree: Tree, index: number, raisesInTie: boolean, most: number): Strays | null {
  const near = placeAt(tree, index);
  const before = codeNear(tree, near, index - 1);
  const after = codeNear(tree, near, index);
  if (before <= after) return null;
  const isTooHigh = (at: number): boolean => at >= 0 && codeNear(tree, near, at) > after;
  const isTooLow = (at: number): boolean => at < tree.size && codeNear(tree, near, at) < before;
  let count = 1;
  while (count <= most && isTooHigh(index - 1 - count) && isTooLow(index + count)) count++;
  // A few keys with too high a code would make a stray of every key that is later added after them, one at a time. Keys
  // that were raised in that way share the high code. So each of those is a reason to lower the high keys this time,
  // and counts twice in favour of that.
  const { node, offset } = placeNear(tree, near, index - 1);
  const raised = node.start + offset - firstTie(node, node.start + offset);
  if (raisesInTie ? !isTooLow(index + count) : isTooHigh(index - 1 - count - 2 * raised))
    return { start: index, end: index + count, code: before };
  while (count <= most && isTooHigh(index - 1 - count)) count++;
  return { start: index - count, end: index, code: after };
}

export function recodeStrays(tree: Tree, { start, end, code }: Strays): void {
  for (let index = start; index < end; index++) {
    const place = placeAt(tree, index);
    replaceItem(tree, place, code, keyOf(place), tree.flavour.hasValues ? valueOf(place) : undefined);
  }
}

/**
 * The indexes at which the codes of a tree that was just built fall, and how many items were written to build it. A
 * subtree or run that it shares with another tree has no fall inside, so only its first and last codes are read.
 */
export function fallsIn(tree: Tree): { falls: number[]; written: number } {
  const falls: number[] = [];
  let written = 0;
  let previous = -Infinity;
  const visit = (node: Node | null, base: number): void => {
    if (node === null) return;
    const isNew = node.owner === tree.owner;
    if (isNew) visit(node.left, base);
    const index = isNew ? base + node.leftSize : base;
    if ((isNew ? node : firstRun(node)).code < previous) falls.push(index);
    const { codes, start, count, sharesRun } = isNew ? node : lastRun(node);
    for (let offset = 1; isNew && !sharesRun && offset < count; offset++)
      if (codes![start + offset] < codes![start + offset - 1]) falls.push(index + offset);
    if (isNew && !sharesRun) written += count;
    previous = codes![start + count - 1];
    if (isNew) visit(node.right, index + count);
  };
  visit(tree.root, 0);
  return { falls, written };
}
