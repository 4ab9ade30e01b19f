// Reading the other side of algebra, a bulk change or a diff.
import { assertIterable, isIterable, wrongArgument } from '../../support/arguments.js';
import { ComparerMismatchError } from '../../support/errors.js';
import { isSameOrder } from '../../order/comparer.js';
import type { Compare } from '../../order/types.js';
import { newError } from '../../support/stack.js';
import type { Purpose } from '../../tree/bulk/batch.js';
import { load } from '../../tree/bulk/load.js';
import { oneOfEachGroup } from '../../tree/bulk/merge.js';
import { Reader } from '../../tree/bulk/reader.js';
import { makeFlavour } from '../../tree/flavour.js';
import { endKeys } from '../../tree/keyed/compare.js';
import { whileLocked } from '../../tree/lock.js';
import { keyAt } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { keysIn } from '../reading/traversal.js';
import type { KeyRanges, SetLike } from '../types.js';
import { countOf, endOf, ORDERED, Scope, SCOPE, startOf } from '../views/scope.js';

interface Ordered {
  [ORDERED]?: true;
  [SCOPE]?: Scope;
  comparer: Compare;
  clone(): unknown;
}

/** Marks a lazy set, of any copy of the library. It gives the operands' comparer, or null if there are none. */
export const LAZY = Symbol.for('ordered-collections.lazy');

/**
 * The key of the method by which a lazy set of this copy of the library gives its algebra with a collection, as another
 * lazy set. So the one planner decides which side to walk, and which to ask.
 */
export const BESIDE = Symbol('beside');

export type LazySide = 'common' | 'only mine' | 'only theirs';

interface Lazy extends Iterable<unknown> {
  readonly [LAZY]: Compare | null;
  [BESIDE]?(mine: Scope, side: LazySide): Lazy;
  toSet(): Iterable<unknown>;
  has(key: unknown): boolean;
  count(limit: number): number;
}

/** An operand of which only the overlap with the receiver matters. */
export type Overlap =
  /** A tree to merge with. If `isPart`, the operand has more keys than this, but none of them is in the receiver. */
  | { readonly scope: Scope; readonly isPart: boolean }
  /** Items in any order, which are keys alone or a map's entries. */
  | { readonly scope?: undefined; readonly items: Iterable<unknown>; readonly areKeys: boolean };

export function scopeOfOperand(other: unknown): Scope | undefined {
  return isOrdered(other) ? (other as Ordered)[SCOPE] : undefined;
}

export function isOrdered(other: unknown): boolean {
  return (other as Ordered | null | undefined)?.[ORDERED] === true;
}

export function isLazy(other: unknown): other is Lazy {
  return (other as Partial<Lazy> | null | undefined)?.[LAZY] !== undefined;
}

/** The keys on one side of a collection and an operand, if that is a lazy set of ours in the same order. */
export function lazyBeside(mine: Scope, other: unknown, side: LazySide): Lazy | undefined {
  const { compare } = mine.tree.order;
  return isLazy(other) && isSameOrder(compare, other[LAZY] ?? compare)
    ? other[BESIDE]?.(mine, side)
    : undefined;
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
  if (!scope || !tree.order.isSameAs(scope.tree.order)) return undefined;
  // A map and a set never share runs, so their capacities need not agree.
  const mayShareRuns = tree.flavour.hasValues === scope.tree.flavour.hasValues;
  return mayShareRuns && scope.tree.capacity !== tree.capacity ? undefined : scope;
}

/**
 * An operand whose items the result may take, as a scope.
 *
 * @param purpose - For a `'look-up'`, a key that the natural order cannot place is no error.
 */
export function readOperand(tree: Tree, other: unknown, purpose: Purpose = 'storing'): Scope {
  const scope = mergeableScope(tree, other);
  const { flavour } = tree;
  if (scope?.tree.flavour.hasValues === flavour.hasValues) {
    return scope.tree.flavour.repeats && !flavour.repeats
      ? new Scope(oneOfEachGroup(tree, readerOver(scope)))
      : scope;
  }
  const source = inOwnOrder(tree, other);
  return new Scope(load(tree, (!flavour.hasValues && setLikeOf(source)?.keys) || source, flavour, purpose));
}

/** A map's operand as a scope that has all its entries. Those with equal keys are in the order that it gives them. */
export function readEveryEntry(tree: Tree, other: unknown): Scope {
  const scope = mergeableScope(tree, other);
  if (scope?.tree.flavour.hasValues) return scope;
  if (isOrdered(other)) assertSameOrder(tree, (other as Ordered).comparer);
  return new Scope(load(tree, other, makeFlavour({ hasValues: true, repeats: true })));
}

/** Reads an operand from which the result takes no key. A large set-like need then only be asked. */
export function readOverlap(mine: Scope, other: unknown, needed: 'keys' | 'entries'): Overlap {
  const { tree } = mine;
  const scope = mergeableScope(tree, other);
  if (scope && (needed === 'keys' || (scope.tree.flavour.hasValues && !scope.tree.flavour.repeats)))
    return { scope, isPart: false };
  const source = inOwnOrder(tree, other);
  const setLike =
    needed === 'keys'
      ? (lazyAsSetLike(mine, source) ?? setLikeOf(source) ?? rangesAsSetLike(tree, source))
      : undefined;
  const shared = setLike && askFor(mine, source, setLike);
  if (shared)
    return {
      scope: new Scope(load(tree, shared, makeFlavour({ repeats: true }))),
      isPart: shared.length < setLike.size,
    };
  return {
    items: setLike?.keys ?? (source as Iterable<unknown>),
    areKeys: !!setLike || !tree.flavour.hasValues,
  };
}

/** As `readOverlap`, always as a scope. */
export function loadOverlap(mine: Scope, other: unknown, needed: 'keys' | 'entries'): Scope {
  const { tree } = mine;
  const common = needed === 'keys' && lazyBeside(mine, other, 'common');
  if (common) return scopeOfOperand(common.toSet())!;
  const overlap = readOverlap(mine, other, needed);
  if (overlap.scope) return overlap.scope;
  return new Scope(load(tree, overlap.items, { ...tree.flavour, hasValues: !overlap.areKeys }, 'look-up'));
}

/**
 * The keys in an argument of `deleteMany`. A map gives its keys. But if the receiver's keys are arrays, the map's
 * `[key, value]` entries may be what is meant, and then it gives those.
 */
export function readKeys(scope: Scope, source: unknown): Iterable<unknown> {
  assertIterable(source);
  const { tree } = scope;
  const common = lazyBeside(scope, source, 'common');
  if (common) return common.toSet();
  const ranges = rangesAsSetLike(tree, source);
  if (ranges) return whileLocked(tree, () => askFor(scope, source, ranges)!);
  const map = source as Map<unknown, unknown>;
  if (typeof map.get !== 'function' || typeof map.keys !== 'function') return source;
  if (tree.size === 0 || !Array.isArray(keyAt(tree, tree.size - 1))) return map.keys();
  return tree.flavour.hasValues && (isOrdered(map) || Array.isArray(map.keys().next().value))
    ? map.keys()
    : source;
}

/** Passes the keys in an argument of `deleteMany` to `choose`, with both collections locked. */
export function chooseFrom<R>(scope: Scope, source: unknown, choose: (keys: unknown[]) => R): R {
  const keys = readKeys(scope, source);
  return lockingBoth(scope.tree, source, () => choose([...keys]));
}

/** Checks the comparer of an ordered operand or a lazy set, and undoes any reversal. Other operands pass through. */
function inOwnOrder(tree: Tree, other: unknown): unknown {
  if (isLazy(other)) assertSameOrder(tree, other[LAZY] ?? tree.order.compare);
  if (!isOrdered(other)) return other;
  assertSameOrder(tree, (other as Ordered).comparer);
  return (other as Ordered).clone();
}

export function assertSameOrder(tree: Tree, comparer: Compare): void {
  assertSameComparers(
    tree.order.compare,
    comparer,
    'Share one comparer between them, or pass other.toArray().',
  );
}

export function assertSameComparers(a: Compare, b: Compare, waysOut: string): void {
  if (!isSameOrder(a, b))
    throw newError(ComparerMismatchError, `The collections have different comparers. ${waysOut}`);
}

/**
 * Marks a `BigList`, of any copy of the library. A list has `size`, `has` and `keys`, so without the mark set algebra
 * would take it for a set of its indexes.
 */
export const IS_LIST = Symbol.for('ordered-collections.list');

/** A set-like's members, each read once. */
interface SetRecord {
  readonly size: number;
  readonly has: (key: unknown) => unknown;
  readonly keys: Iterable<unknown>;
}

/** Checks a set-like as ECMAScript's GetSetRecord does. Undefined for any other iterable. */
function setLikeOf(other: unknown): SetRecord | undefined {
  const { size, has, keys } = Object(other) as Partial<SetLike<unknown>>;
  const count = Math.trunc(size as number);
  if (
    count === count &&
    !(IS_LIST in (other as object)) &&
    typeof has === 'function' &&
    typeof keys === 'function'
  ) {
    if (count < 0) throw newError(RangeError, `A set-like's size must not be negative, but is ${count}.`);
    return {
      size: count,
      has: (key) => has.call(other, key),
      keys: { [Symbol.iterator]: () => keys.call(other) },
    };
  }
  if (!isIterable(other)) throw wrongArgument('an iterable, or a set-like with size, has and keys', other);
  return undefined;
}

/**
 * A lazy set from another copy of the library, as a set-like. It is counted only far enough to tell whether it is the
 * larger, and should be asked.
 */
function lazyAsSetLike(mine: Scope, other: unknown): SetRecord | undefined {
  if (!isLazy(other)) return undefined;
  return { size: other.count(countOf(mine) + 1), has: (key) => other.has(key), keys: other };
}

/** Whether something is a collection of ranges, of any copy of the library. */
export function isRanges(
  value: unknown,
): value is KeyRanges<unknown> & { size: number; comparer: Compare; complement?: unknown } {
  const ranges = value as Partial<KeyRanges<unknown>> | null | undefined;
  return typeof ranges?.rangeAt === 'function' && typeof ranges.has === 'function';
}

/**
 * A collection of ranges as an endless set-like of the keys that it holds. Undefined for any other operand, for one
 * that holds nothing, and where the receiver's keys are arrays, which its `[from, to]` pairs may be meant for.
 */
function rangesAsSetLike(tree: Tree, other: unknown): SetRecord | undefined {
  if (!isRanges(other) || other.size === 0 || endKeys(tree).some(Array.isArray)) return undefined;
  // An endless set-like is only ever asked, so its keys are never read.
  return { size: Infinity, has: (key) => other.has(key), keys: [] };
}

/** The receiver's keys that a larger set-like has. Undefined if its `has` might miss a key that is equal to one. */
function askFor(scope: Scope, other: unknown, { size, has }: SetRecord): unknown[] | undefined {
  const { order, flavour } = scope.tree;
  const isNative = other instanceof Set || other instanceof Map;
  if (size <= countOf(scope)) return undefined;
  const keys = [...keysIn(scope)];
  if (size < Infinity) {
    const agrees =
      isOrdered(other) || isLazy(other) || (order.natural && keys.every((key) => Object(key) !== key));
    // A multiset must know how often the operand has a key. `has` cannot show that, so only a native set or map is
    // asked.
    if (!agrees || (flavour.repeats && !isNative)) return undefined;
  }
  const candidates = isNative ? keys.flatMap(withTwin) : keys;
  return (flavour.repeats ? withoutRepeats(candidates, order.compare) : candidates).filter((key) => has(key));
}

/** Each value once. A native set takes -0 for 0, so the comparer decides whether those two are one. */
function withoutRepeats(values: unknown[], compare: Compare): unknown[] {
  const zeros = values.filter((value) => value === 0);
  return [
    ...new Set(values.filter((value) => value !== 0)),
    ...zeros.filter((zero, i) => i === 0 || compare(zeros[i - 1], zero) !== 0),
  ];
}

/**
 * A key, and the number or bigint that equals it. A native set holds 1 and 1n apart, and the natural order does not.
 */
function withTwin(key: unknown): unknown[] {
  if (Number.isInteger(key)) return [key, BigInt(key as number)];
  return typeof key === 'bigint' && Number(key) == (key as unknown) ? [key, Number(key)] : [key];
}
