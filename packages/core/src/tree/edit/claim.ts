// Getting a run ready to be changed in place.
import { assertUnlocked } from '../lock.js';
import { type Node, own } from '../nodes/node.js';
import { unshareRun } from '../nodes/run.js';
import type { Tree } from '../tree.js';

/**
 * Makes the run that starts at an index the tree's own, by copying whatever is shared on the way to it. It adds
 * `gain` to the sizes above the run, and returns the run or its copy.
 */
export function claimRun(tree: Tree, run: Node, runIndex: number, gain: number): Node {
  assertUnlocked(tree);
  // The path to a node that is the tree's own is its own too.
  if (run.owner !== tree.owner || run.sharesRun === true) run = copyPath(tree, runIndex);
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
  const { owner } = tree;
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
