// The merge's short cuts, each at the edge where it must stop.
import { describe, expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  grown,
  keysOf,
  map,
  multiset,
  nodesOf,
  range,
  set,
  treeOf,
} from '../../../../test/support/collections.js';
import { domains, numbers, plainRecords } from '../../../../test/support/domains.js';
import { inPlaceAlgebra, pureAlgebra } from '../../../../test/support/operations.js';
import { twinOf } from '../../../../test/support/twin.js';

function checkAlgebra(flavour, a, b) {
  for (const [name, args] of pureAlgebra(flavour, b)) a.call(name, ...args);
}

describe.each([set, multiset])('a $name', (flavour) => {
  it('keeps what is outside a view through in-place algebra', () => {
    const operand = twinOf(flavour, numbers, 4, range(10, 15, 2));
    for (const [name, args] of inPlaceAlgebra(flavour, operand)) {
      const whole = twinOf(flavour, numbers, 4, range(20, 0, 3));
      whole.call('range', numbers.key(10), numbers.key(40)).call(name, ...args);
      whole.check();
    }
  });

  it('stops interleaved numbers at a bound in the middle of a run', () => {
    const [a, b] = [2, 3].map((step) => twinOf(flavour, numbers, 64, range(60, 0, step)));
    for (let end = 4; end < 50; end++) {
      checkAlgebra(flavour, a.call('rangeTo', numbers.key(end)), b);
      checkAlgebra(flavour, a, b.call('rangeTo', numbers.key(end)));
    }
  });

  it('stops shared storage at a bound', () => {
    const a = twinOf(flavour, plainRecords, 4, range(40));
    for (const end of [1, 6, 21]) {
      const part = a.call('clone').call('rangeTo', plainRecords.key(end));
      checkAlgebra(flavour, a, part);
      checkAlgebra(flavour, part, a);
    }
  });

  it('fills a short first or last run that lands in the middle of a result', () => {
    for (let count = 9; count < 60; count++) {
      const low = grown(flavour, range(count), 8);
      const high = grown(flavour, range(count, 200, -1), 8);
      for (const result of [low.union(high), high.union(low)]) {
        result.validate();
        expect(result.toArray()).toEqual([...low, ...high]);
      }
    }
  });

  it('fills a short first run that follows loose items', () => {
    const high = grown(flavour, range(41, 200, -1), 8);
    for (const count of range(9, 1)) {
      const result = flavour.of(range(20), undefined, 8).rangeTo(count).union(high);
      result.validate();
      expect(result.toArray()).toEqual([...range(count), ...high]);
    }
  });

  it('measures shared storage from the middle of a run', () => {
    const a = twinOf(flavour, plainRecords, 4, range(40, 0, 2));
    const b = a.call('clone');
    b.call('delete', plainRecords.key(10));
    for (const start of [2, 4, 6, 18]) {
      const [from, to] = [plainRecords.key(start), plainRecords.key(start + 11)];
      checkAlgebra(flavour, a.call('rangeFrom', from), b);
      checkAlgebra(flavour, a.call('range', from, to), b);
    }
  });

  it('merges numbers with other kinds, in both orders', () => {
    const [plain, mixed] = [flavour.of([1, 4]), flavour.of([null, 2n, 3])];
    for (const result of [plain.union(mixed), mixed.union(plain)]) {
      result.validate();
      expect(result.toArray()).toEqual([null, 1, 2n, 3, 4]);
    }
  });

  it('keeps the compact storage of numbers when only numbers can reach the result', () => {
    const [plain, mixed] = [flavour.of([1, 4]), flavour.of([null, 4n])];
    const results = [
      plain.difference(mixed),
      plain.intersection(mixed),
      plain.union(mixed.range(1, 2)),
      flavour.of([]).union(plain),
      plain.union(flavour.of([2])),
    ];
    for (const result of results) {
      expect(treeOf(result).coding).toBe(treeOf(plain).coding);
      expect(nodesOf(result).map((node) => node.refs)).toEqual([null]);
    }
  });
});

it('does not take equal items at different places of one run for shared ones', () => {
  const bag = multiset.of([1, 1, 1, 1, 1, 1, 2, 3, 4], undefined, 4);
  const rest = bag.clone();
  rest.removeFirst();
  expect(keysOf(bag.difference(rest))).toEqual([1]);
  expect(keysOf(rest.intersection(bag))).toEqual([1, 1, 1, 1, 1, 2, 3, 4]);
});

it('skips whole shared subtrees, not one run at a time', () => {
  const compare = countingComparer();
  const origin = set.of(range(8000, 0, 2), compare, 4);
  for (const key of [-1, 777, 8001, 15_555]) {
    const changed = origin.clone().add(key);
    expect(compare.during(() => expect(keysOf(changed.difference(origin))).toEqual([key]))).toBeLessThan(80);
  }
});

// A journal makes a merge note its edits, which only the general loop does.
describe.each([set, multiset, map])('the tight loops of a $name', (flavour) => {
  it.each(domains)('give what the general loop does, for $name', ({ key, comparer }) => {
    for (const [size, capacity] of [
      [9, undefined],
      [150, undefined],
      [60, 8],
    ]) {
      const keysFor = (step, tag) => range(size, 2, step).map((rank) => key(rank, tag));
      const make = (step, tag) => grown(flavour, keysFor(step, tag), capacity, comparer, () => tag);
      const names = flavour.isMap
        ? ['setMany']
        : ['addMany', 'unionWith', 'intersectionWith', 'differenceWith', 'symmetricDifferenceWith'];
      for (const name of names) {
        const [tight, general] = [make(2, 0), make(2, 0)];
        general.cursorAt();
        for (const collection of [tight, general]) collection[name](make(3, 1)).validate();
        expect(tight.toArray()).toEqual(general.toArray());
      }
    }
  });
});

// A side that is sixteen times the other seeks the other's keys. Each small side here tries another of its keys.
describe.each([set, multiset, map])('a small $name and a far larger one', (flavour) => {
  it.each(effort(domains, [numbers, plainRecords]))(
    'give what the model does, for every key of $name',
    (domain) => {
      const large = twinOf(flavour.isMulti ? set : flavour, domain, 4, range(100, 2, 2));
      const view = large.call('range', domain.key(20), domain.key(190));
      for (const rank of range(106)) {
        const ranks = [rank, rank + 1, rank + 50 + (rank % 3), rank + 100, rank + 100];
        const small = twinOf(flavour, domain, 4, ranks, 1);
        const other = rank % 2 ? view : large;
        checkAlgebra(flavour, small, other);
        if (flavour.isMulti) continue;
        checkAlgebra(flavour, other, small);
        const [name, args] = inPlaceAlgebra(flavour, small).at(rank % (flavour.isMap ? 1 : 6));
        const changed = large.call('clone');
        changed.call(name, ...args);
        changed.check();
      }
    },
  );
});

it.each([numbers, plainRecords])(
  'meets a cluster of $name wherever it falls in a far larger set',
  (domain) => {
    const large = twinOf(set, domain, 4, range(200, 5, 5));
    for (const from of range(150, 0, 7)) {
      const small = twinOf(set, domain, 4, [...range(7, from), ...range(3, from + 101)], 1);
      checkAlgebra(set, small, large);
      checkAlgebra(set, large, small);
    }
  },
);

it('keeps cursors on their items when a far smaller operand changes a set in place', () => {
  for (const name of ['unionWith', 'intersectionWith', 'differenceWith', 'symmetricDifferenceWith']) {
    const large = set.of(range(200, 0, 2), undefined, 4);
    const cursors = range(200).map((index) => large.cursorAt(index));
    large[name](set.of([7, 8, 100, 101, 300], undefined, 4));
    expect(cursors.map((cursor) => cursor.index)).toEqual(
      range(200, 0, 2).map((key) => large.binarySearch(key)),
    );
  }
});

it('meets the distinct keys of a small multiset in a large set', () => {
  const [large, small] = [set.of(range(500)), multiset.of([5, 90, 90, 90, 300, 300, 600])];
  expect([large.intersection(small), small.intersection(large), small.difference(large)].map(keysOf)).toEqual(
    [
      [5, 90, 300],
      [5, 90, 300],
      [90, 90, 300, 600],
    ],
  );
});

it('does not take a longer key of a small set for the pair in a large one that has its code', () => {
  const large = set.of(range(500).map((n) => [n, 1]));
  const small = set.of([
    [3, 1],
    [90, 1, 0],
    [200, 1],
    [300, 1, 0],
  ]);
  expect([small.intersection(large).toArray(), large.union(small).size]).toEqual([
    [
      [3, 1],
      [200, 1],
    ],
    502,
  ]);
});
