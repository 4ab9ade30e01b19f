// Bulk changes with a small operand, which edit the large side and do not merge.
import { compareBy, ConcurrentModificationError } from '@ordered-collections/core';
import { Summary } from '@ordered-collections/summary';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  countingComparer,
  effort,
  grown,
  keysOf,
  map,
  multimap,
  multiset,
  nodesOf,
  randomSource,
  range,
  set,
  shuffled,
  unguessed,
} from '../../../../test/support/collections.js';
import { domains, lateDomains, numbers, plainRecords } from '../../../../test/support/domains.js';
import { inPlaceAlgebra, itemsFor, pureAlgebra } from '../../../../test/support/operations.js';
import { twinOf } from '../../../../test/support/twin.js';

describe.each(allFlavours)('a large $name and a small one', (flavour) => {
  const allDomains = [...domains, ...lateDomains.map((make) => make(300))];

  it.each(effort(allDomains, [numbers, plainRecords]))('give what the model does, for $name', (domain) => {
    const random = randomSource(3);
    for (let round = 0; round < 4; round++) {
      const large = twinOf(
        flavour,
        domain,
        6,
        range(700).map(() => 9 + random(600)),
      );
      // Some keys are spread, and the others lie in a cluster that ends the look-ups, or is too short to.
      const from = 9 + random(600);
      const ranks = [
        ...range(round).map(() => 9 + random(620)),
        ...range([1, 5, 18, 18][round]).map((n) => from + (n >> (round & 1))),
      ];
      const small = twinOf(flavour, domain, 6, ranks, 1);
      const viewOf = (twin) => (round & 1 ? twin.call('range', domain.key(12), domain.key(640)) : twin);
      for (const [a, b] of [
        [viewOf(large), small],
        [small, viewOf(large)],
      ]) {
        for (const [name, args] of pureAlgebra(flavour, b)) a.call(name, ...args);
      }
      for (const [a, b] of [
        [large, small],
        [small, large],
        [large, itemsFor(flavour, domain, ranks, 2)],
      ]) {
        for (const [name, args] of inPlaceAlgebra(flavour, b)) {
          const changed = a.call('clone');
          (a === large ? viewOf(changed) : changed).call(name, ...args);
          changed.check();
        }
      }
      large.check();
    }
  });

  it('are as they were if the comparer throws, or tries a change, at any call', () => {
    for (const order of [
      (see) => unguessed((a, b) => (see(), a - b)),
      (see) => compareBy((n) => (see(), n)),
    ]) {
      let fuse = Infinity;
      const comparer = order(() => --fuse === 0 && large.clear());
      const large = flavour.of(range(90, 0, 2), comparer, 4);
      const small = flavour.of([3, 40, 41, 300], comparer, 4);
      for (const [name, args] of [small, small.toArray()].flatMap((other) =>
        inPlaceAlgebra(flavour, other),
      )) {
        const before = large.toArray();
        for (let calls = 1; ; calls++) {
          fuse = calls;
          try {
            large[name](...args);
            break;
          } catch (error) {
            expect([error.constructor, large.toArray()]).toEqual([ConcurrentModificationError, before]);
          }
        }
        fuse = Infinity;
        large.clear();
        flavour.addMany(large, before);
      }
    }
  });

  it('are combined in place, with no new node', () => {
    const large = grown(flavour, shuffled(range(3000, 0, 2)));
    const nodes = new Set(nodesOf(large));
    flavour.addMany(large, flavour.of([7, 2001, 4000]));
    large.deleteMany(flavour.of([7, 2001]));
    expect(nodesOf(large).filter((node) => !nodes.has(node))).toEqual([]);
  });

  it.each([
    ['numbers', (n) => n || -0],
    ['strings', (n) => `${1000 + n}`],
  ])('store an array of %s as they would any iterable, at every key', (_, key) => {
    const original = flavour.of(range(40, 0, 2).map(key), undefined, 4);
    for (const n of range(82, -1)) {
      const items = [n + 30, n, n].map((rank, i) => flavour.item(key(rank), i));
      const [fast, general] = [items, items.values()].map((source) =>
        flavour.addMany(original.clone(), source),
      );
      fast.validate();
      expect(fast.toArray()).toEqual(general.toArray());
    }
  });

  it('store nothing of an array that has a bad item', () => {
    const collection = flavour.of(range(9));
    const failing = Object.defineProperty(flavour.items([20, 21]), 1, {
      get: () => collection.elementAt(99),
    });
    for (const items of [flavour.items([20, NaN]), flavour.items([20, 'a']), failing])
      expect(() => flavour.addMany(collection, items)).toThrow(/Cannot order|out of range/);
    expect(keysOf(collection)).toEqual(range(9));
  });
});

it.each([multiset, multimap])(
  'counts many edits of a $name as one change, for a cursor among equals',
  (flavour) => {
    const collection = flavour.of(range(4000).map((n) => n >> 2));
    const cursor = collection.cursorAt(2002);
    collection.removeAt(2000);
    for (const items of [
      flavour.of(range(100, 0.5, 10)),
      flavour.items(range(60, 0.25)),
      flavour.items(range(60, 0.75)),
    ])
      flavour.addMany(collection, items);
    collection.deleteMany(range(100, 0.5, 10));
    expect(cursor.index).toBe(2001 + 120);
  },
);

it('does not end an iteration by replacing values alone', () => {
  const prices = map.of(range(100));
  prices.cursorAt();
  const values = prices.values();
  values.next();
  prices.setMany(new map.Class([[1, 'new']]));
  expect(values.next().value).toBe('new');
  prices.setMany(new map.Class([[0.5, 'new']]));
  expect(() => values.next()).toThrow(ConcurrentModificationError);
});

it('has a summary measure an item anew that is stored again', () => {
  const rows = range(100).map((id) => ({ id, height: 1 }));
  const [table, height] = [set.of(rows, plainRecords.comparer), Summary.sum((row) => row.height)];
  height.of(table);
  rows[7].height = 5;
  expect(height.of(table.addMany([rows[7]]))).toBe(104);
});

it('takes a view of the collection itself as the small operand', () => {
  const bag = multiset.of(range(200), undefined, 4);
  expect(keysOf(bag.sumWith(bag.range(5, 8)).range(4, 9))).toEqual([4, 5, 5, 6, 6, 7, 7, 8]);
});

it('passes a cluster of keys in O(log n) comparisons', () => {
  const compare = countingComparer();
  const large = set.of(range(20_000, 0, 1000), compare);
  const cluster = set.of(range(900, 5_000_001), compare);
  for (const name of ['union', 'intersection', 'difference', 'isDisjointFrom'])
    expect(compare.during(() => [large[name](cluster), cluster[name](large)])).toBeLessThan(200);
});
