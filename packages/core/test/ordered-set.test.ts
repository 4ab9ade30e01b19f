import { OrderedSet, reverseOrder } from '@ordered-collections/core';
import { expect, it } from 'vitest';

it('finds the nearest number, bigint or Date', () => {
  expect([14, 15, 16, -Infinity, Infinity].map((x) => new OrderedSet([10, 20]).nearest(x))).toEqual([
    10, 10, 20, 10, 20,
  ]);
  expect(new OrderedSet([2n ** 70n, 2n ** 70n + 3n]).nearest(2n ** 70n + 2n)).toBe(2n ** 70n + 3n);
  expect(new OrderedSet([new Date(0), new Date(10)]).nearest(new Date(6))).toEqual(new Date(10));
  expect(new OrderedSet([null, 9]).nearest(1)).toBe(9);
  expect(new OrderedSet([10, 20], reverseOrder()).nearest(12)).toBe(10);
  expect(() => new OrderedSet(['a']).nearest('b')).toThrow(/distance function/);
  expect(() => new OrderedSet([1, 3]).nearest(2, () => NaN)).toThrow(/distance to be a number/);
});

it.each([undefined, reverseOrder()])('replaces 0 with -0 and back, under %o', (comparer) => {
  const set = new OrderedSet([0, 1], comparer);
  expect(set.tryGetItem(0)).toBe(0);
  expect(set.add(-0).tryGetItem(0)).toBe(-0);
  expect([set.tryAdd(0), set.tryGetItem(0)]).toEqual([false, -0]);
  expect([set.addOrReplace(0), set.tryGetItem(-0)]).toEqual([true, 0]);
});
