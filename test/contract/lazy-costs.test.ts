// The documented costs of lazy sets, in comparisons.
import { differenceOf, intersectionOf, unionOf } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { countingComparer, effort, map, multiset, range, set, treeOf } from '../support/collections.js';

const compare = countingComparer();
const N = effort(100_000, 20_000);
const LOG_N = Math.log2(N);
const every = (step, start = 0, flavour = set) =>
  flavour.of(range(Math.ceil(N / step), start, step), compare);
const [all, evens, odds, thirds] = [every(1), every(2), every(2, 1), every(3)];

const WHOLE_READS = {
  iteration: (lazy) => [...lazy],
  'iteration in reverse': (lazy) => [...lazy.values({ reverse: true })],
  toSet: (lazy) => lazy.toSet(),
  count: (lazy) => lazy.count(),
};

it('is made with no comparison, even of views', () => {
  const view = all.range(5, 50);
  expect(compare.during(() => differenceOf(intersectionOf(view, unionOf(evens, odds)), thirds))).toBe(0);
});

it('takes O(k log n) for has, for a first key and for a page', () => {
  const sets = range(32).map((i) => every(32, i));
  const union = unionOf(...sets);
  expect(compare.during(() => union.has(-1))).toBeLessThan(32 * LOG_N);
  expect(compare.during(() => union.values({ gt: N / 2 }).next())).toBeLessThan(32 * LOG_N);
  const keys = union.values();
  keys.next();
  for (let step = 0; step < 200; step++)
    expect(compare.during(() => keys.next())).toBeLessThanOrEqual(Math.log2(32));
  expect(compare.during(() => expect(intersectionOf(evens, thirds).count(20)).toBe(20))).toBeLessThan(
    20 * 10,
  );
});

describe.each(Object.keys(WHOLE_READS))('%s', (name) => {
  const costOf = (lazy) => compare.during(() => WHOLE_READS[name](lazy));

  it.each([10, 300, 3000])(
    'of an intersection follows its smallest operand, of %i keys, wherever that is given',
    (m) => {
      const small = every(6 * Math.ceil(N / m / 6));
      for (const operands of [
        [small, all, evens],
        [all, small, evens],
        [every(1, 0, map), evens, small],
        [every(1, 0, multiset), evens, small],
      ])
        expect(costOf(intersectionOf(...operands))).toBeLessThan(2 * 3 * m * Math.log2(N / m + 1));
    },
  );

  it('leaps over the stretches that an operand lacks', () => {
    const blocks = (parity) =>
      set.of(
        range(N).filter((n) => Math.floor((10 * n) / N) % 2 === parity),
        compare,
      );
    expect(costOf(intersectionOf(all, blocks(0), blocks(1)))).toBeLessThan(50 * LOG_N);
  });

  it('never works out a large operand for a small set', () => {
    const small = every(N / 10);
    for (const large of [
      unionOf(evens, odds, thirds),
      intersectionOf(evens, odds),
      differenceOf(evens, all),
      unionOf(intersectionOf(evens, odds), thirds),
    ]) {
      for (const lazy of [
        intersectionOf(small, large),
        intersectionOf(large, small),
        differenceOf(small, large),
      ])
        expect(costOf(lazy)).toBeLessThan(10 * 3 * 3 * LOG_N);
    }
  });

  it('of a union takes O(N log k)', () => {
    expect(costOf(unionOf(...range(64).map((i) => every(64, i))))).toBeLessThan(1.5 * N * Math.log2(64));
  });
});

it("is asked, and not worked out, by a small set's own algebra", () => {
  const small = every(N / 10);
  expect(compare.during(() => expect(small.intersection(unionOf(evens, odds)).size).toBe(10))).toBeLessThan(
    10 * 3 * LOG_N,
  );
});

it('looks at the operands only once in an iteration, while other sets change', () => {
  const sets = range(50).map((n) => set.of([n]));
  const tree = treeOf(sets[0]);
  const { changes } = tree;
  let reads = 0;
  Object.defineProperty(tree, 'changes', { get: () => (reads++, changes) });
  const copy = set.of([]);
  for (const key of unionOf(...sets)) copy.add(key);
  expect([copy.size, reads]).toEqual([50, 2]);
});
