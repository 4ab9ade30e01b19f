import { assertFunction } from '../arguments.js';
import { Coding, deriving, type Ties, tiesBy } from './coding.js';
import { labelReverse, toCompare } from './comparer.js';
import { naturalCoding } from './natural-codings.js';
import { naturalOrder } from './natural.js';
import { type Order, orderOf, withCodings } from './order.js';
import { exactPairCode, pairCode } from './pair-code.js';
import type { Compare, CompareFunction, Comparer } from './types.js';

type Selector = (item: unknown) => unknown;

/**
 * Flips an order, by default {@link naturalOrder}. Two flips of one comparer count as the same comparer in set
 * algebra. O(1).
 *
 * @throws TypeError if `comparer` is not a comparer.
 * @example
 * ```ts
 * new OrderedSet([1, 3, 2], reverseOrder()).toArray(); // => [3, 2, 1]
 * ```
 */
export function reverseOrder<T = unknown>(comparer?: Comparer<T>): CompareFunction<T> {
  const compare = toCompare(comparer);
  const { codingFor } = orderOf(compare);
  return withCodings(
    labelReverse((a, b) => compare(b, a), compare),
    (key) => reversed(codingFor(key)),
  );
}

const reversals = new WeakMap<Coding, Coding>();

function reversed(inner: Coding | null): Coding | null {
  if (inner === null) return null;
  let coding = reversals.get(inner);
  if (coding === undefined) {
    const { name, code, ties, mayEqual, sign, wider } = inner;
    const flipped: Ties | null = ties && {
      whole: ties.whole,
      precedes: (a, b) => ties.precedes(b, a),
      equals: ties.equals,
    };
    reversals.set(
      inner,
      (coding = new Coding(name, (key) => -code(key), flipped, mayEqual, 0 - sign, reversed(wider))),
    );
  }
  return coding;
}

/**
 * Orders by each selected key in turn, under {@link naturalOrder}. A comparison calls selectors until one decides.
 *
 * @throws TypeError if there is no selector, or one is not a function.
 * @example
 * ```ts
 * const byLength = compareBy<string>((word) => word.length, (word) => word);
 * new OrderedSet(['pear', 'fig', 'kiwi'], byLength).toArray(); // => ['fig', 'kiwi', 'pear']
 * ```
 */
export function compareBy<T>(...selectors: ((item: T) => unknown)[]): CompareFunction<T> {
  assertFunction(selectors[0]);
  selectors.forEach(assertFunction);
  const compare = inTurn(selectors as Selector[]);
  return withCodings(compare, selectedCodings(selectors as Selector[], compare));
}

const always = (): boolean => true;

/** An item has the code of what its first selector gives, or of what the first two do if those are small integers. */
function selectedCodings([first, ...others]: Selector[], compare: Compare): Order['codingFor'] {
  const byFirst: (inner: Coding | null) => Coding | null = deriving(({ name, code, ties, wider }): Coding => {
    // Among equal codes that are exact, the first selector has nothing more to say.
    const tieBreaker = ties !== null ? compare : others.length > 0 ? inTurn(others) : null;
    return new Coding(
      name,
      (item) => code(first(item)),
      tieBreaker && tiesBy(tieBreaker, ties?.whole),
      always,
      0,
      byFirst(wider),
    );
  });
  if (others.length === 0) return (item) => byFirst(naturalCoding(first(item)));

  const [select] = others;
  // A comparison might never have needed this selector, so its error is left for one that does.
  const second: Selector = (item) => {
    try {
      return select(item);
    } catch {
      return NaN;
    }
  };
  const name = 'two selectors';
  const wide = new Coding(name, (item) => pairCode(first(item), second(item)), tiesBy(compare), always);
  const exact = new Coding(name, (item) => exactPairCode(first(item), second(item)), null, always, 0, wide);
  return (item) => {
    const selected = first(item);
    if (Number.isNaN(exactPairCode(selected, 0)) || Number.isNaN(exactPairCode(0, second(item))))
      return byFirst(naturalCoding(selected));
    return others.length === 1 ? exact : wide;
  };
}

// Not a loop: V8 inlines a selector only at a call site that sees no other.
function inTurn([select, ...others]: Selector[]): Compare {
  if (others.length === 0) return (a, b) => naturalOrder(select(a), select(b));
  const rest = inTurn(others);
  return (a, b) => naturalOrder(select(a), select(b)) || rest(a, b);
}
