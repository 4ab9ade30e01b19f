/**
 * What the sibling packages share. Not for applications: any release may change or remove any of it.
 *
 * @packageDocumentation
 */
export {
  assertFunction,
  assertIndex,
  assertIterable,
  emptyError,
  relativeIndex,
  wrongArgument,
} from './arguments.js';
export { combined, combineInPlace } from './collection/algebra.js';
export { addAll, deleteMatching, deleteRanges, isSource, scopeFor } from './collection/bulk.js';
export { place, put } from './collection/changing.js';
export { cloneDeeply } from './collection/cloning.js';
export { distinctIn, equalsIn } from './collection/groups.js';
export { addInitialItems, ItemCollection } from './collection/item-collection.js';
export { above, below, findIn, indexIn, resolveIndex } from './collection/reading.js';
export { SCOPE, type Scope } from './collection/scope.js';
export { SortedCollection, WRAP } from './collection/sorted-collection.js';
export { entriesIn, keysIn, valuesIn, visitAll } from './collection/traversal.js';
export { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';
export { BuiltinIterator, changedWhileIterating } from './iteration.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export type { Compare } from './order/types.js';
export { insertAt, replaceValueAt } from './tree/edit.js';
export { toEntry } from './tree/load.js';
export { keyAt, valueAt } from './tree/locate.js';
export { type Combine, COMMON, ONLY_MINE, SUM, SYMMETRIC, UNION } from './tree/merge.js';
export { MAP, MULTISET, whileBusy } from './tree/tree.js';
