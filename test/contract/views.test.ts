// What the model does not cover of `within`, `rangeBy`, `withPrefix` and `inRange`.
import { compareBy, reverseOrder } from '@ordered-collections/core';
import { ValueOrderedMap } from '@ordered-collections/value-map';
import { describe, expect, it } from 'vitest';
import { allFlavours, countingComparer, keysOf, multiset, set } from '../support/collections.js';

const bytes = (...values) => Uint8Array.from(values);

describe.each(allFlavours)('a $name', (flavour) => {
  it('takes an undefined bound as open, and null as a key', () => {
    const collection = flavour.of([null, 1, 2, 3, 4]);
    expect(keysOf(collection.within({ gte: 2, lt: undefined }))).toEqual([2, 3, 4]);
    expect([{}, { gt: null }, { lte: null }].map((bounds) => collection.within(bounds).size)).toEqual([
      5, 4, 1,
    ]);
  });

  it('refuses bad bounds and probes', () => {
    const collection = flavour.of([1, 2]);
    for (const bad of [{ from: 1 }, { gte: 1, limit: undefined }, undefined, 1, [], new Date(0)]) {
      expect(() => collection.within(bad)).toThrow(/gt, gte, lt and lte/);
    }
    expect(() => collection.within({ lt: 'a' })).toThrow(/different kinds/);
    expect(() => collection.rangeBy(1)).toThrow(/Expected a function/);
    expect(() => collection.rangeBy((key) => key > 1).clear()).toThrow(/probe returned/);
    expect(() => collection.rangeBy(() => collection.pop()).size).toThrow(/tried to change/);
    expect(collection.size).toBe(2);
  });

  it('reads a range with no view, and fails as the view would', () => {
    const collections = [
      [],
      [1, 2],
      [null, 1],
      ['a', 'b'],
      [
        [1, 2],
        [3, 4],
      ],
      [new Date(1)],
    ].map((keys) => flavour.of(keys));
    const ends = [undefined, null, 1, 2n, NaN, 'a', [1, 'a'], [1, NaN], new Date(1), {}];
    const outcome = (read) => {
      try {
        return [...read()];
      } catch (error) {
        return error.message;
      }
    };
    for (const collection of collections.flatMap((each) => [each, each.reversed()])) {
      for (const bounds of ends.flatMap((gte) => ends.map((lte) => ({ gte, lte })))) {
        expect(outcome(() => collection.entries({ ...bounds, reverse: true }))).toEqual(
          outcome(() => collection.within(bounds).reversed().entries()),
        );
      }
    }
    const [, numbers] = collections;
    for (const bad of [{ from: 1 }, [], new Date(0)])
      expect(() => numbers.keys(bad)).toThrow(/gt, gte, lt and lte, and reverse/);
    expect(() => numbers.within({ reverse: true })).toThrow(/gt, gte, lt and lte/);
    for (const bad of [0, 'a', true, () => 1]) expect(() => numbers.keys(bad)).toThrow(/only the bounds/);
    expect([...numbers.keys(null)]).toEqual([1, 2]);
    const keys = numbers.keys({ gte: 1 });
    flavour.add(numbers, 3);
    expect(() => keys.next()).toThrow(/during iteration/);
  });

  it.each([
    ['ab', ['ab', 'ab\0', 'ab\uffff', 'ab\uffff\uffff'], [null, 'a', 'aa\uffff', 'ac']],
    [['ann'], [['ann'], ['ann', null], ['ann', 1], ['ann', 7]], [[], ['an', 9], ['anna', 2]]],
    [[1n], [[1, 'a']], [[0, 'a'], [2]]],
    [Buffer.of(1, 255), [bytes(1, 255), bytes(1, 255, 255)], [bytes(1), bytes(2)]],
    ['', ['', 'a'], [undefined]],
  ])('finds the keys that start with %o', (prefix, inside, outside) => {
    for (const comparer of [undefined, reverseOrder()]) {
      const view = flavour.of([...inside, ...outside], comparer, 2).withPrefix(prefix);
      expect(keysOf(view)).toEqual(comparer ? inside.toReversed() : inside);
      expect(inside.filter((key) => !view.inRange(key))).toEqual([]);
      for (const key of outside) expect(() => flavour.add(view, key)).toThrow(RangeError);
    }
  });

  it('bounds the first parts of its keys, in its own order', () => {
    const months = [
      [2024, 5],
      [2025, 1],
      [2025, 9],
      [2026, 2],
    ];
    const collection = flavour.of([null, ...months]);
    expect(keysOf(collection.prefixRange([], [2025]))).toEqual([null, ...months.slice(0, 3)]);
    expect(keysOf(collection.prefixRange([2025, 2], []))).toEqual(months.slice(2));
    expect(keysOf(flavour.of(months, reverseOrder()).prefixRange([2025], [2024]))).toEqual(
      months.slice(0, 3).reverse(),
    );
    const words = flavour.of(['a', 'ba', 'c', 'cz', 'd']);
    expect(
      [words.prefixRange('b', 'c'), words.prefixRange('cz', 'c'), words.prefixRange('c', 'b')].map(keysOf),
    ).toEqual([['ba', 'c', 'cz'], ['cz'], []]);
    expect(() => flavour.add(words.prefixRange('b', 'c'), 'd')).toThrow(RangeError);
    for (const bad of [['a'], [1, 2], [[], 'a']])
      expect(() => flavour.of([]).prefixRange(...bad)).toThrow(TypeError);
    expect(() => flavour.of(['a'], (a, b) => a.length - b.length).prefixRange('', '')).toThrow(/rangeBy/);
  });

  it('refuses a prefix that the order cannot use', () => {
    expect(() => flavour.of(['a'], new Intl.Collator('en')).withPrefix('a')).toThrow(/rangeBy/);
    for (const bad of [1, undefined, ['a']])
      expect(() => flavour.of(['a']).withPrefix(bad)).toThrow(TypeError);
  });

  it('finds a key that it cannot place out of range', () => {
    for (const view of [
      flavour.of([1]),
      flavour.of([]).rangeFrom(0),
      flavour.of(
        [1],
        compareBy((n) => n),
      ),
    ]) {
      expect([5, NaN, 'a', {}].map((key) => view.inRange(key))).toEqual([true, false, false, false]);
    }
  });
});

it('deletes a slice between equals', () => {
  const collection = multiset.of([4, 7, 7, 7, 7, 9]);
  expect([collection.deleteSlice(0, -3), collection.toArray()]).toEqual([3, [7, 7, 9]]);
});

it('does not let an empty range mislead a view that shares its upper end', () => {
  for (const comparer of [undefined, (a, b) => a - b]) {
    const below = allFlavours[0].of([...Array(2000).keys()], comparer, 8).rangeTo(700);
    expect([[...below.rangeFrom(1500)], below.size]).toEqual([[], 700]);
  }
});

describe('the limit of a read', () => {
  const keys = [...Array(30).keys()];
  const collections = [
    ...allFlavours.map((flavour) => flavour.of(keys, undefined, 4)),
    new ValueOrderedMap(keys.entries()),
  ];

  it.each(collections)('gives the first items in its direction, of %o', (whole) => {
    for (const collection of [whole, whole.reversed(), whole.within({ gt: 3, lt: 25 })]) {
      for (const bounds of [
        {},
        { reverse: true },
        { gt: 7 },
        { gte: 5, lt: 20, reverse: true },
        { gt: 1, gte: 9 },
        { gt: 9, lt: 2 },
      ]) {
        for (const name of ['keys', 'values', 'entries']) {
          const all = [...collection[name](bounds)];
          for (const limit of [0, -0, 1, 6, 99, 2 ** 40, Infinity, undefined])
            expect([...collection[name]({ ...bounds, limit })]).toEqual(all.slice(0, limit));
        }
      }
    }
  });

  it.each(collections)('must be a whole number, and is no bound of a view, of %o', (collection) => {
    for (const limit of [-1, 1.5, NaN, -Infinity])
      expect(() => collection.keys({ limit })).toThrow(RangeError);
    for (const limit of [null, '2', 2n, true]) expect(() => collection.keys({ limit })).toThrow(TypeError);
    expect(() => collection.within({ limit: 2 })).toThrow(TypeError);
  });
});

it('reads a view that was narrowed by thousands of probes', () => {
  const numbers = set.of([1, 2, 3, 4]);
  let view = numbers.rangeBy((n) => (n < 2 ? -1 : 0));
  for (let i = 0; i < 30_000; i++) view = view.rangeBy((n) => (n > 3 ? 1 : 0));
  expect([view.first(), view.size, view.inRange(NaN)]).toEqual([2, 2, false]);
  numbers.add(2.5);
  expect(view.toArray()).toEqual([2, 2.5, 3]);
});

it('reads a full page of a range without searching for its end', () => {
  const compare = countingComparer();
  const numbers = allFlavours[0].of([...Array(4096).keys()], compare);
  const page = () => expect([...numbers.range(7, 4000).values({ limit: 2 })]).toEqual([7, 8]);
  expect(compare.during(page)).toBeLessThanOrEqual(compare.during(() => numbers.bisectLeft(7)) + 1);
});

it('keeps the time of a Date bound through changes to the Date, and in a narrower view', () => {
  const dates = allFlavours[0].of([1, 2, 3, 4].map((time) => new Date(time)));
  const bound = new Date(2);
  const views = [dates.rangeFrom(bound), dates.rangeFrom(new Date(0)).rangeFrom(bound)];
  for (const time of [4, NaN, 2]) {
    bound.setTime(time);
    dates.add(new Date(3));
    expect(views.map((view) => view.size)).toEqual([3, 3]);
  }
});
