import { compareBy, ComparerMismatchError, reverseOrder } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  map,
  multimap,
  nodesOf,
  range,
} from '../../../test/support/collections.js';

it('says how a map would have to change, as both were at the call', () => {
  const before = new OrderedMap([
    [1, 'a'],
    [2, 'b'],
    [3, 'c'],
  ]);
  const after = before.clone().set(2, 'B').set(4, 'd');
  after.delete(1);
  const changes = before.reversed().diff(after);
  before.clear();
  after.set(3, 'C');
  expect(inspect(changes)).toContain("'removed'");
  expect([...changes]).toStrictEqual([
    { kind: 'removed', key: 1, before: 'a', after: undefined },
    { kind: 'changed', key: 2, before: 'b', after: 'B' },
    { kind: 'added', key: 4, before: undefined, after: 'd' },
  ]);
});

it('skips what two versions share', () => {
  const compare = countingComparer();
  const size = effort(1_000_000, 20_000);
  const before = map.of(range(size), compare);
  const after = before
    .clone()
    .set(5, 'w')
    .set(size / 2 + 0.5, 'w');
  after.delete(size - 9);
  let looks = 0;
  const equals = (a, b) => (looks++, a === b);
  const calls = compare.during(() => {
    expect([...before.diff(after, equals)].map(({ kind }) => kind)).toEqual(['changed', 'added', 'removed']);
    expect([...before.rangeFrom(99).diff(after.rangeFrom(99), equals)].length).toBe(2);
  });
  expect(calls + looks).toBeLessThan(1500);
});

it('takes operands as union does', () => {
  const mine = new OrderedMap([[1, [NaN]]]);
  const sameLength = (a, b) => a.length === b.length;
  expect([mine.isEqualTo(new Map([[1, [0]]])), mine.isEqualTo(new Map([[1, [0]]]), sameLength)]).toEqual([
    false,
    true,
  ]);
  expect(map.of([1]).isEqualTo(multimap.of([]).add(1, 'u').add(1, 'v'))).toBe(true);
  expect([map.of(['a']), [[NaN, 'v']]].map((other) => map.of([1]).isEqualTo(other))).toEqual([false, false]);
  expect(() => mine.diff(map.of([], reverseOrder()))).toThrow(ComparerMismatchError);
  expect(() => mine.diff([1])).toThrow(/entry/);
  expect(() => mine.diff(mine, 5)).toThrow(/function/);
});

it('passes a shared subtree without looking into it', () => {
  const before = map.of(range(20_000), undefined, 4);
  const after = before.clone().set(7777, 'w');
  let reads = 0;
  for (const node of nodesOf(before)) {
    const { refs } = node;
    Object.defineProperty(node, 'refs', { get: () => (reads++, refs) });
  }
  expect([...before.diff(after)].length).toBe(1);
  expect(reads).toBeLessThan(60);
});

it('compares no keys that their codes tell apart', () => {
  let calls = 0;
  const order = compareBy((key) => (calls++, key.id));
  const [before, after] = [0, 1].map((start) =>
    map.of(
      range(50, start).map((id) => ({ id })),
      order,
    ),
  );
  calls = 0;
  expect([[...before.diff(after)].length, calls]).toEqual([2, 0]);
});

it('shows the changes to come without passing any', () => {
  const changes = map.of(range(20), undefined, 2).diff([]);
  changes.next();
  expect(inspect(changes).match(/removed/g).length).toBe(19);
  expect([...changes].length).toBe(19);
});

it('refuses a comparer that never gives opposite signs', () => {
  const oneSided = (a, b) => (a > b ? 1 : 0);
  expect(() => map.of([1], oneSided).isEqualTo([[2, 'v']])).toThrow(/opposite signs/);
});
