import {
  compareBy,
  ComparerMismatchError,
  ConcurrentModificationError,
  reverseOrder,
} from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { countingComparer, effort, randomSource, range, treeOf } from '../../../test/support/collections.js';

// The model has one cell for each key from 0 to CELLS - 1. The first also stands for all below it, and the last for
// all above, so the ends 0 and CELLS are open.
const CELLS = 90;
const ORDERS = [
  ['numbers', (n) => n, undefined],
  ['numbers and a few bigints', (n) => (n % 29 ? n : BigInt(n)), undefined],
  ['Dates', (n) => new Date(n), undefined],
  ['paths', (n) => `/documents/${1000 + n}`, undefined],
  ['falling numbers', (n) => -n, reverseOrder()],
  ['guessed numbers', (n) => n, (a, b) => a - b],
  ['records', (n) => ({ n }), (a, b) => a.n - b.n],
  ['selected fields', (n) => ({ n }), compareBy((key) => key.n)],
];

function empty(Class, comparer, capacity, equals?) {
  const collection = new Class(null, comparer, equals);
  treeOf(collection).capacity = capacity;
  return collection;
}

/** The stretches of equal cells between two ends, as [from, to, value]. */
function stretchesOf(cells, from = 0, to = CELLS) {
  const stretches = [];
  for (let n = from; n < to; n++) {
    if (n > from && cells[n] === cells[n - 1]) stretches.at(-1)[1]++;
    else stretches.push([n, n + 1, cells[n]]);
  }
  return stretches;
}

describe.each([
  ['set', RangeSet],
  ['map', RangeMap],
])('a %s', (_, Class) => {
  const isMap = Class === RangeMap;
  const put = (collection, from, to, value = 'x') =>
    isMap ? collection.set(from, to, value) : collection.add(from, to);

  describe.each(ORDERS)('of %s', (_, key, comparer) => {
    const end = (n) => (n === 0 || n === CELLS ? undefined : key(n));
    const show = ([from, to, value]) => [end(from), end(to), ...(isMap ? [value] : [])];

    /** A map with a range for each cell, so that many of them touch. */
    const asMap = (cells) =>
      new RangeMap(
        cells.flatMap((cell, n) => (cell ? [[end(n), end(n + 1), n]] : [])),
        comparer,
      );

    it.each([2, 5])(
      'agrees with a cell for each key at run capacity %i, with its clones held',
      (capacity) => {
        const random = randomSource(capacity);
        const pool = range(3).map(() => [empty(Class, comparer, capacity), Array(CELLS).fill(undefined)]);
        const someRange = () => {
          const from = random(20) ? random(CELLS) : 0;
          const to = Math.min(CELLS, from + random(random(40) ? 3 : 2 * CELLS));
          return to === 0 ? [1, 1] : [from, to];
        };
        for (let step = 0; step < effort(1500, 150); step++) {
          const [real, cells] = pool[random(3)];
          const [other, otherCells] = pool[random(3)];
          const [from, to] = someRange();
          const ends = [end(from) ?? (random(2) ? null : undefined), end(to)];
          const value = isMap ? [null, 'x', 'y'][random(3)] : 'x';
          const keep = (...twin) => (pool[random(3)] = twin);
          const store = () => (put(real, ...ends, value), cells.fill(value, from, to));
          const change = (old) => (old === value ? undefined : old === undefined ? value : 'y');
          const algebra = (name, holds) => () => {
            const isLoose = random(2);
            const theirs = isLoose ? Array(CELLS).fill(undefined).fill('x', from, to) : otherCells;
            const operand = isLoose ? [ends] : random(2) ? other : asMap(theirs);
            const result = cells.map((cell, n) => (holds(!!cell, !!theirs[n]) ? 'x' : undefined));
            if (name === 'complement' || random(2)) return keep(real[name](operand), result);
            expect(real[`${name}With`](operand)).toBe(real);
            cells.splice(0, CELLS, ...result);
          };
          const ACTIONS = [
            ...Array(12).fill(store),
            ...Array(8).fill(() => {
              expect(real.delete(...ends)).toBe(cells.slice(from, to).some((cell) => cell !== undefined));
              cells.fill(undefined, from, to);
            }),
            () => keep(real.clone(), [...cells]),
            [
              () => keep(real.with(...ends, value), [...cells].fill(value, from, to)),
              () => keep(real.without(...ends), [...cells].fill(undefined, from, to)),
              () =>
                keep(
                  real.clip(end(from >> 2), ends[1]),
                  cells.map((cell, n) => (n >= from >> 2 && n < to ? cell : undefined)),
                ),
              () => keep(new Class(real, real.comparer), [...cells]),
            ][random(4)],
            () => random(20) || (real.clear(), cells.fill(undefined)),
            ...(isMap
              ? [
                  () => (real.set(...ends, undefined), cells.fill(undefined, from, to)),
                  () => {
                    const combine = random(2)
                      ? undefined
                      : (mine, theirs) => (mine === theirs ? undefined : theirs);
                    const both = (mine, theirs) =>
                      mine === undefined
                        ? theirs
                        : theirs === undefined || !combine
                          ? mine
                          : combine(mine, theirs);
                    keep(
                      real.union(random(2) ? other : [...other], combine),
                      cells.map((cell, n) => both(cell, otherCells[n])),
                    );
                  },
                  ...[
                    [from, to],
                    [from >> 2, Math.min(CELLS, from + 30)],
                  ].map(([low, high]) => () => {
                    real.update(end(low), end(high), change);
                    for (let n = low; n < high; n++) cells[n] = change(cells[n]);
                  }),
                ]
              : [
                  [
                    algebra('union', (a, b) => a || b),
                    algebra('intersection', (a, b) => a && b),
                    algebra('difference', (a, b) => a && !b),
                    algebra('complement', (a) => !a),
                  ][random(4)],
                ]),
          ];
          ACTIONS[random(ACTIONS.length)]();

          const stored = stretchesOf(cells).filter(([, , cell]) => cell !== undefined);
          const [low, high] = someRange();
          const gaps = stretchesOf(cells, low, high).filter(([, , cell]) => cell === undefined);
          const met = stored.filter(([start, stop]) => low < high && start < high && stop > low);
          const [n, index] = [random(CELLS), random(9) - 4];
          const holder = stored.find(([start, stop]) => start <= n && n < stop);
          const query = [end(low), end(high)];
          deepStrictEqual(
            [
              real.has(key(n)),
              real.get?.(key(n)),
              real.rangeAt(key(n)),
              real.at(index),
              real.first(),
              real.last(),
            ],
            [
              !!holder,
              isMap ? cells[n] : undefined,
              ...[holder, stored.at(index), stored[0], stored.at(-1)].map((each) => each && show(each)),
            ],
          );
          deepStrictEqual(
            [
              [...real.gaps(...query)],
              [...real.overlapping(...query)],
              real.overlaps(...query),
              real.covers(...query),
            ],
            [gaps.map((gap) => show(gap).slice(0, 2)), met.map(show), met.length > 0, gaps.length === 0],
          );
          deepStrictEqual(
            [
              real.rangeBefore(key(n)),
              real.rangeAfter(key(n)),
              real.reversed().at(index),
              real.reversed().first(),
            ],
            [
              stored.findLast(([, stop]) => stop <= n),
              stored.find(([start]) => start > n),
              stored.toReversed().at(index),
              stored.at(-1),
            ].map((each) => each && show(each)),
          );
          deepStrictEqual(
            [real.slice(index, n), [...real.reversed()]],
            [stored.slice(index, n).map(show), stored.toReversed().map(show)],
          );
          const isEach = (test, theirs = otherCells) => cells.every((cell, i) => test(cell, theirs[i]));
          expect(real.isEqualTo(other)).toBe(isEach(Object.is));
          const loose = Array(CELLS).fill(undefined).fill('x', low, high);
          const operands = [
            [other, otherCells],
            [[query], loose],
            [new RangeSet([query], comparer), loose],
          ];
          if (!isMap && step % 9 === 0) operands.push([asMap(otherCells), otherCells]);
          for (const [operand, theirs] of isMap ? [] : operands) {
            deepStrictEqual(
              ['isSubsetOf', 'isSupersetOf', 'isDisjointFrom', 'isEqualTo'].map((name) =>
                real[name](operand),
              ),
              [(a, b) => !a || b, (a, b) => a || !b, (a, b) => !a || !b, Object.is].map((test) =>
                isEach(test, theirs),
              ),
            );
          }
          for (const [each, model] of pool) {
            const expected = stretchesOf(model).filter(([, , cell]) => cell !== undefined);
            each.validate();
            deepStrictEqual([each.toArray(), each.size], [expected.map(show), expected.length]);
          }
        }
      },
    );
  });

  it.each([
    ['a comparer', (hook) => (a, b) => (hook(), a - b)],
    ['a selector', (hook) => compareBy((n) => (hook(), n))],
  ])('is as it was whenever %s or a callback throws, or changes it', (_, orderFor) => {
    const calls = [
      [3, 4],
      [5, 6],
      [1, 50],
      [null, 9],
      [9, null],
      [null, null],
      [-1, 500],
    ].flatMap((ends) => [
      (c) => put(c, ...ends, 'y'),
      (c) => c.delete(...ends),
      (c) => [c.with(...ends, 'y'), c.without(...ends), c.clip(...ends), c.rangeBefore(9), c.isEqualTo(c)],
      (c) => [c.totalLength(...ends), c.firstGap(1, ...ends), c.advance(ends[0], 9)],
      ...(isMap
        ? [(c, hook) => c.union([[...ends, 'y']], () => (hook(), 'z'))]
        : [
            'unionWith',
            'intersectionWith',
            'differenceWith',
            'isSubsetOf',
            'isSupersetOf',
            'isDisjointFrom',
          ].map((name) => (c) => c[name]([ends]))),
      (c, hook) =>
        isMap
          ? c.update(...ends, (old) => (hook(), old ? 'y' : 'z'))
          : [c.union([ends]), c.difference(c), c.complement()],
    ]);
    const faults = [
      [() => expect.fail('injected'), /injected/],
      [(c) => c.delete(0, 1), /tried to change/],
    ];
    let interruptions = 0;
    for (const [call, [fault, message]] of calls.flatMap((each) => faults.map((one) => [each, one]))) {
      for (let fuse = 1, left = 0; left <= 0; fuse++) {
        left = -1;
        const hook = () => --left === 0 && fault(collection);
        const collection = empty(Class, orderFor(hook), 3, (a, b) => (hook(), a === b));
        for (const from of range(7, 0, 4)) put(collection, from, from + 3);
        const before = collection.toArray();
        left = fuse;
        try {
          call(collection, hook);
          expect(left).toBeGreaterThan(0);
        } catch (error) {
          interruptions++;
          expect([error.message, collection.toArray()]).toEqual([expect.stringMatching(message), before]);
          collection.validate();
        }
      }
    }
    expect(interruptions).toBeGreaterThan(200);
  });

  it('refuses a range that is backwards, missing or cannot be placed', () => {
    for (const collection of [put(new Class(), 1, 3), put(new Class(), null, 3)]) {
      const before = collection.toArray();
      for (const name of ['delete', 'overlaps', 'covers', 'gaps', 'overlapping', isMap ? 'set' : 'add']) {
        expect(() => collection[name](5, 2, 'x')).toThrow(RangeError);
        for (const ends of [
          [1, NaN],
          [NaN, null],
          [null, {}],
          ['a', 'b'],
          ['a', null],
          [null, 'a'],
        ]) {
          expect(() => collection[name](...ends, 'x')).toThrow(TypeError);
        }
      }
      for (const name of ['delete', ...(isMap ? ['set', 'update'] : ['add'])])
        expect(() => collection[name](1)).toThrow(/missing/);
      expect(collection.toArray()).toEqual(before);
    }
    for (const bad of [5, [5], [[1]], ['abc']]) expect(() => new Class(bad)).toThrow(TypeError);
    expect(() => put(new Class(null, (a, b) => (a > b ? 1 : 0)), 1, 2)).toThrow(/opposite signs/);
  });

  it('refuses to say whether it holds a key that it cannot place', () => {
    const calls = [
      [null, null, NaN],
      [[0], [2], [1, NaN]],
      ['2026', null, new Date(0)],
    ];
    for (const ends of [
      [0, null],
      [null, 9],
      [0, 9],
    ]) {
      expect(put(new Class(), ...ends).has(5)).toBe(true);
      calls.push(...[NaN, '5', true, {}].map((key) => [...ends, key]));
    }
    for (const [from, to, key] of calls) {
      const ranges = put(new Class(), from, to);
      for (const name of ['has', 'rangeAt', 'get'].filter((each) => each in ranges))
        expect(() => ranges[name](key)).toThrow(/Cannot order/);
    }
  });

  it.each([
    ['a Date', (n) => new Date(n), (end) => end.setTime(0)],
    ['an array', (n) => [1, [n]], (end) => end[1].fill(0)],
    ['bytes', (n) => Uint8Array.of(n), (end) => end.fill(0)],
    ['a Date under a comparer', (n) => new Date(n), (end) => end.setTime(0), (a, b) => a - b],
  ])('copies an end that is %s, on the way in and on the way out', (_, key, spoil, comparer?) => {
    const given = [1, 5, 7, 9].map(key);
    const collection = put(put(new Class(null, comparer), given[0], given[1]), given[2], given[3]);
    const shown = collection['[[Items]]'];
    expect(collection['[[Items]]']).toBe(shown);
    const ranges = [
      ...[collection, collection.gaps(), collection.overlapping(null, null), collection.toJSON()].flatMap(
        (all) => [...all],
      ),
      ...[collection.first(), collection.last(), collection.at(1), collection.rangeAt(key(2)), ...shown],
    ];
    for (const end of [...given, ...ranges.flatMap((each) => each.slice(0, 2))]) if (end) spoil(end);
    expect(collection['[[Items]]'].flatMap((each) => each.slice(0, 2))).toEqual([1, 5, 7, 9].map(key));
  });

  it('gives back the very end that its comparer knows by identity, and finds one that was changed', () => {
    const ends = [[], []];
    const ranks = new Map(ends.map((end, rank) => [end, rank]));
    const collection = put(new Class(null, (a, b) => (ranks.get(a) ?? 9) - (ranks.get(b) ?? 9)), ...ends);
    expect(collection.has(collection.first()[0])).toBe(true);
    ranks.set(ends[1], -1);
    expect(() => collection.validate()).toThrow(/index 0/);
  });

  it('fails fast after a change, but not after a call that changes nothing', () => {
    for (const start of [(c) => c[Symbol.iterator](), (c) => c.gaps(), (c) => c.overlapping(0, 99)]) {
      for (const change of [
        (c) => put(c, 3, 4),
        (c) => c.delete(2, 3),
        (c) => c.delete(null, -9),
        (c) => c.clear(),
      ]) {
        const collection = put(put(put(new Class(), null, 0), 1, 3), 5, 7);
        const iterator = start(collection);
        put(put(collection, 1, 2), 9, 9).delete(3, 5);
        expect([inspect(iterator).includes('['), iterator.next().done]).toEqual([true, false]);
        change(collection);
        expect(() => iterator.next()).toThrow(ConcurrentModificationError);
      }
    }
  });

  it('prints, compares and round-trips, open ends too', () => {
    const collection = put(put(new Class(), null, 0), 5, null);
    const [value, label] = isMap ? [',"x"', ' => x'] : ['', ''];
    expect(JSON.stringify(collection)).toBe(`[[null,0${value}],[5,null${value}]]`);
    expect(new Class(JSON.parse(JSON.stringify(collection)).reverse())).toStrictEqual(collection);
    expect(put(collection.clone(), 1, 2)).not.toEqual(collection);
    expect(`${collection}`).toBe(`{[…, 0)${label}, [5, …)${label}}`);
    expect(inspect(collection)).toMatch(new RegExp(`^${Class.name}\\(2\\) { \\[ undefined, 0`));
    const gaps = collection.gaps();
    expect([inspect(gaps), [...gaps]]).toEqual(['[Collection Iterator] { [ 0, 5 ] }', [[0, 5]]]);
    const falling = put(new Class(null, reverseOrder()), 9, 1);
    expect(new OrderedMap([[1, { falling }]]).cloneContents().get(1).falling.has(5)).toBe(true);
  });

  it('takes O(log n) comparisons, however many ranges an edit replaces', () => {
    const compare = countingComparer();
    const collection = new Class(
      range(5000, 0, 3).map((from) => [from, from + 1, 'x']),
      compare,
    );
    for (const edit of [
      (c) => put(c, 10, 14_000),
      (c) => c.delete(10, 14_000),
      (c) => c.overlaps(10, 14_000),
      (c) => c.gaps().next(),
    ]) {
      expect(compare.during(() => edit(collection.clone()))).toBeLessThan(60);
    }
    if (isMap)
      return expect(compare.during(() => collection.update(null, null, (old) => old ?? 'y'))).toBeLessThan(
        12 * 5000,
      );
    for (const name of ['union', 'intersection', 'difference']) {
      expect(compare.during(() => collection[name]([[10, 14_000]]))).toBeLessThan(120);
      expect(compare.during(() => collection[name](collection))).toBeLessThan(12 * 5000);
    }
  });
});

it('keeps ranges apart, or joins them under the earlier value, as equals says', () => {
  const entries = [
    [0, 8, 'x'],
    [8, 12, 'X'],
    [2, 3, 'x'],
  ];
  expect(new RangeMap(entries, null, () => false).size).toBe(4);
  expect(new RangeMap(entries, null, (a, b) => a.toLowerCase() === b.toLowerCase()).toArray()).toEqual([
    [0, 12, 'x'],
  ]);
});

it('refuses a set with another comparer', () => {
  const falling = new RangeSet([[2, 1]], reverseOrder());
  expect(() => new RangeSet().union(falling)).toThrow(ComparerMismatchError);
  expect(new RangeSet([[3, 2]], reverseOrder()).union(falling).toArray()).toEqual([[3, 1]]);
});

it('takes O(log n) comparisons for the difference of a small set and a large one', () => {
  const compare = countingComparer();
  const busy = new RangeSet(
    range(5000, 0, 3).map((from) => [from, from + 1]),
    compare,
  );
  const day = new RangeSet([[9, 17]], compare);
  expect(compare.during(() => day.difference(busy))).toBeLessThan(60);
  expect(day.difference(busy).toArray()).toEqual([
    [10, 12],
    [13, 15],
    [16, 17],
  ]);
});

it('takes O(log n) comparisons between a small operand and a large one, on either side', () => {
  const compare = countingComparer();
  const ranges = range(5000, 0, 3).map((from) => [from, from + 1, from]);
  const day = new RangeSet([[9, 17]], compare);
  const set = new RangeSet(ranges, compare);
  for (const name of ['intersection', 'difference', 'isSubsetOf', 'isSupersetOf', 'isDisjointFrom']) {
    for (const [a, b] of [
      [day, set],
      [set, day],
      [day, new RangeMap(ranges, compare)],
    ])
      expect(compare.during(() => a[name](b))).toBeLessThan(160);
  }
  expect(compare.during(() => [day.union(set), set.union(day)])).toBeLessThan(160);
  expect(compare.during(() => [new RangeSet(set, compare), RangeSet.bounded(set, compare)])).toBe(0);
  expect(compare.during(() => set.clip(100, 9000))).toBeLessThan(120);
});

it('stops reading loose ranges at the first that decides', () => {
  function* endless() {
    for (let from = 0; ; from += 10) yield [from, from + 1];
  }
  const set = new RangeSet([[0, 25]]);
  expect([set.isSupersetOf(endless()), set.isDisjointFrom(endless())]).toEqual([false, false]);
});

it('ends no iteration when algebra in place changes nothing', () => {
  const set = new RangeSet([
    [1, 3],
    [5, 7],
  ]);
  const ranges = set[Symbol.iterator]();
  set
    .unionWith([[1, 2]])
    .intersectionWith([[0, 9]])
    .differenceWith([[3, 5]]);
  expect(ranges.next().value).toEqual([1, 3]);
  set.unionWith([[3, 4]]);
  expect(() => ranges.next()).toThrow(ConcurrentModificationError);
});

it("does not split a map's range at the edges of the other map's", () => {
  const apart = new RangeMap(
    [
      [0, 9, 'a'],
      [9, 12, 'a'],
    ],
    null,
    () => false,
  );
  expect(
    apart
      .union([
        [2, 3, 'b'],
        [10, 14, 'c'],
      ])
      .toArray(),
  ).toEqual([
    [0, 9, 'a'],
    [9, 12, 'a'],
    [12, 14, 'c'],
  ]);
});

it('takes an infinity for an open end when it compares', () => {
  const [open, infinite] = [null, Infinity].map((to) => new RangeSet([[5, to]]));
  expect([open.isSubsetOf(infinite), open.isEqualTo(infinite), infinite.isSupersetOf([[6, null]])]).toEqual([
    true,
    true,
    true,
  ]);
});

it('refuses a map with another comparer', () => {
  const rising = new RangeMap([[2, 3, 'x']], (a, b) => a - b);
  for (const receiver of [new RangeSet([[1, 2]]), new RangeMap()])
    expect(() => receiver.union(rising)).toThrow(ComparerMismatchError);
  expect(new RangeSet([[1, 2]]).union(rising.toArray()).toArray()).toEqual([[1, 3]]);
});

it('points to the tests between sets when it is given a set for a range', () => {
  for (const comparer of [undefined, (a, b) => a - b]) {
    for (const size of [0, 1, 5]) {
      const set = new RangeSet(
        range(size, 0, 3).map((from) => [from, from + 1]),
        comparer,
      );
      const other = new RangeSet([[0, 1]], comparer);
      expect(() => set.overlaps(other)).toThrow(/isDisjointFrom/);
      expect(() => set.covers(other)).toThrow(/isSupersetOf/);
    }
  }
});

it('has a live reversed view, which JSON refuses as it does the set', () => {
  const set = new RangeSet([[1, 2]]);
  const backwards = set.reversed();
  set.add(5, null);
  expect([backwards.size, backwards.slice(1), JSON.stringify(backwards), 'add' in backwards]).toEqual([
    2,
    [[1, 2]],
    '[[5,null],[1,2]]',
    false,
  ]);
  expect(() =>
    JSON.stringify(
      new RangeSet([
        [[1], [1, Infinity]],
        [[1, Infinity, 0], [2]],
      ]).reversed(),
    ),
  ).toThrow(RangeError);
});

describe.each([
  ['set', RangeSet, 'add'],
  ['map', RangeMap, 'set'],
])('a bounded %s', (_, Class, adder) => {
  const make = () => Class.bounded([[1, 5, 'x']]);
  const changes = [adder, 'delete', 'with', 'without', ...(Class === RangeMap ? ['update'] : [])];

  it('refuses every change that has an open end, and so does all that is made from it', () => {
    const made = [
      make(),
      make().clone(),
      make().clip(null, null),
      make().with(1, 2, 'x'),
      make().without(7, 8),
      make().union([]),
      Class.bounded(new Class(make())),
      new OrderedMap([[1, [make()]]]).cloneContents().get(1)[0],
    ];
    if (Class === RangeSet) made.push(make().intersection([[null, null]]), make().difference([[9, null]]));
    for (const collection of made) {
      for (const ends of [
        [undefined, 3],
        [3, null],
        [undefined, undefined],
      ]) {
        const calls = [
          ...changes.map((name) => () => collection[name](...ends, String)),
          ...[[[...ends, 'y']], new Class([[...ends, 'y']])].flatMap((operand) => [
            () => collection.union(operand),
            () => Class.bounded(operand),
            ...(Class === RangeSet ? [() => collection.unionWith(operand)] : []),
          ]),
        ];
        for (const call of calls) expect(call).toThrow(/is bounded/);
      }
      expect(collection.toArray()).toEqual(make().toArray());
    }
  });

  it('answers open queries, and gives a plain collection where it must', () => {
    expect([make().overlaps(null, 2), [...make().gaps()].length, make().totalLength()]).toEqual([true, 2, 4]);
    for (const plain of [new Class(make()), new Class().union(make()), make().complement?.() ?? new Class()])
      expect(plain[adder](9, null, 'x').has(99)).toBe(true);
  });
});
