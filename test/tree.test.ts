// The shortcuts that change no answer, so that only the shape of the storage can show them.
import { describe, expect, it } from 'vitest';
import { flavours, grown, keysOf, nodesOf, range, shuffled, treeOf } from './support/collections.js';

const KINDS = [
  ['numbers', (n) => n],
  ['strings', (n) => `${1000 + n}`],
  ['strings with one prefix', (n) => `one prefix ${1000 + n}`],
  ['arrays', (n) => [n]],
];

describe.each(flavours)('a $name', (flavour) => {
  describe.each(KINDS)('of %s', (_, key) => {
    it.each([1, -1])('leaves full runs behind when keys arrive in direction %i', (step) => {
      const keys = range(80, 100, step).map(key);
      const collection = grown(flavour, keys, 8);
      collection.validate();
      expect(keysOf(collection)).toEqual(step > 0 ? keys : keys.toReversed());
      expect(nodesOf(collection).map((node) => node.count)).toEqual(Array(10).fill(8));
    });

    it.each([1, -1])('takes any key after a stretch in direction %i, and leaves its clones alone', (step) => {
      for (const last of [19, 20, 10, 0, -1]) {
        for (const clones of [false, true]) {
          const ranks = range(20, 100, step);
          const collection = grown(flavour, ranks.map(key), 16);
          const copy = clones ? collection.clone() : grown(flavour, ranks.map(key), 16);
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

  it('keeps a run short in memory while it serves as a queue', () => {
    const collection = flavour.of(range(3), undefined, 8);
    for (const key of range(500, 3)) flavour.add(collection, key).removeFirst();
    expect(keysOf(collection)).toEqual([500, 501, 502]);
    expect(treeOf(collection).root.codes.length).toBeLessThan(24);
  });

  it('has only the columns that its keys need', () => {
    const columns = (keys, comparer?) =>
      [flavour.of(keys, comparer), grown(flavour, keys, 8, comparer)].map((collection) => {
        const { root } = treeOf(collection);
        return ['codes', 'keys', 'values'].filter((name) => root[name] !== null).join(' ');
      });
    const expected = (names) => Array(2).fill(flavour.isMap ? `${names} values` : names);
    expect(columns([1, 2])).toEqual(expected('codes'));
    expect(columns(['a', 'b'])).toEqual(expected('codes keys'));
    expect(columns([1, 2], (a, b) => a - b)).toEqual(expected('keys'));
    expect(columns([1, null])).toEqual(expected('keys'));
  });
});
