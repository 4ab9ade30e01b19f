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
export { assertBounds } from './collection/bounds.js';
export { deleteAt, putComputed, putIn } from './collection/changing.js';
export { cloneDeeply } from './collection/cloning.js';
export { fill, isSource, scopeFor, shareMethod } from './collection/construction.js';
export { deleteMatching, deleteRanges } from './collection/deleting.js';
export { distinctIn, equalsIn, identicalIn } from './collection/groups.js';
export { ItemCollection } from './collection/item-collection.js';
export { placeForAt } from './collection/positions.js';
export type { Reading, ReadonlyViews } from './collection/readonly.js';
export { fromTreeIndex, SCOPE, type Scope, scopeOf } from './collection/scope.js';
export { above, below, getIn, indexIn } from './collection/searching.js';
export { SortedCollection, WRAP } from './collection/sorted-collection.js';
export { entriesIn, keysIn, valuesIn, visitAll } from './collection/traversal.js';
export { exposeContents } from './contents.js';
export { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';
export {
  BuiltinIterator,
  changedWhileIterating,
  type ItemIterator,
  type MapItemIterator,
} from './iteration.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export type { Compare } from './order/types.js';
export { type Combine, COMMON, ONLY_MINE, SUM, SYMMETRIC, UNION } from './tree/bulk/rule.js';
export { MAP, MULTISET } from './tree/flavour.js';
export { ADDED } from './tree/point/insert.js';
export { keyOf, type Place, valueOf } from './tree/point/place.js';
