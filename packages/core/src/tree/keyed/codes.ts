// Whether a tree has codes, and which. No other module decides that.
//
// A code is a double that stands for a key in a search. These hold between any two changes:
//
// - If `tree.coding` is not null, the tree has items, and every run has a code for each of them.
// - From the first item to the last, the codes never fall. Every search by code relies on it.
// - If it is null, a run may still have codes. No search reads them, and they go when the run is next copied.
//
// A tree is in one of three states:
//
//     none      The comparer searches alone.
//     sure      The library made the order, so a lower code means a lower key.
//     guessed   A user's comparer seems to follow the codes. It confirms each place that they suggest.
//
// These move it between them:
//
//     none → sure              its first key has a code                              chooseCodes
//     none → sure, guessed     its only run is about to split, it is built in bulk,  reviewCodes, codingForLoad,
//                              or it is one run that joins a tree with codes         alignCodes
//     sure → sure              a key needs the wider form of the coding              admitKey
//     sure, guessed → none     a key has no code, or most keys share one             admitKey, reviewCodes
//     guessed → none           a key's place would make the codes fall               fitBetween, mendCodes
//
// An emptied tree starts afresh.
import { assertEqualsItself } from '../../order/checked.js';
import { admit, type Coding, commonCoding, isWorthKeeping, NO_CODE, trusted } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import { mustSplit, trendAt } from '../edit/reshape.js';
import { whileLocked } from '../lock.js';
import { cacheFirst, firstRun, keyIn, lastRun, type Node, valueIn } from '../nodes/node.js';
import { codeNear, keyAt, type Place } from '../nodes/place.js';
import { blankRun, writeItem } from '../nodes/run.js';
import { adopt, emptyLike, share, type Tree } from '../tree.js';

// Among fewer keys, confirming a guess costs as much as a search.
const MIN_GUESS_SIZE = 32;

/** To all other modules, the field is read-only. */
function setCoding(tree: { coding: Coding | null }, coding: Coding | null): void {
  tree.coding = coding;
}

function dropCodes(tree: Tree): void {
  setCoding(tree, null);
  // So that each run is copied, without its codes, before it next changes.
  share(tree);
}

/** A key's code, or NaN if it has none in this tree. */
export function codeOf(tree: Tree, key: unknown): number {
  const { coding, locked } = tree;
  if (coding === null) return NO_CODE;
  tree.locked = 1;
  try {
    // Subtracting tells V8 that this is a double.
    const code = coding.code(key) - 0;
    tree.locked = locked;
    return code;
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
}

/** Chooses the coding of an empty tree, and returns the code of its first key. That key also tests the comparer. */
export function chooseCodes(tree: Tree, key: unknown): number {
  const { order } = tree;
  tree.locked = 1;
  try {
    const coding = order.codingFor(key);
    const code = coding === null ? NO_CODE : coding.code(key);
    if (code !== code && order.natural) assertOrderable(key);
    if (code !== code || (!coding!.isExact && typeof key === 'object')) {
      assertEqualsItself(order.compare, key);
    }
    if (code === code) setCoding(tree, coding);
    return code;
  } finally {
    tree.locked = 0;
  }
}

/** Whether a key with this code, or NaN, can be stored with no thought for the codes. */
export function fitsAsItIs({ coding, size }: Tree, code: number): boolean {
  return coding === null || (coding.isGuess === false && code === code && (size > 1 || !coding.mayCrowd));
}

/** The code with which to store a key after a place, in a tree that has codes. `code` is the key's own, or NaN. */
export function codeToInsert(tree: Tree, place: Place, code: number, key: unknown): number {
  if (code !== code) return admitKey(tree, key);
  const { mayCrowd, isGuess } = tree.coding!;
  if (isGuess === true) return fitBetween(tree, place, place.index, code);
  // If the first two keys share a code, as paths do, most will.
  if (tree.size === 1 && mayCrowd && code === place.node.code) dropCodes(tree);
  return code;
}

/** The code with which to store a key in the place of another. */
export function codeToReplace(tree: Tree, place: Place, key: unknown): number {
  let code = codeOf(tree, key);
  if (code !== code) code = admitKey(tree, key);
  if (code !== code || code === codeNear(tree, place, place.index)) return code;
  return fitBetween(tree, place, place.index - 1, code);
}

/** The code of a key that has none as the tree stands: that of a wider coding, or NaN once the tree has no codes. */
function admitKey(tree: Tree, key: unknown): number {
  if (tree.coding === null) return NO_CODE;
  const code = whileLocked(tree, () => admit(tree, key));
  if (code !== code) dropCodes(tree);
  return code;
}

/** The code for an item that goes after the one at index `previous`, and before the one that follows a place. */
function fitBetween(tree: Tree, place: Place, previous: number, code: number): number {
  const next = place.index + 1;
  const falls =
    (previous >= 0 && code < codeNear(tree, place, previous)) ||
    (next < tree.size && code > codeNear(tree, place, next));
  if (falls) dropCodes(tree);
  return code;
}

/** Whether adding an item after a place will split the tree's only run. */
export function isDueForReview(tree: Tree, { node, index }: Place): boolean {
  return node.count === tree.size && mustSplit(tree, node, trendAt(tree, index + 1));
}

/** Gives a tree of one run codes or takes them away, by how well they tell its keys apart. */
export function reviewCodes(tree: Tree): void {
  const { start, count, codes } = tree.root!;
  if (tree.coding === null) {
    const coded = whileLocked(tree, () =>
      withCodes(
        tree,
        tree.order.codingOfSorted(count, (index) => keyAt(tree, index)),
      ),
    );
    if (coded.coding !== null && isWorthKeeping(coded.coding, coded.root!.codes!, 0, count))
      adopt(tree, coded);
  } else if (!isWorthKeeping(tree.coding, codes!, start, start + count)) {
    dropCodes(tree);
  }
}

/** Sorted keys on their way into a tree. They have codes already if the library made their order. */
export interface SortedKeys {
  readonly size: number;
  readonly coding: Coding | null;
  readonly codes: ArrayLike<number>;
  keyAt(index: number): unknown;
  /** Gives the keys these codes, if each has one. */
  takeCodes(coding: Coding): void;
}

/** The coding of a tree that is built in bulk, to become or to join `like`. It must then go through `mendCodes`. */
export function codingForLoad(like: Tree, keys: SortedKeys, isKept: boolean): Coding | null {
  const { order } = like;
  if (isKept && order.traits === undefined && keys.size >= Math.min(MIN_GUESS_SIZE, like.capacity)) {
    const guess = like.coding ?? order.codingOfSorted(keys.size, (index) => keys.keyAt(index));
    if (guess !== null) keys.takeCodes(guess);
  }
  const { coding, codes, size } = keys;
  // Keys that are to join a tree with codes keep theirs, or it would lose its own.
  const isWanted =
    trusted(like.coding) !== null || (coding !== null && isWorthKeeping(coding, codes, 0, size));
  return isWanted ? coding : null;
}

/**
 * Two locked trees, as they should go into one, and the coding of that. A few keys may lack codes by chance, and must
 * not cost the others theirs. The result must go through `mendCodes`.
 */
export function alignCodes(a: Tree, b: Tree): [a: Tree, b: Tree, coding: Coding | null] {
  if (a.size === 0 || b.size === 0) return [a, b, a.coding ?? b.coding];
  a = withCodes(a, b.coding);
  b = withCodes(b, a.coding);
  return [a, b, commonCoding(a.coding, b.coding)];
}

/** A copy with codes of a locked tree that has none, if it is one run and all its keys have one. Else the tree. */
function withCodes(tree: Tree, coding: Coding | null): Tree {
  const { root, size } = tree;
  if (coding === null || tree.coding !== null || root?.count !== size) return tree;
  const copy = emptyLike(tree, coding);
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
  return mendCodes(copy).coding === null ? tree : copy;
}

/** Sees that the codes of a tree that was just built never fall. Only guessed ones can. */
export function mendCodes(tree: Tree): Tree {
  if (tree.coding?.isGuess && fallsIn(tree).length > 0) dropCodes(tree);
  return tree;
}

/** The indexes at which the codes of a new tree fall. Of what it took whole from another, it reads only the ends. */
function fallsIn(tree: Tree): number[] {
  const falls: number[] = [];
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
    previous = codes![start + count - 1];
    if (isNew) visit(node.right, index + count);
  };
  visit(tree.root, 0);
  return falls;
}
