// Making views, and keeping their writes inside them.
import { compareChecked } from '../../order/checked.js';
import { NO_CODE } from '../../order/coding.js';
import { copyKey, isNullish, isPlainDate } from '../../order/natural.js';
import type { Order } from '../../order/order.js';
import { assertFunction } from '../../support/arguments.js';
import { describe } from '../../support/describe.js';
import { newError } from '../../support/errors.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { assertPlaceable, clashesWithStored, compareKeys, endKeys } from '../../tree/keyed/compare.js';
import type { Side } from '../../tree/keyed/side.js';
import { whileLocked } from '../../tree/lock.js';
import { keyIn } from '../../tree/nodes/node.js';
import { keyAt } from '../../tree/nodes/place.js';
import { Tree } from '../../tree/tree.js';
import type { Bounds } from '../types.js';
import { Cut, type Probe } from './cut.js';
import { assertNotMeantOpen } from './options.js';
import { Scope, type View, WHOLE } from './scope.js';

export function isInBounds({ tree, view }: Scope, key: unknown): boolean {
  for (let cut = view.low; cut !== null; cut = cut.outer)
    if (!cut.isPassedBy(tree, key, 'after')) return false;
  for (let cut = view.high; cut !== null; cut = cut.outer)
    if (cut.isPassedBy(tree, key, 'after')) return false;
  return true;
}

/** Throws unless a view may store the key, which the error shows as `shown`. */
export function assertInBounds(scope: Scope, key: unknown, shown: unknown = key): void {
  if (!isInBounds(scope, key)) {
    throw newError(
      RangeError,
      `${describe(shown)} is outside this view's range. Add it to the collection itself.`,
    );
  }
}

/** As `isInBounds`, but false for a key that the order cannot place. */
export function isInRange(scope: Scope, key: unknown): boolean {
  try {
    assertGoesWithStored(scope.tree, key);
    return isInBounds(scope, key);
  } catch (error) {
    if (clashesWithStored(scope.tree, key) || boundsClash(scope, [key])) return false;
    throw error;
  }
}

/** Whether the natural order refuses to compare a view's bounds with some keys, by default the stored ones. */
export function boundsClash({ tree, view }: Scope, keys: unknown[] = endKeys(tree)): boolean {
  const cuts: Cut[] = [];
  for (const end of [view.low, view.high]) for (let cut = end; cut !== null; cut = cut.outer) cuts.push(cut);
  return whileLocked(tree, () => keys.some((key) => cuts.some((cut) => cut.clashesWith(tree, key))));
}

/** The cut at a user's lower bound. */
export function lowCut(scope: Scope, key: unknown, isIncluded: boolean = true): Cut {
  if (isNullish(key)) assertNotMeantOpen(scope.tree, key, -1);
  return cutAt(scope, key, isIncluded ? 'before' : 'after');
}

/** The cut at a user's upper bound. */
export function highCut(scope: Scope, key: unknown, isIncluded: boolean = false): Cut {
  if (isNullish(key)) assertNotMeantOpen(scope.tree, key, 1);
  return cutAt(scope, key, isIncluded ? 'after' : 'before');
}

function cutAt({ tree }: Scope, key: unknown, side: Side): Cut {
  return typeof key === 'object' ? cutAtObject(tree, key, side) : new Cut(key, side);
}

function cutAtObject(tree: Tree, key: unknown, side: Side): Cut {
  const time = tree.order.natural && isPlainDate(key) ? key.getTime() : NO_CODE;
  return time === time
    ? new Cut(key, side, null, null, time)
    : new Cut(keepBound(tree, tree.order, key, endKeys), side);
}

/** The part of a scope between two more cuts. */
export function narrow(scope: Scope, low: Cut | null, high: Cut | null): Scope {
  const { tree } = scope;
  // The rare steps are functions of their own, so that V8 can inline the rest into a short read.
  if (tree.order.natural === true && !(isPlain(tree, low) && isPlain(tree, high)))
    assertCuts(tree, low, high);
  return between(scope, low, high);
}

/** As `narrow`, for cuts that have been checked. */
export function between({ tree, view }: Scope, low: Cut | null, high: Cut | null): Scope {
  return new Scope(tree, view === WHOLE ? { low, high, reversed: false } : narrowed(tree, view, low, high));
}

/** Throws if the natural order cannot place the keys of two cuts. */
function assertCuts(tree: Tree, low: Cut | null, high: Cut | null): void {
  if (!(low ?? high)?.probe) assertBoundKeys(tree, low ? low.key : NO_BOUND, high ? high.key : NO_BOUND);
}

function narrowed(tree: Tree, view: View, low: Cut | null, high: Cut | null): View {
  return {
    low: tighter(tree, low, view.low, 'low'),
    high: tighter(tree, high, view.high, 'high'),
    reversed: view.reversed,
  };
}

/**
 * Whether a cut needs no check: it is missing, or its key is a number, a string or a Date among stored keys of that kind.
 */
function isPlain({ root }: Tree, cut: Cut | null): boolean {
  if (cut === null || root === null) return cut === null;
  if (cut.time !== null) return isPlainDate(keyIn(root, root.start));
  const { key } = cut;
  if (typeof key === 'string') return typeof keyIn(root, root.start) === 'string';
  return typeof key === 'number' && key === key && root.layout.sign !== 0;
}

/**
 * The tighter of a new cut and a view's old one at the same end. A probe cannot be compared with another cut, so then
 * both are kept.
 */
function tighter(tree: Tree, cut: Cut | null, old: Cut | null, end: 'low' | 'high'): Cut | null {
  if (cut === null || old === null) return cut ?? old;
  const areKeys = cut.probe === null && old.probe === null;
  if (areKeys && old.isPassedBy(tree, cut.key, cut.side) === (end === 'high')) return old;
  return new Cut(cut.key, cut.side, cut.probe, areKeys ? old.outer : old, cut.time);
}

/** Makes a probe of a bound, where the bounds are not keys. */
export type ProbeAt = (bound: unknown) => Probe;

/** The part of a scope that has a key's equals. */
export function narrowToEquals(scope: Scope, key: unknown): Scope {
  return narrow(scope, cutAt(scope, key, 'before'), cutAt(scope, key, 'after'));
}

/** The part of a scope within some bounds, which must have been checked. */
export function narrowWithin(scope: Scope, bounds: Bounds<unknown>, probeAt?: ProbeAt): Scope {
  const { gt, gte, lt, lte } = bounds;
  const cut = (bound: unknown, side: Side): Cut | null =>
    bound === undefined
      ? null
      : probeAt
        ? new Cut(undefined, side, probeAt(bound))
        : cutAt(scope, bound, side);
  const first = narrow(scope, cut(gte, 'before') ?? cut(gt, 'after'), cut(lte, 'after') ?? cut(lt, 'before'));
  const isDoubled = (gt !== undefined && gte !== undefined) || (lt !== undefined && lte !== undefined);
  return isDoubled ? narrow(first, cut(gt, 'after'), cut(lt, 'before')) : first;
}

export function narrowBy(scope: Scope, probe: Probe): Scope {
  assertFunction(probe);
  return narrow(scope, new Cut(undefined, 'before', probe), new Cut(undefined, 'after', probe));
}

export function reverse({ tree, view: { low, high, reversed } }: Scope): Scope {
  return new Scope(tree, { low, high, reversed: !reversed });
}

/** Stands for an open end, where `undefined` would be a key. */
export const NO_BOUND = Symbol('no bound');

/**
 * Under the natural order: throws for a bad bound, or for two that cannot be compared, though there may be no stored
 * key to show it. So a view fails when it is made, and not at its first use.
 */
export function assertBoundKeys(tree: Tree, low: unknown, high: unknown): void {
  if (low !== NO_BOUND) assertGoesWithStored(tree, low);
  if (high !== NO_BOUND) assertGoesWithStored(tree, high);
  if (low !== NO_BOUND && high !== NO_BOUND) compareKeys(tree, low, high);
}

/** Throws unless the order can place a key, by itself and beside the stored ones. */
export function assertGoesWithStored(tree: Tree, key: unknown): void {
  const isTextAmongTexts =
    typeof key === 'string' && typeof tree.root?.first === 'string' && tree.order.natural;
  if (isTextAmongTexts || !Number.isNaN(codeOf(tree, key))) return;
  assertPlaceable(tree, key);
  // Null and undefined go with every kind, so it may take both ends to tell.
  compareKeys(tree, key, tree.size === 0 ? key : keyAt(tree, tree.size - 1));
  if (tree.size > 1) compareKeys(tree, key, keyAt(tree, 0));
}

/**
 * A bound to keep for later: a copy, if the caller could change it and the order takes the copy for it. A user's
 * comparer may go by identity, or by properties that a copy lacks.
 *
 * @param stored - Gives some stored keys on which to try the copy.
 */
export function keepBound(
  tree: Tree,
  { natural, compare }: Order,
  bound: unknown,
  stored: (tree: Tree) => unknown[],
): unknown {
  const copy = copyKey(bound);
  if (natural || Object.is(copy, bound)) return copy;
  const others = [bound, ...stored(tree)];
  const sidesOf = (key: unknown): string =>
    others.map((other) => Math.sign(whileLocked(tree, () => compareChecked(compare, key, other)))).join();
  try {
    return sidesOf(copy) === sidesOf(bound) ? copy : bound;
  } catch {
    // The copy may be at fault. If the bound is, the view's first use shows it.
    return bound;
  }
}
