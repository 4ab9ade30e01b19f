import type { Coding } from './coding.js';
import { isNatural } from './comparer.js';
import { naturalCoding } from './natural-codings.js';
import { naturalOrder } from './natural.js';
import type { Compare } from './types.js';

const noCoding = (): null => null;

/** All that a tree knows of its keys. */
export class Order {
  /** True for the natural order and its reverse, under which a key that has no place counts as absent. */
  readonly natural: boolean;

  constructor(
    readonly compare: Compare,
    /** The coding for keys like this one, or null. It may call user code. */
    readonly codingFor: (key: unknown) => Coding | null,
  ) {
    this.natural = isNatural(compare);
  }
}

const NATURAL = new Order(naturalOrder, naturalCoding);
const ORDER = Symbol('order');

type Described = Compare & { [ORDER]?: Order };

/** Records how the keys of one of our own comparers are coded. */
export function withCodings(compare: Compare, codingFor: Order['codingFor']): Compare {
  (compare as Described)[ORDER] = new Order(compare, codingFor);
  return compare;
}

export function orderOf(compare: Described): Order {
  if (compare === naturalOrder) return NATURAL;
  const order = compare[ORDER];
  // A wrapper may have copied the properties of the comparer that it wraps.
  return order?.compare === compare ? order : new Order(compare, noCoding);
}
