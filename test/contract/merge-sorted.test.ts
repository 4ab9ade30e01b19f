import {
  ComparerMismatchError,
  ConcurrentModificationError,
  mergeSorted,
  reverseOrder,
  unionOf,
} from '@ordered-collections/core';
import { RangeSet } from '@ordered-collections/ranges';
import { ValueOrderedMap } from '@ordered-collections/value-map';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import {
  allFlavours,
  countingComparer,
  grown,
  map,
  multimap,
  multiset,
  randomSource,
  range,
  set,
  unguessed,
} from '../support/collections.js';
import { domains } from '../support/domains.js';

it.each(domains)('gives what a stable sort of all the items does, for $name', (domain) => {
  const random = randomSource(Number(process.env.SEED ?? 1));
  for (let round = 0; round < 40; round++) {
    const direction = round % 2 ? -1 : 1;
    const operands = range(random(6)).map(() => {
      const keys = range([0, 2, 40][random(3)]).map(() => domain.key(random(30), random(4)));
      const whole = grown(allFlavours[random(4)], keys, 4, domain.comparer, () => random(1000));
      const part = random(3) ? whole : whole.range(domain.key(5), domain.key(20));
      return direction < 0 ? part.reversed() : part;
    });
    operands.push(...operands.slice(0, random(2)));
    const ranked = operands.flatMap((each) =>
      [...each.keys()].map((key, i) => [domain.rank(key), each.at(i)]),
    );
    const expected = ranked.sort((a, b) => direction * (a[0] - b[0])).map(([, item]) => item);
    const merged = mergeSorted(...operands);
    const taken = range(Math.min(random(9), expected.length)).map(() => merged.next().value);
    // Printing reads a copy of the iterator.
    const shown = inspect(merged, { breakLength: Infinity, maxArrayLength: null });
    const rest = [...merged];
    expect([...taken, ...rest]).toEqual(expected);
    const parts = rest.map((item) => inspect(item, { breakLength: Infinity, depth: 1 }));
    expect(shown).toBe(`[Collection Iterator] {${parts.length > 0 ? ` ${parts.join(', ')} ` : ''}}`);
  }
});

it('refuses bad operands at the call', () => {
  const numbers = set.of([1]);
  for (const bad of [[1], new Set(), undefined, unionOf(numbers), new RangeSet(), new ValueOrderedMap()])
    expect(() => mergeSorted(numbers, bad)).toThrow(/Expected a collection that is sorted by key/);
  expect(() => mergeSorted(numbers, set.of([]).reversed())).toThrow(TypeError);
  expect(() => mergeSorted(numbers, set.of([], reverseOrder()))).toThrow(ComparerMismatchError);
  expect(() => [...mergeSorted(numbers, set.of(['a']))]).toThrow(/different kinds/);
});

it('ends once any operand has gained or lost an item, even an empty or a finished one', () => {
  for (const index of range(3)) {
    const operands = [set.of([]), multiset.of([1]), multimap.of([2, 3, 4])];
    const merged = mergeSorted(...operands);
    range(2).forEach(() => merged.next());
    operands[index].add(9, 'v');
    expect(() => merged.next()).toThrow(ConcurrentModificationError);
  }
});

it('gives the values and the items that have replaced others meanwhile', () => {
  const [entries, numbers] = [map.of([1, 3, 5]), set.of([2, 4, 6])];
  const merged = mergeSorted(entries, numbers);
  merged.next();
  entries.clone();
  entries.set(3, 'new');
  numbers.add(2n);
  expect([...merged]).toEqual([2n, [3, 'new'], 4, [5, 'v'], 6]);
});

it('loses no item when the comparer throws, and does not let it change an operand', () => {
  for (const n of range(30)) {
    let fuse = Infinity;
    const compare = unguessed((a, b) => (fuse-- === 0 && operands[2].pop(), a - b));
    const operands = range(4).map(() => multiset.of([1, 1, 2, 3, 4], compare));
    const [merged, seen] = [mergeSorted(...operands), []];
    const drain = () => {
      for (const item of merged) seen.push(item);
    };
    fuse = n;
    expect(drain).toThrow(ConcurrentModificationError);
    drain();
    expect(seen).toEqual(operands.flatMap((each) => [...each]).sort());
  }
});

it('takes O(k) comparisons for the first item, and log k for each later one', () => {
  const compare = countingComparer();
  const operands = range(16).map((i) => multiset.of(range(100, i, 5), compare));
  let merged;
  expect(compare.during(() => (merged = mergeSorted(...operands)).next())).toBe(15);
  for (let step = 0; step < 1600; step++) expect(compare.during(() => merged.next())).toBeLessThanOrEqual(4);
});
