import { provesComparer } from './checked.js';
import type { Coding } from './coding.js';
import { isNatural } from './comparer.js';
import { naturalCoding } from './natural-codings.js';
import { naturalOrder } from './natural.js';
import type { Compare } from './types.js';

export const noCoding = (): null => null;

/** All that a tree knows of its keys. */
export class Order {
  /** True for the natural order and its reverse, under which a key that has no place counts as absent. */
  readonly natural: boolean;
  /** Private, so that freezing a comparer cannot reach it. */
  #proven: boolean;

  constructor(
    readonly compare: Compare,
    /** The coding for keys like this one, or null. It may call user code. */
    readonly codingFor: (key: unknown) => Coding | null,
    proven: boolean,
  ) {
    this.natural = isNatural(compare);
    this.#proven = proven;
  }

  /** False for a user's comparer, until it has given opposite signs for a pair. */
  get proven(): boolean {
    return this.#proven;
  }

  /** Tests a comparer that is not proven on two keys. It calls user code. */
  test(a: unknown, b: unknown): void {
    this.#proven ||= provesComparer(this.compare, a, b);
  }
}

const NATURAL = new Order(naturalOrder, naturalCoding, true);
const ORDER = Symbol('order');

type Described = Compare & { [ORDER]?: Order };

/** Records how the keys of one of our own comparers are coded. */
export function withCodings(compare: Compare, codingFor: Order['codingFor'], proven: boolean): Compare {
  (compare as Described)[ORDER] = new Order(compare, codingFor, proven);
  return compare;
}

export function orderOf(compare: Described): Order {
  if (compare === naturalOrder) return NATURAL;
  const order = compare[ORDER];
  // A wrapper may have copied the properties of the comparer that it wraps.
  return order?.compare === compare ? order : new Order(compare, noCoding, false);
}
