// Cases that the random models seldom reach: equal ends that are different objects, open ends, and lopsided operands.
import { ComparerMismatchError } from '@ordered-collections/core';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { expect, it } from 'vitest';
import { range } from '../../../test/support/collections.js';

const dated = (...entries) => entries.map(([from, to, value]) => [new Date(from), new Date(to), value]);

it("joins a large map's touching ranges in algebra with a small set", () => {
  const cells = new RangeMap(range(200).map((n) => [n, n + 1, n]));
  const union = new RangeSet([[300, 301]]).union(cells);
  expect(union.toArray()).toEqual([
    [0, 200],
    [300, 301],
  ]);
  expect(new RangeSet([[5, 50]]).intersection(cells).toArray()).toEqual([[5, 50]]);
});

it('clips to nothing with an empty range', () => {
  expect(new RangeSet([[0, 9]]).clip(4, 4).toArray()).toEqual([]);
  expect(new RangeMap([[0, 9, 'a']]).clip(4, 4).toArray()).toEqual([]);
});

it('knows equal ends that are different objects', () => {
  const map = new RangeMap(dated([0, 5, 'a'], [5, 9, 'b']));
  const entries = map[Symbol.iterator]();
  map.set(new Date(5), new Date(9), 'b');
  expect([...entries]).toHaveLength(2);
  const touching = new RangeMap([...dated([0, 5, 'a']), ...dated([7, 9, 'b'])]).union(dated([5, 7, 'c']));
  expect(new RangeSet(dated([0, 9])).isEqualTo(touching)).toBe(true);
});

it('ends no iteration when a map is given what it holds, open ends too', () => {
  const all = [
    [undefined, 0, 'a'],
    [0, 5, 'b'],
    [5, undefined, 'c'],
  ];
  const map = new RangeMap(all);
  const entries = map[Symbol.iterator]();
  for (const entry of all) map.set(...entry);
  map.update(null, null, (value) => value);
  expect([...entries]).toEqual(all);
});

it('offers each piece of an update once, where stored ranges are open', () => {
  const map = new RangeMap([
    [null, 0, 'a'],
    [5, null, 'b'],
  ]);
  const offered = [];
  map.update(null, null, (value) => (offered.push(value), value ?? 'gap'));
  expect([offered, map.get(2)]).toEqual([['a', undefined, 'b'], 'gap']);
});

it.each(['a', 'b', 'c'])('drops only the range %s when an update keeps the others', (dropped) => {
  const all = [...'abc'].map((value, n) => [2 * n, 2 * n + 1, value]);
  const map = new RangeMap(all);
  map.update(null, null, (value) => (value === dropped ? undefined : value));
  expect(map.toArray()).toEqual(all.filter(([, , value]) => value !== dropped));
});

it("joins a copy's ranges by its own equals", () => {
  const apart = new RangeMap(dated([0, 5, 'a'], [5, 9, 'a']), null, () => false);
  expect([apart.size, new RangeMap(apart, null, Object.is).toArray()]).toEqual([2, dated([0, 9, 'a'])]);
});

it('shows a range anew when only one of its ends has changed', () => {
  const set = new RangeSet([[[1], [5]]]);
  expect(set['[[Items]]']).toEqual([[[1], [5]]]);
  expect(set.add([1], [5, 0])['[[Items]]']).toEqual([[[1], [5, 0]]]);
  expect(set.add([0], [2])['[[Items]]']).toEqual([[[0], [5, 0]]]);
});

it('refuses an end that it cannot place, however deep the fault lies', () => {
  const set = new RangeSet(range(5).map((n) => [[2 * n], [2 * n + 1]]));
  expect(() => set.add([20, NaN], [30])).toThrow(TypeError);
  expect(set.size).toBe(5);
});

it('refuses operands that it could misread', () => {
  const map = new RangeMap([[0, 1, 'a']]);
  expect(() => map.union([[5, 6, 'b']], 'sum')).toThrow(TypeError);
  expect(() => map.union([[5, 6]])).toThrow('[from, to, value]');
  expect(() => new RangeSet([[5]])).toThrow('[from, to]');
  expect(() => new RangeSet().union(new RangeSet([[1, 2]], (a, b) => a - b))).toThrow(ComparerMismatchError);
});

it('finds ranges that have come to overlap', () => {
  const ends = range(4).map((n) => ({ n }));
  const set = new RangeSet([ends.slice(0, 2), ends.slice(2)], (a, b) => a.n - b.n);
  ends[1].n = 2.5;
  expect(() => set.validate()).toThrow(/index 0/);
});

it('names its classes', () => {
  const tags = [new RangeSet(), new RangeMap()].map((each) => Object.prototype.toString.call(each));
  expect(tags).toEqual(['[object RangeSet]', '[object RangeMap]']);
});

it('gives combine every entry of a union, also where they overlap each other', () => {
  const load = new RangeMap([[0, 4, 10]]);
  const entries = [
    [2, 6, 1],
    [3, 8, 2],
    [7, 9, 4],
  ];
  expect(load.union(entries, (a, b) => a + b).toArray()).toEqual([
    [0, 2, 10],
    [2, 3, 11],
    [3, 4, 13],
    [4, 6, 3],
    [6, 7, 2],
    [7, 8, 6],
    [8, 9, 4],
  ]);
  expect(load.union(entries).toArray()).toEqual([
    [0, 4, 10],
    [4, 7, 2],
    [7, 9, 4],
  ]);
  expect(() => RangeMap.bounded(load).union([...entries, [8, null, 1]], Math.max)).toThrow(/open end/);
});
