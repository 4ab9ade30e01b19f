import { compareBy, OrderedSet, reverseOrder } from '@ordered-collections/core';
import { expect, it } from 'vitest';
import { range, shuffled } from '../../../../test/support/collections.js';

it('combines comparers', () => {
  const byParityThenSize = compareBy(
    (n) => n % 2,
    (n) => n,
  );
  expect(new OrderedSet(range(5), byParityThenSize).toArray()).toEqual([0, 2, 4, 1, 3]);
  expect(new OrderedSet(range(5), reverseOrder(byParityThenSize)).toArray()).toEqual([3, 1, 4, 2, 0]);
  expect(() => compareBy()).toThrow(TypeError);
  expect(() => compareBy((n) => n, 'name')).toThrow(TypeError);
  expect(
    () =>
      new OrderedSet(
        [{}],
        compareBy(() => NaN),
      ),
  ).toThrow(/Cannot order NaN/);
});

it.each([
  ['a number', (n) => n / 2],
  ['a string', (n) => `${n}`],
  ['a Date', (n) => new Date(n)],
])('searches by %s with a few calls of its selector, in either direction', (_, field) => {
  let calls = 0;
  const order = compareBy((record) => (calls++, record.field));
  const records = shuffled(range(5000)).map((n) => ({ field: field(n) }));
  for (const comparer of [order, reverseOrder(order)]) {
    const set = new OrderedSet(records, comparer);
    calls = 0;
    expect(records.every((record) => set.has({ ...record }))).toBe(true);
    // One call for the code, and two to confirm a string. The first key of a run is searched for twice.
    expect(calls).toBeLessThan(3.1 * records.length);
  }
});

it('throws from a later selector only where a comparison needs it', () => {
  const order = compareBy(
    (entry) => entry.rank,
    (entry) => entry.user.id,
  );
  const set = new OrderedSet(
    [1, 3].map((rank) => ({ rank, user: { id: 7 } })),
    order,
  );
  expect(set.ceiling({ rank: 2 }).rank).toBe(3);
  expect(() => set.has({ rank: 3 })).toThrow(/reading 'id'/);
  expect(set.add({ rank: 2 }).indexOf(set.last())).toBe(2);
});

it('follows a wrapper that has copied the properties of a combined comparer', () => {
  const inner = compareBy((n) => n);
  expect(
    new OrderedSet(
      [1, 2, 3],
      Object.assign((a, b) => inner(b, a), inner),
    ).toArray(),
  ).toEqual([3, 2, 1]);
});

it.each([
  ['numbers, falling then rising', [reverseOrder(), undefined], (n) => [n % 7, n]],
  ['numbers, rising then falling', [undefined, reverseOrder()], (n) => [n % 7, n === 5 ? null : n]],
  [
    'a score, then a name by a collator',
    [reverseOrder(), new Intl.Collator('en')],
    (n) => [n % 7, `${'aBc'[n % 3]}${n}`],
  ],
  ['a collator first', [new Intl.Collator('en'), reverseOrder()], (n) => ['aBc'[n % 3], n]],
])('pairs selectors with comparers: %s', (_, comparers, make) => {
  const [first, second] = comparers.map((comparer) => new OrderedSet(null, comparer).comparer);
  const items = shuffled(range(300)).map(make);
  const sorted = items.toSorted((a, b) => first(a[0], b[0]) || second(a[1], b[1]));
  const order = compareBy([(item) => item[0], first], [(item) => item[1], second]);
  for (const set of [
    new OrderedSet(items, order),
    items.reduce((all, item) => all.add(item), new OrderedSet(order)),
  ]) {
    set.validate();
    expect(set.toArray()).toEqual(sorted);
  }
});
