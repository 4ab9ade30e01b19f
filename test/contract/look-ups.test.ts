// Every key in and around a small collection, for each way in which a tree can search.
import { compareBy } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { allFlavours, grown, keysOf, map, multiset, range, shuffled } from '../support/collections.js';

const same = (n) => n;
const WAYS = [
  ['exact codes', same, same, undefined],
  ['shared codes', (n) => [n >> 2, `${n & 3}`], (n) => [n >> 2, `${n & 3}`], undefined],
  ['a comparer', same, same, (a, b) => a - b],
  ['codes that the probe lacks', same, BigInt, undefined],
];

describe.each(allFlavours)('a $name', (flavour) => {
  const once = range(40, 2).filter((n) => n % 3 !== 0 && n % 7 !== 0);
  const ranks = once.flatMap((n) => (flavour.isMulti && n % 2 ? [n, n] : [n]));

  describe.each(WAYS)('under %s', (_, stored, probe, comparer) => {
    const item = (rank) => (rank === undefined ? undefined : flavour.item(stored(rank)));

    it.each([3, 8, 64])('answers as a sorted array does, at run capacity %i', (capacity) => {
      const collection = grown(flavour, shuffled(ranks).map(stored), capacity, comparer);
      for (const n of range(44)) {
        const key = probe(n);
        const [below, upTo] = [ranks.filter((r) => r < n).length, ranks.filter((r) => r <= n).length];
        const isStored = upTo > below;
        expect([n, collection.has(key), collection.indexOf(key)]).toEqual([
          n,
          isStored,
          isStored ? below : -1,
        ]);
        if (flavour.isMap) expect([n, collection.get(key)]).toEqual([n, isStored ? 'v' : undefined]);
        expect([n, ...['lower', 'floor', 'ceiling', 'higher'].map((side) => collection[side](key))]).toEqual([
          n,
          ...[below - 1, upTo - 1, below, upTo].map((index) => item(ranks[index])),
        ]);
        const down = collection.reversed();
        expect([down.bisectLeft(key), down.bisectRight(key)]).toEqual([
          ranks.length - upTo,
          ranks.length - below,
        ]);
        const copy = collection.clone();
        expect([n, copy.delete(key), copy.size < ranks.length]).toEqual([n, isStored, isStored]);
      }
      expect(keysOf(collection)).toEqual(ranks.map(stored));
    });
  });
});

it('deletes the very item among equal codes', () => {
  const items = range(6).map((id) => ({ score: 1, id }));
  const collection = multiset.of(
    items,
    compareBy((item) => item.score),
  );
  collection.delete(items[2]);
  expect(keysOf(collection).map((item) => item.id)).toEqual([0, 1, 3, 4, 5]);
});

it('finds a value by its index in a view, in either direction', () => {
  const valueFor = (key) => key % 5;
  const collection = grown(map, range(20), 4, undefined, valueFor);
  for (const [from, to] of range(12).map((n) => [n, n + 1 + (n % 7)])) {
    for (const view of [collection.range(from, to), collection.range(from, to).reversed()]) {
      const values = [...view.values()];
      for (const value of [...range(5), undefined])
        expect(view.indexOfValue(value)).toBe(values.indexOf(value));
    }
  }
});
