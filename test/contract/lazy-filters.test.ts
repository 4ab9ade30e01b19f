// What the predicate of a lazy set's filter is asked. The random queries in lazy-sets.test.ts check its results.
import {
  ConcurrentModificationError,
  differenceOf,
  intersectionOf,
  unionOf,
} from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { map, multiset, range, set } from '../support/collections.js';

const large = set.of(range(5000));
const small = set.of([-1, 7, 300, 4000]);

/** The keys about which a read asks a filter on the large set. */
function askedDuring(read, passes = () => true) {
  const asked = [];
  read(unionOf(large).filter((key) => (asked.push(key), passes(key))));
  return asked;
}

const READS = {
  iteration: (lazy) => [...lazy],
  'iteration in reverse': (lazy) => [...lazy.values({ reverse: true })].reverse(),
  toArray: (lazy) => lazy.toArray(),
  count: (lazy) => lazy.count(),
  has: (lazy) => range(400).filter((key) => lazy.has(key)),
  'an intersection with it': (lazy) => large.intersection(lazy),
};

describe.each(Object.keys(READS))('%s', (name) => {
  const read = READS[name];

  it.each([
    (filtered) => intersectionOf(filtered, small),
    (filtered) => intersectionOf(small, large, filtered),
    (filtered) => intersectionOf(unionOf(filtered, small), small),
    (filtered) => intersectionOf(filtered, differenceOf(unionOf(large, large), large.difference(small))),
    (filtered) => differenceOf(small, filtered),
    (filtered) => unionOf(intersectionOf(filtered, small), differenceOf(small, filtered)),
  ])("asks about the small set's keys at most, in %s", (queryOn) => {
    expect(askedDuring((filtered) => read(queryOn(filtered))).filter((key) => !small.has(key))).toEqual([]);
  });

  it('passes one argument, the stored key of the earliest operand', () => {
    const calls = [];
    const operands = [multiset.of([1n, 1]), map.of([1, 2])];
    for (const inner of [unionOf(...operands), intersectionOf(...operands)])
      read(
        intersectionOf(
          set.of([1]),
          inner.filter((...args) => calls.push(args)),
        ),
      );
    read(unionOf(operands[0]).filter((...args) => calls.push(args)));
    expect(new Set(calls.map((args) => `${args.length} ${typeof args[0]}`))).toEqual(new Set(['1 bigint']));
  });

  it('refuses a change to an operand, and passes a throw on', () => {
    const [a, b] = [set.of([1, 2]), set.of([2])];
    for (const changed of [a, b])
      expect(() =>
        read(
          unionOf(
            unionOf(a).filter(() => changed.pop()),
            b,
          ),
        ),
      ).toThrow(ConcurrentModificationError);
    expect(() => read(unionOf(a).filter(() => a.elementAt(9)))).toThrow(RangeError);
    expect([a.add(3).size, b.add(3).size]).toEqual([3, 2]);
  });
});

it('asks for a page about no key beyond its last', () => {
  const page = { gt: 100, limit: 5 };
  expect(
    askedDuring(
      (filtered) => [...filtered.values(page)],
      (key) => key % 2,
    ),
  ).toEqual(range(9, 101));
  expect(
    askedDuring(
      (filtered) => [...unionOf(filtered, large).values(page)],
      () => false,
    ),
  ).toEqual(range(5, 101));
  expect(askedDuring((filtered) => filtered.count(3))).toEqual([0, 1, 2]);
  expect(askedDuring((filtered) => [...filtered.values({ limit: 0 })])).toEqual([]);
});

it('asks the filters of a chain in order, however long it is', () => {
  const rows = unionOf(set.of([null, 'a', 'bb']));
  const chain = range(3000).reduce(
    (lazy) => lazy.filter((word) => word.length > 1),
    rows.filter((word) => word !== null),
  );
  expect([[...chain], chain.toArray(), chain.has(null), chain.has('bb')]).toEqual([
    ['bb'],
    ['bb'],
    false,
    true,
  ]);
});

it('asks again about a key at which the predicate threw', () => {
  let isReady = false;
  const keys = unionOf(small)
    .filter((key) => key < 0 || isReady || small.elementAt(9))
    .values();
  keys.next();
  expect(() => keys.next()).toThrow(RangeError);
  isReady = true;
  expect([...keys]).toEqual([7, 300, 4000]);
});

it('takes only a function', () => {
  for (const bad of [undefined, null, {}, 'key'])
    expect(() => unionOf().filter(bad)).toThrow(/Expected a function/);
});

it('lets an inner filter leave out keys of another kind', () => {
  const numbers = unionOf(small, set.of(['a'])).filter((key) => typeof key === 'number');
  expect(intersectionOf(numbers, large).toArray()).toEqual([7, 300, 4000]);
});
