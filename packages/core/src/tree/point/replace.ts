// Replacing the key or the value at a place.
import { assertUnlocked } from '../lock.js';
import { cacheFirst, type Node } from '../nodes/node.js';
import { writeItem, writeValue } from '../nodes/run.js';
import type { Tree } from '../tree.js';
import { copyPath, isWritable } from './claim.js';
import type { Place } from './place.js';
import { admitKey, dropCodes } from './recode.js';

function writableRun(tree: Tree, { node, offset, index }: Place): Node {
  return isWritable(tree, node) ? node : copyPath(tree, index - offset);
}

export function replaceValue(tree: Tree, place: Place, value: unknown): void {
  const run = writableRun(tree, place);
  writeValue(run, run.start + place.offset, value);
}

/** In a tree without values. The key must belong between the neighbours of the place. */
export function replaceKey(tree: Tree, place: Place, key: unknown, relation: 'equal' | 'unequal'): void {
  assertUnlocked(tree);
  const code = admitKey(tree, key);
  if (code !== code && tree.coding !== null) dropCodes(tree);
  const run = writableRun(tree, place);
  writeItem(run, run.start + place.offset, code, key, undefined);
  cacheFirst(run);
  tree.version++;
  if (relation === 'equal') return;
  tree.changes++;
  tree.moves++;
}
