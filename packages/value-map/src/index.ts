export { type ReadonlyValueOrderedMap, ValueOrderedMap } from './value-ordered-map.js';
export type { ReadonlyValueCursor, ValueCursor } from './value-cursor.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type { Bounds, CompareFunction, Comparer, ItemIterator, ReadBounds } from '@ordered-collections/core';
export type { MapItemIterator } from '@ordered-collections/core/internal';
