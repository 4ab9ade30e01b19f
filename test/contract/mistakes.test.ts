// Mistakes that could lose items or give a wrong answer in silence.
import { compareBy, naturalOrder, OrderedSet, reverseOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { flavours, grown, keysOf, map, range, set } from '../support/collections.js';

const ONE_SIDED = [(a, b) => (a > b ? 1 : 0), (a, b) => (a < b ? -1 : 0), (a, b) => (a === b ? 0 : 1)];

describe.each(flavours)('a $name', (flavour) => {
  it.each(ONE_SIDED)('refuses the comparer %s wherever it would lose a key', (faulty) => {
    const forms = [faulty, { compare: faulty }, reverseOrder(faulty), compareBy(() => 0, [(n) => n, faulty])];
    for (const comparer of forms) {
      for (const other of [1, 5]) {
        const collection = grown(flavour, Array(20).fill(3), undefined, comparer);
        const attempts = [
          () => flavour.of([3, 3, other], comparer),
          () => flavour.add(collection, other),
          () => flavour.addMany(collection, flavour.items([other])),
          () => collection.union(flavour.of([other], comparer)),
        ];
        for (const attempt of attempts) expect(attempt).toThrow(/must return opposite signs/);
        expect(new Set(keysOf(collection))).toEqual(new Set([3]));
      }
    }
  });

  it('refuses such a compareTo, and a selector in place of a comparer', () => {
    class Price {
      constructor(public cents) {}
      compareTo(other) {
        return this.cents > other.cents ? 1 : 0;
      }
    }
    expect(() => flavour.of([3, 1].map((cents) => new Price(cents)))).toThrow(/opposite signs/);
    expect(() => flavour.of([{ id: 0 }, { id: 1 }], (user) => user.id)).toThrow(/opposite signs/);
  });

  it('refuses a comparer in place of a selector', () => {
    const collator = new Intl.Collator('en');
    const byHand = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
    for (const comparer of [
      reverseOrder(),
      naturalOrder,
      compareBy(String),
      collator,
      collator.compare,
      byHand,
      parseInt,
    ]) {
      expect(() => compareBy(comparer)).toThrow(/\[selector, comparer\].*only one parameter/);
    }
  });

  it('does not test the comparer in a look-up', () => {
    const collection = flavour.of([{ lo: 1, hi: 9 }], (a, b) => (a.lo < b.lo ? -1 : a.lo > b.hi ? 1 : 0));
    const point = { lo: 5 };
    expect([collection.has(point), collection.indexOf(point), collection.floor(point)]).toEqual([
      true,
      0,
      collection.first(),
    ]);
    expect([collection.get?.(point) ?? 'v', collection.delete(point)]).toEqual(['v', true]);
  });

  it("calls a collator's own compare as a method", () => {
    class Backwards extends Intl.Collator {
      sign = -1;
      compare(a, b) {
        return super.compare(a, b) * this.sign;
      }
    }
    const order = new Backwards('en');
    expect(keysOf(flavour.of(['a'], order).union(flavour.of(['B'], order)))).toEqual(['B', 'a']);
  });

  it('refuses a missing bound, but takes undefined as the lowest key', () => {
    const collection = flavour.of([1, 2, 3]);
    expect(() => collection.range(2)).toThrow(/rangeFrom/);
    expect(() => collection.rangeTo()).toThrow(TypeError);
    if (flavour.isMulti) expect(() => collection.equalRange()).toThrow(TypeError);
    expect(collection.range(undefined, 3).size).toBe(2);
  });

  it.each([
    ['a Date', (n) => new Date(n), (key) => key.setTime(0), (a, b) => a - b],
    ['an array', (n) => [[new Date(n)]], (key) => key[0][0].setTime(0), (a, b) => a[0][0] - b[0][0]],
    ['a Buffer', (n) => Buffer.of(n), (key) => key.fill(0), (a, b) => a.compare(b)],
  ])('keeps %s as it was given as a bound', (_, key, change, byHand) => {
    for (const comparer of [undefined, byHand]) {
      const collection = flavour.of([1, 2, 3, 4].map(key), comparer);
      const [low, high] = [key(2), key(4)];
      const views = [collection.range(low, high), collection.rangeFrom(low), collection.rangeTo(high)];
      [low, high].forEach(change);
      flavour.add(collection, key(9));
      expect(views.map((view) => view.size)).toEqual([2, 4, 3]);
    }
  });

  it('keeps the very bound if the comparer goes by identity', () => {
    const keys = range(4).map(() => []);
    const collection = flavour.of(keys, (a, b) => keys.indexOf(a) - keys.indexOf(b));
    expect(collection.rangeFrom(keys[2]).size).toBe(2);
  });

  it('deletes the keys of any map', () => {
    const entries = map.items([1, 3]);
    for (const other of [map.of([1, 3]), map.of([1, 3], reverseOrder()), new Map(entries)]) {
      const collection = flavour.of([1, 2, 3]);
      expect([collection.deleteMany(other), keysOf(collection)]).toEqual([2, [2]]);
    }
  });

  it('copies the collections that lie inside its items', () => {
    const tags = new OrderedSet([{ id: 2 }, { id: 1 }], (a, b) => a.id - b.id);
    const nest = { id: 1, tags, deep: [new Map([['key', new Set([tags.reversed()])]])] };
    tags.first().owner = nest;
    const whole = flavour.isMap ? new flavour.Class([[1, nest]]) : flavour.of([nest], (a, b) => a.id - b.id);
    const [copy] = whole.cloneContents().values();
    const [inner] = copy.deep[0].get('key');
    tags.last().id = 7;
    tags.clear();
    for (const each of [copy.tags, inner.reversed()]) {
      expect([each.constructor, each.toArray().map(({ id }) => id)]).toEqual([OrderedSet, [1, 2]]);
    }
  });

  it('hands its items to structuredClone and JSON', () => {
    const view = flavour.of([1, 2, 3]).rangeFrom(2);
    expect(structuredClone(view)).toEqual({ '[[Items]]': flavour.items([2, 3]) });
    expect(JSON.parse(JSON.stringify(view.asList()))).toEqual(flavour.items([2, 3]));
  });
});

it.each([set, map])('takes a map for its keys, even where those of a $name look like entries', (flavour) => {
  const maps = [new Map([[1, 2]]), new Map([[[1, 2], 'v']]), map.of([[1, 2]])];
  expect(maps.map((other) => flavour.of([[1, 2]]).deleteMany(other))).toEqual([0, 1, 1]);
});
