export { OrderedMultiSet, type ReadonlyOrderedMultiSet } from './ordered-multiset.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type {
  BoundOptions,
  Bounds,
  CompareFunction,
  Comparer,
  Cursor,
  ItemIterator,
  KeyRanges,
  Neighbour,
  Operand,
  OwnComparer,
  Prefix,
  RangeOptions,
  ReadBounds,
  ReadonlyCursor,
  ReadonlyList,
  SetLike,
} from '@ordered-collections/core';
