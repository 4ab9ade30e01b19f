export type { Listing, RangeListing, Summarisable } from './source.js';
export { Summary } from './summary.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type { CompareFunction, Comparer, ItemIterator } from '@ordered-collections/core';
