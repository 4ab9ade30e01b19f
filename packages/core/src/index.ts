export type { ReversedView } from './collection/classes/backwards.js';
export type { Cursor, Neighbour, ReadonlyCursor } from './collection/cursors/types.js';
export type {
  BoundOptions,
  Bounds,
  KeyRanges,
  LazyOperand,
  Operand,
  OwnComparer,
  Prefix,
  RangeOptions,
  ReadBounds,
  ReadonlyList,
  SetLike,
} from './collection/types.js';
export { ComparerMismatchError, ConcurrentModificationError } from './support/errors.js';
export type { ItemIterator } from './support/iteration.js';
export type { LazySet } from './lazy/lazy-set.js';
export { mergeSorted } from './lazy/merge-sorted.js';
export { differenceOf, intersectionOf, unionOf } from './lazy/operations.js';
export { binarySearch, binarySearchBy } from './order/binary-search.js';
export { type AnySortKey, compareBy, type SortKey } from './order/compare-by.js';
export { naturalOrder } from './order/natural.js';
export { nullsFirst, nullsLast } from './order/nulls.js';
export { reverseOrder } from './order/reverse-order.js';
export type { CompareFunction, Comparer } from './order/types.js';
export { OrderedSet, type ReadonlyOrderedSet } from './ordered-set.js';
