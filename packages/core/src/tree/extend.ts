import { assertOrderable } from '../order/natural.js';
import { prefixCode } from '../order/prefix.js';
import { recopyFingerRun, recordEdit } from './edit.js';
import { locate } from './locate.js';
import { keyIn, type Node } from './node.js';
import { pushItem, unshiftItem } from './run.js';
import { compareKeys } from './search.js';
import { ANY, MAX_SIZE, NUMBERS, STRINGS, type Tree } from './tree.js';

/**
 * Adds a key beyond the end at which the last one was added, with one comparison and no descent. False if it does
 * not belong there, or if anything else is unusual. Sorted input is several times faster for this shortcut.
 */
export function tryExtend(tree: Tree, key: unknown, value: unknown): boolean {
  const { kind, size, trend } = tree;
  if (size === 0 || size === MAX_SIZE || tree.busy !== 0) return false;
  const index = trend > 0 ? size - 1 : 0;
  let node = locate(tree, index);
  const slot = trend > 0 ? node.start + node.count - 1 : node.start;
  let code = 0;
  if (kind === NUMBERS && typeof key === 'number') {
    code = key;
    if (!((code - node.codes![slot]) * trend > 0)) return false;
  } else if (kind === STRINGS && typeof key === 'string') {
    code = prefixCode(key);
    const lead = (code - node.codes![slot]) * trend;
    const stored = node.keys![slot] as string;
    if (lead < 0 || (lead === 0 && !(trend > 0 ? key > stored : key < stored))) return false;
  } else {
    if (kind !== ANY || !isBeyond(tree, key, node, slot)) return false;
    // The comparer may have read the tree, and so moved the finger.
    node = locate(tree, index);
  }
  if (node.count === tree.capacity || node.runOwner !== tree.owner) return false;
  if (trend > 0) pushItem(node, code, key, value);
  else
    unshiftItem(node.start > 0 ? node : recopyFingerRun(tree, tree.capacity - node.count), code, key, value);
  recordEdit(tree, 1);
  return true;
}

function isBeyond(tree: Tree, key: unknown, node: Node, slot: number): boolean {
  if (tree.natural) assertOrderable(key);
  return compareKeys(tree, key, keyIn(node, slot)) * tree.trend > 0;
}
