// A comparer may tell -0 from 0, so no short cut may take two keys for equal because they are `===`.
import { compareBy } from '@ordered-collections/core';
import { RangeMap, RangeSet } from '@ordered-collections/ranges';
import { describe, expect, it } from 'vitest';
import { allFlavours, flavours, keysOf, map, multiset } from '../support/collections.js';

const signOf = (n) => (Object.is(n, -0) ? 'minus' : 'plus');

describe.each([
  ['a comparer', (a, b) => a - b || +Object.is(b, -0) - +Object.is(a, -0)],
  ['selectors whose codes are the same for both', compareBy((n) => n + 0, signOf)],
])('under %s', (_, signed) => {
  it('has two maps differ', () => {
    const [minus, plus] = [map.of([-0], signed), map.of([0], signed)];
    expect(minus.isEqualTo(plus)).toBe(false);
    expect([...minus.diff(plus)].map(({ kind, key }) => [kind, key])).toEqual([
      ['removed', -0],
      ['added', 0],
    ]);
  });

  it.each(allFlavours)('has a $name hold them apart', (flavour) => {
    const collection = flavour.of([-1, 0, 1], signed);
    expect([collection.has(-0), collection.indexOf(-0), collection.delete(-0)]).toEqual([false, -1, false]);
    expect(keysOf(flavour.add(collection, -0))).toEqual([-1, -0, 0, 1]);
  });

  it.each(flavours)('has the algebra of a $name hold them apart', (flavour) => {
    const [minus, plus] = [flavour.of([-1, -0, 1], signed), flavour.of([-1, 0, 1], signed)];
    expect([minus.union(plus), minus.intersection(plus)].map(keysOf)).toEqual([
      [-1, -0, 0, 1],
      [-1, 1],
    ]);
  });

  it('asks an endless set-like about each', () => {
    const negative = {
      size: Infinity,
      has: (n) => Object.is(n, -0),
      keys: () => expect.fail('The keys were read.'),
    };
    expect(keysOf(multiset.of([-0, -0, 0], signed).difference(negative))).toEqual([-0, 0]);
  });

  it('has a range from one to the other', () => {
    const widened = new RangeSet([[0, 5]], signed).add(-0, 1);
    expect([widened.toArray(), widened.has(-0)]).toEqual([[[-0, 5]], true]);
    const apart = new RangeMap([[-1, -0, 'x']], signed).set(0, 1, 'x');
    expect([apart.size, apart.has(-0)]).toEqual([2, false]);
  });
});
