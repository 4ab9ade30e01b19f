// Operands from which the result takes no key: what cannot be placed is absent, and a large one is only asked.
import { reverseOrder } from '@ordered-collections/core';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  counting,
  flavours,
  keysOf,
  map,
  multimap,
  multiset,
  range,
  set,
} from '../support/collections.js';
import { RELATIONS } from '../support/operations.js';

const unlisted = (size, has) => ({ size, has, keys: () => expect.fail('The keys were read.') });
const relationsOf = (collection, other) => RELATIONS.filter((name) => collection[name](other));

describe.each(flavours)('a $name', (flavour) => {
  it.each([
    ['a Set', () => new Set(['a', 2, NaN, {}]), [2]],
    ['a generator', () => flavour.items([2, 'a', [NaN]]).values(), [2]],
    ['a small ordered set', () => set.of([null, 'a']), [null]],
    [
      'a large ordered multiset',
      () => multiset.of([null, null, ...range(99).map(String)]).reversed(),
      [null],
    ],
  ])('finds the strange keys of %s absent', (_, other, common) => {
    const keys = [null, 1, 2];
    const rest = keys.filter((key) => !common.includes(key));
    expect(keysOf(flavour.of(keys).intersection(other()))).toEqual(common);
    expect(keysOf(flavour.of(keys).reversed().difference(other()))).toEqual(rest.toReversed());
    expect(() => flavour.of(keys).union(other())).toThrow(TypeError);
    if (flavour.isMap) return;
    expect(keysOf(flavour.of(keys).intersectionWith(other()))).toEqual(common);
    expect(keysOf(flavour.of(keys).differenceWith(other()))).toEqual(rest);
    expect(RELATIONS.filter((name) => flavour.of(keys)[name](other()))).toEqual([]);
    expect(flavour.of(common).isProperSubsetOf(other())).toBe(true);
    expect(flavour.of([7]).isDisjointFrom(other())).toBe(true);
    expect(() => flavour.of(keys).symmetricDifference(other())).toThrow(TypeError);
  });

  it('deletes nothing for keys of another kind', () => {
    expect(flavour.of([1, 2]).deleteMany(set.of(['a']))).toBe(0);
  });

  it('asks an endless set-like, under any order', () => {
    const evens = unlisted(Infinity, (n) => n % 2 === 0);
    const collection = flavour.of([1, 2, 3, 4], (a, b) => a - b);
    expect([collection.intersection(evens), collection.rangeTo(3).difference(evens)].map(keysOf)).toEqual([
      [2, 4],
      [1],
    ]);
    if (!flavour.isMap)
      expect(relationsOf(flavour.of([2]), evens)).toEqual(['isSubsetOf', 'isProperSubsetOf']);
  });

  it('reads a larger operand whose has could miss an equal key', () => {
    const large = (...keys) => new Set([...keys, null, undefined]);
    expect(keysOf(flavour.of([1, 2n], reverseOrder()).intersection(large(1n, 2)))).toEqual([2n, 1]);
    expect(flavour.of([new Date(5)]).intersection(large(new Date(5))).size).toBe(1);
    expect(
      flavour.of(['a'], new Intl.Collator('en', { sensitivity: 'base' })).intersection(new Set('AXY')).size,
    ).toBe(1);
  });
});

it.each([set, map])('a $name asks a huge set-like about primitive keys', (flavour) => {
  const huge = unlisted(1e9, (key) => key !== 'b');
  expect(keysOf(flavour.of(['a', 'b', 'c']).difference(huge))).toEqual(['b']);
  if (!flavour.isMap) expect(relationsOf(flavour.of(['b']), huge)).toEqual(['isDisjointFrom']);
});

it('counts each key of a large native set once against a multiset', () => {
  const huge = Object.assign(new Set(range(99)), { keys: () => expect.fail('The keys were read.') });
  expect(keysOf(multiset.of([1, 1, 2, 200]).difference(huge))).toEqual([1, 200]);
  expect(multiset.of([1, 1]).isSubsetOf(huge)).toBe(false);
});

it('combines the values of the common keys alone', () => {
  const sum = (a, b) => a + b;
  expect(
    new map.Class([[1, 2]])
      .intersection(
        [
          ['a', 9],
          [1, 3],
          [NaN, 9],
          [1, 4],
        ],
        sum,
      )
      .toArray(),
  ).toEqual([[1, 9]]);
});

describe.each([
  new RangeSet([[2, 5]]),
  new RangeMap([
    [2, 3, 'a'],
    [3, 5, 'b'],
  ]),
])('ranges, as operand %#,', (ranges) => {
  it.each(flavours)('stand for the keys that they hold to a $name', (flavour) => {
    const make = () => flavour.of([1, 2, 3, 5, 8]);
    expect([make().difference(ranges), make().reversed().intersection(ranges)].map(keysOf)).toEqual([
      [1, 5, 8],
      [3, 2],
    ]);
    if (flavour.isMap) return;
    expect([make().differenceWith(ranges), make().intersectionWith(ranges)].map(keysOf)).toEqual([
      [1, 5, 8],
      [2, 3],
    ]);
    expect(
      [
        [2, 3, 4],
        [1, 5],
        [1, 2],
      ].map((keys) => relationsOf(flavour.of(keys), ranges)),
    ).toEqual([['isSubsetOf', 'isProperSubsetOf'], ['isDisjointFrom'], []]);
  });

  it.each(allFlavours)('name the keys to delete from a $name', (flavour) => {
    const collection = flavour.of([1, 2, 3, 5, 8]);
    expect([collection.rangeFrom(3).deleteMany(ranges), keysOf(collection)]).toEqual([1, [1, 2, 5, 8]]);
  });

  it.each(flavours)('are refused where a $name would have to list their keys', (flavour) => {
    const collection = flavour.of([[2, 5]]);
    expect(() => collection.union(ranges)).toThrow(/cannot be listed.*toArray/);
    if (flavour.isMap) expect(() => collection.intersection(ranges, Math.max)).toThrow(/cannot be listed/);
  });
});

it.each(flavours)('takes ranges of arrays for their keys in a $name', (flavour) => {
  const ranges = new RangeSet([
    [
      [1, 0],
      [2, 0],
    ],
  ]);
  const collection = flavour.of([
    [1, 5],
    [3, 5],
  ]);
  expect([keysOf(collection.intersection(ranges)), collection.deleteMany(ranges)]).toEqual([[[1, 5]], 1]);
});

it('takes no ranges for no keys', () => {
  expect([set.of([1]).isSupersetOf(new RangeSet()), set.of([]).isEqualTo(new RangeSet())]).toEqual([
    true,
    true,
  ]);
});

it("takes a multimap's equal keys into a map as it would an array's", () => {
  const caseBlind = new Intl.Collator('en', { sensitivity: 'base' });
  const twice = new multimap.Class(
    [
      ['a', 1],
      ['A', 2],
    ],
    caseBlind,
  );
  const maps = [
    new map.Class(twice, caseBlind),
    map.of([], caseBlind).setMany(twice),
    map.of([], caseBlind).union(twice),
  ];
  expect(maps.map((each) => each.toArray())).toEqual(Array(3).fill([['a', 2]]));
});

it.each([
  ['words', (n) => `w${n}`, 404],
  ['arrays that start alike', (n) => ['w', `${n}`], ['w', 404]],
])('finds one of some %s in an operand of any size that has a key of another kind', (_, key, stranger) => {
  for (const count of [3, 15, 16, 100]) {
    for (const n of range(count, 10)) {
      const other = [stranger, ...range(count, 10).map(key)];
      const results = ['intersection', 'intersectionWith', 'difference', 'differenceWith'].map((name) =>
        keysOf(multiset.of([key(n)])[name](other)),
      );
      expect(results).toEqual([[key(n)], [key(n)], [], []]);
    }
  }
});

it.each([(n) => n, (n) => new Date(n)])('finds every item in ranges, be it a number or a Date', (key) => {
  const make = () => multiset.of([1, 1, 1, 2, 9].map(key));
  const ranges = new RangeSet([[key(0), key(5)]]);
  const results = [make().intersection(ranges), make().difference(ranges)];
  expect(results.map((bag) => keysOf(bag).map(Number))).toEqual([[1, 1, 1, 2], [9]]);
  expect([make().deleteMany(ranges), results[0].isSubsetOf(ranges)]).toEqual([4, true]);
});

it.each(allFlavours)('reads each element of an array once, for a bulk change to a $name', (flavour) => {
  const readOnce = (values) => {
    const array = [];
    for (const [index, value] of values.entries()) {
      const unread = [Array.isArray(value) ? readOnce(value) : value];
      Object.defineProperty(array, index, {
        get: () => (unread.length > 0 ? unread.pop() : expect.fail('Read twice.')),
      });
    }
    return array;
  };
  // A bigint or null among numbers sends the change the general way, after the plain one has looked at it.
  for (const keys of [
    [20, 21],
    [20, 21n],
    [null, 21],
  ]) {
    const collection = flavour.addMany(flavour.of(range(9)), readOnce(flavour.items(keys)));
    expect([collection.size, collection.deleteMany(readOnce(keys)), collection.size]).toEqual([11, 2, 9]);
  }
});

it.each([set, multiset])(
  'has a $name stop at the first item that decides, beside a native set of any size',
  (flavour) => {
    const collection = flavour.of(range(1000));
    for (const size of [999, 1001, 2001]) {
      const native = new Set(range(size));
      const [has, keys] = [counting((key) => native.has(key)), counting((key) => key)];
      const watched = Object.assign(new Set(native), {
        has,
        *keys() {
          for (const key of native) yield keys(key);
        },
      });
      const decide = () => expect(collection.isDisjointFrom(watched)).toBe(false);
      // A multiset asks for both 0 and 0n, because it counts them.
      expect(has.during(decide) + keys.during(decide)).toBeLessThanOrEqual(2);
    }
  },
);

describe.each([set, multiset])('a relation of a $name to a native set', (flavour) => {
  /** The answer, and how many keys of either side it took. */
  function watched(mine, name, theirs) {
    const native = new Set(theirs);
    const step = counting((result) => result);
    const operand = Object.assign(new Set(native), {
      has: (key) => step(native.has(key)),
      *keys() {
        for (const key of native) yield step(key);
      },
    });
    let answer;
    const steps = step.during(() => (answer = flavour.of(mine)[name](operand)));
    return [answer, steps < 16 ? 'a few' : steps];
  }
  const words = range(5000, 10_000).map(String);

  it('stops at the first key of either side that decides', () => {
    expect([
      watched(words, 'isDisjointFrom', words.slice(-2000)),
      watched(words, 'isDisjointFrom', [...range(9000), words[0]]),
      watched(words, 'isDisjointFrom', ['x']),
      watched(range(5000), 'isSubsetOf', range(5010, 1)),
      watched(range(5000), 'isEqualTo', range(5010, -10)),
      watched(range(5000), 'isSupersetOf', range(4000, -1)),
    ]).toEqual([false, false, true, false, false, false].map((answer) => [answer, 'a few']));
  });

  it('goes by the sizes if the native set is too small', () => {
    const smaller = Object.assign(new Set(range(99)), { has: expect.fail, keys: expect.fail });
    for (const comparer of [undefined, (a, b) => a - b])
      for (const name of ['isSubsetOf', 'isProperSubsetOf', 'isEqualTo'])
        expect(flavour.of(range(100), comparer)[name](smaller)).toBe(false);
  });
});
