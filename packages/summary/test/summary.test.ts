import { ConcurrentModificationError, OrderedSet } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { Summary } from '@ordered-collections/summary';
import { describe, expect, it } from 'vitest';
import { allFlavours, effort, map, randomSource, range, set } from '../../../test/support/collections.js';
import { numbers, plainRecords } from '../../../test/support/domains.js';
import { countSurvivors } from '../../../test/support/garbage.js';
import { derivations, inPlaceAlgebra, itemsFor, writes } from '../../../test/support/operations.js';
import { twinOf } from '../../../test/support/twin.js';

const listing = (measure) =>
  new Summary({ empty: [], measure: (...args) => [measure(...args)], combine: (a, b) => [...a, ...b] });

it('finds the row at an offset', () => {
  const rows = new OrderedSet(
    [20, 50, 20, 35].map((height, id) => ({ id, height })),
    (a, b) => a.id - b.id,
  );
  const height = Summary.sum((row) => row.height);
  expect(height.of(rows.rangeTo({ id: 3 }))).toBe(90);
  expect(height.find(rows, (total) => total > 75)).toEqual({ item: rows.at(2), index: 2, before: 70 });
  expect(height.find(rows, (total) => total > 125)).toBeUndefined();
});

it('finds the intervals that cover a point', () => {
  const ends = new OrderedMap([
    [1, 100],
    [2, 3],
    [10, 12],
    [40, 60],
    [70, 80],
  ]);
  expect([...Summary.max().filter(ends.within({ lte: 50 }), (end) => end >= 50)]).toEqual([
    [1, 100],
    [40, 60],
  ]);
  expect(['sum', 'min', 'max'].map((name) => Summary[name]().of(ends.rangeFrom(99)))).toEqual([
    0,
    Infinity,
    -Infinity,
  ]);
  expect(Summary.min((end, start) => end - start).of(ends)).toBe(1);
});

describe.each(allFlavours)('on a $name', (flavour) => {
  it.each([
    [2, numbers, 30],
    [5, plainRecords, 60],
    [40, numbers, 200],
  ])('agrees with a plain fold after every change, at capacity %i', (capacity, domain, span) => {
    const random = randomSource(capacity);
    const all = listing((value, key) => (flavour.isMap ? [key, value] : value));
    const pool = range(3).map(() => twinOf(flavour, domain, capacity, range(span)));
    for (let step = 0; step < effort(500, 40); step++) {
      const draw = {
        rank: random(span),
        other: random(span),
        tag: random(4),
        ranks: range(span >> 2).map(() => random(span)),
      };
      const pick = (twin, calls) => ((call) => twin.call(call[0], ...call[1]))(calls[random(calls.length)]);
      const whole = pool[random(3)];
      if (whole.real.size > 3 * span) whole.call('clear');
      if (whole.real.size < span / 3)
        whole.call(`${flavour.adder}Many`, itemsFor(flavour, domain, range(span)));
      pick(whole, [...writes(flavour, domain, draw), ...inPlaceAlgebra(flavour, pool[random(3)])]);
      if (random(9) === 0) pool[random(3)] = whole.call('clone');
      const part = pick(whole, derivations(flavour, domain, draw));
      const { real, model } = random(2) ? part : part.call('reversed');
      const items = model.toArray();
      const ascending = (list) => (model.flipped ? list.toReversed() : list);
      const count = random(items.length + 1);
      expect(all.of(real)).toEqual(ascending(items));
      expect(all.ofSlice(real, count, -2)).toEqual(ascending(items.slice(count, -2)));
      expect(all.find(real, (passed) => passed.length > count)).toEqual(
        count < items.length
          ? { item: items[count], index: count, before: ascending(items.slice(0, count)) }
          : undefined,
      );
      const isWanted = (item) => domain.rank(flavour.isMap ? item[0] : item) % 7 === draw.tag;
      expect([...all.filter(real, (some) => some.some(isWanted))]).toEqual(items.filter(isWanted));
    }
  });

  it.each([
    ['throws', () => expect.fail('injected'), /injected/],
    ['changes the collection', (collection) => collection.pop(), ConcurrentModificationError],
    ['asks again', (collection, summary) => summary.of(flavour.add(collection.clone(), 3.5)), null],
  ])('stays right when a callback %s', (_, interrupt, error) => {
    const queries = [
      (summary, view) => summary.of(view),
      (summary, view, hook) => summary.find(view, (total) => (hook(), total > 20)),
      (summary, view, hook) => [...summary.filter(view, () => (hook(), true))],
    ];
    for (const query of queries) {
      for (let fuse = 1, left = 0; left <= 0; fuse++) {
        left = fuse;
        const hook = () => --left === 0 && interrupt(collection, summary);
        const collection = flavour.of(range(10), undefined, 3);
        const summary = new Summary({
          empty: 0,
          measure: (value, key = value) => (hook(), key),
          combine: (a, b) => (hook(), a + b),
        });
        let thrown;
        try {
          query(summary, collection.rangeFrom(1), hook);
        } catch (caught) {
          thrown = caught;
        }
        if (left <= 0 && error)
          expect(() => {
            throw thrown;
          }).toThrow(error);
        else expect(thrown).toBeUndefined();
        const rest = left;
        left = -1;
        expect([summary.of(collection), collection.size]).toEqual([45, 10]);
        left = rest;
      }
    }
  });
});

it.each([set, map])(
  'takes O(log n) callbacks on a $name after the first query, also on a clone',
  (flavour) => {
    let calls = 0;
    const during = (action) => ((calls = 0), action(), calls);
    const summary = new Summary({
      empty: -Infinity,
      measure: (value, key = value) => (calls++, key),
      combine: (a, b) => (calls++, Math.max(a, b)),
    });
    const size = effort(200_000, 20_000);
    const collection = flavour.of(range(size));
    expect(during(() => summary.of(collection))).toBeLessThanOrEqual(2 * size);
    expect(during(() => summary.of(collection.clone().range(777, 15_555)))).toBeLessThan(160);
    expect(during(() => summary.find(collection, (most) => most > 12_345))).toBeLessThan(160);
    expect(during(() => [...summary.filter(collection, (most) => (calls++, most > size - 4))])).toBeLessThan(
      200,
    );
    expect(during(() => summary.of(flavour.add(collection, 4321.5)))).toBeLessThan(1200);
  },
);

it('measures an item or a value anew when it is stored again', () => {
  const row = { id: 1, height: 5 };
  const height = Summary.sum(({ height }) => height);
  const [rows, byId] = [new OrderedSet([row], (a, b) => a.id - b.id), new OrderedMap([[1, row]])];
  const stores = [
    () => (rows.add(row), byId.set(1, row)),
    () => (rows.addMany([row]), byId.update(1, () => row)),
    () => (rows.cursorAt().replace(row), byId.cursorAt().setValue(row)),
  ];
  for (const store of stores) {
    row.height++;
    store();
    expect([height.of(rows), height.of(byId)]).toEqual([row.height, row.height]);
  }
});

it.each([
  ['a view of itself', (rows) => rows.range(0, 1000)],
  ['a clone', (rows) => rows.range(0, 1000).clone()],
  [
    'a part that had left it',
    (rows, part = rows.range(0, 1000).clone()) => (rows.range(0, 1000).clear(), part),
  ],
])('measures anew the values that are stored again from %s', (_, partOf) => {
  const rows = new OrderedMap(range(2000).map((n) => [n, { h: 1 }]));
  const height = Summary.sum(({ h }) => h);
  height.of(rows);
  const part = partOf(rows);
  for (const row of part.values()) row.h = 2;
  expect(height.of(rows.setMany(part))).toBe(3000);
});

it.each([(rows) => rows, (rows) => rows.range({ id: 1 }, { id: 1 })])(
  'lets go of old items at the query %s of no items',
  async (viewOf) => {
    const summary = Summary.sum(({ id }) => id);
    const references = range(50).map((id) => new WeakRef({ id }));
    const rows = set.of(
      references.map((reference) => reference.deref()),
      plainRecords.comparer,
      4,
    );
    summary.of(rows);
    rows.clear();
    expect(summary.of(viewOf(rows))).toBe(0);
    expect([await countSurvivors(references, 0), rows.size]).toEqual([0, 0]);
  },
);

it('has a filter see new values, and end at a new key', () => {
  const ends = new OrderedMap(range(9).map((n) => [n, 9]));
  const found = Summary.max().filter(ends, (end) => end > 5);
  found.next();
  ends.set(1, 0);
  expect(found.next().value).toEqual([2, 9]);
  ends.set(20, 0);
  expect(() => found.next()).toThrow(ConcurrentModificationError);
});

it('refuses bad definitions, measures and collections', () => {
  for (const bad of [undefined, { measure: String, combine: String }, { empty: 0, measure: String }]) {
    expect(() => new Summary(bad)).toThrow(TypeError);
  }
  expect(() => Summary.sum('height')).toThrow(/function/);
  expect(() => Summary.sum().of(set.of(['a']))).toThrow(/measure of "a" is "a"/);
  expect(() => Summary.max(() => NaN).of(set.of([7]))).toThrow(/measure of 7 is NaN/);
  for (const bad of [[1], new Set([1]), null])
    expect(() => Summary.sum().of(bad)).toThrow(/ordered collection/);
});

it('keeps no collection alive', async () => {
  const summary = listing((item) => item);
  const references = range(50).map((id) => new WeakRef({ id }));
  summary.of(
    set.of(
      references.map((reference) => reference.deref()),
      plainRecords.comparer,
      4,
    ),
  );
  expect(await countSurvivors(references, 0)).toBe(0);
  expect(summary.of(set.of([1]))).toEqual([1]);
});

it.each([(n) => 2n ** 60n + BigInt(n), (n) => new Date(1e12 + n)])(
  'finds the intervals of %s that hold a point',
  (at) => {
    const ends = new OrderedMap([
      [at(0), at(3)],
      [at(1), at(9)],
    ]);
    expect([...Summary.greatest().filter(ends.within({ lte: at(5) }), (end) => end >= at(5))]).toEqual([
      [at(1), at(9)],
    ]);
    for (const name of ['sum', 'min', 'max'])
      expect(() => Summary[name]().of(ends)).toThrow(/measure, 0n.*least.*greatest/);
  },
);

it.each(allFlavours)(
  'gives the least, the greatest and the bigint sum of each slice of a $name',
  (flavour) => {
    const collection = flavour.of(range(40), undefined, 4);
    const measure = (value, key = value) => BigInt((key * 7) % 11);
    const summaries = [
      Summary.least(measure),
      Summary.greatest(measure),
      Summary.least(measure, (a, b) => b - a),
      Summary.sum(measure, 0n),
    ];
    for (const [from, to] of range(40).map((n) => [n, n + (n % 9)])) {
      const sorted = range(40)
        .slice(from, to)
        .map((key) => measure(key))
        .sort((a, b) => Number(a - b));
      expect(summaries.map((summary) => summary.ofSlice(collection, from, to))).toEqual([
        sorted[0],
        sorted.at(-1),
        sorted.at(-1),
        sorted.reduce((a, b) => a + b, 0n),
      ]);
    }
    expect([...summaries[0].filter(collection.rangeFrom(99), () => expect.fail('no items'))]).toEqual([]);
  },
);

it('takes null as least, and refuses what cannot be placed or added', () => {
  const values = (...list) => new OrderedMap(list.entries());
  expect([Summary.least().of(values(1, null)), Summary.greatest().of(values(null))]).toEqual([null, null]);
  for (const bad of [[undefined], [NaN], [{}], [1, 'a']])
    expect(() => Summary.greatest().of(values(...bad))).toThrow(TypeError);
  expect(() => Summary.least(undefined, (a, b) => a > b).of(values(1, 2))).toThrow(/boolean/);
  expect(() => Summary.sum(undefined, 0n).of(values(1))).toThrow(/gives a bigint/);
  expect(() => Summary.sum(undefined, 1n)).toThrow(/0n/);
});
