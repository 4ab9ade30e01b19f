import { searchSorted } from './binary-search.js';
import { deriving } from './coding.js';
import { NULLS_FIRST_OF, NULLS_LAST_OF } from './comparer.js';
import type { Guess } from './guessing.js';
import { isNullish, naturalOrder } from './natural.js';
import { Order, orderOf, type OrderTraits, register } from './order.js';
import type { Compare, CompareFunction, Comparer } from './types.js';

/**
 * An order in which `undefined` and then `null` come before every other value. Two that are made from one comparer
 * count as the same comparer in set algebra. O(1).
 *
 * @param comparer - The order of the other values, `naturalOrder` by default. It never sees `undefined` or `null`.
 * @throws TypeError if `comparer` is not a comparer.
 * @example
 * ```ts
 * new OrderedSet(['zed', null, 'amy'], nullsFirst(new Intl.Collator('en'))).toArray(); // => [null, 'amy', 'zed']
 * ```
 */
export function nullsFirst<T = unknown>(comparer?: Comparer<T>): CompareFunction<T | null | undefined> {
  return withNullsAt(-1, comparer);
}

/**
 * An order in which `undefined` and then `null` come after every other value. Two that are made from one comparer
 * count as the same comparer in set algebra. O(1).
 *
 * @param comparer - The order of the other values, `naturalOrder` by default. It never sees `undefined` or `null`.
 * @throws TypeError if `comparer` is not a comparer.
 * @example
 * ```ts
 * type Row = { name: string | null };
 * const rows: Row[] = [{ name: 'zed' }, { name: null }, { name: 'amy' }];
 * rows.sort(compareBy([(row) => row.name, nullsLast(new Intl.Collator('en'))]))[2]; // => { name: null }
 * ```
 */
export function nullsLast<T = unknown>(comparer?: Comparer<T>): CompareFunction<T | null | undefined> {
  return withNullsAt(1, comparer);
}

/** @param end - -1 to put the missing values first, and 1 to put them last. */
function withNullsAt(end: -1 | 1, comparer: unknown): Compare {
  const order = orderOf(comparer);
  const { compare, guess } = order;
  const besideBlanks =
    (inner: Compare, check: Order['assertHasPlace'] | null): Compare =>
    (a, b) => {
      if (isNullish(a) && isNullish(b)) return naturalOrder(a, b);
      if (isNullish(a) || isNullish(b)) {
        // Among blanks alone, no comparison would ever show that a key has no place.
        check?.(a ?? b);
        return isNullish(a) ? end : -end;
      }
      // A pair with a null would prove this comparer sound without ever calling the user's, so that is tested here.
      order.test(a, b);
      return inner(a, b);
    };
  const assertHasPlace = (key: unknown): void => {
    if (!isNullish(key)) order.assertHasPlace(key);
  };
  const result = besideBlanks(compare, assertHasPlace);
  Object.assign(result, { [end < 0 ? NULLS_FIRST_OF : NULLS_LAST_OF]: compare });
  // The missing values get an infinite code, so that one blank does not cost a whole column its codes.
  const derive = deriving(({ code }) => ({ code: (key) => (isNullish(key) ? end * Infinity : code(key)) }));
  const traits: OrderTraits = {
    codingFor: (key) => (isNullish(key) ? null : derive(order.codingFor(key))),
    clashes: (a, b) => !isNullish(a) && !isNullish(b) && order.clashes(a, b),
    assertHasPlace,
  };
  const unchecked = besideBlanks(order.unchecked ?? compare, null);
  // The inner order never sees a blank, so its guess is made from the other keys, which all lie at one end.
  const guessBesideBlanks: Guess = (size, keyAt) => {
    const sideOf = (key: unknown): number => (isNullish(key) ? end : -end);
    const edge = ~searchSorted(size, keyAt, sideOf);
    return derive(end > 0 ? guess!(edge, keyAt) : guess!(size - edge, (index) => keyAt(edge + index)));
  };
  return register(new Order(result, order.traits && traits, unchecked, guess && guessBesideBlanks));
}
