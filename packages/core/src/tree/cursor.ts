import { compareSlots } from './compare.js';
import { locate, slotOf } from './locate.js';
import type { Node } from './node.js';
import { settle, type Tree } from './tree.js';

/** A position that moves forward through a range of a tree. The tree must not change meanwhile. */
export class Cursor {
  readonly tree: Tree;
  readonly end: number;
  index: number = 0;
  node!: Node;
  slot: number = 0;

  constructor(tree: Tree, start: number, end: number) {
    settle(tree);
    this.tree = tree;
    this.end = end;
    this.moveTo(start);
  }

  moveTo(index: number): void {
    this.index = index;
    if (index >= this.end) return;
    this.node = locate(this.tree, index);
    this.slot = slotOf(this.tree, this.node, index);
  }

  step(): void {
    if (++this.slot < this.node.start + this.node.count) this.index++;
    else this.moveTo(this.index + 1);
  }
}

/** Visits the nodes from the root down to the cursor's run, each with the index at which its run starts. */
function walkPath(cursor: Cursor, visit: (node: Node, start: number) => void): void {
  for (let node = cursor.tree.root!, base = 0; ;) {
    const start = base + node.leftSize;
    visit(node, start);
    if (cursor.index < start) {
      node = node.left!;
    } else {
      base = start + node.count;
      if (cursor.index < base) return;
      node = node.right!;
    }
  }
}

/**
 * The index of the first item after the cursor that does not come before the item at `target`; with `passEquals`,
 * the first that comes after it. A distance of d takes O(log d) comparisons.
 */
export function gallop(cursor: Cursor, target: Cursor, kind: number, passEquals: boolean): number {
  const isBefore = (node: Node, slot: number): boolean => {
    const order = compareSlots(kind, cursor.tree.compare, node, slot, target.node, target.slot);
    return order < 0 || (passEquals && order === 0);
  };
  let run = cursor.node;
  let runStart = cursor.index - (cursor.slot - run.start);
  let low = cursor.slot;
  let high = run.start + run.count - 1;
  let step = 1;
  for (; low + step <= high && isBefore(run, low + step); step *= 2) low += step;
  if (low + step <= high) {
    high = low + step - 1;
  } else if (low === high || isBefore(run, high)) {
    const ownStart = runStart;
    [run, runStart] = lastRunBefore(cursor, ownStart, isBefore);
    low = runStart === ownStart ? high : run.start;
    high = run.start + run.count - 1;
  }
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isBefore(run, middle)) low = middle;
    else high = middle - 1;
  }
  return Math.min(runStart + low - run.start + 1, cursor.end);
}

/** Climbs from the cursor's run while later ancestors start before the target, then descends. */
function lastRunBefore(
  cursor: Cursor,
  runStart: number,
  isBefore: (node: Node, slot: number) => boolean,
): [Node, number] {
  const later: [Node, number][] = [];
  walkPath(cursor, (node, start) => start > runStart && later.push([node, start]));
  let run = cursor.node;
  for (let next = later.pop(); next && isBefore(next[0], next[0].start); next = later.pop()) {
    [run, runStart] = next;
  }
  for (let node = run.right; node !== null;) {
    if (isBefore(node, node.start)) {
      runStart += run.count + node.leftSize;
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return [run, runStart];
}

/** How many items, from both cursors on, are the very same storage: what a clone still shares with its origin. */
export function sharedLength(a: Cursor, b: Cursor): number {
  const run = a.node;
  return a.slot === b.slot && run.keys === b.node.keys && run.codes === b.node.codes
    ? measureShared(a, b)
    : 0;
}

function measureShared(a: Cursor, b: Cursor): number {
  // Where each of a's ancestors ends, counted from the cursor.
  const ends = new Map<Node, number>();
  walkPath(a, (node, start) => ends.set(node, start - node.leftSize + node.size - a.index));
  let length = a.node.start + a.node.count - a.slot;
  walkPath(b, (node, start) => {
    const end = start - node.leftSize + node.size - b.index;
    if (end > length && ends.get(node) === end) length = end;
  });
  return Math.min(length, a.end - a.index, b.end - b.index);
}
