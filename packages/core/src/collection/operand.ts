import { isIterable, wrongArgument } from '../arguments.js';
import { ComparerMismatchError } from '../errors.js';
import { isSameOrder } from '../order/comparer.js';
import type { Compare } from '../order/types.js';
import { load } from '../tree/bulk/load.js';
import { lastOfEachGroup } from '../tree/bulk/merge.js';
import { Reader } from '../tree/bulk/reader.js';
import type { Flavour } from '../tree/flavour.js';
import { whileLocked } from '../tree/lock.js';
import type { Tree } from '../tree/tree.js';
import { endOf, ORDERED, SCOPE, Scope, startOf } from './scope.js';
import type { SetLike } from './types.js';

interface Ordered {
  [ORDERED]?: true;
  [SCOPE]?: Scope;
  comparer: Compare;
  clone(): unknown;
}

function scopeOfOperand(other: unknown): Scope | undefined {
  const ordered = other as Ordered | null | undefined;
  return ordered?.[ORDERED] && ordered[SCOPE];
}

/** Runs an operation with the receiver's tree locked, and the operand's too if it has one. */
export function lockingBoth<R>(tree: Tree, other: unknown, action: () => R): R {
  return whileLocked(tree, () => whileLocked(scopeOfOperand(other)?.tree ?? tree, action));
}

export function readerOver(scope: Scope): Reader {
  return new Reader(scope.tree, startOf(scope), endOf(scope));
}

/** The scope of `other`, if its tree can be merged with `tree` as it is. */
export function mergeableScope(tree: Tree, other: unknown): Scope | undefined {
  const scope = scopeOfOperand(other);
  if (!scope || !isSameOrder(tree.order.compare, scope.tree.order.compare)) return undefined;
  // A map and a set never share runs, so their capacities need not agree.
  const mayShareRuns = tree.flavour.hasValues === scope.tree.flavour.hasValues;
  return mayShareRuns && scope.tree.capacity !== tree.capacity ? undefined : scope;
}

/** Checks an ordered operand's comparer, and undoes its reversal. Any other operand passes through. */
export function inOwnOrder(tree: Tree, other: unknown): unknown {
  const ordered = other as Ordered | null | undefined;
  if (!ordered?.[ORDERED]) return other;
  if (!isSameOrder(tree.order.compare, ordered.comparer)) {
    throw new ComparerMismatchError(
      'The collections have different comparers. Share one comparer between them, or pass other.toArray().',
    );
  }
  return ordered.clone();
}

/** A set-like's members, each read once. */
export interface SetRecord {
  readonly size: number;
  readonly has: (key: unknown) => unknown;
  readonly keys: Iterable<unknown>;
}

/** Checks a set-like as ECMAScript's GetSetRecord does. Undefined for any other iterable. */
export function setRecordOf(other: unknown): SetRecord | undefined {
  const { size, has, keys } = Object(other) as Partial<SetLike<unknown>>;
  const count = Math.trunc(size as number);
  if (count === count && typeof has === 'function' && typeof keys === 'function') {
    if (count < 0) throw new RangeError(`A set-like's size must not be negative, but is ${count}.`);
    return {
      size: count,
      has: (key) => has.call(other, key),
      keys: { [Symbol.iterator]: () => keys.call(other) },
    };
  }
  if (!isIterable(other)) throw wrongArgument('an iterable, or a set-like with size, has and keys', other);
  return undefined;
}

export function isOrdered(other: unknown): boolean {
  return (other as Ordered | null | undefined)?.[ORDERED] === true;
}

/** Reads items into a new tree under the order of `tree`, which the caller has locked. */
export function loadScope(tree: Tree, items: unknown, flavour?: Flavour): Scope {
  return new Scope(load(tree, items, flavour));
}

/** An operand whose items the result may take, as a scope. */
export function readOperand(tree: Tree, other: unknown): Scope {
  const scope = mergeableScope(tree, other);
  const { hasValues, repeats } = tree.flavour;
  // A few keys may have given up their codes by chance. Reading them anew lets the result keep the receiver's.
  const lacksCodes =
    tree.coding !== null && scope?.tree.coding === null && scope.tree.size === scope.tree.root?.count;
  if (scope?.tree.flavour.hasValues === hasValues && !lacksCodes) {
    return scope.tree.flavour.repeats && !repeats
      ? new Scope(lastOfEachGroup(tree, readerOver(scope)))
      : scope;
  }
  const source = inOwnOrder(tree, other);
  return loadScope(tree, (!hasValues && setRecordOf(source)?.keys) || source);
}
