/**
 * What the sibling packages share. Not for applications: any release may change or remove any of it.
 *
 * @packageDocumentation
 */
export * from './arguments.js';
export { addAll, combined, combineInPlace } from './collection/algebra.js';
export { assertBounds, assertInBounds, isInBounds, narrowWithin, reverse } from './collection/bounds.js';
export { deleteAt, putChanged, putComputed, putForIndex, putIn } from './collection/changing.js';
export { cloneScope } from './collection/cloning.js';
export { fill, isSource, scopeFor, shareMethod } from './collection/construction.js';
export { BaseCursor } from './collection/cursors/base-cursor.js';
export { EntryCursor } from './collection/cursors/entry-cursor.js';
export type * from './collection/cursors/types.js';
export { Cut } from './collection/cut.js';
export { deleteGroups, deleteRanges } from './collection/deleting.js';
export { diffIn, hasNoDiff } from './collection/diff.js';
export { EntryCollection, valueOrUndefined } from './collection/entry-collection.js';
export { distinctIn, equalsIn, identicalIn } from './collection/groups.js';
export { IndexedCollection } from './collection/indexed-collection.js';
export { ItemCollection } from './collection/item-collection.js';
export { checkedPlace, endPlace, placeForAt, sliceEdges } from './collection/positions.js';
export type { Changing, Reading, ReadonlyViews } from './collection/readonly.js';
export * from './collection/scope.js';
export { equalIn, getIn, indexIn } from './collection/searching.js';
export { keysIn, visitAll } from './collection/traversal.js';
export { WRAP } from './collection/viewable-collection.js';
export { exposeContents } from './contents.js';
export { deepCopier } from './deep-copy.js';
export { describe } from './describe.js';
export { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';
export * from './iteration.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export { compareChecked } from './order/checked.js';
export { isComparer, toCompare } from './order/comparer.js';
export { copyKey } from './order/copy-key.js';
export { assertOrderable } from './order/natural.js';
export { type Order, orderOf } from './order/order.js';
export { toEntry } from './tree/bulk/load.js';
export { type Combine, COMMON, ONLY_MINE, SUM, SYMMETRIC, UNION } from './tree/bulk/rule.js';
export * from './tree/flavour.js';
export { validateTree } from './tree/invariants.js';
export { whileLocked } from './tree/lock.js';
export { addAfter, ADDED, put } from './tree/point/insert.js';
export { itemOf, keyAt, keyOf, type Place, placeAt } from './tree/point/place.js';
export { remove, removeEnd, removeKey } from './tree/point/remove.js';
export { replaceKey } from './tree/point/replace.js';
export { search } from './tree/point/search.js';
export type { Side } from './tree/point/side.js';
export { upsetsOf } from './tree/tree.js';
export { Sieve } from './tree/walk/sieve.js';
export { Measurer } from './tree/walk/totals.js';
export { forEachIn, scanFor, scanForValue } from './tree/walk/visit.js';
export type { MapChange } from './tree/walk/differ.js';
