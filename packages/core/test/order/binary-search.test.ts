import { binarySearch, binarySearchBy, reverseOrder } from '@ordered-collections/core';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import { RandomAccessQueue } from '@ordered-collections/queue';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('finds the first match or the insertion index in any kind of list', () => {
  const property = fc.property(fc.array(fc.nat(12), { maxLength: 30 }), fc.nat(13), (unsorted, target) => {
    const array = unsorted.toSorted((a, b) => a - b);
    const expected = array.includes(target) ? array.indexOf(target) : ~array.filter((x) => x < target).length;
    const lists = [
      array,
      Uint8Array.from(array),
      { ...array, length: array.length },
      new OrderedMultiSet(array).asList(),
    ];
    for (const list of lists) {
      expect(binarySearch(list, target)).toBe(expected);
      expect(binarySearchBy(list, (x) => x - target)).toBe(expected);
    }
    const queue = new RandomAccessQueue(array);
    expect([queue.binarySearch(target), queue.binarySearchBy((x) => x - target)]).toEqual([
      expected,
      expected,
    ]);
  });
  fc.assert(property);
});

it('calls the comparer with the item first', () => {
  expect(binarySearch([{ id: 1 }, { id: 4 }], 4, (id, user) => id - user.id)).toBe(1);
  expect(binarySearch([3, 2, 1], 1, reverseOrder())).toBe(2);
  expect(binarySearch(['a', 'B'], 'b', new Intl.Collator('en', { sensitivity: 'base' }))).toBe(1);
});

it('searches a list longer than 2^32', () => {
  const identity = new Proxy({}, { get: (_, key) => (key === 'length' ? 2 ** 40 : Number(key)) });
  expect([binarySearch(identity, 2 ** 39), binarySearch(identity, 2 ** 39 + 0.5)]).toEqual([
    2 ** 39,
    -(2 ** 39) - 2,
  ]);
});

it('names bad arguments', () => {
  expect(() => binarySearch([], NaN)).toThrow(/Cannot order NaN/);
  expect(() => binarySearch([1], '1')).toThrow(/different kinds/);
  expect(() => binarySearch(new Set([1]), 1)).toThrow(/asList\(\)/);
  expect(() => binarySearch([1], 1, (a, b) => a > b)).toThrow(/boolean/);
  expect(() => binarySearchBy([1], () => undefined)).toThrow(/probe returned undefined/);
  expect(() => binarySearchBy([], 1)).toThrow(/Expected a function/);
});
