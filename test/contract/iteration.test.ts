import { ConcurrentModificationError } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { flavours, keysOf, map, range, set } from '../support/collections.js';

describe.each(flavours)('iterating a $name', (flavour) => {
  const { items } = flavour;
  const fresh = () => flavour.of(range(12), undefined, 4);
  const CHANGES = {
    add: (c) => flavour.add(c, 5.5),
    append: (c) => flavour.add(c, 99),
    delete: (c) => c.delete(11),
    'add and delete': (c) => flavour.add(c, 99).delete(99),
    'bulk add': (c) => flavour.addMany(c, items([99])),
    deleteMany: (c) => c.deleteMany([11]),
    deleteWhere: (c) => c.deleteWhere(() => true),
    clear: (c) => c.clear(),
    'clear of a view': (c) => c.rangeFrom(10).clear(),
    ...(flavour.isMap ? {} : { 'exchange that keeps the size': (c) => c.symmetricDifferenceWith([11, 99]) }),
  };

  it.each(Object.keys(CHANGES))('fails fast after %s', (name) => {
    for (const start of [
      (c) => c.keys(),
      (c) => c.values(),
      (c) => c.entries(),
      (c) => c.rangeTo(3).reversed().keys(),
    ]) {
      for (const steps of [0, 1, 3]) {
        const collection = fresh();
        const iterator = start(collection);
        range(steps).forEach(() => iterator.next());
        CHANGES[name](collection);
        expect(() => iterator.next()).toThrow(ConcurrentModificationError);
        expect(() => iterator.next()).toThrow(/deleteWhere.*clone\(\)/);
      }
    }
    const collection = fresh();
    let calls = 0;
    expect(() => collection.forEach(() => (calls++, CHANGES[name](collection)))).toThrow(
      ConcurrentModificationError,
    );
    expect(calls).toBe(1);
  });

  it('goes on after calls that change nothing', () => {
    const collection = fresh();
    const seen = [];
    for (const key of collection.keys()) {
      seen.push(key);
      collection.delete(99);
      collection.deleteMany([99]);
      collection.deleteWhere(() => false);
      collection.rangeFrom(50).clear();
      flavour.addMany(collection, []);
      collection.clone().clear();
      if (!flavour.isMap)
        collection
          .unionWith([3])
          .intersectionWith(collection)
          .differenceWith([99])
          .symmetricDifferenceWith([]);
    }
    expect(seen).toEqual(range(12));
  });

  it('crosses runs in both directions, from and to any place', () => {
    const collection = flavour.of(range(14, -1), undefined, 4);
    collection.removeFirst();
    for (const from of range(13)) {
      for (const count of range(14 - from)) {
        const view = collection.range(from, from + count);
        const keys = range(count, from);
        for (const [part, expected] of [
          [view, keys],
          [view.reversed(), keys.toReversed()],
        ]) {
          const visited = [];
          part.forEach((_, key) => visited.push(key));
          expect([keysOf(part), visited]).toEqual([expected, expected]);
        }
      }
    }
  });

  it('names the mistake when a callback changes the collection', () => {
    const collection = fresh();
    expect(() => collection.deleteWhere(() => collection.pop())).toThrow(/callback.*afterwards/);
  });

  it('stays finished, and is an iterator as the built-in ones are', () => {
    const collection = fresh();
    const iterator = collection.keys();
    expect(iterator[Symbol.iterator]()).toBe(iterator);
    expect([...iterator]).toEqual(range(12));
    collection.clear();
    expect(iterator.next()).toEqual({ value: undefined, done: true });
    const builtin = Object.getPrototypeOf(Object.getPrototypeOf(new Set().keys()));
    expect(Object.prototype.isPrototypeOf.call(builtin, iterator)).toBe(true);
  });

  it("passes forEach's thisArg, and checks the callback even when empty", () => {
    const receivers = new Set();
    fresh().forEach(function () {
      this.add(this);
    }, receivers);
    expect([...receivers]).toEqual([receivers]);
    expect(() => flavour.of([]).forEach('f')).toThrow(TypeError);
    expect(() => flavour.of([]).deleteWhere()).toThrow(TypeError);
  });

  it('may change the collection while it iterates a clone', () => {
    const collection = fresh();
    for (const key of collection.clone().keys()) if (key % 2) collection.delete(key);
    expect(keysOf(collection)).toEqual(range(6, 0, 2));
  });
});

describe.each([
  ['for-of', (view, visit) => Array.from(view.values(), visit)],
  ['forEach', (view, visit) => view.forEach(visit)],
])('%s', (_, traverse) => {
  it.each([1, -1])('sees values that are replaced ahead of it in direction %i, after a clone', (step) => {
    for (const replace of [(c, key) => c.set(key, 'new'), (c, key) => c.setMany([[key, 'new']])]) {
      const collection = map.of(range(12), undefined, 4);
      const seen = [];
      traverse(step > 0 ? collection : collection.reversed(), (value) => {
        const count = seen.push(value);
        collection.clone();
        if (count < 12) replace(collection, step > 0 ? count : 11 - count);
      });
      expect(seen).toEqual(['v', ...Array(11).fill('new')]);
    }
  });

  it('sees items that are replaced ahead of it', () => {
    const collection = set.of(range(12), undefined, 4);
    const seen = [];
    traverse(collection, (key) => seen.push(key) < 12 && collection.add(BigInt(seen.length)));
    expect(seen).toEqual([0, ...range(11, 1).map(BigInt)]);
  });
});
