export type { Length } from './distance.js';
export { type BoundedRangeMap, RangeMap, type ReadonlyRangeMap } from './range-map.js';
export { type BoundedRangeSet, RangeSet, type ReadonlyRangeSet } from './range-set.js';
export type { BoundedEntries, BoundedOperand, End, KeyedBy, RangeEntries, RangeOperand } from './types.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type {
  CompareFunction,
  Comparer,
  ItemIterator,
  OwnComparer,
  ReversedView,
} from '@ordered-collections/core';
