import { isIterable, wrongArgument } from '../arguments.js';
import { ComparerMismatchError } from '../errors.js';
import { isSameOrder } from '../order/comparer.js';
import type { Compare } from '../order/types.js';
import { Cursor } from '../tree/cursor.js';
import { load } from '../tree/load.js';
import { MAP, MULTISET, SET, type Tree, whileBusy } from '../tree/tree.js';
import { endOf, SCOPE, Scope, startOf } from './scope.js';
import type { SetLike } from './types.js';

/** Marks our collections, also those of another build or version, whose trees we must not touch. */
export const ORDERED = Symbol.for('ordered-collections.collection');

interface Ordered {
  [ORDERED]?: true;
  [SCOPE]?: Scope;
  comparer: Compare;
  clone(): unknown;
}

export function cursorOver(scope: Scope): Cursor {
  return new Cursor(scope.tree, startOf(scope), endOf(scope));
}

/** The scope of `other`, if its tree can be merged with `tree` as it is. */
export function mergeableScope(tree: Tree, other: unknown): Scope | undefined {
  const scope = (other as Ordered | null | undefined)?.[SCOPE];
  if (!scope || !isSameOrder(tree.compare, scope.tree.compare)) return undefined;
  // A map and a set never share runs, so their capacities need not agree.
  const mayShareRuns = (tree.flavour === MAP) === (scope.tree.flavour === MAP);
  return mayShareRuns && scope.tree.capacity !== tree.capacity ? undefined : scope;
}

/** Checks an ordered operand's comparer, and undoes its reversal. Any other operand passes through. */
export function inOwnOrder(tree: Tree, other: unknown): unknown {
  const ordered = other as Ordered | null | undefined;
  if (!ordered?.[ORDERED]) return other;
  if (!isSameOrder(tree.compare, ordered.comparer)) {
    throw new ComparerMismatchError(
      'The collections have different comparers. Share one comparer between them, or pass other.toArray().',
    );
  }
  return ordered.clone();
}

/** The keys of a set-like, checked as ECMAScript's GetSetRecord does. Undefined for any other iterable. */
function setLikeKeys(other: unknown): Iterable<unknown> | undefined {
  const { size, has, keys } = Object(other) as Partial<SetLike<unknown>>;
  const count = Math.trunc(size as number);
  if (count === count && typeof has === 'function' && typeof keys === 'function') {
    if (count < 0) throw new RangeError(`A set-like's size must not be negative, but is ${count}.`);
    return { [Symbol.iterator]: () => keys.call(other) };
  }
  if (!isIterable(other)) throw wrongArgument('an iterable, or a set-like with size, has and keys', other);
  return undefined;
}

export function keysOf(other: unknown): Iterable<unknown> {
  return setLikeKeys(other) ?? (other as Iterable<unknown>);
}

/** Reads items into a new tree under the order of `tree`, which its comparer and source may not change meanwhile. */
export function loadScope(tree: Tree, items: unknown, flavour?: number): Scope {
  return new Scope(whileBusy(tree, () => load(tree, items, flavour)));
}

/** An operand of set algebra as a scope. Unless its items are to be `stored`, only its keys matter. */
export function readOperand(tree: Tree, other: unknown, stored: boolean): Scope {
  const scope = mergeableScope(tree, other);
  const flavour = scope?.tree.flavour;
  if (scope && (!stored || flavour === tree.flavour || (flavour === SET && tree.flavour === MULTISET))) {
    return scope;
  }
  const source = inOwnOrder(tree, other);
  if (tree.flavour !== MAP) return loadScope(tree, keysOf(source));
  const keys = stored ? undefined : setLikeKeys(source);
  return keys ? loadScope(tree, keys, SET) : loadScope(tree, source);
}
