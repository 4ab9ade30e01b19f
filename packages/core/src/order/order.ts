import { signBothWays } from './checked.js';
import { type Coding, reversedCoding } from './coding.js';
import { builtInCompare, isNatural, toCompare } from './comparer.js';
import { guessedCoding, naturalCoding } from './natural-codings.js';
import { isClash, lenientOrder, naturalOrder } from './natural.js';
import type { Compare } from './types.js';

/** All that a tree knows of its keys. The collections that have one comparer share it. */
export class Order {
  /** True for the natural order and its reverse, under which a key that has no place counts as absent. */
  readonly natural: boolean;
  /** The comparer for a look-up by equality. Under the natural order it has a place for every key. */
  readonly lookUp: Compare;
  /** False for a user's comparer, until it has given opposite signs for a pair. */
  isProven: boolean;
  /** 1 or -1 while a user's comparer seems to be the natural order or its reverse. Else 0. */
  guess: number = 0;

  constructor(
    readonly compare: Compare,
    /** What is known of a comparer that the library made. */
    readonly traits?: OrderTraits,
  ) {
    this.natural = isNatural(compare);
    this.lookUp = !this.natural ? compare : compare === naturalOrder ? lenientOrder : lenientReverse;
    this.isProven = traits !== undefined;
  }

  /** The coding for keys like this one, or null. It may call user code. */
  codingFor(key: unknown): Coding | null {
    if (this.traits !== undefined) return this.traits.codingFor(key);
    if (this.guess === 0) return null;
    return this.guess > 0 ? guessedCoding(key) : reversedCoding(guessedCoding(key));
  }

  /** Whether comparing two keys would fail in the natural order, and not in a user's code. */
  clashes(a: unknown, b: unknown): boolean {
    return this.natural ? isClash(lenientOrder(a, b)) : (this.traits?.clashes?.(a, b) ?? false);
  }

  /** Tests a comparer on two keys, unless it is proven. It calls user code. */
  test(a: unknown, b: unknown): void {
    const sign = this.isProven ? 0 : signBothWays(this.compare, a, b);
    if (sign === 0) return;
    this.isProven = true;
    if (guessedCoding(a) !== null && guessedCoding(b) !== null)
      this.guess = Math.sign(sign) * lenientOrder(a, b);
  }
}

export interface OrderTraits {
  readonly codingFor: Order['codingFor'];
  readonly clashes?: Order['clashes'];
}

function lenientReverse(a: unknown, b: unknown): number {
  return lenientOrder(b, a);
}

const NATURAL = new Order(naturalOrder, { codingFor: naturalCoding });
const orders = new WeakMap<Compare, Order>();

/** Records what is known of one of our own comparers. */
export function withTraits(compare: Compare, traits: OrderTraits): Compare {
  orders.set(compare, new Order(compare, traits));
  return compare;
}

/** The order for any accepted form of comparer. */
export function orderOf(comparer: unknown): Order {
  if (comparer === undefined) return NATURAL;
  let order = orders.get(comparer as Compare);
  if (order !== undefined) return order;
  const compare = builtInCompare(comparer) ?? toCompare(comparer);
  if (compare === naturalOrder) return NATURAL;
  order = orders.get(compare) ?? new Order(compare);
  orders.set(compare, order);
  return order;
}
