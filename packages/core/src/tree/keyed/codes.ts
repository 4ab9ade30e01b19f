// Whether a tree has codes, and which. No other module decides that.
//
// A code is a double that stands for a key in a search. These hold between any two changes:
//
// - If `tree.coding` is not null, the tree has items, and every run has a code for each of them.
// - From the first item to the last, the codes never fall. Every search by code relies on it.
// - Each key has its own code, except a stray: a text, or a row sorted by one, that the comparer puts where its guessed
//   code would fall. A stray has a neighbour's code, so a search by code misses it, and the comparer finds it.
// - If `tree.coding` is null, a run may still have codes. No search reads them, and they go when the run is next copied.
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
//                              or it joins a larger tree that has codes              alignCodes
//     none, guessed → any      it is still small, and has had 1,024 changes          reviewCodes
//     sure → sure              a key needs the wider form of the coding              admitKey
//     sure, guessed → none     a key has no code, or large groups share one          admitKey, reviewCodes
//     guessed → none           a number's code would fall, or strays become common   mendAround, mendCodes
//
// An emptied tree starts afresh.
import { assertEqualsItself } from '../../order/checked.js';
import { admit, areVaried, type Coding, commonCoding, NO_CODE, trusted } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import { hasRoom, mustSplit, trendAt } from '../edit/reshape.js';
import { whileLocked } from '../lock.js';
import { cacheFirst, copyLinks, keyIn, type Node, valueIn } from '../nodes/node.js';
import { codeNear, keyAt, type Place } from '../nodes/place.js';
import { blankRun, writeItem } from '../nodes/run.js';
import { adopt, emptyLike, share, type Tree } from '../tree.js';
import { fallsIn, recodeStrays, straysAt } from './strays.js';

// Among fewer keys, confirming a guess costs as much as a search.
const MIN_GUESS_SIZE = 32;
// A collator is so slow that the guessed codes of rows pay in groups of this many times the usual size.
const GUESS_SLACK = 4;
// The number of changes after which a tree may take codes up again, and the size up to which it may. That reads every key.
const SECOND_REVIEW = 1024;
const MOST_TO_RECODE = 4096;
// An operation that is to take O(log n) may spend time on this many keys' codes, beyond the items that it writes.
const RECODING_ALLOWANCE = 1024;

/** `Tree` declares the field as read-only, so that other modules do not set it by accident. */
function setCoding(tree: { coding: Coding | null }, coding: Coding | null): void {
  tree.coding = coding;
}

function dropCodes(tree: Tree): void {
  setCoding(tree, null);
  tree.doubts = 0;
  // A new owner mark makes the tree copy each run before it next changes, and the copy leaves the codes out.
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

/**
 * Whether a key can be stored with this code, or NaN, at once: the codes will stay in order, and the tree need not
 * reconsider its coding.
 *
 * @param isConfirmed - Whether the codes gave its place, and the comparer agreed. Then even a guessed code fits there.
 */
export function fitsAsItIs(tree: Tree, code: number, isConfirmed: boolean = false): boolean {
  const { coding, size, changes, root } = tree;
  if (coding === null) return changes !== SECOND_REVIEW;
  const isSure = coding.isGuess === false || (isConfirmed && tree.doubts === 0 && changes !== SECOND_REVIEW);
  return isSure && code === code && (size > 1 || !coding.mayCrowd || code !== root!.code);
}

/** The code with which to add a key, whose `codeOf` is `code`. */
export function codeToAdd(tree: Tree, code: number, key: unknown): number {
  // If the first two keys share a code, as paths do, most will.
  if (tree.size === 1 && tree.coding?.mayCrowd && code === tree.root!.code) dropCodes(tree);
  return admitKey(tree, code, key);
}

/** A key's code. For one that has none as the tree stands, the coding widens, or else the tree gives its codes up. */
export function admitKey(tree: Tree, code: number, key: unknown): number {
  if (code === code || tree.coding === null) return code;
  code = whileLocked(tree, () => admit(tree, key));
  if (code !== code) dropCodes(tree);
  return code;
}

/**
 * Whether a code lies between that of the item at the index `previous` and that of the item after a place. Each code
 * that does counts in favour of a guess.
 */
export function fitsBetween(tree: Tree, place: Place, previous: number, code: number): boolean {
  const next = place.index + 1;
  const fits =
    !(previous >= 0 && code < codeNear(tree, place, previous)) &&
    !(next < tree.size && code > codeNear(tree, place, next));
  if (fits && tree.doubts > 0) tree.doubts--;
  return fits;
}

/**
 * Restores the rule that codes never fall, after a key whose code does not fit was stored at an index. Where as few of
 * its neighbours would have to change their codes, that key is the one that changes.
 */
export function mendAround(tree: Tree, index: number): void {
  if (index > 0 && !mendFall(tree, index, false)) return;
  if (index + 1 < tree.size) mendFall(tree, index + 1, true);
}

/** Whether to decide on the codes afresh, before an item is added after a place. */
export function isDueForReview(tree: Tree, { node, index }: Place): boolean {
  const { coding, size } = tree;
  // A stretch of keys that share a code is a sign that the keys may have changed character as the tree grew.
  const middle = node.start + (node.count >> 1);
  const mayHaveCrowded =
    coding?.mayCrowd === true && node.count >= 16 && node.codes![middle] === node.codes![middle - 8];
  const trend = trendAt(tree, index + 1);
  if (mayHaveCrowded ? !hasRoom(node, trend) : node.count === size && mustSplit(tree, node, trend))
    return true;
  // The keys in the first run may be unlike the later ones, so the choice is made once more while the tree is small.
  const isSecond = tree.changes === SECOND_REVIEW && size <= MOST_TO_RECODE && node.count < size;
  return isSecond && trusted(coding) === null && typeof keyIn(node, node.start) !== 'number';
}

/** Gives a small tree codes, or takes those of any tree away, by how well they tell its keys apart. */
export function reviewCodes(tree: Tree): void {
  const { size, coding, order } = tree;
  const keyOfIndex = (index: number): unknown => keyAt(tree, index);
  const coded = whileLocked(tree, () => {
    const best = trusted(coding) ?? (size > MOST_TO_RECODE ? coding : order.codingOfSorted(size, keyOfIndex));
    if (!isWorthKeeping(best, size, keyOfIndex)) return null;
    return best === coding ? tree : withCodes(tree, best);
  });
  if (coded === null && coding !== null) dropCodes(tree);
  else if (coded !== null && coded !== tree) adopt(tree, coded);
}

/** Whether the codes of some sorted keys pay. */
function isWorthKeeping(
  coding: Coding | null,
  size: number,
  keyAt: (index: number) => unknown,
  codes?: ArrayLike<number>,
): boolean {
  if (!coding?.mayCrowd) return coding !== null;
  const codeAt = (index: number): number => codes?.[index] ?? coding.code(keyAt(index));
  if (!coding.isGuess) return areVaried(size, keyAt, codeAt, 1);
  // Guessed codes of texts spare slow comparisons even in large groups. But the rows in a group mostly have the very same
  // text, which is quick to compare.
  return typeof keyAt(size >> 1) !== 'object' || areVaried(size, keyAt, codeAt, GUESS_SLACK);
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
  const { size } = keys;
  const keyOfIndex = (index: number): unknown => keys.keyAt(index);
  if (isKept && order.traits.guess && size >= Math.min(MIN_GUESS_SIZE, like.capacity)) {
    const guess = like.coding ?? order.codingOfSorted(size, keyOfIndex);
    if (guess !== null && (guess === like.coding || isWorthKeeping(guess, size, keyOfIndex)))
      keys.takeCodes(guess);
    return keys.coding;
  }
  // Keys that are to join a tree with codes keep theirs, or it would lose its own.
  return like.coding !== null || isWorthKeeping(keys.coding, size, keyOfIndex, keys.codes)
    ? keys.coding
    : null;
}

/**
 * Prepares two locked trees for a merge, and gives the coding of its result. That has no codes unless both trees have
 * the same. Fewer keys may lack them by chance, or have guessed otherwise, and must not cost the others theirs. So the
 * smaller tree may be replaced by a copy with the other's codes. The result must go through `mendCodes`.
 *
 * @param mayReadSmaller - Whether the merge may take time for each item of the smaller tree.
 */
export function alignCodes(
  a: Tree,
  b: Tree,
  mayReadSmaller: () => boolean,
): [a: Tree, b: Tree, coding: Coding | null] {
  if (a.size === 0 || b.size === 0) return [a, b, a.coding ?? b.coding];
  const givesWay = (tree: Tree, other: Tree): boolean => {
    if (other.coding === null || commonCoding(tree.coding, other.coding) !== null) return false;
    if (tree.coding === null && tree.root!.count === tree.size) return true;
    // A copy keeps the lengths of the runs, which could be too short for the longer runs of numbers.
    if (other.coding.sign !== 0) return false;
    return tree.size <= other.size / 2 && (tree.size <= RECODING_ALLOWANCE || mayReadSmaller());
  };
  if (givesWay(a, b)) a = withCodes(a, b.coding, b.size);
  else if (givesWay(b, a)) b = withCodes(b, a.coding, a.size);
  return [a, b, commonCoding(a.coding, b.coding)];
}

/**
 * A copy of a locked tree, with codes from this coding. If some key has no such code, or too many would be strays, it
 * gives the tree itself.
 *
 * @param joined - The size of a tree that the copy is to join, whose keys make up for some strays.
 */
function withCodes(tree: Tree, coding: Coding | null, joined: number = 0): Tree {
  if (coding === null) return tree;
  const copy = emptyLike(tree, coding);
  let isCoded = true;
  const recode = (node: Node | null): Node | null => {
    if (node === null || !isCoded) return null;
    const run = blankRun(copy, node.count);
    for (let slot = node.start; isCoded && run.count < node.count; slot++) {
      const key = keyIn(node, slot);
      const code = admit(copy, key);
      isCoded = code === code;
      writeItem(run, run.count++, code, key, tree.flavour.hasValues ? valueIn(node, slot) : undefined);
    }
    cacheFirst(run);
    copyLinks(run, node);
    run.left = recode(node.left);
    run.right = recode(node.right);
    return run;
  };
  copy.root = recode(tree.root);
  copy.size = tree.size;
  copy.doubts = 0;
  return isCoded && mendCodes(copy, joined >> 1).coding !== null ? copy : tree;
}

/**
 * Sees that the codes of a tree that was just built never fall. Only guessed ones can.
 *
 * @param added - How many of its keys are new. Most will fit, which makes up for a few strays.
 */
export function mendCodes(tree: Tree, added: number = 0): Tree {
  if (!tree.coding?.isGuess) return tree;
  tree.doubts -= added >> 1;
  const { falls, written } = fallsIn(tree);
  falls.every((index) => mendFall(tree, index, true, written + RECODING_ALLOWANCE));
  tree.doubts = Math.max(0, tree.doubts);
  return tree;
}

/** Makes strays of the keys that cause a fall, if they are `most` or fewer. Else it gives the codes up, and returns false. */
function mendFall(
  tree: Tree,
  index: number,
  raisesInTie: boolean,
  most: number = RECODING_ALLOWANCE,
): boolean {
  const strays = straysAt(tree, index, raisesInTie, most);
  if (strays === null) return true;
  const count = strays.end - strays.start;
  const { isGuess, sign } = tree.coding!;
  // Each key that fits takes one doubt away, so in the long run a third of them may be strays.
  tree.doubts += 2 * count;
  // Only a guess can have strays. A number that is stored as its code cannot be one, because another code would change it.
  if (!isGuess || sign !== 0 || count > most || tree.doubts > 16 + tree.size / 4) dropCodes(tree);
  else recodeStrays(tree, strays);
  return tree.coding !== null;
}
