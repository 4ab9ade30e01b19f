export { RandomAccessQueue } from './random-access-queue.js';

// This package's signatures name these types. An application that depends on it alone must be able to name them too.
export type { CompareFunction, Comparer } from '@ordered-collections/core';
