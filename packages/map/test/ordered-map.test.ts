import { ComparerMismatchError, OrderedSet, reverseOrder } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiMap } from '@ordered-collections/multimap';
import { expect, it } from 'vitest';
import { countingComparer, keysOf, map, range } from '../../../test/support/collections.js';

it('reads map entries as Map does', () => {
  for (const bad of [1, 'ab', null, undefined]) {
    expect(() => new OrderedMap([[1, 1], bad])).toThrow(/Expected a \[key, value\] entry/);
  }
  const entries = [[1], { 0: 2, 1: 'b' }, [3, 'c', 'extra']];
  expect(new OrderedMap(entries).toArray()).toEqual([...new Map(entries)]);
  const reused = [0, 0];
  const source = (function* () {
    for (const key of [2, 1]) yield Object.assign(reused, [key, -key]);
  })();
  expect(new OrderedMap(source).toArray()).toEqual([
    [1, -1],
    [2, -2],
  ]);
});

it('keeps undefined and NaN as ordinary map values', () => {
  const map = new OrderedMap([
    [1, undefined],
    [2, NaN],
  ]);
  expect([
    map.has(1),
    map.getOrInsert(1, 'x'),
    map.getOrInsertComputed(1, () => 'x'),
    map.tryAdd(1, 'x'),
  ]).toEqual([true, undefined, undefined, false]);
  expect([map.indexOfValue(undefined), map.indexOfValue(NaN)]).toEqual([0, 1]);
  expect(map).not.toEqual(
    new OrderedMap([
      [1, undefined],
      [2, 0],
    ]),
  );
});

it('lets a map take a set of keys, a Map or entries', () => {
  const mine = new OrderedMap([1, 2, 3].map((key) => [key, key * 10]));
  for (const other of [new Set([2, 9]), new OrderedSet([2, 9]), new Map([[2, 0]]), [[2, 0]]]) {
    expect(mine.intersection(other).toArray()).toEqual([[2, 20]]);
    expect(keysOf(mine.difference(other))).toEqual([1, 3]);
  }
  expect(mine.intersection(new Map([[2, 1]]), (a, b, key) => `${a} ${b} ${key}`).get(2)).toBe('20 1 2');
  expect(() => mine.union(new OrderedSet([5]))).toThrow(/\[key, value\] entry/);
  expect(() => mine.union(mine, 'sum')).toThrow(/Expected a function/);
  expect(() => mine.union(new OrderedMap(reverseOrder()))).toThrow(ComparerMismatchError);
});

it('keeps the stored key, and its codes, when an equal key of another kind sets the value', () => {
  const numbers = map.of(range(9), undefined, 4).set(3n, 'new');
  numbers.validate();
  expect(numbers.tryGetItem(3)).toEqual([3, 'new']);
});

it('searches once in getOrInsertComputed, and computes only for a key that it can place', () => {
  const compare = countingComparer();
  const evens = map.of(range(1000, 0, 2), compare);
  const search = compare.during(() => evens.has(501));
  expect(compare.during(() => evens.getOrInsertComputed(501, String))).toBe(search);
  expect(evens.get(501)).toBe('501');
  const unreached = () => expect.unreachable();
  expect(() => new OrderedMap().getOrInsertComputed(NaN, unreached)).toThrow(/Cannot order NaN/);
});

it('leaves alone a clone that getOrInsertComputed makes meanwhile', () => {
  const origin = new OrderedMap().set(1, 'a');
  const copy = origin.getOrInsertComputed(2, () => origin.clone());
  expect([keysOf(copy), keysOf(origin)]).toEqual([[1], [1, 2]]);
});

it('updates a value, or sets one for a cursor, after a single search', () => {
  let calls = 0;
  const counts = new OrderedMap(
    Array.from({ length: 1024 }, (_, i) => [i, 1]),
    (a, b) => (calls++, a - b),
  );
  for (const key of [500, 500.5]) {
    calls = 0;
    expect(counts.update(key, (count = 1, same) => count + same)).toBe(key + 1);
    expect(counts.setCursor(key + 0.25, 7).peekPrevious()).toEqual([key, key + 1]);
    expect(calls).toBeLessThanOrEqual(2 * 13);
  }
});

it('groups items as Map.groupBy does', () => {
  const groups = OrderedMap.groupBy(
    'abcde',
    (_, index) => index % 2,
    (a, b) => b - a,
  );
  expect(groups.toArray()).toEqual([
    [1, ['b', 'd']],
    [0, ['a', 'c', 'e']],
  ]);
  expect(() => OrderedMap.groupBy(null, String)).toThrow(TypeError);
  expect(() => OrderedMap.groupBy([], null)).toThrow(TypeError);
});

it('gives combine every entry of a union or an intersection, in the order of the operand', () => {
  const entries = Object.entries({ tea: 'a', jam: 'b' }).concat([
    ['tea', 'c'],
    ['jam', 'd'],
    ['egg', 'e'],
  ]);
  const stock = new OrderedMap([['tea', '0']]);
  const nest = (mine, theirs) => `(${mine}${theirs})`;
  for (const other of [entries, entries.values(), new OrderedMultiMap(entries)])
    expect([...stock.union(other, nest).values()]).toEqual(['e', '(bd)', '((0a)c)']);
  expect([...stock.union(new OrderedMultiMap(entries).reversed(), nest).values()]).toEqual([
    'e',
    '(db)',
    '((0c)a)',
  ]);
  expect([...stock.union(entries).values()]).toEqual(['e', 'd', '0']);
  expect([...stock.intersection(entries, nest).values()]).toEqual(['((0a)c)']);
  expect(() => stock.union(entries, () => stock.clear())).toThrow(/tried to change/);
  expect(stock.toArray()).toEqual([['tea', '0']]);
});
