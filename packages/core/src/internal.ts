/**
 * What the sibling packages share. Not for applications: any release may change or remove any of it.
 *
 * @packageDocumentation
 */
export {
  assertFunction,
  assertIndex,
  assertIterable,
  clamp,
  emptyError,
  relativeIndex,
  wrongArgument,
} from './arguments.js';
export { addAll, combined, combineInPlace } from './collection/algebra/combining.js';
export { diffIn, hasNoDiff } from './collection/algebra/diff.js';
export { assertSameOrder, lockingBoth, readKeys } from './collection/algebra/operand.js';
export { changeValues, cloneScope } from './collection/changing/cloning.js';
export { deleteEach, deleteEquals, deleteRanges, keepMatching } from './collection/changing/deleting.js';
export { deleteAt, putChanged, putIn, take } from './collection/changing/single.js';
export { spliceValues } from './collection/changing/splice.js';
export { emptyList, insertAtIndex, joinPieces, type Piece } from './collection/changing/unordered.js';
export { fill, isSource, scopeFor, shareMethod } from './collection/classes/construction.js';
export { EntryCollection, valueOrUndefined } from './collection/classes/entry-collection.js';
export { IndexedCollection } from './collection/classes/indexed-collection.js';
export { ItemCollection } from './collection/classes/item-collection.js';
export type { Changing, Reading, ReadonlyViews } from './collection/classes/readonly.js';
export { WRAP } from './collection/classes/sorted-collection.js';
export { BaseCursor } from './collection/cursors/base-cursor.js';
export { EntryCursor } from './collection/cursors/entry-cursor.js';
export type {
  EntryChanges,
  EntryParts,
  MapCursor,
  ReadonlyCursor,
  ReadonlyMapCursor,
  SteppingCursor,
} from './collection/cursors/types.js';
export { countEquals, distinctIn, equalsIn } from './collection/reading/groups.js';
export { checkedPlace, endPlace, placeForAt, sliceEdges, sliceIn } from './collection/reading/positions.js';
export { equalIn, findIn, indexIn } from './collection/reading/searching.js';
export { keysIn, visitAll } from './collection/reading/traversal.js';
export type { OwnComparer } from './collection/types.js';
export {
  assertBounds,
  assertInBounds,
  isInBounds,
  keepBound,
  narrowWithin,
  reverse,
} from './collection/views/bounds.js';
export { Cut, type Probe } from './collection/views/cut.js';
export {
  endOf,
  fromTreeIndex,
  isBounded,
  refuseReceiver,
  SCOPE,
  Scope,
  scopeOf,
  startOf,
  wholeTreeOf,
} from './collection/views/scope.js';
export { exposeContents, SAME_ITEM } from './contents.js';
export { COPY_DEEPLY, deepCopier } from './deep-copy.js';
export { describe } from './describe.js';
export { type Inspect, INSPECT, inspectItems, type InspectOptions, unlessCircular } from './format.js';
export {
  BuiltinIterator,
  changedWhileIterating,
  detached,
  type ItemIterator,
  type MapItemIterator,
  mapped,
} from './iteration.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export { compareChecked } from './order/checked.js';
export { isComparer } from './order/comparer.js';
export { copyKey } from './order/copy-key.js';
export { assertOrderable, isClash, isDate, isOrderable } from './order/natural.js';
export { type Order, orderOf } from './order/order.js';
export type { Compare } from './order/types.js';
export { keepRanges } from './tree/bulk/builder.js';
export { toEntry } from './tree/bulk/load.js';
export { type Combine, COMMON, ONLY_MINE, SUM, SYMMETRIC, UNION } from './tree/bulk/rule.js';
export { remove, removeEnd, replaceItem, replaceValue } from './tree/edit/edit.js';
export { Edits } from './tree/edits.js';
export { makeFlavour } from './tree/flavour.js';
export { searchByComparer } from './tree/keyed/by-comparer.js';
export { codeOf } from './tree/keyed/codes.js';
export { assertPlaceable, compareKeys, endKeys, neighbourPassedBy } from './tree/keyed/compare.js';
export { addAfter, ADDED, overwrite, put, removeKey, replaceEntry, searchToStore } from './tree/keyed/put.js';
export { bisect, lookUp, search } from './tree/keyed/search.js';
export type { Side } from './tree/keyed/side.js';
export { assertUnlocked, whileLocked } from './tree/lock.js';
export {
  itemOf,
  keyAt,
  keyOf,
  NOWHERE,
  type Place,
  placeAt,
  placeNear,
  valueOf,
} from './tree/nodes/place.js';
export { adopt, assertSize, emptyLike, fork, Tree, upsetsOf } from './tree/tree.js';
export type { MapChange } from './tree/walk/differ.js';
export { validateStructure, validateTree } from './tree/walk/invariants.js';
export { ValueIterator } from './tree/walk/iterators.js';
export { Sieve } from './tree/walk/sieve.js';
export { Measurer } from './tree/walk/totals.js';
export { forEachIn, scanFor, scanForValue } from './tree/walk/visit.js';
