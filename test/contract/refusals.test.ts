// Calls that have no right answer, and must say so.
import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { allFlavours, keysOf, range } from '../support/collections.js';

const { compareBy, nullsLast, reverseOrder, unionOf } = library;
const reloaded = (collection) => new collection.constructor(JSON.parse(JSON.stringify(collection)));

/** It has what the natural order needs of a Temporal value. */
class PlainDate {
  static compare = () => 0;
  [Symbol.toStringTag] = 'Temporal.PlainDate';
  toJSON = () => '2026-03-01';
  toString = this.toJSON;
}

describe.each(allFlavours)('a $name that is reloaded from JSON', (flavour) => {
  it.each([new Date(5), new PlainDate(), ['room', new Date(5)], [7, new Date(5)]].map((key) => [key]))(
    'refuses to look for %o among its strings',
    (key) => {
      const collection = reloaded(flavour.of([key]));
      const calls = ['has', 'get', 'indexOf', 'delete', 'floor'].map((name) => [name, key]);
      calls.push(
        ['deleteMany', [key]],
        ['intersection', new Set([key, null, undefined])],
        ['isSupersetOf', [key]],
      );
      for (const [name, argument] of calls.filter(([name]) => name in collection))
        expect(() => collection[name](argument), name).toThrow(/JSON stores .* as strings.*reviver/);
      expect(() => unionOf(collection).has(key)).toThrow(/reviver/);
    },
  );

  it('still finds any other strange key absent', () => {
    expect([NaN, '7', new Date(7)].map((key) => flavour.of([7]).has(key))).toEqual([false, false, false]);
  });
});

describe.each([new Intl.Collator('en'), new Intl.Collator('en').compare])('a collator as %o', (collator) => {
  it.each(allFlavours)('orders only strings in a $name', (flavour) => {
    const forms = [
      [collator, (key) => key],
      [reverseOrder(collator), (key) => key],
      [compareBy([(row) => row.key, collator]), (key) => ({ key })],
      [compareBy(() => 1, [(row) => row.key, collator]), (key) => ({ key })],
    ];
    for (const [order, wrap] of forms) {
      const words = flavour.of(['null', ...range(99).map(String)].map(wrap), order);
      for (const key of [null, undefined, 10, {}]) {
        const advice = key ? /only strings/ : /only strings.*nullsFirst or nullsLast/;
        expect(() => flavour.of([wrap(key)], order)).toThrow(advice);
        expect(() => flavour.add(words, wrap(key))).toThrow(advice);
        expect(() => words.has(wrap(key))).toThrow(advice);
      }
      expect(words.size).toBe(100);
    }
    expect(() => flavour.add(flavour.of([null], nullsLast(collator)), 10)).toThrow(/only strings/);
  });

  it('orders only strings in a binary search and in ranges', () => {
    expect(() => library.binarySearch([10, 9], 9, collator)).toThrow(/only strings/);
    expect(() => new library.RangeSet([[1, 2]], collator)).toThrow(/only strings/);
  });
});

it("does not take a proxy of a user's comparer for a collator", () => {
  expect(keysOf(new library.OrderedSet([10, 9], new Proxy((a, b) => a - b, {})))).toEqual([9, 10]);
});

describe('JSON', () => {
  const advice = /writes an infinity as null.*toArray\(\) with a replacer/;

  it.each(allFlavours)('is refused for a $name whose keys would load as others', (flavour) => {
    const numbers = flavour.of([-Infinity, 1, Infinity]);
    const rows = flavour.of(
      [{ due: Infinity }],
      compareBy((row) => row.due),
    );
    const tuples = flavour.of([['a', Infinity]]);
    const asZero = flavour.of([Infinity], (a, b) => a - b);
    for (const each of [
      numbers,
      numbers.reversed(),
      numbers.asList(),
      unionOf(numbers),
      rows,
      tuples,
      asZero,
    ])
      expect(() => JSON.stringify(each)).toThrow(advice);
    expect(() => numbers.toJSON()).toThrow(RangeError);
    expect(keysOf(reloaded(numbers.range(0, 9)))).toEqual([1]);
  });

  it('is refused for the values and the keys of a ValueOrderedMap', () => {
    for (const entry of [
      ['a', Infinity],
      ['a', [1, -Infinity]],
      [Infinity, 1],
    ])
      expect(() => JSON.stringify(new library.ValueOrderedMap([entry]))).toThrow(advice);
  });

  it('is given where the infinity is no part of the order', () => {
    const rows = new library.OrderedSet(
      [{ id: 1, most: Infinity }],
      compareBy((row) => row.id),
    );
    const texts = [rows, new library.OrderedMap([[1, Infinity]])].map((each) => JSON.stringify(each));
    expect(texts).toEqual(['[{"id":1,"most":null}]', '[[1,null]]']);
  });
});

describe('a blank bound that shuts out every key', () => {
  const advice = /shuts out all.*open end/;
  const bounds = JSON.parse('{"gte":2,"lt":null}');

  it.each(allFlavours)('is refused by a $name that has no blank key', (flavour) => {
    const numbers = flavour.of([1, 2, 3]);
    const calls = [
      () => numbers.values(bounds),
      () => numbers.reversed().entries(bounds),
      () => numbers.within(bounds),
      () => numbers.range(2, undefined),
      () => numbers.rangeTo(null, { inclusive: true }),
      () => unionOf(numbers, flavour.of([])).values(bounds),
      () => flavour.of([1], reverseOrder()).rangeFrom(undefined),
      () => flavour.of([1], nullsLast()).keys({ gt: null }),
      () => flavour.of([1], (a, b) => a - b).keys({ lt: null }),
    ];
    for (const call of calls) expect(call).toThrow(advice);
    expect([numbers.within({ gt: null }).size, numbers.equalRange?.(null).size ?? 0]).toEqual([3, 0]);
  });

  it.each(allFlavours)('is a key to a $name that has a blank one, or none at all', (flavour) => {
    const blanks = flavour.of([null, 1]);
    expect([
      blanks.within(bounds).size,
      blanks.rangeTo(undefined).size,
      flavour.of([]).rangeTo(null).size,
    ]).toEqual([0, 0, 0]);
    expect([...unionOf(flavour.of([2]), blanks).values({ lte: null })]).toEqual([null]);
  });

  it('is refused for the values of a ValueOrderedMap', () => {
    const scores = new library.ValueOrderedMap([['a', 2]]);
    for (const name of ['within', 'keys']) expect(() => scores[name](bounds)).toThrow(advice);
    expect(keysOf(scores.set('b', null).within({ lte: null }))).toEqual(['b']);
  });
});

it.each(allFlavours)('a $name refuses options that it would ignore or misread', (flavour) => {
  const collection = flavour.of([1, 2, 3]);
  expect(() => collection.range(1, 3, { inclusive: true })).toThrow(
    /only the options fromInclusive and toInclusive/,
  );
  expect(() => collection.rangeFrom(1, { fromInclusive: false })).toThrow(/only the options inclusive/);
  expect(() => collection.rangeTo(1, { inclusive: 'false' })).toThrow(/true or false as inclusive/);
  for (const each of [collection, unionOf(collection), new library.ValueOrderedMap([[1, 2]])]) {
    expect(() => each.values(2)).toThrow(/only the bounds/);
    expect(() => each.values({ reverse: 'false' })).toThrow(/true or false as reverse/);
  }
});

describe('an operand', () => {
  const takesOne =
    /^(union|intersection|difference|symmetricDifference|sum)(With)?$|^is[A-Z]|^(add|set|delete)Many$/;
  const membersOf = (collection) => {
    const names = [];
    for (let holder = collection; holder; holder = Object.getPrototypeOf(holder))
      names.push(...Object.getOwnPropertyNames(holder));
    return names.filter((name) => takesOne.test(name) && name !== 'isPrototypeOf');
  };

  it.each([...allFlavours.map((flavour) => flavour.of(['e', 'elm'])), new library.RangeSet([['a', 'b']])])(
    'of %o is no string, and has no second',
    (collection) => {
      const before = collection.toArray();
      for (const name of membersOf(collection)) {
        expect(() => collection[name]('elm'), name).toThrow(TypeError);
        expect(() => collection[name]([], []), name).toThrow(/takes one operand|Expected a function/);
      }
      expect(collection.toArray()).toEqual(before);
    },
  );

  it('of a list is no string, though the items of a constructor may be one', () => {
    const list = new library.BigList('ab');
    for (const call of [() => list.concat('bc'), () => list.insertMany(0, 'bc')])
      expect(call).toThrow(/\[text\] for one string/);
    expect([list.size, new library.OrderedSet('elm').size]).toEqual([2, 3]);
  });

  it("may come from an array's loop", () => {
    const all = new library.OrderedSet();
    [[1], [2]].forEach(all.unionWith, all);
    expect(keysOf(all)).toEqual([1, 2]);
  });
});

describe.each([
  ...allFlavours.map((flavour) => () => flavour.of([1, 2])),
  () =>
    new library.ValueOrderedMap([
      [1, 1],
      [2, 2],
    ]),
  () =>
    new library.RangeSet([
      [1, 2],
      [3, 4],
    ]),
])('collection %#', (make) => {
  it('refuses bounds in clear, and an index in pop', () => {
    const collection = make();
    expect(() => collection.clear({ lt: 2 })).toThrow(/Use (within\(…\)\.clear\(\)|delete\(from, to\))/);
    if (collection.pop) expect(() => collection.pop(0)).toThrow(/shift\(\) or removeAt/);
    expect(collection.size).toBe(2);
  });

  it('has a clear that works as an event handler', () => {
    const [collection, target] = [make(), new EventTarget()];
    target.addEventListener('reset', collection.clear.bind(collection));
    target.dispatchEvent(new Event('reset'));
    expect(collection.size).toBe(0);
  });
});

it('refuses a value where a multimap goes by key alone', () => {
  const tags = new library.OrderedMultiMap([
    [1, 'a'],
    [1, 'b'],
  ]);
  for (const name of ['delete', 'deleteAll', 'without'])
    expect(() => tags[name](1, 'a')).toThrow(/deleteEntry/);
  expect(() => tags.has(1, 'z')).toThrow(/hasEntry/);
  expect([tags.size, [1].map(tags.delete, tags)]).toEqual([2, [true]]);
});
