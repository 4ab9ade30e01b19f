import { reverseOrder } from '@ordered-collections/core';
import { expect, it } from 'vitest';
import { scan } from '../../src/tree/walk/scan.js';
import { multimap, multiset, randomSource, range, treeOf } from '../../../../test/support/collections.js';

const [key, object] = [new Date(5), {}];
// One of the values is the key itself, and another is what a spare slot holds.
const VALUES = [key, 'key', undefined, NaN, 0, -0, 1.5, object, null];

it.each([
  ['a key that is stored beside each value', multimap, () => key],
  ['a key of text', multimap, () => 'key'],
  ['a key that is its own code', multimap, () => 0],
  ['items', multiset, (value) => value, () => 0],
  ['numbers', multiset, (_, n) => n >> 2],
  ['falling numbers', multiset, (_, n) => -(n >> 2), reverseOrder()],
])('finds what a loop does, in either direction, with %s', (_, flavour, keyFor, comparer?) => {
  const random = randomSource(1);
  const collection = flavour.of([], comparer, 40);
  for (const n of range(300)) {
    const value = random(6) ? `other ${n}` : VALUES[random(VALUES.length)];
    flavour.add(collection, keyFor(value, n), value);
  }
  const stored = [...collection.values()];
  for (const sought of [...VALUES, 7, -7, 70]) {
    for (let start = 0; start <= 300; start++) {
      const end = start + random(301 - start);
      const matches = range(end - start, start).filter((index) => [sought].includes(stored[index]));
      const found = [false, true].map((reversed) => scan(treeOf(collection), sought, start, end, reversed));
      expect(found).toEqual([matches[0] ?? -1, matches.at(-1) ?? -1]);
    }
  }
});
