import { compareBy, reverseOrder } from '@ordered-collections/core';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { describe, expect, it } from 'vitest';
import { effort, randomSource, range } from '../../../test/support/collections.js';

const reloaded = (collection) =>
  new collection.constructor(JSON.parse(JSON.stringify(collection)), collection.comparer);

describe.each([
  ['the natural order', undefined, 1],
  ['its reverse', reverseOrder(), -1],
  ['subtraction', (a, b) => a - b, 1],
  ['falling subtraction', (a, b) => b - a, -1],
  ['a selector', compareBy((n) => -n), -1],
])('under %s', (_, comparer, sign) => {
  const [low, high] = [-Infinity * sign, Infinity * sign];
  const ENDS = [undefined, low, ...range(4, 1, 2).map((n) => n * sign), high, undefined];
  const PROBES = range(5, 0, 2).map((n) => n * sign);
  const isBeyond = ([from, to]) => from === high || to === low;

  it('keeps nothing beyond an infinity, and gives the same for each finite key after a reload', () => {
    const random = randomSource(1);
    const draw = () => {
      const from = random(7);
      return [from, from + 1 + random(7 - from)];
    };
    for (let round = 0; round < effort(200, 30); round++) {
      const map = new RangeMap(null, comparer);
      let set = new RangeSet(null, comparer);
      // Cell i runs from ENDS[i] to ENDS[i + 1].
      const values = Array(7).fill(undefined);
      let held = Array(7).fill(false);
      for (let step = 0; step < 6; step++) {
        const [from, to] = draw();
        const ends = [ENDS[from], ENDS[to]];
        const value = [undefined, 'x', 'y'][random(3)];
        if (random(2)) map.set(...ends, value);
        else map.update(...ends, () => value);
        values.fill(value, from, to);
        const [name, holds] = [
          ['union', (a, b) => a || b],
          ['intersection', (a, b) => a && b],
          ['difference', (a, b) => a && !b],
          ['complement', (a) => !a],
        ][random(4)];
        set = set[name]([ends]);
        held = held.map((cell, i) => holds(cell, i >= from && i < to));
        for (const each of [map, set]) expect([...each, ...each.gaps()].filter(isBeyond)).toEqual([]);
        for (const each of [map, reloaded(map)])
          expect(PROBES.map((key) => each.get(key))).toEqual(values.slice(1, 6));
        for (const each of [set, reloaded(set)])
          expect(PROBES.map((key) => each.has(key))).toEqual(held.slice(1, 6));
      }
    }
  });

  it('reads an infinity back as it was given', () => {
    const outer = new RangeSet(
      [
        [low, 0],
        [5 * sign, high],
      ],
      comparer,
    );
    expect(outer.complement().toArray()).toEqual([[0, 5 * sign]]);
    expect(outer.union(outer).toArray()).toEqual([
      [low, 0],
      [5 * sign, high],
    ]);
    expect(
      outer
        .clone()
        .add(-sign, 6 * sign)
        .covers(null, null),
    ).toBe(true);
    expect(new RangeSet([[0, null]], comparer).add(sign, high).toArray()).toEqual([[0, undefined]]);
    const seen = [];
    new RangeMap([[low, high, 'x']], comparer).update(null, null, (value) => (seen.push(value), value));
    expect(seen).toEqual(['x']);
  });
});

it('reloads a map whose last range ends at Infinity', () => {
  const prices = reloaded(new RangeMap().set(0, null, 10).set(100, Infinity, 8));
  expect([prices.get(200), prices.get(50), prices.get(-1)]).toEqual([8, 10, undefined]);
});

it('keeps the keys beyond an infinity that lies in the middle of the order, and refuses to store it', () => {
  const byInverse = (a, b) => 1 / a - 1 / b;
  const set = new RangeSet([[-1, Infinity]], byInverse);
  expect(set.complement().has(1)).toBe(true);
  for (const each of [set, set.complement()]) expect(() => each.toJSON()).toThrow(/cannot say Infinity/);
});

it('refuses to store an infinity inside an end, if its place depends on that', () => {
  expect(() =>
    JSON.stringify(
      new RangeSet([
        [
          [1, 0],
          [1, Infinity],
        ],
      ]),
    ),
  ).toThrow(RangeError);
  const byTime = (a, b) => (a.time < b.time ? -1 : +(a.time > b.time));
  expect(() => new RangeSet([[{ time: 1 }, { time: Infinity }]], byTime).toJSON()).toThrow(RangeError);
  const end = { time: 2, limit: Infinity };
  expect(new RangeSet([[null, Object.assign(end, { end })]], byTime).toJSON()).toEqual([[undefined, end]]);
});

it('stores an infinity under a comparer that refuses other keys', () => {
  const ofCounts = (a, b) => (a < 0 || b < 0 ? expect.fail('negative') : a - b);
  expect(JSON.stringify(new RangeSet([[3, Infinity]], ofCounts))).toBe('[[3,null]]');
});

describe.each(['union', 'intersection', 'difference'])('%s at infinite ends', (name) => {
  const OUTER_ENDS = [undefined, -Infinity, -50].flatMap((from) =>
    [undefined, Infinity, 50].map((to) => [from, to]),
  );
  // Ranges in the middle make one side large, which takes the operation another way.
  const rangesOf = ([from, to], count) => [
    [from, -40],
    ...range(count, 0, 2).map((n) => [n / 10, (n + 1) / 10]),
    [40, to],
  ];
  const outcomeOf = (action) => {
    try {
      return action().toArray();
    } catch (error) {
      return error.message;
    }
  };
  const outerPartsOf = (set) =>
    [set.clip(undefined, -30), set.clip(30, undefined)].map((part) => part.toArray());

  it.each(OUTER_ENDS)('is the same in place, and at any size, for a set from %s to %s', (...mine) => {
    for (const theirs of OUTER_ENDS) {
      const expected = outerPartsOf(new RangeSet(rangesOf(mine, 0))[name](rangesOf(theirs, 0)));
      for (const [myCount, theirCount] of [
        [0, 0],
        [0, 60],
        [60, 0],
      ]) {
        const loose = rangesOf(theirs, theirCount);
        for (const other of [loose, new RangeMap(loose.map((ends) => [...ends, 'x']))]) {
          const plain = new RangeSet(rangesOf(mine, myCount));
          expect(outerPartsOf(plain[name](other))).toEqual(expected);
          for (const set of mine.includes(undefined) ? [plain] : [plain, RangeSet.bounded(plain)])
            expect(outcomeOf(() => set.clone()[`${name}With`](other))).toEqual(
              outcomeOf(() => set[name](other)),
            );
        }
      }
    }
  });
});

it('refuses an open end in place in a bounded set that reaches an infinity', () => {
  const set = RangeSet.bounded([[0, Infinity]]);
  expect(() => set.unionWith([[5, undefined]])).toThrow(TypeError);
  expect(set.toArray()).toEqual([[0, Infinity]]);
});
