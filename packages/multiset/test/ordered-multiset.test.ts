import { ConcurrentModificationError, OrderedSet } from '@ordered-collections/core';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  itemReadsDuring,
  multiset,
  range,
  set,
  shuffled,
} from '../../../test/support/collections.js';
import { ALGEBRA, RELATIONS } from '../../../test/support/operations.js';

const compare = countingComparer();

it('refuses to grow past 2^31 - 1 items', () => {
  // Shared subtrees make such a size fit in memory.
  const bag = new OrderedMultiSet(Array(1024).fill(1));
  while (bag.size < 2 ** 30) bag.sumWith(bag);
  expect(() => bag.sumWith(bag)).toThrow(/at most 2147483647 items/);
  const rest = bag.clone();
  rest.pop();
  rest.pop();
  bag.sumWith(rest).add(2);
  expect(() => bag.add(3)).toThrow(RangeError);
  expect(() => bag.add(0)).toThrow(RangeError);
  expect([bag.size, bag.count(1), bag.at(-1), bag.binarySearch(3)]).toEqual([
    2 ** 31 - 1,
    2 ** 31 - 2,
    2,
    -(2 ** 31),
  ]);
});

it('has distinct() fail fast', () => {
  for (const steps of [0, 1]) {
    const bag = multiset.of([1, 1, 2]);
    const iterator = bag.distinct();
    range(steps).forEach(() => iterator.next());
    bag.add(1);
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  }
});

it('sorts a long source stably under a comparer', () => {
  const records = shuffled(range(9000)).map((id) => ({ id, group: id % 50 }));
  const byGroup = (a, b) => a.group - b.group;
  expect(multiset.of(records, byGroup).toArray()).toEqual(records.toSorted(byGroup));
});

it('handles a group of equals that spans thousands of nodes in O(log n)', () => {
  const bag = multiset.of([1, 2, ...Array(50_000).fill(3), 4], compare, 8);
  const calls = { count: 50_000, indexOf: 2, lastIndexOf: 50_001, delete: true, deleteAll: 49_999 };
  for (const [name, expected] of Object.entries(calls)) {
    if (name === 'count') expect(compare.during(() => [...bag.distinct()])).toBeLessThan(80);
    expect(compare.during(() => expect(bag[name](3)).toBe(expected))).toBeLessThan(80);
  }
  expect(bag.toArray()).toEqual([1, 2, 4]);
});

it('reads the equal items of a multiset as one in a set', () => {
  const bag = new OrderedMultiSet([1, 1, 2, 2]);
  expect(new OrderedSet([1, 2]).isEqualTo(bag)).toBe(true);
  expect(new OrderedSet([1, 3]).symmetricDifference(bag).toArray()).toEqual([2, 3]);
  expect(new OrderedSet([3]).addMany(bag).toArray()).toEqual([1, 2, 3]);
  expect(bag.difference(new OrderedSet([1])).toArray()).toEqual([1, 2, 2]);
});

describe('as the operand of a small set', () => {
  const size = effort(100_000, 5000);
  const spread = multiset.of(range(size), compare);
  const tied = multiset.of([...Array(size).fill(1), ...Array(size).fill(2)], compare);

  it.each([...RELATIONS, 'intersection', 'difference', 'deleteMany'])('is not read whole by %s', (name) => {
    for (const keys of [[-1], [size - 1], [size], [1, 2]]) {
      for (const bag of [spread, tied])
        expect(compare.during(() => set.of(keys, compare)[name](bag))).toBeLessThan(200);
    }
  });

  it.each([...ALGEBRA, 'addMany'])('costs %s a search for each group of equals', (name) => {
    expect(compare.during(() => set.of([0, 2], compare)[name](tied))).toBeLessThan(200);
  });

  it('gives what the set of its items would', () => {
    const byId = (a, b) => a.id - b.id;
    const records = fc.array(fc.record({ id: fc.nat(12), tag: fc.nat() }), { maxLength: 60, size: 'max' });
    const outcome = (result) => result.toArray?.() ?? result;
    const property = fc.property(records, records, fc.boolean(), (mine, theirs, isCoded) => {
      const of = (flavour, items) =>
        isCoded
          ? flavour.of(
              items.map(({ id }) => id),
              undefined,
              4,
            )
          : flavour.of(items, byId, 4);
      const sharing = of(multiset, []).addMany(of(set, theirs)).addMany(of(set, mine));
      for (const bag of [of(multiset, theirs), sharing]) {
        for (const name of [...ALGEBRA, ...RELATIONS, 'addMany', 'deleteMany']) {
          expect(outcome(of(set, mine)[name](bag))).toEqual(outcome(of(set, mine)[name](bag.toArray())));
        }
      }
    });
    fc.assert(property, { numRuns: effort(60, 10) });
  });
});

describe('deleteMany of tied objects', () => {
  it('deletes what delete would, key by key', () => {
    const pool = range(12).map((id) => ({ id, group: id % 2 }));
    const picks = fc.array(fc.constantFrom(...pool), { maxLength: 30, size: 'max' });
    const property = fc.property(picks, picks, (stored, doomed) => {
      const bag = multiset.of(stored, (a, b) => a.group - b.group, 3);
      const oneByOne = bag.clone();
      expect(bag.deleteMany(doomed)).toBe(doomed.filter((item) => oneByOne.delete(item)).length);
      expect(bag.toArray()).toEqual(oneByOne.toArray());
    });
    fc.assert(property, { numRuns: effort(300, 40) });
  });

  it('chooses alike for few items and for many, though it finds them in other ways', () => {
    const pool = range(400).map(() => ({}));
    const stored = shuffled([...pool.slice(50), ...pool.slice(200)]);
    for (const count of [256, 257, 500]) {
      const doomed = shuffled([...pool, ...pool], count).slice(0, count);
      const [bag, oneByOne] = [0, 1].map(() => multiset.of(stored, () => 0));
      expect(bag.deleteMany(doomed)).toBe(doomed.filter((item) => oneByOne.delete(item)).length);
      expect([...bag].map((item) => pool.indexOf(item))).toEqual(
        [...oneByOne].map((item) => pool.indexOf(item)),
      );
    }
  });

  it.each([
    ['the items, oldest first', (items) => items],
    ['the items, shuffled', shuffled],
    ['equal strangers', (items) => items.map(() => ({}))],
  ])('reads each stored item a few times when given %s', (_, keysFor) => {
    const items = range(3000).map(() => ({}));
    const bag = multiset.of(items, () => 0);
    const keys = keysFor(items);
    expect(itemReadsDuring(bag, () => bag.deleteMany(keys))).toBeLessThan(100 * items.length);
    expect(bag.size).toBe(0);
  });
});

it('shows distinct() the items that a cursor puts in place, also in storage shared with a clone', () => {
  const bag = new OrderedMultiSet([10, 10, 20, 30], (a, b) => Math.floor(a) - Math.floor(b));
  const copy = bag.clone();
  const [whole, range] = [bag.distinct(), bag.rangeTo(40).distinct()];
  expect([whole.next().value, range.next().value]).toEqual([10, 10]);
  bag.cursorAt(2).replace(20.5);
  expect([whole.next().value, range.next().value]).toEqual([20.5, 20.5]);
  bag.cursorAt(3).replace(50);
  expect([...whole]).toEqual([50]);
  expect(() => range.next()).toThrow('during iteration');
  expect([...copy]).toEqual([10, 10, 20, 30]);
});

it('deletes in bulk as a loop would, when a key equals items that differ among themselves', () => {
  const byInterval = (a, b) => (a[1] < b[0] ? -1 : a[0] > b[1] ? 1 : 0);
  const points = [0, 1, 1, 2, 3].map((n) => [n, n]);
  const keys = [
    ...points,
    ...[0, 1, 2, 3].flatMap((from) => [1, 2, 3].map((width) => [from, from + width - 1])),
  ];
  for (const asked of keys.flatMap((a) =>
    keys.flatMap((b) => [
      [a, b],
      [a, b, b],
      [a, b, a],
    ]),
  )) {
    const [bulk, loop] = [0, 1].map(() => new OrderedMultiSet(points, byInterval));
    const count = asked.filter((key) => loop.delete(key)).length;
    const left = (collection) => collection.toArray().map((point) => points.indexOf(point));
    expect([asked, bulk.deleteMany(asked), left(bulk)]).toEqual([asked, count, left(loop)]);
  }
});
