// Calls that have no right answer, and must say so.
import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { allFlavours, flavours, keysOf, range } from '../support/collections.js';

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
      const calls = ['has', 'get', 'indexOf', 'delete', 'floor', 'inRange'].map((name) => [name, key]);
      calls.push(['deleteMany', [key]], ['intersection', new Set([key, 1, 2, 3])], ['isSupersetOf', [key]]);
      for (const [name, argument] of calls.filter(([name]) => name in collection))
        expect(() => collection[name](argument), name).toThrow(/JSON stores .* as strings.*reviver/);
      expect(() => unionOf(collection).has(key)).toThrow(/reviver/);
    },
  );

  it('still finds any other strange key absent', () => {
    expect([NaN, '7', new Date(7)].map((key) => flavour.of([7]).has(key))).toEqual([false, false, false]);
  });
});
