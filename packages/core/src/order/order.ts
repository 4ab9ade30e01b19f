import { isDate } from '../support/describe.js';
import { compareChecked, provesComparer } from './checked.js';
import type { Coding } from './coding.js';
import { builtInCompare, isNatural, isSameOrder, toCompare } from './comparer.js';
import { type Guess, guessCoding } from './guessing.js';
import { naturalCoding } from './natural-codings.js';
import { assertOrderable, isClash, lenientOrder, naturalOrder } from './natural.js';
import type { Compare } from './types.js';

/** A comparer, with all that a tree knows about it. Collections that have the same comparer share one `Order`. */
export class Order {
  /** True for the natural order and its reverse, under which a key that has no place counts as absent. */
  readonly natural: boolean;
  /** The comparer for a look-up by equality. Under the natural order it has a place for every key. */
  readonly lookUp: Compare;
  /** False for a user's comparer, until it has given opposite signs for a pair. */
  isProven: boolean;

  constructor(
    readonly compare: Compare,
    /** What is known of a comparer that the library made. */
    readonly traits?: OrderTraits,
    /** The comparer without its check of a key that meets a blank, if it has one. A look-up needs no such check. */
    readonly unchecked?: Compare,
    /** How to guess at codes, if a user's comparer decides the order or its first column. */
    readonly guess: Guess | null = traits ? null : guessCoding,
  ) {
    this.natural = isNatural(compare);
    if (this.natural) this.lookUp = compare === naturalOrder ? lenientOrder : lenientReverse;
    else this.lookUp = unchecked ?? compare;
    this.isProven = traits !== undefined;
  }

  /** The coding for keys like this one, or null. It may call user code. */
  codingFor(key: unknown): Coding | null {
    return this.traits?.codingFor(key) ?? null;
  }

  /** As `codingFor`, given many sorted keys. Under a user's comparer it is a guess. */
  codingOfSorted(size: number, keyAt: (index: number) => unknown): Coding | null {
    return this.guess === null ? this.codingFor(keyAt(0)) : this.guess(size, keyAt);
  }

  /** Whether trees under the two can share their items. */
  isSameAs(other: Order): boolean {
    return isSameOrder(this.compare, other.compare);
  }

  /** Whether comparing two keys would fail in the natural order, and not in a user's code. */
  clashes(a: unknown, b: unknown): boolean {
    return this.natural ? isClash(lenientOrder(a, b)) : (this.traits?.clashes?.(a, b) ?? false);
  }

  /** Throws if comparing this key with any other would, for a key that may have no other to meet. */
  assertHasPlace(key: unknown): void {
    if (this.natural) assertOrderable(key);
    else if (this.traits !== undefined) this.traits.assertHasPlace(key);
    else if (Number.isNaN(isDate(key) ? key.getTime() : key)) compareChecked(this.compare, key, key);
  }

  /** Tests a comparer on two keys, unless it is proven. It calls user code. */
  test(a: unknown, b: unknown): void {
    this.isProven ||= provesComparer(this.compare, a, b);
  }
}

export interface OrderTraits {
  readonly codingFor: Order['codingFor'];
  readonly clashes?: Order['clashes'];
  readonly assertHasPlace: Order['assertHasPlace'];
}

function lenientReverse(a: unknown, b: unknown): number {
  return lenientOrder(b, a);
}

const NATURAL = new Order(naturalOrder, { codingFor: naturalCoding, assertHasPlace: assertOrderable });
const orders = new WeakMap<Compare, Order>();

/** Records what is known of one of our own comparers, and gives that comparer. */
export function register(order: Order): Compare {
  orders.set(order.compare, order);
  return order.compare;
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
