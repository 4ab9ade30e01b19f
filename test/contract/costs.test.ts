// Costs are counted in comparer calls and in nodes, never in time.
import { describe, expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  map,
  multiset,
  nodesOf,
  range,
  set,
  shuffled,
} from '../support/collections.js';
import { ALGEBRA, RELATIONS } from '../support/operations.js';

const compare = countingComparer();
const SIZE = effort(1_000_000, 50_000);
const INTERLEAVED = effort(8000, 600);
const large = set.of(range(SIZE, 0, 2), compare);
const OPERATIONS = [
  ...ALGEBRA,
  ...ALGEBRA.map((name) => `${name}With`),
  ...RELATIONS,
  'addMany',
  'deleteMany',
];

function worstOfBothOrders(name, a, b) {
  return Math.max(
    compare.during(() => a.clone()[name](b)),
    compare.during(() => b.clone()[name](a)),
  );
}

/** How many items of `result` are in storage that no source has. */
function itemsCopied(result, ...sources) {
  const columnOf = (node) => node.refs ?? node.codes;
  const known = new Set(sources.flatMap(nodesOf).map(columnOf));
  return nodesOf(result).reduce((sum, node) => sum + (known.has(columnOf(node)) ? 0 : node.count), 0);
}

describe.each(OPERATIONS)('%s', (name) => {
  it.each([
    ['stored', 0],
    ['absent', 1],
  ])('compares at most 1,000 times for 10 %s items against a million', (_, offset) => {
    const small = set.of(range(10, 1234 + offset, SIZE / 5 - 200), compare);
    expect(worstOfBothOrders(name, small, large)).toBeLessThanOrEqual(1000);
  });

  it('compares at most 300 times when the ranges do not overlap', () => {
    const [low, high] = [large.rangeTo(SIZE).clone(), large.rangeFrom(SIZE).clone()];
    expect(worstOfBothOrders(name, low, high)).toBeLessThanOrEqual(300);
    expect(worstOfBothOrders(name, large.rangeTo(SIZE), large.rangeFrom(SIZE))).toBeLessThanOrEqual(300);
  });

  it.each([0, SIZE - 2224, 2 * SIZE - 2])(
    'compares at most 5,000 times with a clone changed at %i',
    (key) => {
      const changed = large.clone().add(key + 1);
      expect(worstOfBothOrders(name, changed, large)).toBeLessThanOrEqual(5000);
      changed.delete(key);
      expect(worstOfBothOrders(name, changed, large)).toBeLessThanOrEqual(5000);
    },
  );

  it('compares at most 1.5 (n + m) times when equal sizes interleave', () => {
    const sample = (seed) => set.of(shuffled(range(INTERLEAVED), seed).slice(0, INTERLEAVED / 2), compare);
    expect(worstOfBothOrders(name, sample(1), sample(2))).toBeLessThanOrEqual(1.5 * INTERLEAVED);
    for (const stretch of [1, 3, 6, 7, 8, 20]) {
      const side = (parity) => range(INTERLEAVED).filter((key) => Math.floor(key / stretch) % 2 === parity);
      expect(worstOfBothOrders(name, set.of(side(0), compare), set.of(side(1), compare))).toBeLessThanOrEqual(
        1.5 * INTERLEAVED,
      );
    }
  });
});

it.each([10, 100, SIZE / 100])('merges %i items into a million in O(m log(n/m + 1)) comparisons', (m) => {
  const small = set.of(range(m, 1, (2 * SIZE) / m), compare);
  expect(worstOfBothOrders('union', small, large)).toBeLessThan(2.5 * m * Math.log2(SIZE / m + 1));
});

describe.each([
  ['a comparer', () => large, compare],
  ['the natural order', () => set.of(range(SIZE, 0, 2)), undefined],
])('under %s', (_, makeLarge, comparer) => {
  const big = makeLarge();

  it.each(ALGEBRA)('%s shares the large operand', (name) => {
    const small = set.of(range(10, 1235, SIZE / 5 - 199), comparer);
    expect(itemsCopied(big[name](small), big)).toBeLessThan(15_000);
    expect(itemsCopied(small[name](big), big)).toBeLessThan(15_000);
  });

  it('shares what a clone, a cleared range or a bulk change leaves untouched', () => {
    const changes = [
      (copy) => copy.add(5),
      (copy) => copy.range(1001, SIZE + 1).clear(),
      (copy) => copy.addMany([7, SIZE + 1]),
      (copy) => copy.deleteMany([8, SIZE]),
      (copy) => copy.deleteWhere((key) => key % SIZE === 5000),
    ];
    for (const change of changes) {
      const copy = big.clone();
      change(copy);
      expect(itemsCopied(copy, big)).toBeLessThan(3000);
    }
    expect(itemsCopied(big.range(1001, SIZE + 1).clone(), big)).toBeLessThan(3000);
    expect(itemsCopied(big.union(big.clone().add(1)), big)).toBeLessThan(3000);
  });
});

it.each([set, map, multiset])(
  'builds a $name from sorted input in at most 2 comparisons an item',
  (flavour) => {
    expect(compare.during(() => flavour.of(range(10_000), compare))).toBeLessThanOrEqual(20_000);
    const tied = range(10_000).map((key) => key >> 1);
    expect(compare.during(() => flavour.of(tied, compare))).toBeLessThanOrEqual(20_000);
  },
);

it.each([1, -1])('adds keys that arrive in direction %i in about one comparison each', (step) => {
  const collection = set.of([], compare);
  const calls = compare.during(() => range(20_000, 0, step).forEach((key) => collection.add(key)));
  expect(calls).toBeLessThan(22_000);
});

it('makes views and clones without comparing, and searches once for each bound', () => {
  expect(compare.during(() => large.range(10, 1000).reversed())).toBe(0);
  expect(compare.during(() => large.clone().at(5))).toBe(0);
  expect(compare.during(() => large.range(11, SIZE + 1).toArray())).toBeLessThan(60);
  expect(
    compare.during(() =>
      large
        .clone()
        .range(11, SIZE + 1)
        .clear(),
    ),
  ).toBeLessThan(60);
});

it('stops a predicate at the first item that decides', () => {
  const odd = set.of(range(SIZE / 10, 1, 2), compare);
  expect(compare.during(() => odd.isSubsetOf(large))).toBeLessThan(50);
  expect(compare.during(() => large.isDisjointFrom(large.clone()))).toBeLessThan(5);
  function* endless(...first) {
    yield* first;
    throw new Error('read too far');
  }
  const small = set.of([1, 2]);
  expect(small.isSupersetOf(endless(1, 3))).toBe(false);
  expect(small.isDisjointFrom(endless(3, 2))).toBe(false);
  expect(small.isSubsetOf(endless(2, 1))).toBe(true);
  expect(small.isProperSubsetOf(endless(2, 1, 3))).toBe(true);
  expect(small.isEqualTo(endless(3))).toBe(false);
  expect(set.of([]).isSubsetOf(endless())).toBe(true);
  expect(set.of([]).isProperSupersetOf(endless())).toBe(false);
});

it('merges maps, and a map with a set of keys, at the cost for sets', () => {
  const big = map.of(range(SIZE / 10), compare);
  for (const name of ['union', 'intersection', 'difference']) {
    expect(worstOfBothOrders(name, map.of(range(10, 5, SIZE / 100), compare), big)).toBeLessThan(1000);
  }
  expect(compare.during(() => map.of([4], compare).difference(large))).toBeLessThan(100);
});

describe('each row of the table of algebra', () => {
  const size = SIZE / 10;
  /** The comparisons of a call, and the items that it copies. */
  const workOf = (a, name, b) => {
    let result;
    return compare.during(() => (result = a[name](b))) + itemsCopied(result, a, b);
  };
  const LOGARITHMIC = 2000;

  it.each([set, multiset, map])('holds for a $name and one of its class that lies beyond it', (flavour) => {
    const [low, high] = [0, size].map((start) => flavour.of(range(size, start), compare));
    for (const name of [...ALGEBRA, 'sum'].filter((each) => each in low))
      expect(workOf(low, name, high)).toBeLessThan(LOGARITHMIC);
  });

  it.each([multiset, map])(
    'holds for a set and a $name, which is read whole only if its keys are taken',
    (flavour) => {
      const [low, high] = [set.of(range(size), compare), flavour.of(range(size, size), compare)];
      expect(workOf(low, 'union', high)).toBeLessThan(2 * size + LOGARITHMIC);
      for (const name of ['intersection', 'difference'])
        expect(workOf(low, name, high)).toBeLessThan(LOGARITHMIC);
    },
  );

  it('holds for a multiset and its clone, in which a change costs the equals that follow it', () => {
    for (const equals of [1, size / 100, size]) {
      const bag = multiset.of(
        range(size).map((n) => Math.floor(n / equals)),
        compare,
      );
      const rest = bag.clone();
      rest.removeFirst();
      expect(workOf(bag, 'difference', rest)).toBeLessThan(equals + LOGARITHMIC);
      expect(workOf(bag, 'sum', rest)).toBeLessThan(5 * size);
    }
  });
});

it('filters, and maps values, with no comparison', () => {
  const entries = map.of(range(5000), compare);
  expect(compare.during(() => [entries.filter((_, key) => key % 3), entries.mapValues(String)])).toBe(0);
});
