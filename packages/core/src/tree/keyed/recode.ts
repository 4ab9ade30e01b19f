// Choosing codes, giving them up, and taking them up again. A tree decides while it is a single run.
import { assertEqualsItself } from '../../order/checked.js';
import { admit, type Coding, isWorthKeeping, NO_CODE } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import { assertUnlocked, whileLocked } from '../lock.js';
import { cacheFirst, keyIn, valueIn } from '../nodes/node.js';
import { keyAt, type Place } from '../nodes/place.js';
import { blankRun, writeItem } from '../nodes/run.js';
import { adopt, emptyLike, share, type Tree } from '../tree.js';

/** Chooses the coding of an empty tree, and returns the code of its first key. That key also tests the comparer. */
export function chooseCoding(tree: Tree, key: unknown): number {
  const { order } = tree;
  tree.locked = 1;
  try {
    const coding = order.codingFor(key);
    const code = coding === null ? NO_CODE : coding.code(key);
    if (code !== code && order.natural) assertOrderable(key);
    if (code !== code || (!coding!.isExact && typeof key === 'object')) {
      assertEqualsItself(order.compare, key);
    }
    if (code === code) tree.coding = coding;
    return code;
  } finally {
    tree.locked = 0;
  }
}

/** The code of a key that is about to be stored. If it has none, the tree gives its codes up. */
export function admitKey(tree: Tree, key: unknown): number {
  assertUnlocked(tree);
  if (tree.coding === null) return NO_CODE;
  const code = whileLocked(tree, () => admit(tree, key));
  if (code !== code) dropCodes(tree);
  return code;
}

/** The code with which to store a key after a place. The tree gives its codes up if the key shows them useless. */
export function fitCode(tree: Tree, { node, offset }: Place, code: number, key: unknown): number {
  if (code !== code) return admitKey(tree, key);
  const { mayCrowd, isGuess } = tree.coding!;
  const slot = node.start + offset;
  const isOutOfOrder =
    (offset >= 0 && code < node.codes![slot]) || (offset + 1 < node.count && code > node.codes![slot + 1]);
  // If the first two keys share a code, as paths do, most will.
  if ((isGuess && isOutOfOrder) || (tree.size === 1 && mayCrowd && code === node.code)) dropCodes(tree);
  return code;
}

/** Each run loses its codes when it is next copied on write. */
function dropCodes(tree: Tree): void {
  tree.coding = null;
  share(tree);
}

/** Gives a tree of one run codes or takes them away, by how well they tell its keys apart. Returns a new key's code. */
export function reviewCodes(tree: Tree, key: unknown): number {
  const { start, count, codes } = tree.root!;
  if (tree.coding === null) {
    const coded = whileLocked(tree, () =>
      withCodes(tree, tree.order.codingBetween(keyAt(tree, 0), keyAt(tree, count - 1))),
    );
    if (coded.coding !== null && isWorthKeeping(coded.coding, coded.root!.codes!, 0, count))
      adopt(tree, coded);
  } else if (!isWorthKeeping(tree.coding, codes!, start, start + count)) {
    dropCodes(tree);
  }
  return admitKey(tree, key);
}

/** A copy with codes of a locked tree that has none, if it is one run and all its keys have one. Else the tree. */
export function withCodes(tree: Tree, coding: Coding | null): Tree {
  const { root, size } = tree;
  if (coding === null || tree.coding !== null || root?.count !== size) return tree;
  const copy = emptyLike(tree);
  copy.coding = coding;
  const run = blankRun(copy, size);
  for (let slot = root.start; run.count < size; slot++) {
    const key = keyIn(root, slot);
    const code = admit(copy, key);
    if (code !== code) return tree;
    writeItem(run, run.count++, code, key, tree.flavour.hasValues ? valueIn(root, slot) : undefined);
  }
  cacheFirst(run);
  copy.root = run;
  copy.size = size;
  return copy;
}
