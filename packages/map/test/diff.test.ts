import { ComparerMismatchError, reverseOrder } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { countingComparer, effort, map, multimap, range } from '../../../test/support/collections.js';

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
