// Under a user's comparer, numbers and strings are searched by a guessed code first. The model checks the answers
// in random-commands.test.ts; these tests count the comparisons that the guess saves.
import { reverseOrder } from '@ordered-collections/core';
import { describe, expect, it, vi } from 'vitest';
import {
  counting,
  fieldUseDuring,
  flavours,
  grown,
  keysOf,
  map,
  multiset,
  range,
  set,
  shuffled,
  treeOf,
} from '../support/collections.js';
import { someNames } from '../support/names.js';

const text = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

describe.each(flavours)('a $name', (flavour) => {
  it.each([
    ['rising numbers', (n) => n, (a, b) => a - b],
    ['falling numbers', (n) => n, (a, b) => b - a],
    ['words', (n) => `${1000 + n}`, text],
    ['words, reversed', (n) => `${1000 + n}`, reverseOrder(text)],
  ])('of %s compares at most twice for a key', (_, key, order) => {
    const keys = shuffled(range(900, 0, 2)).map(key);
    for (const build of [
      (compare) => flavour.of(keys, compare),
      (compare) => grown(flavour, keys, undefined, compare),
    ]) {
      const compare = counting(order);
      const collection = build(compare);
      expect(compare.during(() => keys.map((each) => collection.has(each)))).toBe(0);
      for (const n of [-1, 1, 777, 1799]) {
        for (const name of ['has', 'floor', 'ceiling'])
          expect(compare.during(() => collection[name](key(n)))).toBeLessThanOrEqual(2);
        expect(compare.during(() => flavour.add(collection, key(n)))).toBeLessThanOrEqual(4);
      }
    }
  });

  it('ends the guess when a key shows it wrong', () => {
    const bySize = (a, b) => Math.abs(a) - Math.abs(b);
    const collection = flavour.of(range(200, 0, 2), bySize);
    expect([collection.indexOf(-8), treeOf(collection).coding.isGuess]).toEqual([4, true]);
    flavour.add(collection, -9).validate();
    expect([collection.indexOf(9), treeOf(collection).coding]).toEqual([5, null]);
    expect(treeOf(flavour.of(keysOf(collection), bySize)).coding).toBeNull();
  });

  // By their codes, the negative keys would go first, the large ones last, and the fractions between.
  it.each([
    ['absolute value', Math.abs],
    ['remainder', (n) => ((n % 100) + 100) % 100],
    ['bucket below', Math.floor],
    ['bucket above', Math.ceil],
    ['absolute value, reversed', (n) => -Math.abs(n)],
  ])('places the first key that parts from the guess, by %s', (_, rank) => {
    const compare = (a, b) => rank(a) - rank(b);
    const stored = range(20, 0, 2).sort(compare);
    for (const capacity of [6, 16]) {
      for (const key of [...range(41, -40), ...range(41, 100), ...range(40, 0.5)]) {
        const collection = grown(flavour, stored, capacity, compare);
        expect(treeOf(collection).coding.isGuess).toBe(true);
        const [below, above] = [-1, 1].map((sign) => stored.filter((each) => sign * compare(each, key) > 0));
        expect([collection.lower(key), collection.higher(key)]).toEqual(
          [below.at(-1), above[0]].map((each) => (each === undefined ? each : flavour.item(each))),
        );
        const isStored = below.length + above.length < stored.length;
        const equals = range(+isStored + +(flavour.isMulti || !isStored)).map(() => rank(key));
        expect(keysOf(flavour.add(collection, key)).map(rank)).toEqual([
          ...below.map(rank),
          ...equals,
          ...above.map(rank),
        ]);
      }
    }
  });

  it('stays right when a merge puts the codes out of order', () => {
    const bySize = (a, b) => Math.abs(a) - Math.abs(b);
    const evens = flavour.of(range(50, 0, 2), bySize, 4);
    const all = range(25, 1, 4).reduce((sum, n) => sum.union(flavour.of([-n], bySize, 4)), evens);
    all.validate();
    const sizes = keysOf(all).map(Math.abs);
    expect(range(100).map((n) => [all.indexOf(n), all.has(-n)])).toEqual(
      range(100).map((n) => [sizes.indexOf(n), sizes.includes(n)]),
    );
  });
});

it('adds after all the equal keys, though their codes differ', () => {
  const numbers = multiset.of(range(20, 0, 0.5), (a, b) => Math.floor(a) - Math.floor(b), 6);
  expect(treeOf(numbers).coding.isGuess).toBe(true);
  expect(numbers.add(2).slice(3, 8)).toEqual([1.5, 2, 2.5, 2, 3]);
});

it('leaves it to the comparer whether -0 is 0', () => {
  const signed = (a, b) => a - b || +Object.is(b, -0) - +Object.is(a, -0);
  const numbers = set.of([-1, 0, 1], signed, 3);
  expect([numbers.has(-0), keysOf(numbers.add(-0))]).toEqual([false, [-1, -0, 0, 1]]);
});

it('deletes the very key whose guessed code is lower than every other', () => {
  const words = range(600).map((n) => `w${String(n).padStart(3, '0')}`);
  const collection = set.of(words, new Intl.Collator('en')).addMany(['W256x']);
  expect(collection.without('W256x').toArray()).toEqual(words);
});

it('keeps its runs valid when guessed numbers are joined by some that have no codes', () => {
  const subtract = (a, b) => a - b;
  const uncoded = grown(set, [-0, ...shuffled(range(900, 9000))], undefined, subtract);
  range(900, 9000).forEach((n) => n % 5 < 2 && uncoded.delete(n));
  uncoded.delete(-0);
  const union = set.of(range(5000), subtract).union(uncoded);
  union.validate();
  expect([treeOf(uncoded).coding, union.size]).toEqual([null, 5540]);
});

it('joins two sets whose codes fall between them without reading either', () => {
  const numeric = new Intl.Collator('en', { numeric: true });
  const [low, high] = [range(20_000, 80_000), range(20_000, 100_000)].map((numbers) =>
    set.of(numbers.map(String), numeric),
  );
  expect([low, high].map((each) => treeOf(each).coding.isGuess)).toEqual([true, true]);
  let union;
  expect(fieldUseDuring([low, high], ['codes'], () => (union = low.union(high))).reads).toBeLessThan(4000);
  union.validate();
  expect([union.size, union.indexOf('100000')]).toEqual([40_000, 20_000]);
});

describe('names in alphabetical order', () => {
  const names = someNames(3000);
  const collate = (language, options?) => new Intl.Collator(language, options).compare;
  const ways = {
    'one by one': (flavour, keys, compare) => grown(flavour, keys, undefined, compare),
    'in order': (flavour, keys, compare) => grown(flavour, keys.toSorted(compare), undefined, compare),
    'in bulk': (flavour, keys, compare) => flavour.of(keys, compare),
    'in batches': (flavour, keys, compare) =>
      range(30).reduce(
        (built, i) => flavour.addMany(built, flavour.items(keys.slice(100 * i, 100 * i + 100))),
        flavour.of([], compare),
      ),
  };
  const meanLookUp = (collection, compare, keys) =>
    compare.during(() => expect(keys.filter((key) => !collection.has(key))).toEqual([])) / keys.length;

  describe.each(Object.keys(ways))('added %s', (way) => {
    it.each([
      ['English', collate('en')],
      ['Swedish', collate('sv')],
      ['localeCompare, reversed', (a, b) => b.localeCompare(a, 'en')],
      ['lower case', (a, b) => text(a.toLowerCase(), b.toLowerCase())],
      ['code units', text],
    ])('take few comparisons in %s', (_, order) => {
      for (const flavour of [set, map]) {
        const compare = counting(order);
        const collection = ways[way](flavour, names, compare);
        collection.validate();
        expect(meanLookUp(collection, compare, names)).toBeLessThan(3);
      }
    });

    it('give the guess up once it keeps failing', () => {
      const byEnd = (a, b) => text(a.slice(-4), b.slice(-4)) || text(a, b);
      const misleading = range(100).map((n) => `${1000 + n}`);
      const compare = counting(byEnd);
      const collection = ways[way](map, [...misleading, ...names].slice(0, 3000), compare);
      collection.validate();
      expect(treeOf(collection).coding).toBeNull();
      expect(meanLookUp(collection, compare, names.slice(0, 2000))).toBeLessThan(13);
    });

    it('show the comparer only the keys that it was given', () => {
      const given = new Set(names);
      const strangers = new Set();
      const english = collate('en');
      ways[way](
        map,
        names,
        (a, b) => ([a, b].forEach((key) => given.has(key) || strangers.add(key)), english(a, b)),
      );
      expect([...strangers]).toEqual([]);
    });
  });

  it('take few comparisons in another script', () => {
    const words = someNames(3000, 'Cyrillic');
    const compare = counting(collate('ru'));
    expect(meanLookUp(set.of(words, compare), compare, words)).toBeLessThan(3);
  });

  it.each(['Latin', 'Cyrillic', 'Greek', 'Chinese'])(
    'are looked up with no text to normalise, in %s',
    (script) => {
      const words = someNames(500, script);
      const collection = set.of(words, collate('en'));
      const normalise = vi.spyOn(String.prototype, 'normalize');
      const found = words.filter((word) => collection.has(word));
      const { length: calls } = normalise.mock.calls;
      normalise.mockRestore();
      expect([found.length, calls]).toEqual([500, 0]);
    },
  );

  it('leave the last match of a regular expression alone', () => {
    // Some of these letters are in no other test, so that their entries in the tables are still to be made.
    const keys = [...names, ...range(300, 0x1e00).map((unit) => String.fromCharCode(unit, unit - 0x1900))];
    const collection = set.of([], collate('en'));
    /(kept)/.test('kept');
    for (const key of keys) collection.add(key).asList().indexOf(key);
    set.of(keys, text).union(keys.slice(9)).cloneContents();
    const match = RegExp.$1;
    expect(match).toBe('kept');
  });

  it('are guessed from the starts of long keys', () => {
    const keys = range(200).map(
      (n) => `${n % 2 ? '\u0301'.repeat(20_000) : ''}${1000 + n}${'x'.repeat(20_000)}`,
    );
    const read = vi.spyOn(String.prototype, 'charCodeAt');
    set.of(keys, text);
    const { length: calls } = read.mock.calls;
    read.mockRestore();
    expect(calls).toBeLessThan(200 * 100);
  });

  describe.each([
    ['names that share one code', (n) => `Warehouse ${n}`],
    ['names that would be guessed otherwise by themselves', (n) => `m${n}`],
  ])('keep their guess when they are joined by %s', (_, nameFor) => {
    it.each([65, 300, 1400])('%i at a time', (count) => {
      const compare = counting(collate('en'));
      const more = range(count).map(nameFor);
      const [many, few] = [names, more].map((keys) => map.of(keys, compare));
      for (const joined of [
        many.clone().setMany([...few]),
        many.clone().setMany(few),
        many.union(few),
        few.union(many),
      ]) {
        joined.validate();
        expect(meanLookUp(joined, compare, names)).toBeLessThan(1);
        expect(more.filter((name) => !joined.has(name))).toEqual([]);
      }
    });
  });

  it('are guessed again if the first few misled', () => {
    const compare = counting(collate('en'));
    const keys = [...range(100).map((n) => `${1000 + n}`), ...names];
    expect(meanLookUp(grown(map, keys, undefined, compare), compare, keys)).toBeLessThan(3);
  });
});
