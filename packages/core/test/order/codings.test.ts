// A code must never contradict the order, and an exact one must never join two keys.
import { compareBy, naturalOrder, reverseOrder } from '@ordered-collections/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { effort, flavours, grown, keysOf, treeOf } from '../../../../test/support/collections.js';
import { orderOf } from '../../src/order/order.js';
import { prefixCode } from '../../src/order/prefix.js';

const near = (...centres) =>
  fc.tuple(fc.constantFrom(...centres), fc.integer({ min: -2, max: 2 })).map(([a, b]) => a + b);
const numbers = fc.oneof(
  near(0, 0.5, 2 ** 20, -(2 ** 20), 2 ** 31, -(2 ** 31), 2 ** 53),
  fc.double({ noNaN: true }),
);
const small = fc.oneof(near(0), near(2 ** 20 - 3, 2 - 2 ** 20));
const int32 = near(0, 2 ** 31 - 3, 2 - 2 ** 31);
const units = near(2, 0x61, 0x7f, 0x3f0, 0x430, 0x46f, 0x4e2d, 0xfffd).map((unit) =>
  String.fromCharCode(unit),
);
const strings = fc
  .tuple(fc.constantFrom('', 'aaaa', 'aaaaaa', 'ааа'), fc.string({ unit: units, maxLength: 4 }))
  .map((parts) => parts.join(''));
const bigints = fc
  .tuple(
    fc.constantFrom(0n, 2n ** 32n, -(2n ** 32n), 2n ** 63n, -(2n ** 63n), 2n ** 1100n),
    fc.bigInt(-2n, 2n),
  )
  .map(([a, b]) => a + b);
const dates = near(0, 1.7e12).map((time) => new Date(time));
const seconds = fc.oneof(int32, numbers, fc.constantFrom(null, undefined));
const tuples = fc.oneof(
  fc.tuple(small, int32),
  fc.tuple(fc.oneof(small, numbers), seconds),
  fc.tuple(small),
  fc.tuple(small, int32, small),
  fc.constant([]),
);
const byIndexes = (...indexes) => compareBy(...indexes.map((index) => (key) => key[index]));

const KINDS = [
  ['numbers', numbers, 1, naturalOrder],
  ['strings', strings, 'a', naturalOrder],
  ['bigints', bigints, 1n, naturalOrder],
  ['Dates', dates, new Date(0), naturalOrder],
  ['pairs of integers', fc.tuple(small, int32), [1, 2], naturalOrder],
  ['tuples of numbers', tuples, [1, 2], naturalOrder],
  ['tuples of strings', fc.array(strings, { maxLength: 2 }), ['a'], naturalOrder],
  ['one selected Date', fc.tuple(dates), [new Date(0)], byIndexes(0)],
  ['a selected string and number', fc.tuple(strings, numbers), ['a', 1], byIndexes(0, 1)],
  ['two selected numbers', fc.tuple(fc.oneof(small, numbers), seconds), [1, 2], byIndexes(0, 1)],
  ['three selected numbers', fc.tuple(small, int32, small), [1, 2, 3], byIndexes(0, 1, 2)],
  ['a selected pair', fc.tuple(tuples, small), [[1, 2], 3], byIndexes(0, 1)],
];

describe.each(KINDS)('the codes of %s', (_, key, sample, forward) => {
  describe.each([
    ['forward', forward],
    ['reversed', reverseOrder(forward)],
  ])('%s', (_, compare) => {
    const keys = fc.array(key, { maxLength: 30, size: 'max' });

    it('agree with the comparer', () => {
      const narrow = orderOf(compare).codingFor(sample);
      const { code, isExact } = narrow.wider ?? narrow;
      const property = fc.property(keys, (drawn) => {
        const faults = drawn.flatMap((a) =>
          drawn.flatMap((b) => {
            const order = compare(a, b);
            const holds = code(a) === code(b) ? !isExact || order === 0 : (code(b) - code(a)) * order < 0;
            const holdsNarrow = !narrow.isExact || narrow.code(a) !== narrow.code(b) || order === 0;
            return holds && holdsNarrow && [NaN, code(a)].includes(narrow.code(a)) ? [] : [[a, b]];
          }),
        );
        expect(faults).toEqual([]);
      });
      fc.assert(property, { numRuns: effort(100, 10) });
    });

    it.each(flavours)('last in a $name, however it is built', (flavour) => {
      const property = fc.property(keys, keys, (mine, theirs) => {
        const [a, b] = [mine, theirs].map((drawn) => [sample, ...drawn]);
        const all = [...a, ...b];
        const merged = flavour.addMany(flavour.of(a, compare, 4), flavour.of(b, compare, 4));
        const sorted = all.toSorted(compare);
        const expected = sorted.filter(
          (key, i) => flavour.isMulti || i === 0 || compare(sorted[i - 1], key) < 0,
        );
        for (const collection of [grown(flavour, all, 4, compare), flavour.of(all, compare, 4), merged]) {
          collection.validate();
          // Only codes that keys may share are ever given up.
          if (!orderOf(compare).codingFor(sample).mayCrowd) expect(treeOf(collection).coding).not.toBeNull();
          expect(keysOf(collection).map((key, i) => Math.abs(compare(key, expected[i])))).toEqual(
            expected.map(() => 0),
          );
          expect(all.filter((key) => !collection.has(structuredClone(key)))).toEqual([]);
        }
      });
      fc.assert(property, { numRuns: effort(15, 3) });
    });
  });
});

it.each([
  ['Latin', 'abcdef'],
  ['Cyrillic', 'прив'],
  ['Greek', 'καλη'],
  ['Chinese', '中'],
])('tells %s words apart after a common start', (_, start) => {
  const next = start.charCodeAt(start.length - 1);
  const codes = [0, 1].map((step) => prefixCode(start + String.fromCharCode(next + step)));
  expect(codes[0]).toBeLessThan(codes[1]);
});
