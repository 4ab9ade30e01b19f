export type { BoundOptions, Operand, RangeOptions, ReadonlyList, SetLike } from './collection/types.js';
export { ComparerMismatchError, ConcurrentModificationError } from './errors.js';
export { binarySearch, binarySearchBy } from './order/binary-search.js';
export { compareBy, reverseOrder } from './order/combinators.js';
export { naturalOrder } from './order/natural.js';
export type { CompareFunction, Comparer } from './order/types.js';
export { OrderedSet, type OrderedSetView } from './ordered-set.js';
