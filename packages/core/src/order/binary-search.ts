import { assertFunction, wrongArgument } from '../support/arguments.js';
import { compareChecked, probeChecked } from './checked.js';
import { checkedCollation } from './collator.js';
import { isNatural, toCompare } from './comparer.js';
import { assertOrderable } from './natural.js';
import type { Comparer } from './types.js';

/** A probe that looks for `item`, and calls the comparer with it first. */
export function probeFor<T>(item: T, comparer: Comparer<T> | undefined): (stored: T) => number {
  const compare = toCompare(comparer);
  if (isNatural(compare)) assertOrderable(item);
  const checked = checkedCollation(compare) ?? compare;
  return (stored) => -compareChecked(checked, item, stored);
}

/** The first match among `size` sorted items, or the complement of the insertion index. */
export function searchSorted<T>(
  size: number,
  read: (index: number) => T,
  probe: (item: T) => number,
): number {
  assertFunction(probe);
  let low = 0;
  let high = size;
  let found = false;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const sign = probeChecked(probe, read(middle));
    if (sign === 0) found = true;
    if (sign < 0) low = middle + 1;
    else high = middle;
  }
  return found ? low : -low - 1;
}

/**
 * Searches a sorted array, typed array or other list. It returns the index of the first equal item, or the
 * complement (`~`) of the index at which `item` would go. O(log n).
 *
 * @param comparer - The list's order, `naturalOrder` by default. It is called with `item` first.
 * @throws TypeError if `list` has no length, the order cannot place `item`, or the comparer is faulty.
 * @example
 * ```ts
 * binarySearch([10, 20, 20, 30], 20); // => 1
 * ~binarySearch(Float64Array.of(10, 20, 30), 25); // => 2
 * ```
 */
export function binarySearch<T>(list: ArrayLike<T>, item: T, comparer?: Comparer<T>): number {
  return binarySearchBy(list, probeFor(item, comparer));
}

/**
 * As {@link binarySearch}, without a dummy item. O(log n).
 *
 * @param probe - Negative when its argument sorts below the target, positive when above, and zero for a match.
 * @throws TypeError if `list` has no length, or `probe` returns NaN or no number.
 * @example
 * ```ts
 * binarySearchBy([{ id: 3 }, { id: 8 }], (user) => user.id - 8); // => 1
 * ```
 */
export function binarySearchBy<T>(list: ArrayLike<T>, probe: (item: T) => number): number {
  const length = (list as ArrayLike<T> | null | undefined)?.length;
  if (!Number.isInteger(length))
    throw wrongArgument('an array, or a list with a length such as asList()', list);
  return searchSorted(length!, (index) => list[index], probe);
}
