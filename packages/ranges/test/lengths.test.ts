import { ConcurrentModificationError, reverseOrder } from '@ordered-collections/core';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { Summary } from '@ordered-collections/summary';
import { deepStrictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import {
  counting,
  countingComparer,
  effort,
  nodesOf,
  randomSource,
  range,
  stepsDuring,
  treeOf,
} from '../../../test/support/collections.js';
import { countSurvivors } from '../../../test/support/garbage.js';

// The model has a cell for each key from 0 to CELLS - 1, and one at each side for all the keys beyond.
const CELLS = 120;
const BIG = 2n ** 70n;
const KINDS = [
  ['numbers', (n) => n, Number],
  ['numbers under a comparer', (n) => n, Number, (a, b) => a - b],
  ['bigints beyond 2⁵³', (n) => BIG + BigInt(n), BigInt],
  ['Dates', (n) => new Date(n), Number],
];

describe.each([
  ['set', RangeSet],
  ['map', RangeMap],
])('a %s', (_, Class) => {
  describe.each(KINDS)('of %s', (_, key, toLength, comparer?) => {
    it.each([2, 40])('measures as a count of cells does, at run capacity %i', (capacity) => {
      const random = randomSource(capacity);
      let real = new Class(null, comparer);
      treeOf(real).capacity = capacity;
      const held = new Set();
      const end = (n) => (n < 0 || n > CELLS ? undefined : key(n));
      const cellsIn = (from, to) => range(to - from, from);
      const someRange = (longest) => {
        const from = random(25) ? random(CELLS) : -1;
        return [from, Math.min(CELLS + 1, from + 1 + random(longest))];
      };
      for (let step = 0; step < effort(1200, 150); step++) {
        const [low, high] = someRange(random(50) ? 3 : CELLS);
        const isAdded = random(2);
        if (random(9) === 0) real = real.clone();
        if (!isAdded) real.delete(end(low), end(high));
        else real[Class === RangeSet ? 'add' : 'set'](end(low), end(high), random(2));
        for (const n of cellsIn(low, high)) held[isAdded ? 'add' : 'delete'](n);

        const [from, to] = someRange(2 * CELLS);
        const inside = cellsIn(from, to).filter((n) => held.has(n));
        const total = () => real.totalLength(end(from), end(to));
        const hasNoKey = [end(from), end(to), ...(real.first() ?? []).slice(0, 2)].every(
          (each) => each === undefined,
        );
        if (!inside.includes(-1) && !inside.includes(CELLS))
          expect(total()).toBe(hasNoKey ? 0 : toLength(inside.length));
        else if (toLength === BigInt && !hasNoKey) expect(total).toThrow(RangeError);
        else expect(total()).toBe(Infinity);

        const length = random(6);
        const isLongEnough = ([a, b]) => a === undefined || b === undefined || b - a >= length;
        deepStrictEqual(
          real.firstGap(toLength(length), end(from), end(to)),
          [...real.gaps(end(from), end(to))].find(isLongEnough),
        );

        const steps = random(30);
        const ahead = cellsIn(from, CELLS + 40).filter((n) => held.has(Math.min(n, CELLS)));
        const advance = () => real.advance(end(from), toLength(steps));
        if (ahead[0] === -1) expect(advance).toThrow(/no start/);
        else deepStrictEqual(advance(), ahead[steps] === undefined ? undefined : key(ahead[steps]));
      }
    });
  });

  const make = (ranges, comparer?) =>
    new Class(
      ranges.map((ends, i) => [...ends, i]),
      comparer,
    );

  it('gives the answers of its manual', () => {
    const hours = make([
      [9, 12],
      [13, 17],
      [20, 21],
    ]);
    expect([hours.totalLength(), hours.totalLength(10, 14), hours.totalLength(10, 10)]).toEqual([8, 3, 0]);
    expect([
      hours.firstGap(2, 9, 24),
      hours.firstGap(4, 9, 24),
      hours.firstGap(4, 9),
      hours.firstGap(0, 9, 9),
    ]).toEqual([[17, 20], undefined, [21, undefined], undefined]);
    expect(
      [
        [11, 2],
        [11, 1],
        [undefined, 0],
        [11, 6],
        [11, Infinity],
      ].map((args) => hours.advance(...args)),
    ).toEqual([14, 13, 9, undefined, undefined]);
    expect([make([]).totalLength(), make([]).totalLength(1n)]).toEqual([0, 0n]);
  });

  it('measures up to an infinity, and no further', () => {
    const outer = make([
      [-Infinity, 0],
      [5, Infinity],
    ]);
    expect([
      outer.totalLength(),
      outer.totalLength(-2, 7),
      outer.firstGap(5),
      outer.firstGap(6),
      outer.advance(-1, 9),
    ]).toEqual([Infinity, 4, [0, 5], undefined, 13]);
    expect(() => outer.advance(undefined, 1)).toThrow(/no start/);
    expect(() => make([[0n, Infinity]]).totalLength()).toThrow(RangeError);
  });

  it('adds numbers to bigints, and stays on a held key', () => {
    expect(
      make([
        [0, 2],
        [5n, BIG],
        [BIG + 1n, BIG + 2n],
      ]).totalLength(),
    ).toBe(BIG - 2n);
    expect(
      make([
        [2 ** 53, 2 ** 53 + 2],
        [2 ** 54, 2 ** 55],
      ]).advance(null, 1.5),
    ).toBe(2 ** 54);
    expect(make([[new Date(0), null]]).advance(null, 1e20)).toBeUndefined();
  });

  it('refuses keys that have no length, and lengths that are none', () => {
    const falling = [
      [9, 7],
      [5, 3],
    ];
    const unmeasurable = [
      make([['a', 'b']]),
      make([[[1], [2]]]),
      make(falling, reverseOrder()),
      make(falling, (a, b) => b - a),
      make([[5, null]], reverseOrder()),
    ];
    for (const ranges of unmeasurable) {
      for (const query of [
        () => ranges.totalLength(),
        () => ranges.firstGap(1),
        () => ranges.advance(null, 1),
      ])
        expect(query).toThrow(/Summary/);
    }
    expect(() => make([]).totalLength('a', 'a')).toThrow(/Summary/);
    expect(() => make([[5, null]], (a, b) => b - a).advance(4, 1)).toThrow(/Summary/);
    for (const [length, error] of [
      [-1, RangeError],
      [NaN, RangeError],
      [-1n, RangeError],
      ['1', TypeError],
    ]) {
      expect(() => make([]).firstGap(length)).toThrow(error);
      expect(() => make([]).advance(0, length)).toThrow(error);
    }
  });

  it('takes O(log n) for a query after an edit, and keeps its runs until it is asked', () => {
    const compare = countingComparer();
    const ranges = make(
      range(20_000, 0, 3).map((from) => [from, from + 1]),
      compare,
    );
    expect(nodesOf(ranges).every((node) => node.owner === treeOf(ranges).owner)).toBe(true);
    for (const query of [
      () => ranges.totalLength(5, 50_000),
      () => ranges.firstGap(9, 5),
      () => ranges.advance(5, 15_000),
    ]) {
      query();
      ranges.delete(30_000, 30_001 + compare.during(query));
      expect(stepsDuring(ranges, query)).toBeLessThan(200);
      expect(compare.during(query)).toBeLessThan(80);
    }
  });

  it('gives a summary each range as iteration does', () => {
    const ranges = make([
      [null, 0],
      [2, 5],
      [7, 8],
      [9, null],
    ]);
    const measure = counting(([from = -1, to = 10]) => to - from);
    const sum = Summary.sum(measure);
    expect([sum.of(ranges), sum.ofSlice(ranges, 1, -1), measure.during(() => sum.of(ranges))]).toEqual([
      6, 4, 0,
    ]);
    expect(sum.find(ranges, (total) => total > 4)).toEqual({ item: ranges.at(2), index: 2, before: 4 });
    expect([...Summary.max(measure).filter(ranges, (most) => most > 1)]).toEqual([ranges.at(1)]);
    expect(() => Summary.sum(() => +ranges.delete(2, 3)).of(ranges)).toThrow(ConcurrentModificationError);
    ranges.delete(4, 5);
    expect(sum.of(ranges)).toBe(5);
  });
});

it.each([[[0, 10]], [[0, undefined]], [[-Infinity, Infinity]]])(
  'finds nothing beyond an infinity in %j',
  (held) => {
    const set = new RangeSet([held]);
    const empty = [[Infinity], [undefined, -Infinity], [Infinity, Infinity], [-Infinity, -Infinity]];
    for (const ends of empty)
      expect([set.totalLength(...ends), set.firstGap(0, ...ends), set.firstGap(1, ...ends)]).toEqual([
        0,
        undefined,
        undefined,
      ]);
    expect(set.advance(Infinity, 0)).toBeUndefined();
    expect(new RangeSet([[0n, 9n]]).totalLength(Infinity)).toBe(0n);
  },
);

it.each([(map) => map.totalLength(), (map) => map.firstGap(1, 0), (map) => map.advance(0, 1)])(
  'lets go of the ranges that have gone, by the next query: %s',
  async (query) => {
    const references = range(300).map(() => new WeakRef({}));
    const map = new RangeMap(references.map((reference, i) => [3 * i, 3 * i + 1, reference.deref()]));
    expect([map.totalLength(), map.firstGap(5, 0)]).toEqual([300, [898, undefined]]);
    query(map.set(0, 900, 'all'));
    expect([await countSurvivors(references, 0), map.size]).toEqual([0, 1]);
  },
);
