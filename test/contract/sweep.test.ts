import { reverseOrder } from '@ordered-collections/core';
import { describe, it } from 'vitest';
import { allFlavours, effort, map, set } from '../support/collections.js';
import { domains } from '../support/domains.js';
import { sweepBuilt, WAYS } from '../support/sweep.js';

const word = (rank) => `w${2000 + rank}`;
const capitalised = (rank) => `W${2000 + rank}`;
const bySize = (a, b) => Math.abs(a) - Math.abs(b);

/** Comparers that agree with the natural order, or its reverse, until an odd key arrives. */
const PARTING = [
  { name: 'a collator', comparer: new Intl.Collator('en'), key: word, odd: capitalised },
  {
    name: 'a reversed collator',
    comparer: reverseOrder(new Intl.Collator('en')),
    key: word,
    odd: capitalised,
  },
  {
    name: 'all but the first letter',
    comparer: (a, b) => a.slice(1) - b.slice(1),
    key: word,
    odd: (rank) => `${rank % 4 ? 'a' : 'z'}${2000 + rank}`,
  },
  { name: 'absolute values', comparer: bySize, key: (rank) => rank + 9, odd: (rank) => -rank - 9 },
  {
    name: 'absolute values, reversed',
    comparer: reverseOrder(bySize),
    key: (rank) => rank + 9,
    odd: (rank) => -rank - 9,
  },
  {
    name: 'remainders',
    comparer: (a, b) => (a % 5000) - (b % 5000),
    key: (rank) => rank + 9,
    odd: (rank) => rank + 5009,
  },
];

describe.each(Object.keys(WAYS))('every key of a collection that was built %s', (way) => {
  describe.each(allFlavours)('a $name', (flavour) => {
    it.each(effort([...PARTING, ...domains], PARTING.slice(2, 4)))('under $name', (order) => {
      const key = (rank) => order.key(order.odd ? rank : rank + 2);
      sweepBuilt(flavour, way, { ...order, key }, 26, 4);
    });
  });

  it.each(effort(PARTING, []))('with longer runs, under $name', (order) => {
    sweepBuilt(set, way, order, 70, 16);
    sweepBuilt(map, way, order, 140);
  });
});
