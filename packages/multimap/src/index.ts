export { OrderedMultiMap, type ReadonlyOrderedMultiMap } from './ordered-multimap.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type {
  BoundOptions,
  Bounds,
  CompareFunction,
  Comparer,
  ItemIterator,
  KeyRanges,
  Neighbour,
  OwnComparer,
  Prefix,
  RangeOptions,
  ReadBounds,
  ReadonlyList,
} from '@ordered-collections/core';
export type { MapCursor, MapItemIterator, ReadonlyMapCursor } from '@ordered-collections/core/internal';
