import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sortCodes } from '../../src/tree/bulk/sorting.js';

const CODES = {
  doubles: fc.double({ noNaN: true }).map((code) => code + 0),
  integers: fc.integer(),
  'many ties': fc.constantFrom(-Infinity, -1.5, -Number.MIN_VALUE, 0, Number.MIN_VALUE, 2 ** 53, Infinity),
  'one value': fc.constant(7),
};

it.each(Object.keys(CODES))('sorts %s stably, below and above the size of a radix sort', (kind) => {
  for (const length of [2, 127, 128, 3000]) {
    const unsorted = fc.sample(CODES[kind], { numRuns: length, seed: length });
    const indexes = unsorted.map((_, index) => index);
    const expected = [...indexes].sort((a, b) => +(unsorted[a] > unsorted[b]) - +(unsorted[a] < unsorted[b]));
    for (const permutation of [Int32Array.from(indexes), null]) {
      // A batch passes the start of a longer array.
      const codes = Float64Array.of(...unsorted, -9).subarray(0, length);
      sortCodes(codes, permutation);
      expect([...codes]).toEqual(expected.map((index) => unsorted[index]));
      if (permutation) expect([...permutation]).toEqual(expected);
    }
  }
});
