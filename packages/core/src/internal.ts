/**
 * What the sibling packages share. Not for applications: any release may change or remove any of it.
 *
 * @packageDocumentation
 */
export {
  assertBoundNames,
  assertBounds,
  assertNoBounds,
  assertNoneMeantOpen,
} from './collection/views/options.js';
export { assertStorable } from './order/storable.js';
export {
  assertFunction,
  assertIndex,
  assertIterable,
  assertNoIndex,
  clamp,
  emptyError,
  relativeIndex,
  sole,
  wrongArgument,
} from './support/arguments.js';
export { addAll, chooseFrom } from './collection/algebra/batches.js';
export { combined, combineInPlace } from './collection/algebra/combining.js';
export { diffIn, hasNoDiff } from './collection/algebra/diff.js';
export { assertSameOrder, isRanges } from './collection/algebra/operand.js';
export { changeValues, cloneScope } from './collection/changing/cloning.js';
export { deleteRanges, keepMatching } from './collection/changing/deleting.js';
export { moveKey, putChanged, putComputed, putIn } from './collection/changing/single.js';
export { replaceContents, spliceValues, treeOfValues } from './collection/changing/splice.js';
export {
  emptyList,
  insertItems,
  joinPieces,
  type Piece,
  setItem,
  splicePiece,
} from './collection/changing/by-index.js';
export { Backwards } from './collection/classes/backwards.js';
export { fill, registerClass, scopeFor, settingsOf, viewLike } from './collection/classes/construction.js';
export { EntryCollection } from './collection/classes/entry-collection.js';
export { IndexedCollection } from './collection/classes/indexed-collection.js';
export { ItemCollection } from './collection/classes/item-collection.js';
export type { Changing, Reading, ReadonlyViews } from './collection/classes/readonly.js';
export { BaseCursor } from './collection/cursors/base-cursor.js';
export { EntryCursor } from './collection/cursors/keyed-cursors.js';
export type {
  EntryChanges,
  EntryParts,
  MapCursor,
  ReadonlyMapCursor,
  SteppingCursor,
} from './collection/cursors/types.js';
export { distinctIn, equalsIn } from './collection/reading/groups.js';
export { checkedPlace, placeForAt, sliceEdges } from './collection/reading/positions.js';
export { equalIn, findIn, indexIn } from './collection/reading/searching.js';
export { filterByTotal, findByTotal, totalIn } from './collection/reading/summaries.js';
export { keysIn, valuesBetween } from './collection/reading/traversal.js';
export {
  assertInBounds,
  isInBounds,
  keepBound,
  narrowToEquals,
  narrowWithin,
  reverse,
} from './collection/views/bounds.js';
export type { Probe } from './collection/views/cut.js';
export {
  fromTreeIndex,
  refuseReceiver,
  REVERSED,
  SCOPE,
  Scope,
  scopeOf,
  SETTINGS,
  type Settings,
} from './collection/views/scope.js';
export { SAME_ITEM } from './support/contents.js';
export { type Copy, COPY_DEEPLY, deepCopier } from './support/deep-copy.js';
export { describe, isDate } from './support/describe.js';
export {
  assertUnchanged,
  BuiltinIterator,
  detached,
  FailFastIterator,
  type MapItemIterator,
  mapped,
} from './support/iteration.js';
export { Listed } from './support/listed.js';
export { probeFor, searchSorted } from './order/binary-search.js';
export { compareChecked } from './order/checked.js';
export { copyKey } from './order/natural.js';
export { asPart, type Order, orderOf } from './order/order.js';
export { isSameKey } from './order/same-key.js';
export { newError } from './support/errors.js';
export type { MapChange } from './tree/bulk/differ.js';
export type { Combine } from './tree/bulk/rule.js';
export { remove, removeAt, removeEnd } from './tree/edit/edit.js';
export { type Flavour, makeFlavour } from './tree/flavour.js';
export { compareKeys, endKeys } from './tree/keyed/compare.js';
export { ADDED, put } from './tree/keyed/put.js';
export { search, valueForKey } from './tree/keyed/search.js';
export type { Side } from './tree/keyed/side.js';
export { assertUnlocked, whileLocked } from './tree/lock.js';
export { keyAt, keyNear, keyOf, type Place, placeAt, valueNear, valueOf } from './tree/nodes/place.js';
export { fork, type Tree } from './tree/tree.js';
export { validateStructure, validateTree } from './tree/walk/invariants.js';
export { Measurer } from './tree/walk/totals.js';
export { scan } from './tree/walk/scan.js';
export { forEachIn } from './tree/walk/visit.js';
