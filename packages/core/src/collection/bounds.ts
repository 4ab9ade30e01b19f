// Making views, and keeping their writes inside them.
import { wrongArgument } from '../arguments.js';
import { describe } from '../describe.js';
import { copyKey } from '../order/copy-key.js';
import { keyAt } from '../tree/point/place.js';
import { assertPlaceable, codeOf, compareKeys } from '../tree/point/search.js';
import type { Side } from '../tree/point/side.js';
import type { Tree } from '../tree/tree.js';
import { Cut, Scope } from './scope.js';

/** Whether the boundary on one side of a key lies beyond a cut. A stored key counts as on its `'after'` side. */
function isPast(tree: Tree, key: unknown, side: Side, cut: Cut): boolean {
  const order = compareKeys(tree, key, cut.key);
  return order === 0 ? side === 'after' && cut.side === 'before' : order > 0;
}

/** Throws unless a view may store the key. */
export function assertInBounds({ tree, view: { low, high } }: Scope, key: unknown): void {
  if ((low && !isPast(tree, key, 'after', low)) || (high && isPast(tree, key, 'after', high))) {
    throw new RangeError(`${describe(key)} is outside this view's range. Add it to the collection itself.`);
  }
}

/** Reads a range's options, which are easy to mistake for positional flags. */
export function readOptions<T>(options: T | undefined): Partial<T> {
  if (options !== undefined && typeof options !== 'object') throw wrongArgument('an options object', options);
  return options ?? {};
}

/** A missing bound would count as `undefined`, the lowest key, and give an empty view. */
export function assertBounds(given: number, needed: number): void {
  if (given < needed)
    throw new TypeError('A bound is missing. For a range with no upper end, use rangeFrom.');
}

export function lowCut({ tree }: Scope, key: unknown, inclusive: boolean | undefined): Cut {
  return new Cut(keepKey(tree, key), inclusive ? 'before' : 'after');
}

export function highCut({ tree }: Scope, key: unknown, inclusive: boolean | undefined): Cut {
  return new Cut(keepKey(tree, key), inclusive ? 'after' : 'before');
}

/** The part of a scope between two more cuts. */
export function narrow({ tree, view }: Scope, low: Cut | null, high: Cut | null): Scope {
  if (tree.order.natural) {
    const lowCode = low ? checkedCode(tree, low.key) : 0;
    const highCode = high ? checkedCode(tree, high.key) : 0;
    if (low && high && !(lowCode < highCode)) compareKeys(tree, low.key, high.key);
  }
  if (!low || (view.low && !isPast(tree, low.key, low.side, view.low))) low = view.low;
  if (!high || (view.high && isPast(tree, high.key, high.side, view.high))) high = view.high;
  return new Scope(tree, { low, high, reversed: view.reversed });
}

export function reverse({ tree, view: { low, high, reversed } }: Scope): Scope {
  return new Scope(tree, { low, high, reversed: !reversed });
}

/** A bound's code. It makes a bad bound fail where it is given, and not at the view's first use. */
function checkedCode(tree: Tree, key: unknown): number {
  const code = codeOf(tree, key);
  if (code === code) return code;
  assertPlaceable(tree, key);
  // Null and undefined go with every kind, so both ends are asked.
  if (tree.size > 0) for (const index of [0, tree.size - 1]) compareKeys(tree, key, keyAt(tree, index));
  return code;
}

/** A key to keep for later: a copy, if the caller could change it and the order takes the copy for the key. */
export function keepKey(tree: Tree, key: unknown): unknown {
  const copy = copyKey(key);
  return Object.is(copy, key) || tree.order.natural || isTakenFor(tree, copy, key) ? copy : key;
}

/** A user's comparer may go by a key's identity, or by properties that a copy lacks. */
function isTakenFor(tree: Tree, copy: unknown, key: unknown): boolean {
  const others = tree.size === 0 ? [key] : [key, keyAt(tree, 0), keyAt(tree, tree.size - 1)];
  const sideOf = (a: unknown, b: unknown): number => Math.sign(compareKeys(tree, a, b));
  try {
    return others.every((other) => sideOf(copy, other) === sideOf(key, other));
  } catch {
    return false;
  }
}
