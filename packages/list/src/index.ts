export { BigList, type ReadonlyBigList } from './big-list.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type { CompareFunction, Comparer, ItemIterator, ReversedView } from '@ordered-collections/core';
