// A read-only type is its class without the members that `Changing` names. So a new member that changes a collection
// would be on the read-only types unless somebody thought to name it. This fails until each member is classed.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../src/index.js';

const source = readFileSync('packages/core/src/collection/classes/readonly.ts', 'utf8');
const CHANGING = /type Changing =([^;]*);/.exec(source)[1].match(/\w+/g);

// A member that gives a view or a cursor also needs a read-only form, as those in `ReadonlyViews` have.
const READING = `size comparer has hasEntry get getAll count tryGetItem
  at elementAt keyAt valueAt first last getFirst getLast firstKey lastKey firstValue lastValue slice asList
  indexOf lastIndexOf indexOfIdentical indexOfValue binarySearch binarySearchBy bisectLeft bisectRight
  floor ceiling lower higher floorKey ceilingKey lowerKey higherKey nearest
  range rangeFrom rangeTo within rangeBy withPrefix prefixRange equalRange reversed inRange cursor cursorAt
  keys values entries forEach distinct distinctKeys groups toArray toJSON toString valueOf validate
  clone cloneContents with without filter mapValues sublist concat toSpliced clip
  union intersection difference symmetricDifference sum complement diff
  isEqualTo isSubsetOf isProperSubsetOf isSupersetOf isProperSupersetOf isDisjointFrom
  rangeAt rangeBefore rangeAfter overlaps overlapping covers gaps totalLength firstGap advance`.split(/\s+/);

const membersOf = (prototype) =>
  prototype === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(prototype), ...membersOf(Object.getPrototypeOf(prototype))];

it('classes every member of a collection that has a read-only type as reading or as changing', () => {
  const classes = Object.values(library).filter(
    (each) => each.prototype?.toJSON && each !== library.RandomAccessQueue,
  );
  const members = new Set(classes.flatMap(({ prototype }) => membersOf(prototype)));
  members.delete('constructor');
  expect([...members].sort()).toEqual([...READING, ...CHANGING].sort());
});
