// What `toJSON()` wrote in an earlier release must open in every later one. Each file in stored/ was written by a release
// with that version of its format, and is never changed.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../src/index.js';

const CONTENTS = {
  'items-1.json': {
    OrderedSet: [null, -1, 2.5],
    OrderedMultiSet: ['a', 'b', 'b'],
    OrderedMap: [
      [['a', 2], null],
      [['b', 1], { n: 1 }],
    ],
    OrderedMultiMap: [
      [1, 'q'],
      [2, 'z'],
      [2, 'a'],
    ],
    ValueOrderedMap: [
      ['z', 7],
      ['a', 7],
      ['b', 9],
    ],
    BigList: [3, 1, 3],
    RandomAccessQueue: [3, 1],
  },
  // Those releases let JSON write an infinite key as null.
  'infinite-keys-1.json': {
    OrderedMultiSet: [null, null, 1],
    OrderedMap: [
      [null, 'b'],
      [1, 'a'],
    ],
  },
  'ranges-1.json': {
    RangeSet: [
      [undefined, 1],
      [3, 5],
      [9, undefined],
    ],
    RangeMap: [
      [undefined, 'b', 1],
      ['b', 'd', null],
      ['x', undefined, { n: 1 }],
    ],
  },
};

it.each(Object.entries(CONTENTS))('opens %s whole', (file, expected) => {
  const stored = JSON.parse(readFileSync(new URL(`stored/${file}`, import.meta.url), 'utf8'));
  const opened = Object.entries(stored).map(([name, items]) => [name, new library[name](items).toArray()]);
  expect(Object.fromEntries(opened)).toStrictEqual(expected);
});
