// Checking the bounds and options that users pass. One that was ignored or misread would give a wrong answer in silence.
import { compareChecked } from '../../order/checked.js';
import { isNullish } from '../../order/natural.js';
import type { Order } from '../../order/order.js';
import { wrongArgument } from '../../support/arguments.js';
import { tagOf } from '../../support/describe.js';
import { newError } from '../../support/errors.js';
import { endKeys } from '../../tree/keyed/compare.js';
import { whileLocked } from '../../tree/lock.js';
import type { Tree } from '../../tree/tree.js';
import type { Bounds, ReadBounds } from '../types.js';

const BOUNDS = ['gt', 'gte', 'lt', 'lte'];

/** Throws unless a range's options are an object, in which each is one of `names` and a boolean. */
export function assertOptions(options: unknown, ...names: string[]): void {
  if (typeof options !== 'object') throw wrongArgument('an options object', options);
  for (const name in options) {
    if (names.includes(name)) assertFlag(name, (options as Record<string, unknown>)[name]);
    else if (Object.hasOwn(options, name))
      throw wrongArgument(`only the options ${names.join(' and ')}`, options);
  }
}

function assertFlag(name: string, flag: unknown): void {
  if (flag !== undefined && typeof flag !== 'boolean') throw wrongArgument(`true or false as ${name}`, flag);
}

/** A missing bound would count as `undefined`, the lowest key, and give an empty view. */
export function assertBounds(given: number, needed: number): void {
  if (given < needed)
    throw newError(TypeError, 'A bound is missing. For a range with no upper end, use rangeFrom.');
}

/** Throws unless `bounds` is a plain object with no other properties than the bounds, and for a read `reverse` and `limit`. */
export function assertBoundNames(bounds: unknown, isRead: boolean): asserts bounds is ReadBounds<unknown> {
  // Checking the constructor first spares an object literal the slow call to `toString`.
  const isLiteral = (bounds as object | null | undefined)?.constructor === Object;
  if (!isLiteral && tagOf(bounds) !== 'Object') refuseBounds(bounds, isRead);
  for (const name in bounds as object) {
    if (name === 'gte' || name === 'lt' || name === 'gt' || name === 'lte') continue;
    if (isRead && name === 'reverse') assertFlag(name, (bounds as ReadBounds<unknown>).reverse);
    else if (!(isRead && name === 'limit') && Object.hasOwn(bounds as object, name))
      refuseBounds(Object.keys(bounds as object), isRead);
  }
}

function refuseBounds(shown: unknown, isRead: boolean): never {
  throw wrongArgument(`only the bounds gt, gte, lt and lte${isRead ? ', and reverse and limit' : ''}`, shown);
}

/** Throws if `clear` was given bounds. It must take anything else, because it may be an event handler. */
export function assertNoBounds([argument]: unknown[], advice: string = 'within(…).clear()'): void {
  if (typeof argument === 'object' && BOUNDS.some((name) => Object.hasOwn(argument ?? {}, name)))
    throw newError(TypeError, `clear() takes no bounds, and would delete everything. Use ${advice}.`);
}

/**
 * Throws if a bound is a blank that shuts out every stored key, none of which is blank. It was then meant as an open end.
 *
 * @param side - -1 for a lower bound, and 1 for an upper one.
 * @param endsOf - Gives the first and the last of what is stored, if the bound is not for the tree's own keys and order.
 */
export function assertNotMeantOpen(
  tree: Tree,
  bound: null | undefined,
  side: -1 | 1,
  endsOf: (tree: Tree) => unknown[] = endKeys,
  { compare }: Order = tree.order,
): void {
  const ends = endsOf(tree);
  if (ends.length === 0 || ends.some(isNullish)) return;
  if (whileLocked(tree, () => ends.some((key) => compareChecked(compare, key, bound) * side < 0))) return;
  throw newError(
    TypeError,
    `The bound ${bound} is a key, and shuts out all that are stored. For an open end, pass undefined to within or values.`,
  );
}

/** As `assertNotMeantOpen`, for each of some bounds that is `null`. */
export function assertNoneMeantOpen(
  tree: Tree,
  { gt, gte, lt, lte }: Bounds<unknown>,
  endsOf?: (tree: Tree) => unknown[],
  order?: Order,
): void {
  if (gt === null || gte === null) assertNotMeantOpen(tree, null, -1, endsOf, order);
  if (lt === null || lte === null) assertNotMeantOpen(tree, null, 1, endsOf, order);
}
