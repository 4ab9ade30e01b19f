// The work of one look-up or edit. Its shortcuts change no answer, so these tests count what it touches.
import { compareBy } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { lengthOf } from '../../src/tree/nodes/run.js';
import {
  counting,
  countingComparer,
  flavours,
  grown,
  indexingDuring,
  keysOf,
  map,
  multiset,
  nodesOf,
  range,
  set,
  shuffled,
  stepsDuring,
  treeOf,
  unguessed,
} from '../../../../test/support/collections.js';

const subtract = unguessed((a, b) => a - b);
const CODED = [
  ['numbers', (n) => n],
  ['keys that share codes', (n) => [n >> 2, `${n & 3}`]],
];

/** The ranks of the first and last items of a collection's second run, if it holds the even ranks. */
function secondRun(collection) {
  const [first, second] = nodesOf(collection);
  return [2 * first.count, 2 * (first.count + second.count - 1)];
}

describe.each(flavours)('a $name', (flavour) => {
  describe.each(CODED)('of %s', (_, key) => {
    const make = () => flavour.of(range(2000, 0, 2).map(key));

    it('edits inside a run, and leaves a clone alone', () => {
      for (const clones of [false, true]) {
        const collection = make();
        const [low, high] = secondRun(collection);
        const keys = [low + 8, high].map(key);
        const stored = keys.map((each) => keysOf(collection)[collection.indexOf(each)]);
        const copy = clones ? collection.clone() : make();
        const edit = () => {
          for (const each of stored) collection.delete(each);
          for (const each of [...keys, ...(flavour.isMulti ? [] : keys)]) flavour.add(collection, each);
        };
        edit();
        collection.delete(keys[0]);
        copy.validate();
        expect([copy.has(keys[0]), collection.size]).toEqual([true, 1999]);
      }
    });

    it('edits a few items without an index', () => {
      const collection = grown(flavour, [0, 4].map(key));
      const added = [8, 12, 16].map(key);
      const edit = () => {
        for (const each of added) flavour.add(collection, each);
        for (const each of added) collection.delete(each);
      };
      expect([indexingDuring(collection, edit), stepsDuring(collection, edit)]).toEqual([0, 0]);
    });

    it('leaves nothing in the slots that its ends give up', () => {
      const collection = make();
      collection.shift();
      collection.pop();
      const refs = nodesOf(collection).flatMap((node) => node.refs ?? []);
      expect(refs.filter((ref) => ref !== undefined)).toHaveLength(
        1998 * treeOf(collection).root.layout.width,
      );
    });
  });

  it('finds keys inside a run without their indexes', () => {
    const collection = flavour.of(range(2000, 0, 2));
    const names = flavour.isMap ? ['has', 'get'] : ['has'];
    const [low] = secondRun(collection);
    const lookUp = () => names.forEach((name) => range(4, low + 8).forEach((n) => collection[name](n)));
    expect(indexingDuring(collection, lookUp)).toBe(0);
  });

  it('descends once to read under a comparer, and once more to edit', () => {
    const collection = flavour.of(range(2000, 0, 2), subtract);
    const [low] = secondRun(collection);
    const descent = stepsDuring(collection, () => collection.has(low + 9));
    for (const name of ['floor', 'ceiling'])
      for (const key of [low + 1, low + 9])
        expect(stepsDuring(collection, () => collection[name](key))).toBe(descent);
    for (const edit of [() => collection.delete(low + 8), () => flavour.add(collection, low + 8)])
      expect(stepsDuring(collection, edit)).toBeLessThanOrEqual(2 * descent);
  });

  it('follows no link in a tree of one run', () => {
    for (const comparer of [undefined, subtract]) {
      const collection = flavour.of(range(5), comparer);
      const read = () => ['has', 'bisectLeft', 'bisectRight'].map((name) => collection[name](3));
      expect(stepsDuring(collection, read)).toBe(0);
    }
  });

  it('shifts the shorter part of a run', () => {
    const collection = flavour.of(range(40).map((n) => new Date(n)));
    const [run] = nodesOf(collection);
    let writes = 0;
    run.codes = new Proxy(run.codes, {
      set: (codes, slot, code) => (writes++, Reflect.set(codes, slot, code)),
    });
    const dates = [new Date(2), new Date(37)];
    for (const date of dates) collection.delete(date);
    for (const date of dates) flavour.add(collection, date);
    // Each of the four edits is near an end. Shifting the longer part would write nearly the whole run each time.
    expect(writes).toBeLessThan(40);
  });

  it.each([1, -1])('takes sorted input, in the direction %i, with no search', (step) => {
    const compare = countingComparer();
    const calls = compare.during(() => grown(flavour, range(2000, 0, step), undefined, compare));
    expect(calls / 2000).toBeLessThan(1.1);
  });

  it('copies a shared run once, and no run that it only passes', () => {
    for (const comparer of [undefined, subtract]) {
      const collection = flavour.of(range(2000), comparer);
      const columns = () => nodesOf(collection).map((node) => node.refs ?? node.codes);
      collection.clone();
      const shared = columns();
      collection.delete(5);
      const own = columns();
      flavour.add(collection, 5).delete(6);
      expect(own.filter((column) => !shared.includes(column))).toHaveLength(1);
      expect(columns().filter((column) => !own.includes(column))).toHaveLength(0);
    }
  });

  it('keeps its other nodes when a run splits', () => {
    const collection = flavour.of(range(64), undefined, 8);
    const before = nodesOf(collection);
    expect(nodesOf(flavour.add(collection, 20.5)).filter((node) => !before.includes(node))).toHaveLength(2);
  });

  it('computes one code for an edit, even in a full run', () => {
    const select = counting((item) => item.n);
    const collection = flavour.of([], compareBy(select), 8);
    expect(select.during(() => flavour.add(collection, { n: 0 }))).toBe(2);
    flavour.addMany(collection, flavour.items(range(31, 1).map((n) => ({ n }))));
    for (const n of [10.5, 40, 41, 42]) expect(select.during(() => flavour.add(collection, { n }))).toBe(1);
  });

  it('tests the comparer on a first key whose code may be shared', () => {
    const order = compareBy((item) => item.name, [(item) => item.n, (a, b) => (a > b ? 1 : -1)]);
    expect(() => flavour.add(flavour.of([], order), { name: 'a', n: 1 })).toThrow(TypeError);
  });

  it('refuses an array with a part that no comparison would reach', () => {
    const keys = range(20).map((n) => [true, n]);
    for (const collection of [grown(flavour, keys), flavour.of(keys)]) {
      for (const n of [99, 4.5]) expect(() => flavour.add(collection, [true, n, {}])).toThrow('Cannot order');
      expect(() => collection.rangeFrom([true, 99, {}])).toThrow('Cannot order');
    }
    expect(() => flavour.of([...keys, [true, 99, {}]])).toThrow('Cannot order');
  });
});

it.each([
  ['numbers at random', set, [0, 511, ...shuffled(range(510, 1))]],
  ['rising numbers', set, range(380)],
  ['falling numbers', set, range(380, 0, -1)],
  ['Dates with values', map, [0, 63, ...shuffled(range(62, 1))].map((n) => new Date(n))],
  ['rising Dates with values', map, range(48).map((n) => new Date(n))],
])('grows a run of %s in few steps, and never leaves it mostly spare', (_, flavour, keys) => {
  const collection = flavour.of([]);
  const lengths = keys.map((key) => lengthOf(treeOf(flavour.add(collection, key)).root));
  expect(new Set(lengths).size).toBeLessThanOrEqual(Math.log2(keys.length));
  expect(lengths.filter((length, i) => length > Math.max(20, 2 * (i + 1)))).toEqual([]);
});

it('starts with only the columns that it needs, at their full length', () => {
  const columns = (flavour, key, comparer?) => {
    const { codes, refs } = treeOf(grown(flavour, [key], undefined, comparer)).root;
    return [codes?.length, refs?.length];
  };
  expect([columns(set, 1), columns(map, 1), columns(map, 'a'), columns(map, 1, subtract)]).toEqual([
    [10, undefined],
    [10, 10],
    [10, 20],
    [undefined, 20],
  ]);
});

it('keeps the values of a map whose numbers lose their codes', () => {
  const collection = grown(map, shuffled(range(60)), 16, undefined, String).set(null, 'null');
  for (const key of range(60, 0.5)) collection.set(key, String(key));
  expect([...collection.values()]).toEqual(['null', ...range(120, 0, 0.5).map(String)]);
});

it('copies nothing to keep a stored value', () => {
  const collection = map.of([1, 2]);
  const copy = collection.clone();
  expect([copy.tryAdd(1, 'other'), treeOf(copy).root === treeOf(collection).root]).toEqual([false, true]);
});

it('appends equal items to a multiset with one comparison each', () => {
  const compare = countingComparer();
  const collection = grown(multiset, range(100), undefined, compare);
  expect(compare.during(() => range(20).forEach(() => collection.add(99)))).toBe(20);
});

it('finds the first of the equal numbers in a run by one descent', () => {
  const collection = multiset.of(range(2000).map((n) => n >> 2));
  for (const key of [0, 300]) {
    const descent = stepsDuring(collection, () => collection.lastIndexOf(key));
    expect(stepsDuring(collection, () => collection.indexOf(key))).toBe(descent);
  }
});
