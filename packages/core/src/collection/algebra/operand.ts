// The other side of algebra, a bulk change or a diff. It is classified once, and its kind says what it stands for and
// how it is read:
//
//     kind       what it is                      stands for          if the result may     if only the overlap matters
//                                                                    take its keys
//     tree       our collection or view, in      its items, or its   merged as it is       merged as it is
//                the receiver's order            keys
//     lazy       our lazy set, in that order     its distinct keys   loaded                planned beside the receiver
//     foreign    one of those from another       the same            loaded                asked if larger, else loaded
//                build, or in another order
//     ranges     a RangeSet or a RangeMap        all keys it holds   refused               asked
//     set-like   it has size, has and keys       its keys            loaded                asked if large, else loaded
//     iterable   anything else                   what it gives       loaded                loaded
//
// To be loaded is to be sorted into a tree and then merged, though a relation looks each key up as it comes. To be asked
// is to have `has` called with the receiver's keys. Algebra refuses an operand in another order, and reads a reversed
// view forwards. `addMany` and `deleteMany` take any operand as it iterates.
import { isSameOrder } from '../../order/comparer.js';
import type { Compare } from '../../order/types.js';
import { isIterable, wrongArgument } from '../../support/arguments.js';
import { ComparerMismatchError, newError } from '../../support/errors.js';
import { whileLocked } from '../../tree/lock.js';
import type { Tree } from '../../tree/tree.js';
import type { KeyRanges, SetLike } from '../types.js';
import { ORDERED, REVERSED, type Scope, SCOPE } from '../views/scope.js';

/** Marks a lazy set, of any copy of the library. It gives the operands' comparer, or null if there are none. */
export const LAZY = Symbol.for('ordered-collections.lazy');

/**
 * The key of the method by which a lazy set of this copy of the library gives its algebra with a collection, as another
 * lazy set. So the one planner decides which side to walk, and which to ask.
 */
export const BESIDE = Symbol('beside');

export type LazySide = 'common' | 'only mine' | 'only theirs';

/** A collection that is sorted by key, of any copy of the library. Only one of this copy has a scope. */
interface Ordered extends SetLike<unknown>, Iterable<unknown> {
  readonly [ORDERED]: true;
  readonly [SCOPE]?: Scope;
  readonly [REVERSED]: boolean;
  readonly comparer: Compare;
  keys(): IterableIterator<unknown>;
  reversed(): Ordered;
}

interface Lazy extends Iterable<unknown> {
  readonly [LAZY]: Compare | null;
  [BESIDE](mine: Scope, side: LazySide): Lazy;
  toSet(): Ordered;
  has(key: unknown): boolean;
  count(limit: number): number;
}

export type Classified =
  | { readonly kind: 'tree'; readonly source: Ordered; readonly scope: Scope }
  | { readonly kind: 'lazy'; readonly source: Lazy }
  | { readonly kind: 'foreign'; readonly source: Ordered | Lazy }
  | { readonly kind: 'ranges'; readonly source: KeyRanges<unknown> & { size: number } }
  | ({ readonly kind: 'set-like'; readonly source: unknown } & SetLike<unknown>)
  | { readonly kind: 'iterable'; readonly source: unknown };

/** What an operand is to a receiver's tree. It refuses nothing. */
export function classify(tree: Tree, source: unknown): Classified {
  const { order, flavour, capacity } = tree;
  if (isOrdered(source)) {
    const scope = source[SCOPE];
    if (scope === undefined || !order.isSameAs(scope.tree.order)) return { kind: 'foreign', source };
    // A map and a set never share runs, so their capacities need not agree.
    const fits = capacity === scope.tree.capacity || flavour.hasValues !== scope.tree.flavour.hasValues;
    return fits ? { kind: 'tree', source, scope } : { kind: 'foreign', source };
  }
  if (isLazy(source)) {
    const isOurs = BESIDE in source && isSameOrder(order.comparer, source[LAZY] ?? order.comparer);
    return { kind: isOurs ? 'lazy' : 'foreign', source };
  }
  if (isRanges(source)) return { kind: 'ranges', source };
  // As in ECMAScript's GetSetRecord, each member is read once, and the size is converted to an integer.
  const { size, has, keys } = Object(source) as SetLike<unknown>;
  if (typeof has !== 'function' || typeof keys !== 'function' || typeof size === 'bigint')
    return { kind: 'iterable', source };
  const count = Math.trunc(size);
  return count === count
    ? { kind: 'set-like', source, size: count, has, keys }
    : { kind: 'iterable', source };
}

/**
 * As `classify`, for algebra, which refuses an operand that is sorted by another comparer.
 *
 * @param needsItems - Whether the operand's items must be listed, which those of ranges cannot be.
 */
export function classifyForAlgebra(tree: Tree, source: unknown, needsItems: boolean): Classified {
  const operand = classify(tree, source);
  if (operand.kind === 'ranges' && needsItems)
    throw newError(
      TypeError,
      'Ranges stand for keys that cannot be listed. For the ranges themselves, pass toArray().',
    );
  if (operand.kind === 'foreign')
    assertSameOrder(tree.order.comparer, comparerOf(operand.source) ?? tree.order.comparer);
  return operand;
}

/** The keys that an operand lists, with any reversal undone. */
export function keysOf(operand: Classified): Iterable<unknown> {
  const { source } = operand;
  if (operand.kind === 'set-like') {
    const { size, keys } = operand;
    if (size < 0) throw newError(RangeError, `A set-like's size must not be negative, but is ${size}.`);
    return { [Symbol.iterator]: () => keys.call(source) };
  }
  if (isOrdered(source)) return forwards(source).keys();
  if (!isIterable(source)) throw wrongArgument('an iterable, or a set-like with size, has and keys', source);
  return source;
}

/** An operand that runs in its comparer's order, if it has one. */
export function forwards<T>(source: T): T | Ordered {
  return isOrdered(source) && source[REVERSED] ? source.reversed() : source;
}

/** Runs an operation with the receiver's tree locked, and the operand's too if it has one. */
export function lockingBoth<R>(tree: Tree, source: unknown, action: () => R): R {
  return whileLocked(tree, () => whileLocked(scopeOfOperand(source)?.tree ?? tree, action));
}

export function scopeOfOperand(source: unknown): Scope | undefined {
  return isOrdered(source) ? source[SCOPE] : undefined;
}

export function isOrdered(source: unknown): source is Ordered {
  return (source as Partial<Ordered> | null | undefined)?.[ORDERED] === true;
}

export function isLazy(source: unknown): source is Lazy {
  return (source as Partial<Lazy> | null | undefined)?.[LAZY] !== undefined;
}

/** Whether something is a collection of ranges, of any copy of the library. */
export function isRanges(value: unknown): value is KeyRanges<unknown> & { size: number; comparer: Compare } {
  const ranges = value as Partial<KeyRanges<unknown>> | null | undefined;
  return typeof ranges?.rangeAt === 'function' && typeof ranges.has === 'function';
}

/** Null for a lazy set with no collection in it, which goes with every comparer. */
export function comparerOf(source: Ordered | Lazy): Compare | null {
  return isLazy(source) ? source[LAZY] : source.comparer;
}

/** Throws unless two comparers give one order. The error for algebra has one more way out than that for a lazy set. */
export function assertSameOrder(a: Compare, b: Compare, orElse: string = ', or pass other.toArray()'): void {
  if (isSameOrder(a, b)) return;
  const advice = `Share one comparer between them${orElse}.`;
  throw newError(ComparerMismatchError, `The collections have different comparers. ${advice}`);
}
