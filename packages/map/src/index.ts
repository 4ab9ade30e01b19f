export { OrderedMap, type ReadonlyOrderedMap } from './ordered-map.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type {
  BoundOptions,
  Bounds,
  CompareFunction,
  Comparer,
  ItemIterator,
  KeyRanges,
  LazyOperand,
  Neighbour,
  OwnComparer,
  Prefix,
  RangeOptions,
  ReadBounds,
  ReadonlyList,
  SetLike,
} from '@ordered-collections/core';
export type {
  MapChange,
  MapCursor,
  MapItemIterator,
  ReadonlyMapCursor,
} from '@ordered-collections/core/internal';
