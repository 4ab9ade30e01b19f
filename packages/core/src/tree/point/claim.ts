// Getting a run ready to be changed in place: copying what is shared, and adjusting the subtree sizes above it.
import { assertUnlocked } from '../lock.js';
import { type Node, own } from '../nodes/node.js';
import { unshareRun } from '../nodes/run.js';
import { recordChange, type Tree } from '../tree.js';

/** Whether the tree may change a run in place now. If so, the path to it is the tree's own too. */
export function isWritable(tree: Tree, run: Node): boolean {
  return run.owner === tree.owner && run.sharesRun === false && tree.locked === 0;
}

/** As `claimRun`, for a run that is the last to start with its code. */
export function claimByCode(tree: Tree, run: Node, gain: number): Node {
  if (!isWritable(tree, run)) return copyByCode(tree, run, gain);
  for (let node = tree.root!; node !== run;) {
    if (run.code < node.code) {
      node.leftSize = (node.leftSize + gain) | 0;
      node = node.left!;
    } else {
      node = node.right!;
    }
  }
  recordChange(tree, gain);
  return run;
}

function copyByCode(tree: Tree, run: Node, gain: number): Node {
  assertUnlocked(tree);
  const owner = tree.owner;
  let original = tree.root!;
  let node = (tree.root = own(owner, original));
  while (original !== run) {
    if (run.code < node.code) {
      node.leftSize = (node.leftSize + gain) | 0;
      node = node.left = own(owner, (original = node.left!));
    } else {
      node = node.right = own(owner, (original = node.right!));
    }
  }
  if (node.sharesRun) unshareRun(tree, node);
  recordChange(tree, gain);
  return node;
}

/** Accounts for a gain of items in the last run (`end` 1) or the first (-1), which must be writable. */
export function resizeEnd(tree: Tree, run: Node, end: number, gain: number): void {
  if (end < 0)
    for (let node = tree.root!; node !== run; node = node.left!) node.leftSize = (node.leftSize + gain) | 0;
  recordChange(tree, gain);
}

/** Makes the run that starts at an index writable, and accounts for a gain of items in it. It may be a copy. */
export function claimRun(tree: Tree, run: Node, runIndex: number, gain: number): Node {
  if (!isWritable(tree, run)) run = copyPath(tree, runIndex);
  let node = tree.root!;
  for (let index = runIndex; node !== run;) {
    if (index < node.leftSize) {
      node.leftSize = (node.leftSize + gain) | 0;
      node = node.left!;
    } else {
      index = (index - node.leftSize - node.count) | 0;
      node = node.right!;
    }
  }
  recordChange(tree, gain);
  return run;
}

/** Copies whatever is shared on the way to the run that starts at an index, and that run too. */
export function copyPath(tree: Tree, runIndex: number): Node {
  assertUnlocked(tree);
  const owner = tree.owner;
  let node = (tree.root = own(owner, tree.root!));
  for (let index = runIndex; index !== node.leftSize;) {
    if (index < node.leftSize) {
      node = node.left = own(owner, node.left!);
    } else {
      index -= node.leftSize + node.count;
      node = node.right = own(owner, node.right!);
    }
  }
  if (node.sharesRun) unshareRun(tree, node);
  return node;
}
