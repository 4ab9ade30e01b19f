// The shortcuts that change no answer, so that only the shape of the storage can show them.
import { reverseOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { lengthOf } from '../../src/tree/nodes/run.js';
import {
  flavours,
  grown,
  keysOf,
  nodesOf,
  range,
  shuffled,
  treeOf,
} from '../../../../test/support/collections.js';

const KINDS = [
  ['numbers', (n) => n],
  ['strings', (n) => `${1000 + n}`],
  ['strings with one prefix', (n) => `one prefix ${1000 + n}`],
  ['arrays', (n) => [n]],
];

describe.each(flavours)('a $name', (flavour) => {
  describe.each(KINDS)('of %s', (_, key) => {
    it.each([1, -1])('leaves nearly full runs behind when keys arrive in direction %i', (step) => {
      const keys = range(320, 400, step).map(key);
      const collection = grown(flavour, keys, 32);
      collection.validate();
      expect(keysOf(collection)).toEqual(step > 0 ? keys : keys.toReversed());
      expect(
        nodesOf(collection)
          .slice(1, -1)
          .map((node) => [node.count, lengthOf(node)]),
      ).toEqual(Array(9).fill([30, 30]));
    });

    it.each([1, -1])('takes any key after a stretch in direction %i, and leaves its clones alone', (step) => {
      for (const last of [19, 20, 10, 0, -1]) {
        for (const clones of [false, true]) {
          const ranks = range(20, 100, step);
          const collection = grown(flavour, ranks.map(key), 18);
          const copy = clones ? collection.clone() : grown(flavour, ranks.map(key), 18);
          flavour.add(collection, key(100 + last * step)).validate();
          const all = [...ranks, 100 + last * step].sort((a, b) => a - b);
          expect(keysOf(collection)).toEqual((flavour.isMulti ? all : [...new Set(all)]).map(key));
          expect(keysOf(copy)).toEqual(ranks.sort((a, b) => a - b).map(key));
        }
      }
    });

    it.each([4, 24])('stays valid as it grows and shrinks at random, at run capacity %i', (capacity) => {
      const collection = grown(flavour, shuffled(range(120)).map(key), capacity);
      const left = range(120);
      for (const rank of shuffled(left, 2)) {
        left.splice(left.indexOf(rank), 1);
        expect(collection.delete(key(rank))).toBe(true);
        collection.validate();
        if (rank % 16 === 0) expect(keysOf(collection)).toEqual(left.map(key));
      }
    });
  });

  it('keeps every inner run at least a quarter full', () => {
    const collection = flavour.of(range(200), undefined, 16);
    for (const key of shuffled(range(200)).slice(40)) {
      collection.delete(key);
      const inner = nodesOf(collection).slice(1, -1);
      expect(inner.filter((node) => node.count < 4)).toEqual([]);
    }
  });

  it('edits its own runs in place, and copies a shared run only once', () => {
    const collection = flavour.of(range(64), undefined, 8);
    const original = nodesOf(collection.clone());
    collection.delete(20);
    const owned = nodesOf(collection);
    expect(owned.filter((node, i) => node.codes !== original[i].codes)).toHaveLength(1);
    flavour.add(collection, 20).delete(21);
    expect(nodesOf(collection).filter((node) => !owned.includes(node))).toEqual([]);
  });

  it.each([1, -1])('keeps a window that moves in direction %i short in memory', (step) => {
    for (const size of [1, 4, 20]) {
      const collection = grown(flavour, range(size, 0, step));
      for (const key of range(2000, size * step, step))
        flavour.add(collection, key)[step > 0 ? 'shift' : 'pop']();
      expect(keysOf(step > 0 ? collection : collection.reversed())).toEqual(range(size, 2000 * step, step));
      expect(nodesOf(collection).map((node) => node.codes.length <= Math.max(10, 3 * size))).toEqual([true]);
    }
  });

  it('gives its slots back when it shrinks to a few items', () => {
    for (const remove of [(c, key) => c.delete(key), (c) => c.shift(), (c) => c.pop()]) {
      const collection = flavour.of(range(1500));
      for (const key of shuffled(range(1500)).slice(3)) remove(collection, key);
      expect(nodesOf(collection).flatMap((node) => node.codes).length).toBeLessThan(120);
    }
  });

  it.each([
    ['beyond the end', (size) => size],
    ['before the start', () => -1],
    ['in the middle', (size) => (size >> 1) - 0.5],
  ])('settles down when a key comes and goes %s, at every size', (_, keyFor) => {
    for (const size of range(70, 1)) {
      for (const collection of [flavour.of(range(size), undefined, 16), grown(flavour, range(size), 16)]) {
        const toggle = () => flavour.add(collection, keyFor(size)).delete(keyFor(size));
        const storage = () => nodesOf(flavour.add(collection, keyFor(size))).map((node) => node.codes);
        toggle();
        const before = storage();
        collection.delete(keyFor(size));
        expect(storage().filter((codes) => !before.includes(codes))).toEqual([]);
      }
    }
  });

  it.each([1, -1])(
    'copies a few slots a step for a window of any size that moves in direction %i',
    (step) => {
      for (const size of range(70, 1)) {
        const collection = grown(flavour, range(size, 0, step), 32);
        const seen = new Set();
        for (const key of range(300, size * step, step)) {
          flavour.add(collection, key)[step > 0 ? 'shift' : 'pop']();
          for (const node of nodesOf(collection)) seen.add(node.codes);
        }
        expect([...seen].flat().length / 300).toBeLessThan(6);
      }
    },
  );

  it('has only the columns that its keys need', () => {
    const columns = (keys, comparer?) =>
      [flavour.of(keys, comparer), grown(flavour, keys, 8, comparer)].map((collection) => {
        const { codes, layout } = treeOf(collection).root;
        return { hasCodes: codes !== null, hasKeys: layout.width > +flavour.isMap };
      });
    const expected = (hasCodes, hasKeys) => Array(2).fill({ hasCodes, hasKeys });
    expect(columns([1, 2])).toEqual(expected(true, false));
    expect(columns([1, 2], reverseOrder())).toEqual(expected(true, false));
    for (const key of ['a', 1n, new Date(0), [1, 2], ['a']])
      expect(columns([key])).toEqual(expected(true, true));
    expect(columns([1, 2], (a, b) => a - b)).toEqual(expected(false, true));
    expect(columns(range(40), (a, b) => a - b)).toEqual(expected(true, false));
    expect(columns([1, null])).toEqual(expected(false, true));
  });

  it('cuts a long run of numbers down to size once it holds other keys', () => {
    const collection = flavour.add(flavour.of(range(2000)), null);
    for (const key of range(100, 0.5, 20)) flavour.add(collection, key).validate();
    expect(
      Math.max(
        ...nodesOf(collection)
          .filter((node) => node.codes === null)
          .map((node) => node.count),
      ),
    ).toBeLessThanOrEqual(256);
  });
});
