// Edits inside one run and at a tree's ends, which must keep a run's columns in step.
import { ConcurrentModificationError } from '@ordered-collections/core';
import { deepStrictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  countingComparer,
  flavours,
  grown,
  keysOf,
  map,
  multiset,
  nodesOf,
  range,
  set,
  shuffled,
} from '../../../../test/support/collections.js';

const label = (key) => `of ${key}`;

it.each([
  ['ascending', range(60)],
  ['descending', range(60, 59, -1)],
  ['random', shuffled(range(60))],
])('keeps each value with its key in %s order', (_, keys) => {
  expect(grown(map, keys, 24, undefined, label).toArray()).toEqual(
    range(60).map((key) => [key, `of ${key}`]),
  );
});

it('holds no removed key or value in a spare slot', () => {
  const collection = grown(map, ['a', 'b', 'c', 'd', 'e'], undefined, undefined, label);
  for (const key of ['a', 'e', 'c']) collection.delete(key);
  expect(nodesOf(collection)[0].refs.filter(Boolean)).toEqual(['b', 'of b', 'd', 'of d']);
});

it('stops comparing at the match', () => {
  const compare = countingComparer();
  const collection = set.of(range(700), compare, 100);
  const costs = range(700).map((key) => compare.during(() => collection.has(key)));
  expect(Math.min(...costs)).toBe(1);
});

describe.each(flavours)('a $name', (flavour) => {
  it('finds a new first key of a long run', () => {
    const collection = flavour.add(flavour.of(range(30, 1)), 0);
    collection.validate();
    expect(collection.indexOf(0)).toBe(0);
  });

  it('splits a refilled run that would be too long', () => {
    const collection = flavour.of(range(64), undefined, 16);
    for (const key of range(13, 17)) collection.delete(key);
    collection.validate();
    expect(nodesOf(collection).map((node) => node.count)).toEqual([16, 9, 10, 16]);
  });

  describe.each([1, -1])('after a stretch in direction %i', (step) => {
    const ranks = range(18, 40, step);

    it('refuses a key that has no place in the order', () => {
      const cases = [
        [ranks, ['x', NaN]],
        [ranks.map(String), [1, NaN]],
        [ranks.map((rank) => new Date(rank)), [new Date(NaN), 'x']],
      ];
      for (const [keys, refused] of cases) {
        const collection = grown(flavour, keys, 8);
        for (const key of refused) expect(() => flavour.add(collection, key)).toThrow(TypeError);
        expect(keysOf(collection)).toEqual(step > 0 ? keys : keys.toReversed());
      }
    });

    it('takes a bigint beyond its numbers', () => {
      const key = BigInt(40 + 20 * step);
      const collection = flavour.add(grown(flavour, ranks, 8), key);
      collection.validate();
      expect(keysOf(collection).at(step > 0 ? -1 : 0)).toBe(key);
    });

    it('takes null among its strings', () => {
      const collection = flavour.add(grown(flavour, ranks.map(String), 8), null);
      collection.validate();
      expect(keysOf(collection)).toEqual([null, ...ranks.map(String).sort()]);
    });

    it('refuses an addition from its own callback', () => {
      const collection = grown(flavour, ranks, 8);
      const add = () => flavour.add(collection, 40 + 20 * step);
      expect(() => collection.deleteWhere(add)).toThrow(ConcurrentModificationError);
      expect(collection.size).toBe(18);
    });
  });

  it("passes on a key's own error from a look-up", () => {
    const broken = Object.defineProperty([0], 0, {
      get() {
        throw new Error('from the key');
      },
    });
    expect(() => flavour.of([[1]]).has(broken)).toThrow('from the key');
  });
});

it('leaves no spare slots when a build drops repeats', () => {
  const [{ codes, refs }] = nodesOf(new map.Class(map.items(['b', 'a', 'b'])));
  expect([codes.length, refs.length]).toEqual([2, 4]);
});

it('edits the last of two places at which a multiset holds the same run', () => {
  const once = grown(multiset, Array(40).fill(1), 8);
  const twice = once.sum(once).add(2).add(1);
  twice.validate();
  expect([twice.count(1), twice.last(), once.size]).toEqual([81, 2, 40]);
});

it.each([2, 4, 9])('deletes every short stretch in place, from runs of %i', (capacity) => {
  for (const [flavour, key] of allFlavours.flatMap((each) => [
    [each, Number],
    [each, (n) => `${100 + n}`],
  ])) {
    const keys = range(30).map(key);
    const whole = grown(flavour, shuffled(keys), capacity);
    for (const start of range(30)) {
      for (const count of range(Math.min(30 - start, 4 * capacity), 1)) {
        const collection = whole.clone();
        const cursor = collection.cursorAt(-1);
        collection.deleteSlice(start, start + count);
        collection.validate();
        deepStrictEqual(
          [keysOf(collection), cursor.valid],
          [keys.toSpliced(start, count), start + count < 30],
        );
      }
    }
    deepStrictEqual(keysOf(whole), keys);
  }
});
