// The work of loops, builds, merges and bulk deletes. Their shortcuts change no answer, so these tests count.
import { compareBy, naturalOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { orderOf } from '../../src/order/order.js';
import { Batch } from '../../src/tree/bulk/batch.js';
import {
  counting,
  countingComparer,
  fieldUseDuring,
  keysOf,
  map,
  multimap,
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

function nodesMadeBy(collection, change) {
  const before = new Set(nodesOf(collection));
  change(collection);
  return nodesOf(collection).filter((node) => !before.has(node)).length;
}

describe('a loop', () => {
  it.each([
    ['keys', (view) => [...view.keys()]],
    ['values', (view) => [...view.values()]],
    ['entries', (view) => [...view]],
    ['forEach', (view) => view.forEach(() => {})],
    ['a cursor', (view) => [...view.cursorAt(0)]],
  ])('over %s descends once for each run', (_, loop) => {
    const collection = map.of(range(256), undefined, 16);
    const descents = stepsDuring(collection, () => range(16, 0, 16).map((index) => collection.at(index)));
    for (const view of [collection, collection.reversed()])
      expect(stepsDuring(collection, () => loop(view))).toBeLessThanOrEqual(descents + 10);
  });

  it('over distinct items descends once for each run', () => {
    const collection = multiset.of(range(256), undefined, 16);
    for (const view of [collection, collection.reversed()])
      expect(stepsDuring(collection, () => [...view.distinct()])).toBeLessThan(100);
  });
});

describe('a build', () => {
  it.each([
    ['numbers', (n) => n],
    ['strings', (n) => `${1000 + n}`],
  ])('compares no %s that have different codes', (_, key) => {
    const select = counting(key);
    for (const ranks of [range(300), shuffled(range(300))])
      expect(select.during(() => set.of(ranks, compareBy(select)))).toBeLessThan(310);
  });

  it('compares no equal numbers', () => {
    const select = counting((n) => n >> 1);
    expect(select.during(() => set.of(shuffled(range(300)), compareBy(select)))).toBeLessThan(310);
  });

  it('looks for repeats only if the sort met one', () => {
    const compare = countingComparer();
    // The most that a merge sort needs.
    expect(compare.during(() => set.of(shuffled(range(1024)), compare))).toBeLessThan(9217);
  });

  it('holds numbers as codes alone, in one array, and sorts them only if it must', () => {
    for (const keys of [range(40, -20), shuffled(range(40, -20))]) {
      const batch = new Batch(orderOf(naturalOrder), false, 40);
      const arrays = new Set(keys.map((key) => (batch.add(key, undefined), batch.codes)));
      batch.sort();
      expect([arrays.size, batch.keys, batch.values, batch.mayHaveTies]).toEqual([1, [], [], false]);
      expect([[...batch.codes], batch.sourceOf(0)]).toEqual([range(40, -20), 0]);
    }
  });
});

describe('a merge', () => {
  describe.each([undefined, subtract])('under the comparer %o', (comparer) => {
    it.each([set, multiset])('passes the runs of an interleaved $name in one loop', (flavour) => {
      const evens = flavour.of(range(2000, 0, 2), comparer);
      for (const start of [0, 1]) {
        const other = flavour.of(range(2000, start, 2), comparer);
        const { reads } = fieldUseDuring([evens, other], ['count'], () => evens.union(other));
        expect(reads).toBeLessThan(1000);
      }
    });
  });

  it('interleaves numbers that have codes with numbers that have none', () => {
    const [coded, uncoded] = [set.of(range(600, 0, 2)), set.of([null, ...range(600, 1, 2)])];
    for (const union of [coded.union(uncoded), uncoded.union(coded)])
      expect(keysOf(union)).toEqual([null, ...range(1200)]);
  });

  it('compares codes, and no keys, where they decide', () => {
    for (const key of [(n) => n, (n) => `${1000 + n}`]) {
      const select = counting(key);
      const order = compareBy(select);
      const [a, b] = [map.of(range(50, 0, 2), order), map.of(range(50, 1, 2), order)];
      expect(select.during(() => [a.union(b), [...a.diff(b)]])).toBe(0);
    }
    const select = counting((item) => item.n);
    const order = compareBy(select);
    const [a, b] = range(2).map(() =>
      map.of(
        range(50).map((n) => ({ n })),
        order,
      ),
    );
    expect(select.during(() => [a.union(b), [...a.diff(b)]])).toBe(0);
  });

  it('passes a whole operand that lies below the other with two comparisons at most', () => {
    const compare = countingComparer();
    const low = set.of(range(2000), compare);
    const high = set.of(range(10, 5000), compare);
    expect(compare.during(() => low.union(high))).toBe(1);
    const alike = set.of(range(2000, 5000), compare);
    expect(compare.during(() => low.union(alike))).toBe(2);
  });

  it('answers a predicate from the sizes where it can', () => {
    const compare = countingComparer();
    for (const flavour of [set, multiset]) {
      const [few, many] = [flavour.of(range(5), compare), flavour.of(range(9), compare)];
      expect(compare.during(() => [many.isSubsetOf(few), few.isSupersetOf(many)])).toBe(0);
    }
  });

  it('fills up a short first run that lands in the middle', () => {
    const high = set.of(range(160, 100), undefined, 16);
    for (const key of range(15, 100)) high.delete(key);
    const union = set.of(range(16), undefined, 16).rangeTo(8).union(high);
    union.validate();
    expect(union.size).toBe(153);
  });

  it('adds only the items of a view to an empty collection', () => {
    expect(keysOf(set.of([]).addMany(set.of(range(9)).range(2, 4)))).toEqual([2, 3]);
  });

  it("adds a reversed multiset's equal items in its order", () => {
    const byFloor = (a, b) => Math.floor(a) - Math.floor(b);
    const reversed = multiset.of([1.1, 1.2], byFloor).reversed();
    expect(keysOf(multiset.of([0], byFloor).addMany(reversed))).toEqual([0, 1.2, 1.1]);
  });
});

describe('a clone of a range', () => {
  it('takes the whole tree if it can, even with a short first run', () => {
    const collection = set.of(range(160), undefined, 16);
    for (const key of range(15)) collection.delete(key);
    expect(treeOf(collection.rangeFrom(0).clone()).root).toBe(treeOf(collection).root);
  });

  it('visits and makes O(log n) nodes', () => {
    const collection = set.of(range(2048), undefined, 4);
    const nodes = new Set(nodesOf(collection));
    for (const [from, to] of [
      [1001, 1011],
      [3, 2045],
    ]) {
      let copy;
      expect(stepsDuring(collection, () => (copy = collection.range(from, to).clone()))).toBeLessThan(300);
      expect(nodesOf(copy).filter((node) => !nodes.has(node)).length).toBeLessThan(50);
    }
  });
});

describe('a bulk delete', () => {
  it('takes a few neighbours out in place, and any number with O(log n) new nodes', () => {
    const made = (change) => nodesMadeBy(set.of(range(20_000), undefined, 16), change);
    expect(made((c) => c.deleteSlice(600, 605))).toBe(0);
    expect(made((c) => c.deleteWhere((key) => key >= 600 && key < 605))).toBe(0);
    for (const count of [13, 500, 19_000])
      expect(made((c) => c.deleteSlice(600, 600 + count))).toBeLessThan(50);
  });

  it.each([
    ['numbers', (n) => n],
    ['strings', (n) => `${1000 + n}`],
  ])('deletes an array of %s in one search each', (_, key) => {
    const collection = set.of(range(2000).map(key));
    const single = stepsDuring(collection, () => collection.delete(key(601)));
    expect(stepsDuring(collection, () => collection.deleteMany([key(600)]))).toBe(single);
    expect(collection.rangeTo(key(10)).deleteMany([5, 20].map(key))).toBe(1);
  });

  it('deletes nothing if an array, or one of its keys, throws part of the way', () => {
    const fail = () => {
      throw new Error('part of the way');
    };
    const failingArray = Object.assign([1], {
      *[Symbol.iterator]() {
        yield 1;
        fail();
      },
    });
    const collection = set.of([1, 2]);
    for (const keys of [failingArray, [1, Object.defineProperty({}, 'compareTo', { get: fail })]]) {
      collection.add(null).delete(null);
      expect(() => collection.deleteMany(keys)).toThrow('part of the way');
      expect(keysOf(collection)).toEqual([1, 2]);
    }
  });

  it.each([multiset, multimap])(
    'counts what it takes from a $name whose comparer makes groups overlap',
    (flavour) => {
      let reach = 0;
      const collection = flavour.of(range(40), (a, b) => (Math.abs(a - b) <= reach ? 0 : a - b), 4);
      reach = 3;
      const count = collection.deleteMany([2, 10, 11, 12, ...Array(7).fill(20), ...Array(7).fill(21)]);
      reach = 0;
      collection.validate();
      expect(collection.size).toBe(40 - count);
      expect(keysOf(collection).filter((key) => key > 24)).toEqual(range(15, 25));
    },
  );

  it("merges with an ordered map's keys", () => {
    const compare = countingComparer();
    const [collection, doomed] = [set.of(range(2000), compare), map.of(range(2000, 5000), compare)];
    expect(compare.during(() => collection.deleteMany(doomed))).toBeLessThan(10);
  });

  it('reads an ordered map by its keys, also where a key might be an entry', () => {
    const collection = map.of([null, [1, 2]]);
    expect([collection.deleteMany(map.of([null])), keysOf(collection)]).toEqual([1, [[1, 2]]]);
  });
});
