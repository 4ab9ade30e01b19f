import { searchSorted } from './binary-search.js';
import { compareChecked } from './checked.js';
import { deriving } from './coding.js';
import { NULLS_FIRST_OF, NULLS_LAST_OF } from './comparer.js';
import type { Guess } from './guessing.js';
import { isNullish, naturalOrder } from './natural.js';
import { asPart, orderOf, register } from './order.js';
import { Clash, type Compare, type CompareFunction, type Comparer, type Comparison } from './types.js';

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
  const { codingFor, guess } = order.traits;
  const inner = asPart(order);
  const besideBlank = (a: unknown, b: unknown): number | Clash => {
    if (isNullish(a) && isNullish(b)) return naturalOrder(a, b);
    const sign = isNullish(a) ? end : -end;
    try {
      // Among blanks alone, no comparison would ever show that a key has no place.
      order.assertHasPlace(a ?? b);
      return sign;
    } catch (error) {
      return new Clash(sign, () => {
        throw error;
      });
    }
  };
  const compare: Comparison = (a, b) => (isNullish(a) || isNullish(b) ? besideBlank(a, b) : inner(a, b));
  // The missing values get an infinite code, so that one blank does not cost a whole column its codes.
  const derive = deriving(({ code }) => ({ code: (key) => (isNullish(key) ? end * Infinity : code(key)) }));
  // The inner order never sees a blank, so its guess is made from the other keys, which all lie at one end.
  const guessBesideBlanks: Guess = (size, keyAt) => {
    const sideOf = (key: unknown): number => (isNullish(key) ? end : -end);
    const edge = ~searchSorted(size, keyAt, sideOf);
    return derive(end > 0 ? guess!(edge, keyAt) : guess!(size - edge, (index) => keyAt(edge + index)));
  };
  const checked: Compare = (a, b) => compareChecked(compare, a, b);
  return register(Object.assign(checked, { [end < 0 ? NULLS_FIRST_OF : NULLS_LAST_OF]: order.comparer }), {
    compare,
    codingFor: codingFor && ((key) => (isNullish(key) ? null : derive(codingFor(key)))),
    guess: guess && guessBesideBlanks,
  });
}
