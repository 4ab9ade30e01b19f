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
export { addAll, combined, combineInPlace } from './collection/algebra.js';
export { putComputed, putIn } from './collection/changing.js';
export { cloneDeeply } from './collection/cloning.js';
export { isSource, scopeFor } from './collection/construction.js';
export { deleteMatching, deleteRanges } from './collection/deleting.js';
export { distinctIn, equalsIn } from './collection/groups.js';
export { addInitialItems, ItemCollection } from './collection/item-collection.js';
export { placeForAt } from './collection/positions.js';
export { SCOPE, type Scope } from './collection/scope.js';
export { above, below, getIn, indexIn } from './collection/searching.js';
export { SortedCollection, WRAP } from './collection/sorted-collection.js';
export { entriesIn, keysIn, valuesIn, visitAll } from './collection/traversal.js';
export { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';
export { BuiltinIterator, changedWhileIterating } from './iteration.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export type { Compare } from './order/types.js';
export { toEntry } from './tree/bulk/load.js';
export { type Combine, COMMON, ONLY_MINE, SUM, SYMMETRIC, UNION } from './tree/bulk/rule.js';
export { MAP, MULTISET } from './tree/flavour.js';
export { ADDED } from './tree/point/insert.js';
export { keyOf, type Place, valueOf } from './tree/point/place.js';
