import { assertFunction, wrongArgument } from '../support/arguments.js';
import { newError } from '../support/errors.js';
import { compareChecked } from './checked.js';
import { type Coding, deriving, makeCoding, NO_CODE } from './coding.js';
import type { Guess } from './guessing.js';
import { naturalOrder } from './natural.js';
import { type Column, newColumn, Order, register } from './order.js';
import { exactPairCode, pairCode } from './pair-code.js';
import type { Compare, CompareFunction, Comparer, Comparison } from './types.js';

type Selector = (item: unknown) => unknown;

/** A column of {@link compareBy}: a selector, or a pair of a selector and the comparer for what it gives. */
export type SortKey<T, Key> =
  ((item: T) => unknown) | readonly [selector: (item: T) => Key, comparer: Comparer<Key>];

/** A column of {@link compareBy} for which the selector's result has no known type, as in an array of columns. */
export type AnySortKey<T> =
  ((item: T) => unknown) | readonly [selector: (item: T) => unknown, comparer: Comparer<never>];

/**
 * Orders by each selected key in turn, under {@link naturalOrder} or under the comparer that is paired with the
 * selector. A selector must give the same result for as long as its item is stored. The second may be called even
 * where the first decides.
 *
 * @throws TypeError if there is no selector, or an argument is neither a selector nor a pair. A function that declares
 * two parameters counts as a comparer, so write `(text) => parseInt(text)` and not `parseInt`.
 * @example
 * ```ts
 * const longestFirst = compareBy([(word: string) => word.length, reverseOrder()], (word) => word);
 * new OrderedSet(['pear', 'fig', 'kiwi'], longestFirst).toArray(); // => ['kiwi', 'pear', 'fig']
 * ```
 */
export function compareBy<T, A, B, C, D, E, F>(
  first: SortKey<T, A>,
  second?: SortKey<T, B>,
  third?: SortKey<T, C>,
  fourth?: SortKey<T, D>,
  fifth?: SortKey<T, E>,
  sixth?: SortKey<T, F>,
  ...others: AnySortKey<T>[]
): CompareFunction<T>;
/**
 * The same, for a call that names the item's type or spreads an array. TypeScript cannot then infer what each
 * selector gives, and does not check a pair's comparer against it. So where you can, name the type on a selector instead.
 *
 * @throws TypeError if there is no selector, or an argument is neither a selector nor a pair. A function that declares
 * two parameters counts as a comparer, so write `(text) => parseInt(text)` and not `parseInt`.
 */
export function compareBy<T, Given extends unknown[] = unknown[]>(
  ...selectors: AnySortKey<T>[] & Given & (number extends Given['length'] ? unknown : never)
): CompareFunction<T>;
export function compareBy(...selectors: unknown[]): Compare {
  if (selectors.length === 0) throw wrongArgument('a selector', undefined);
  const columns = selectors.map(toColumn);
  const compare = inTurn(columns);
  const traits = { compare, codingFor: selectedCodings(columns), guess: selectedGuess(columns), columns };
  return register((a, b) => compareChecked(compare, a, b), traits);
}

function toColumn(argument: unknown): Column {
  const isPair = Array.isArray(argument) && argument.length === 2;
  const [select, comparer] = isPair ? (argument as unknown[]) : [argument];
  const isComparer =
    typeof select === 'function' ? select.length > 1 : 'compare' in (Object(select) as object);
  if (isComparer) throw notASelector();
  assertFunction(select);
  return newColumn(select as Selector, comparer);
}

function notASelector(): TypeError {
  return newError(
    TypeError,
    'compareBy was given a comparer in place of a selector. Pass a [selector, comparer] pair, as in compareBy([(p) => p.score, reverseOrder()]). A selector must declare only one parameter.',
  );
}

/**
 * Compares by each column until one decides. Three columns are written out, in place of a loop, because V8 inlines a selector
 * only at a call site that sees no other.
 */
function inTurn(columns: Column[]): Comparison {
  const [first, second, third] = columns.map(({ select }) => select);
  const [byFirst, bySecond, byThird] = columns.map(({ compare }) => compare);
  const byRest = columns.length > 3 ? inTurn(columns.slice(3)) : undefined;
  return (a, b) => {
    let sign = byFirst(first(a), first(b));
    if (sign === 0 && second !== undefined) sign = bySecond(second(a), second(b));
    if (sign === 0 && third !== undefined) sign = byThird(third(a), third(b));
    return sign === 0 && byRest !== undefined ? byRest(a, b) : sign;
  };
}

/** Makes the function that turns a coding of the first column into one of whole items. */
function byFirstColumn([{ select }, ...others]: Column[]): (column: Coding | null) => Coding | null {
  const isAlone = others.length === 0;
  return deriving(({ code, isExact }) => ({
    code: (item) => code(select(item)),
    isExact: isExact && isAlone,
  }));
}

/** If the first column is text under a user's comparer, such as a collator, an item has the code guessed for that. */
function selectedGuess(columns: Column[]): Guess | undefined {
  const [{ select, order }] = columns;
  if (order.traits.guess === undefined) return undefined;
  const derive = byFirstColumn(columns);
  return (size, keyAt) => {
    const column = order.codingOfSorted(size, (index) => select(keyAt(index)));
    // Of the guesses, only those for text may crowd. Numbers are so quick to compare that a guess at them does not pay.
    return column?.mayCrowd ? derive(column) : null;
  };
}

/** An item has the code of what its first selector gives, or of what the first two do if those are small integers. */
function selectedCodings(columns: Column[]): Order['codingFor'] {
  const [{ select, order }, ...others] = columns;
  const derive = byFirstColumn(columns);
  const byFirst: Order['codingFor'] = (item) => derive(order.codingFor(select(item)));
  if (!order.natural || !others[0]?.order.natural) return byFirst;

  const [first, selectSecond] = columns.map(ascending);
  // A comparison calls the second selector only when the first ties, so it may throw for items that never tie. Such an
  // item gets no code, and the error is left for a comparison that needs the selector.
  const second: Selector = (item) => {
    try {
      return selectSecond(item);
    } catch {
      return NO_CODE;
    }
  };
  const name = 'two selectors';
  const wide = makeCoding(name, (item) => pairCode(first(item), second(item)), { mayCrowd: true });
  const exact = makeCoding(name, (item) => exactPairCode(first(item), second(item)), {
    isExact: true,
    wider: wide,
  });
  return (item) => {
    const isPair =
      !Number.isNaN(exactPairCode(first(item), 0)) && !Number.isNaN(exactPairCode(0, second(item)));
    return !isPair ? byFirst(item) : others.length === 1 ? exact : wide;
  };
}

/** A selector whose numbers rise in the column's order, which must be the natural one or its reverse. */
function ascending({ select, order }: Column): Selector {
  if (order.comparer === naturalOrder) return select;
  return (item) => {
    const selected = select(item);
    return typeof selected === 'number' ? 0 - selected : NO_CODE;
  };
}
