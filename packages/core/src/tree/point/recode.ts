// Giving up codes, and taking them up again. A tree decides while it is a single run, when a change costs little.
import { admit, isWorthKeeping } from '../../order/coding.js';
import { whileLocked } from '../lock.js';
import { cacheFirst, keyIn } from '../nodes/node.js';
import { blankCodes, lengthOf } from '../nodes/run.js';
import { share, type Tree } from '../tree.js';
import { copyPath } from './claim.js';
import { codeOf } from './search.js';

/** The code of a key that is about to be stored, or NaN. */
export function admitKey(tree: Tree, key: unknown): number {
  return tree.coding === null ? NaN : whileLocked(tree, () => admit(tree, key));
}

/** Makes way for a key that has no code. Each run loses its codes when it is next copied on write. */
export function dropCodes(tree: Tree): void {
  tree.coding = null;
  share(tree);
}

/** Drops the codes of a tree of one run, whose keys are stored. */
export function dropSoleCodes(tree: Tree): void {
  const run = copyPath(tree, 0);
  tree.coding = run.codes = null;
  cacheFirst(run);
}

/**
 * Before a tree's only run is split for a key: gives it codes or takes them away, by how well they tell its keys
 * apart. Returns the key's code.
 */
export function reviewCodes(tree: Tree, key: unknown): number {
  const { start, count, codes } = tree.root!;
  if (tree.coding === null) restoreCodes(tree);
  else if (!isWorthKeeping(tree.coding, codes!, start, start + count)) dropSoleCodes(tree);
  return codeOf(tree, key);
}

function restoreCodes(tree: Tree): void {
  const root = tree.root!;
  const { start, count } = root;
  const coding = whileLocked(tree, () => tree.order.codingFor(keyIn(root, start)));
  if (coding?.ties?.whole !== true || root.codes !== null) return;
  const codes = blankCodes(lengthOf(root));
  for (let slot = start; slot < start + count; slot++) {
    codes[slot] = whileLocked(tree, () => coding.code(keyIn(root, slot)));
    if (Number.isNaN(codes[slot])) return;
  }
  if (!isWorthKeeping(coding, codes, start, start + count)) return;
  const run = copyPath(tree, 0);
  tree.coding = coding;
  run.codes = codes;
  run.first = undefined;
  cacheFirst(run);
}
