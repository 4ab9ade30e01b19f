// `withPrefix` and `prefixRange`, beside a filter of all the keys.
import { compareBy, naturalOrder, nullsLast, reverseOrder } from '@ordered-collections/core';
import { deepStrictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import { allFlavours, keysOf, range, set, treeOf } from '../support/collections.js';

/** Every sequence of some parts, up to a length. */
const sequences = (parts, length) =>
  length === 0
    ? [[]]
    : [[], ...parts.flatMap((part) => sequences(parts, length - 1).map((rest) => [part, ...rest]))];

const KINDS = {
  strings: sequences(['\0', 'a', 'b', '\ufffe', '\uffff'], 3).map((parts) => parts.join('')),
  bytes: sequences([0, 1, 254, 255], 3).map((parts) => Buffer.from(parts)),
  'tuples with blanks and infinities': sequences([undefined, null, -Infinity, 1, Infinity], 3),
  'tuples of numbers': sequences([-Infinity, -1, 0.5, 2 ** 40, Infinity], 3),
  'tuples of strings': sequences(['', 'a', 'ab', '\uffff'], 3),
  'pairs of integers': sequences([-(2 ** 19), -1, 0, 1], 2),
  'pairs with the least and the greatest integers': [
    [],
    [0],
    [1],
    ...[0, 1].flatMap((n) => [-(2 ** 31), 1 - 2 ** 31, 2 ** 31 - 1].map((second) => [n, second])),
  ],
};

describe.each(Object.entries(KINDS))('among %s', (name, prefixes) => {
  const keys = name.startsWith('pairs') ? prefixes.filter((key) => key.length === 2) : prefixes;

  it.each([naturalOrder, reverseOrder()])('each prefix finds its keys under order %#', (order) => {
    const sideOf = (key, prefix) => order(key.slice(0, prefix.length), prefix);
    // Short runs keep their codes, and a blank among the keys takes them away.
    for (const collection of [set.of(keys, order, 8), set.of([null, ...keys], order)]) {
      const stored = keysOf(collection).filter((key) => key !== null);
      prefixes.forEach((prefix, i) => {
        const view = collection.withPrefix(prefix);
        const expected = stored.filter((key) => sideOf(key, prefix) === 0);
        deepStrictEqual(
          [[...view], view.size, stored.filter((key) => view.inRange(key))],
          [expected, expected.length, expected],
        );
        deepStrictEqual([...collection.withPrefix(prefix).values({ limit: 3 })], expected.slice(0, 3));
        const to = prefixes[(i * 7) % prefixes.length];
        deepStrictEqual(
          keysOf(collection.prefixRange(prefix, to)).filter((key) => key !== null),
          stored.filter((key) => sideOf(key, prefix) >= 0 && sideOf(key, to) <= 0),
        );
      });
    }
  });
});

it.each([
  [(n) => `${n}-word`, '123'],
  [(n) => [Math.floor(n / 10), n], [123]],
])('finds a prefix by codes, with no comparison, among %s', (key, prefix) => {
  const keys = set.of(range(5000, 1000).map(key));
  const { order } = treeOf(keys);
  treeOf(keys).order = Object.assign(Object.create(order), { compare: () => expect.fail('It compared.') });
  expect([...keys.withPrefix(prefix)]).toHaveLength(10);
});

describe.each(allFlavours)('a $name under compareBy', (flavour) => {
  const collator = new Intl.Collator('en', { sensitivity: 'base' });
  const order = compareBy(
    [(host) => host.os, nullsLast(collator)],
    [(host) => host.load, reverseOrder()],
    (host) => host.id,
  );
  const hosts = range(120).map((id) => ({
    os: ['bsd', 'Linux', 'linux', null][id % 4],
    load: 10 * (id % 11),
    id,
  }));
  const matching = (collection, test) => keysOf(collection).filter(test);
  const isLinux = ({ os }) => os?.toLowerCase() === 'linux';

  it.each([order, reverseOrder(order)])(
    'takes values for its leading columns, under order %#',
    (comparer) => {
      const all = flavour.of(hosts, comparer, 8);
      const [from, to] = [
        ['linux', 90],
        ['linux', 50],
      ].toSorted(() => (comparer === order ? 1 : -1));
      expect(
        [
          all.withPrefix(['LINUX']),
          all.withPrefix([null]),
          all.withPrefix([]),
          all.withPrefix(['bsd', 40, 4]),
          all.prefixRange(from, to),
        ].map(keysOf),
      ).toEqual([
        matching(all, isLinux),
        matching(all, ({ os }) => os === null),
        keysOf(all),
        [hosts[4]],
        matching(all, (host) => isLinux(host) && host.load >= 50 && host.load <= 90),
      ]);
    },
  );

  it('gives a live view, which keeps its own copy of the values', () => {
    const all = flavour.of(hosts, order);
    const prefix = ['mac'];
    const view = all.withPrefix(prefix);
    prefix[0] = 'bsd';
    flavour.add(all, { os: 'mac', load: 1, id: 200 });
    expect([view.size, all.prefixRange(['mac'], []).size]).toEqual([1, 31]);
    expect(() => flavour.add(view, hosts[0])).toThrow(RangeError);
  });

  it('refuses at the call what its columns cannot place', () => {
    const all = flavour.of(hosts, order);
    for (const bad of ['linux', ['linux', 90, 1, 2], [5], ['linux', 'high'], ['none', NaN]]) {
      expect(() => all.withPrefix(bad)).toThrow(TypeError);
      expect(() => all.prefixRange([], bad)).toThrow(TypeError);
    }
  });
});
