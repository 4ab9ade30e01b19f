// Codes that tell few keys apart cost more than they save.
import { compareBy, reverseOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import {
  flavours,
  grown,
  keysOf,
  multiset,
  range,
  set,
  shuffled,
  treeOf,
} from '../../../../test/support/collections.js';

const paths = range(600, 1000).map((n) => `/srv/documents/${n}`);
const names = range(600, 1000).map((n) => `${n}-name`);
const months = range(600, 1000).map((n) => `2026-0${n % 9}-${n}`);

function hasCodes(collection) {
  collection.validate();
  return treeOf(collection).coding !== null;
}

describe.each(flavours)('a $name', (flavour) => {
  describe.each([
    ['the natural order', undefined],
    ['its reverse', reverseOrder()],
    ['a selector', compareBy(String)],
  ])('under %s', (_, comparer) => {
    const add = (keys) => grown(flavour, keys, undefined, comparer);

    it('gives up codes that its keys share', () => {
      const collections = [
        add(paths.slice(0, 2)),
        add(shuffled(paths)),
        add(months),
        flavour.of(paths, comparer),
      ];
      expect(collections.map(hasCodes)).toEqual([false, false, false, false]);
    });

    it('keeps codes that tell its keys apart', () => {
      expect([add(names), add(shuffled(names)), flavour.of(names, comparer)].map(hasCodes)).toEqual([
        true,
        true,
        true,
      ]);
    });

    it('takes them up again if only its first keys shared one', () => {
      const collection = add([...paths.slice(0, 2), ...shuffled(names)]);
      expect([hasCodes(collection), collection.size]).toEqual([true, 602]);
    });

    it('keeps them when a few keys join that have given theirs up', () => {
      const few = add(paths.slice(0, 2));
      expect(hasCodes(flavour.addMany(add(names), flavour.items(paths)))).toBe(true);
      expect(hasCodes(add(names).union(few))).toBe(true);
    });

    it('takes them from the many keys that join a few', () => {
      const few = () => add(paths.slice(0, 2));
      for (const joined of [flavour.addMany(few(), flavour.items(names)), few().union(add(names))])
        expect(hasCodes(joined)).toBe(true);
    });

    it('leaves a clone its codes', () => {
      const original = add(paths.slice(0, 1));
      expect([hasCodes(flavour.add(original.clone(), paths[1])), hasCodes(original)]).toEqual([false, true]);
    });
  });
});

it('is as it was if a selector throws while it takes codes up', () => {
  const keys = [...paths.slice(0, 2), ...names.slice(0, 6)];
  let poisoned;
  const select = (key) => {
    if (key === poisoned) throw new Error('unreadable');
    return key;
  };
  const collection = grown(set, keys, 8, compareBy(select));
  poisoned = paths[1];
  expect(() => collection.add(names[6])).toThrow('unreadable');
  poisoned = undefined;
  expect([keysOf(collection), hasCodes(collection)]).toEqual([keys, false]);
  expect(hasCodes(collection.add(names[6]))).toBe(true);
});

it('stays without codes if a key has none', () => {
  const descending = grown(set, [...paths.slice(0, 2), null, ...names.slice(0, 20)], 8, reverseOrder());
  expect(hasCodes(descending)).toBe(false);
});

it('keeps its codes, and an iteration over a range, when an item is replaced by an equal one', () => {
  const collection = set.of([1, 2, 3]);
  const items = collection.rangeFrom(2).values();
  collection.cursor(2).replace(2);
  expect([hasCodes(collection), [...items]]).toEqual([true, [2, 3]]);
});

describe.each([
  ['tuples', undefined, (group, id) => [`${group}-group`, id]],
  ['tuples that start with a Date', undefined, (group, id) => [new Date(group), id]],
  [
    'rows',
    compareBy(
      (row) => row.group,
      (row) => row.id,
    ),
    (group, id) => ({ group, id: id + 0.5 }),
  ],
  [
    'collated rows',
    compareBy([(row) => row.group, new Intl.Collator('en')], (row) => row.id),
    (group, id) => ({ group: `${group}-group`, id }),
  ],
])('%s', (_, comparer, make) => {
  const keysIn = (groups, count, from = 0) =>
    shuffled(range(count, from)).map((id) => make(1000 + (id % groups), id));

  it('have codes while their groups are small, however they are built', () => {
    const built = [keysIn(5000, 10_000), keysIn(30, 10_000)].flatMap((keys) => [
      set.of(keys, comparer),
      grown(set, keys, undefined, comparer),
    ]);
    expect(built.map(hasCodes)).toEqual([true, true, false, false]);
  });

  it('lose their codes when large groups have become the rule, and not for one such group', () => {
    const collection = set.of(keysIn(5000, 5000), comparer);
    const states = [keysIn(1, 1000, 5000), keysIn(9, 9000, 6000)].map((keys) => {
      for (const key of keys) collection.add(key);
      return hasCodes(collection);
    });
    expect(states).toEqual([true, false]);
  });

  it('get codes if only their first few hundred were alike', () => {
    expect(hasCodes(grown(set, [...keysIn(2, 300), ...keysIn(5000, 5000, 300)], undefined, comparer))).toBe(
      true,
    );
  });
});

it('keeps the codes of a few words that each repeat, because those need no comparison', () => {
  const words = range(5000).map((n) => names[n % 9]);
  expect([multiset.of(words), grown(multiset, words)].map(hasCodes)).toEqual([true, true]);
});
