// Getting a run ready to be changed in place.
import { assertUnlocked } from '../lock.js';
import { type Node, own } from '../nodes/node.js';
import { unshareRun } from '../nodes/run.js';
import type { Tree } from '../tree.js';

/** Whether the tree may change a run in place now. If so, the path to it is the tree's own too. */
export function isWritable(tree: Tree, run: Node): boolean {
  return run.owner === tree.owner && run.sharesRun === false && tree.locked === 0;
}

/**
 * Makes the run that starts at an index the tree's own, by copying whatever is shared on the way to it. It adds
 * `gain` to the sizes above the run, and returns the run or its copy.
 */
export function claimRun(tree: Tree, run: Node, runIndex: number, gain: number): Node {
  if (!isWritable(tree, run)) run = copyPath(tree, runIndex);
  for (let node = tree.root!, index = runIndex; node !== run;) {
    if (index < node.leftSize) {
      node.leftSize += gain;
      node = node.left!;
    } else {
      index -= node.leftSize + node.count;
      node = node.right!;
    }
  }
  return run;
}

function copyPath(tree: Tree, runIndex: number): Node {
  assertUnlocked(tree);
  const { owner } = tree;
  tree.tail = null;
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
