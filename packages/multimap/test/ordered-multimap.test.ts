import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiMap } from '@ordered-collections/multimap';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { countingComparer, multimap, range } from '../../../test/support/collections.js';

const sample = () =>
  new OrderedMultiMap([
    [5, 'z'],
    [2, 'q'],
    [5, 'a'],
    [5, 'z'],
    [9, 'k'],
  ]);

it("keeps a key's values in the order added", () => {
  const events = sample();
  expect(events.getAll(events.floorKey(6))).toEqual(['z', 'a', 'z']);
  expect([events.deleteEntry(5, 'a'), events.getAll(5)]).toEqual([true, ['z', 'z']]);
  expect([events.delete(5), events.delete(5), events.size]).toEqual([true, false, 2]);
});

it('matches values under SameValueZero, and finds a strange key absent', () => {
  const events = new OrderedMultiMap([
    [1, NaN],
    [1, -0],
  ]);
  expect([events.hasEntry(1, NaN), events.hasEntry(1, 0), events.hasEntry('a', 0)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([events.getAll(NaN), events.deleteMany(['a', 1, 1])]).toEqual([[], 2]);
});

it('deletes a key with many values in O(log n) comparisons', () => {
  const compare = countingComparer();
  const events = multimap.of(
    range(30_000).map((n) => n % 3),
    compare,
  );
  expect(compare.during(() => events.delete(1))).toBeLessThan(40);
  expect(events.size).toBe(20_000);
});

it('is rebuilt from its JSON, with ties in their order', () => {
  const text = JSON.stringify(sample());
  expect(text).toBe('[[2,"q"],[5,"z"],[5,"a"],[5,"z"],[9,"k"]]');
  expect(new OrderedMultiMap(JSON.parse(text))).toStrictEqual(sample());
  expect(sample()).not.toEqual(sample().add(5, 'z'));
});

it('prints as a map does', () => {
  const view = sample().rangeFrom(9).add(9, 'l');
  expect([inspect(view), `${view}`]).toEqual([
    "OrderedMultiMap(2) { 9 => 'k', 9 => 'l' }",
    '{9 => k, 9 => l}',
  ]);
});

it("gives a map's union and intersection every value of a key", () => {
  const other = new OrderedMultiMap([
    [1, 'a'],
    [1, 'b'],
  ]);
  const join = (mine, theirs) => mine + theirs;
  const map = new OrderedMap([[1, 'x']]);
  expect([map.union(other, join).get(1), map.intersection(other, join).get(1)]).toEqual(['xab', 'xab']);
});

it('deletes as a loop would for keys whose equals overlap', () => {
  const byOverlap = (a, b) => (a[1] < b[0] ? -1 : a[0] > b[1] ? 1 : 0);
  const points = new OrderedMultiMap(
    range(6).map((n) => [[n, n], n]),
    byOverlap,
  );
  const spans = range(7).flatMap((to) => range(to + 1).map((from) => [from, to]));
  for (const keys of spans.flatMap((first) => spans.map((second) => [first, second]))) {
    const left = range(6).filter((n) => keys.every(([from, to]) => n < from || n > to));
    const copy = points.clone();
    expect([copy.deleteMany(keys), [...copy.values()]]).toEqual([6 - left.length, left]);
  }
});
