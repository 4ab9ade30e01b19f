import { isDate } from '../support/describe.js';
import { compareChecked, provesComparer } from './checked.js';
import type { Coding } from './coding.js';
import { checkedCollation } from './collator.js';
import { isNatural, isSameOrder, toCompare } from './comparer.js';
import { type Guess, guessCoding } from './guessing.js';
import { naturalCoding } from './natural-codings.js';
import { compareNaturally, compareParts, naturalOrder } from './natural.js';
import { Clash, type Compare, type Comparison } from './types.js';

/** What the library knows of an order, beyond its public comparer. */
export interface OrderTraits {
  /** The library's own form of the comparer, unless that is a user's function. It is sound, so it needs no test. */
  readonly compare?: Comparison | undefined;
  /** The coding for keys like one, or null. It may call user code. */
  readonly codingFor?: ((key: unknown) => Coding | null) | undefined;
  /** How to guess at codes, if a user's comparer or a collator decides the order or its first column. */
  readonly guess?: Guess | undefined;
  /** The columns of `compareBy`, or of its reverse. */
  readonly columns?: Column[] | undefined;
}

/** One argument of `compareBy`. */
export interface Column {
  readonly select: (item: unknown) => unknown;
  readonly order: Order;
  /** That order, `asPart`. */
  readonly compare: Comparison;
}

export function newColumn(select: Column['select'], comparer: unknown): Column {
  const order = orderOf(comparer);
  return { select, order, compare: asPart(order) };
}

/** A comparer, with all that a tree knows about it. Collections that have the same comparer share one `Order`. */
export class Order {
  /** What every search and merge calls. Its result must go through `signOf`. */
  readonly compare: Comparison;
  /** True for the natural order and its reverse. */
  readonly natural: boolean;
  /** False for a user's comparer, until it has given opposite signs for a pair. */
  isProven: boolean;

  /** @param comparer - The order as users see it. */
  constructor(
    readonly comparer: Compare,
    readonly traits: OrderTraits,
  ) {
    this.compare = traits.compare ?? comparer;
    this.natural = isNatural(comparer);
    this.isProven = traits.compare !== undefined;
  }

  /** The coding for keys like this one, or null. It may call user code. */
  codingFor(key: unknown): Coding | null {
    return this.traits.codingFor?.(key) ?? null;
  }

  /** As `codingFor`, given many sorted keys. Under a user's comparer it is a guess. */
  codingOfSorted(size: number, keyAt: (index: number) => unknown): Coding | null {
    return this.traits.guess ? this.traits.guess(size, keyAt) : this.codingFor(keyAt(0));
  }

  /** Whether trees under the two can share their items. */
  isSameAs(other: Order): boolean {
    return isSameOrder(this.comparer, other.comparer);
  }

  /** Whether comparing two keys fails in the natural order, and not in a user's code. */
  clashes(a: unknown, b: unknown): boolean {
    return this.traits.compare?.(a, b) instanceof Clash;
  }

  /** Throws if comparing this key with any other would, for a key that may have no other to meet. */
  assertHasPlace(key: unknown): void {
    const isSuspect = this.traits.compare !== undefined || Number.isNaN(isDate(key) ? key.getTime() : key);
    if (isSuspect) compareChecked(this.compare, key, key);
  }

  /** Tests a comparer on two keys, unless it is proven. It calls user code. */
  test(a: unknown, b: unknown): void {
    this.isProven ||= provesComparer(this.compare, a, b);
  }
}

/**
 * An order as a part of another, such as a column. The whole may be proven without ever calling this part, so a user's
 * comparer is tested and checked here. A clash of the natural order is an error here, even in a look-up.
 */
export function asPart(order: Order): Comparison {
  const { compare, natural, traits } = order;
  if (natural) return order === NATURAL ? comparePartsStrictly : (a, b) => comparePartsStrictly(b, a);
  if (traits.compare !== undefined) return compare;
  return (a, b) => {
    order.test(a, b);
    return compareChecked(compare, a, b);
  };
}

function comparePartsStrictly(a: unknown, b: unknown): number | Clash {
  const result = compareParts(a, b);
  return typeof result === 'number' ? result : new Clash(null, result.refuse);
}

/** The order for keys that are only looked up. It places those of clashing kinds too, so that they can be sorted. */
export function withoutClashes(order: Order): Order {
  const { compare, traits } = order;
  const lenient: Compare = (a, b) => compareChecked(compare, a, b, true);
  return traits.compare === undefined ? order : new Order(lenient, { ...traits, compare: lenient });
}

const NATURAL = new Order(naturalOrder, { compare: compareNaturally, codingFor: naturalCoding });
const orders = new WeakMap<Compare, Order>();

/** Records what is known of one of our own comparers, and gives that comparer. */
export function register(comparer: Compare, traits: OrderTraits): Compare {
  orders.set(comparer, new Order(comparer, traits));
  return comparer;
}

/** The order for any accepted form of comparer. */
export function orderOf(comparer: unknown): Order {
  if (comparer === undefined) return NATURAL;
  let order = orders.get(comparer as Compare);
  if (order !== undefined) return order;
  const compare = toCompare(comparer);
  if (compare === naturalOrder) return NATURAL;
  order =
    orders.get(compare) ?? new Order(compare, { compare: checkedCollation(compare), guess: guessCoding });
  orders.set(compare, order);
  return order;
}
