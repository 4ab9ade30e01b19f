// The reference's headings, in their order, and the names under each. A new public name must be listed here.
const topics = (lists) => Object.entries(lists).map(([title, names]) => [title, names.trim().split(/\s+/)]);

export const EXPORTS = topics({
  Collections: `OrderedMap OrderedSet OrderedMultiMap OrderedMultiSet ValueOrderedMap RangeSet RangeMap BigList
    RandomAccessQueue Summary`,
  'Lazy sets': 'unionOf intersectionOf differenceOf mergeSorted LazySet LazyOperand',
  'Orders and searching':
    'naturalOrder reverseOrder nullsFirst nullsLast compareBy binarySearch binarySearchBy Comparer CompareFunction OwnComparer SortKey AnySortKey',
  Cursors: 'Cursor MapCursor ValueCursor ReadonlyCursor ReadonlyMapCursor ReadonlyValueCursor Neighbour',
  'Read-only types': `ReadonlyOrderedMap ReadonlyOrderedSet ReadonlyOrderedMultiMap ReadonlyOrderedMultiSet
    ReadonlyValueOrderedMap ReadonlyRangeSet ReadonlyRangeMap ReadonlyBigList ReadonlyList ReversedView`,
  'Ranges with both ends': 'BoundedRangeSet BoundedRangeMap',
  'Views and options': `Bounds
    ReadBounds BoundOptions RangeOptions Prefix`,
  'Operands and results': `Operand SetLike KeyRanges MapChange ItemIterator MapItemIterator Summarisable Listing
    RangeListing`,
  'Arguments of ranges': 'End RangeOperand RangeEntries BoundedOperand BoundedEntries Length KeyedBy',
  Errors: 'ComparerMismatchError ConcurrentModificationError',
});

export const COLLECTION_MEMBERS = topics({
  Making: 'constructor groupBy bounded',
  'Look-up': `size get getAll has hasEntry tryGetItem count rangeAt covers overlaps overlapping gaps comparer capacity`,
  Adding: `set setMany add addMany tryAdd addOrReplace getOrInsert getOrInsertComputed update push unshift enqueue insertAt
    insertMany setAt splice`,
  Deleting: `delete deleteAll deleteEntry deleteIdentical deleteMany deleteWhere deleteSlice removeAt removeFirst removeLast
    shift pop dequeue clear trimToSize`,
  'By index': `at keyAt valueAt elementAt slice indexOf lastIndexOf indexOfIdentical indexOfValue bisectLeft bisectRight
    binarySearch binarySearchBy asList`,
  'First and last': 'first last firstKey lastKey firstValue lastValue getFirst getLast',
  Neighbours:
    'floor ceiling lower higher floorKey ceilingKey lowerKey higherKey nearest rangeBefore rangeAfter',
  Lengths: 'totalLength firstGap advance',
  Views: 'range rangeFrom rangeTo within withPrefix prefixRange rangeBy equalRange reversed inRange',
  Iteration: '[iterator] entries keys values forEach distinct distinctKeys groups',
  Cursors: 'cursor cursorAt addCursor setCursor',
  'New versions': 'clone cloneContents with without filter mapValues sublist concat toSpliced clip',
  Algebra: `union intersection difference symmetricDifference sum complement unionWith intersectionWith differenceWith
    symmetricDifferenceWith sumWith`,
  Comparing: 'isEqualTo diff isSubsetOf isProperSubsetOf isSupersetOf isProperSupersetOf isDisjointFrom',
  'Converting and checking': 'toSet toArray copyTo toJSON toString [toStringTag] validate',
});

export const CURSOR_MEMBERS = topics({
  Reading: 'valid item key value index peekNext peekPrevious',
  Moving: 'moveNext movePrevious seek [iterator] clone',
  Changing: 'replace setValue delete',
});

export const SUMMARY_MEMBERS = topics({
  Making: 'constructor sum min max least greatest',
  Asking: 'of ofSlice find filter [toStringTag]',
});

/** For a section of the guide, the names whose reference it links to. Each of those links back. */
export const GUIDE_SECTIONS = topics({
  'A first map': 'OrderedMap',
  'Order and comparers': 'naturalOrder compareBy reverseOrder nullsFirst nullsLast',
  'Indexes and neighbours': 'OrderedSet binarySearch binarySearchBy',
  'Set algebra': 'OrderedSet OrderedMultiSet ComparerMismatchError',
  'Many sets': 'LazySet unionOf intersectionOf differenceOf mergeSorted',
  'Changing while iterating': 'ConcurrentModificationError',
  Cursors: 'Cursor MapCursor ValueCursor',
  Maps: 'OrderedMap OrderedMultiMap ValueOrderedMap',
  Ranges: 'RangeSet RangeMap',
  Lists: 'BigList',
  Queues: 'RandomAccessQueue',
});
