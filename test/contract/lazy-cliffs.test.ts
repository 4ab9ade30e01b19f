// Queries of every shape cost about what working them out plainly would. Costs are comparisons of keys with no codes.
import { differenceOf, intersectionOf, unionOf } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import {
  counting,
  countingComparer,
  effort,
  map,
  multiset,
  randomSource,
  range,
  set,
  treeOf,
} from '../support/collections.js';
import { bytesInUse } from '../support/garbage.js';
import { ALGEBRA, RELATIONS } from '../support/operations.js';

const compare = countingComparer();
const setOf = (keys) => set.of(keys, compare);

const WHOLE_READS = {
  iteration: (lazy) => [...lazy],
  'iteration in reverse': (lazy) => [...lazy.values({ reverse: true })].reverse(),
  toArray: (lazy) => lazy.toArray(),
};

/** Checks each way to read all of a lazy set. */
function expectReads(lazy, keys, most) {
  for (const [name, read] of Object.entries(WHOLE_READS))
    expect(
      compare.during(() => expect(read(lazy)).toEqual(keys)),
      name,
    ).toBeLessThan(most);
  expect(
    compare.during(() => expect(lazy.count()).toBe(keys.length)),
    'count',
  ).toBeLessThan(most);
}

describe('a part that is used in many places counts once', () => {
  it('in tiers that each leave out all the earlier ones', () => {
    const tiers = [];
    for (const i of range(26)) tiers.push(differenceOf(setOf([i, 100]), ...tiers));
    expectReads(tiers[25], [25], 3000);
    expect(
      compare.during(() => expect([100, 25].map((key) => tiers[25].has(key))).toEqual([false, true])),
    ).toBeLessThan(200);
  });

  it('in a fold of symmetric differences', () => {
    const sets = range(21).map((i) => setOf([i, i + 1]));
    const odd = sets.reduce((x, s) => unionOf(differenceOf(x, s), differenceOf(s, x)));
    expectReads(odd, [0, 21], 10_000);
    expect(compare.during(() => expect(odd.has(7)).toBe(false))).toBeLessThan(200);
  });

  it('in such a fold, for a key that every set has', () => {
    let asked = 0;
    const start = unionOf(setOf([5])).filter(() => ++asked);
    const odd = range(14).reduce(
      (x) => ((s) => unionOf(differenceOf(x, s), differenceOf(s, x)))(setOf([5])),
      start,
    );
    expect([odd.has(5), [...odd], asked]).toEqual([true, [5], 2]);
  });

  it('in a long fold of which every step is used', () => {
    const steps = effort(3000, 300);
    let seen = unionOf();
    const firsts = range(steps).map((i) => {
      const fresh = differenceOf(setOf([i, i + 1]), seen);
      seen = unionOf(seen, setOf([i, i + 1]));
      return fresh;
    });
    expectReads(unionOf(...firsts), range(steps + 1), 300 * steps);
  });
});

it('holds linear memory for a fold that is read at every step', () => {
  const before = bytesInUse();
  let lazy = unionOf();
  for (const i of range(1500)) if (!lazy.has(i)) lazy = unionOf(lazy, set.of([i]));
  expect((bytesInUse() - before) / 1500).toBeLessThan(3000);
  expect(lazy.count()).toBe(1500);
});

it('holds linear memory for a chain of filters that is read at every step', () => {
  const before = bytesInUse();
  let lazy = unionOf(set.of([1]));
  for (let i = 0; i < 1500; i++) if (lazy.has(1)) lazy = lazy.filter(Boolean);
  expect((bytesInUse() - before) / 1500).toBeLessThan(1000);
  expect(lazy.count()).toBe(1);
});

it.each([33, 500])(
  'looks at an operand a few times in all, for each of %i readers that step in turn',
  (readers) => {
    const operands = range(3).map((i) => set.of(range(50, i, 3)));
    let reads = 0;
    Object.defineProperty(treeOf(operands[0]), 'changes', { get: () => (reads++, 0) });
    const iterators = range(readers).map(() => unionOf(...operands).values());
    for (const step of range(100)) {
      expect(iterators.filter((iterator) => iterator.next().value !== step)).toEqual([]);
      // Other reads come and go meanwhile.
      unionOf(...operands).first();
    }
    expect(reads).toBeLessThan(4 * (readers + 100));
    for (let i = 0; i < 5 * readers; i++) unionOf(...operands).first();
    expect(treeOf(operands[0]).watchers.length).toBeLessThanOrEqual(32);
  },
);

describe('a union of many small sets', () => {
  const all = setOf(range(10_000));
  const pieces = range(1000).map((i) => setOf(range(5, 2 * i, 2000)));
  const wide = unionOf(...pieces);

  it('costs little more inside a difference', () => {
    const plain = compare.during(() => [...differenceOf(all, wide)]);
    const keys = range(10_000).filter((key) => key % 2 || key === 4);
    expectReads(differenceOf(all, differenceOf(wide, setOf([4]))), keys, 3 * plain);
  });

  it.each([...ALGEBRA, ...ALGEBRA.map((name) => `${name}With`), ...RELATIONS, 'addMany', 'deleteMany'])(
    'costs %s little more than its toSet does',
    (name) => {
      const outcomeOf = (operand) => {
        const receiver = all.clone();
        const result = receiver[name](operand);
        return [result.size ?? result, receiver.size];
      };
      let expected;
      const plain = compare.during(() => (expected = outcomeOf(wide.toSet())));
      expect(compare.during(() => expect(outcomeOf(wide)).toEqual(expected))).toBeLessThan(3 * plain);
    },
  );

  it('is not set up again when an item of an operand is replaced', () => {
    const undisturbed = compare.during(() => [...wide]);
    const disturbed = compare.during(() => {
      for (const key of wide) pieces[(key % 2000) / 2].add(key);
    });
    expect(disturbed).toBeLessThan(undisturbed + 5 * 5000);
  });

  it.each([
    (lazy, key) => lazy.has(key),
    (lazy, key) => lazy.values({ gte: key, lte: key }).next().value === key,
  ])('pays nothing for changes to the operands of another read, %s', (holds) => {
    const own = set.of([0]);
    let reads = 0;
    Object.defineProperty(treeOf(own), 'changes', { get: () => (reads++, 0) });
    const seen = set.of([]);
    const skip = unionOf(seen, set.of([5]));
    for (const key of unionOf(own, set.of(range(300)))) if (!holds(skip, key)) seen.add(key);
    expect([seen.size, reads]).toEqual([299, 2]);
  });
});

describe('large operands', () => {
  const size = effort(100_000, 5000);

  it.each([set, multiset, map])('are only asked by a $name of two keys', (flavour) => {
    const sparse = differenceOf(setOf(range(size)), setOf(range(size - 1)));
    const names = [
      'intersection',
      'difference',
      'deleteMany',
      'intersectionWith',
      'isSubsetOf',
      'isDisjointFrom',
      'isEqualTo',
    ];
    for (const name of flavour.isMap ? names.slice(0, 3) : names) {
      const few = flavour.of([10, size >> 1], compare);
      expect(
        compare.during(() => few[name](sparse)),
        name,
      ).toBeLessThan(150);
    }
  });

  it.each([
    [unionOf, size],
    [differenceOf, size - 2],
    [(large, filtered) => intersectionOf(large, unionOf(filtered, large)), size],
    [(large, filtered) => intersectionOf(unionOf(large, large), filtered), 2],
  ])('stay shared beside a small filtered part, in query %#', (queryOn, count) => {
    const large = setOf(range(size));
    const lazy = queryOn(
      large,
      unionOf(setOf([1, 2, 3, 4, 5])).filter((n) => n % 2 === 0),
    );
    expect(
      compare.during(() => expect([lazy.toSet().size, lazy.count()]).toEqual([count, count])),
    ).toBeLessThan(1500);
  });

  it.each([map, multiset])('are not copied if they are of the class $name', (flavour) => {
    const [low, high] = [0, size - 3].map((start) => flavour.of(range(size, start), compare));
    expectReads(intersectionOf(low, high), range(3, size - 3), 150);
  });
});

it.each([set, multiset])("answers a $name's tests as the lazy set's toSet would", (flavour) => {
  const lists = [[], [1], [1, 1], [1, 2], [1, 1, 2], [2, 3], [1, 2, 3]];
  for (const mine of lists.map((keys) => flavour.of(keys))) {
    for (const lazy of lists.map((keys) => unionOf(multiset.of(keys)))) {
      for (const name of [...RELATIONS, ...ALGEBRA])
        expect(mine[name](lazy)).toEqual(mine[name](lazy.toSet()));
    }
  }
});

describe('a random query', () => {
  const KEYS = effort(6000, 1500);
  const byHalves = (parts, join) =>
    parts.length === 1
      ? parts[0]
      : join(
          byHalves(parts.slice(0, parts.length >> 1), join),
          byHalves(parts.slice(parts.length >> 1), join),
        );

  /** Draws a query. Its `plain()` works it out by the sets' own algebra, each part once, and adds up what that reads. */
  function drawQuery(random, work) {
    const drawn = [];
    const sample = (share, from = 0, to = KEYS) =>
      range(to - from, from).filter(() => random(1e4) < share * 1e4);
    const popular = sample(0.6);
    const LEAVES = [
      () => sample(0.5),
      () => sample(0.02),
      () => range(random(4)).map(() => random(KEYS)),
      () => popular.filter(() => random(500)),
      () => ((from) => sample(0.9, from, from + KEYS / 10))(random(KEYS)),
      () => ((parity) => range(KEYS >> 1, parity, 2))(random(2)),
    ];
    const leaf = (keys) => {
      const collection = [set, set, map, multiset][random(4)].of(keys, compare);
      const plain = setOf(keys);
      return { lazy: collection, plain: () => plain };
    };
    const remembered = (lazy, evaluate) => {
      let result;
      drawn.push({ lazy, plain: () => (result ??= evaluate()) });
      return drawn.at(-1);
    };
    const combined = (name, parts) => {
      const join = (a, b) => a[name === 'intersection' ? name : 'union'](b);
      const operation = { union: unionOf, intersection: intersectionOf, difference: differenceOf }[name];
      return remembered(operation(...parts.map(({ lazy }) => lazy)), () => {
        const [first, ...others] = parts.map(({ plain }) => plain());
        if (name !== 'difference') return byHalves([first, ...others], join);
        // A difference is documented to read each key of its first operand.
        work.keys += first.size;
        return first.difference(byHalves(others, join));
      });
    };
    const anyName = () => ['union', 'intersection', 'difference'][random(3)];
    const query = (depth) => {
      if (depth === 0) return leaf(LEAVES[random(LEAVES.length)]());
      const inner = () => query(random(depth));
      const SHAPES = [
        () => combined(anyName(), range(2 + random(3)).map(inner)),
        () =>
          combined(
            'union',
            range(200).map(() => leaf(range(5).map(() => random(KEYS)))),
          ),
        () =>
          range(12).reduce(
            (deep) => combined(anyName(), random(2) ? [deep, query(0)] : [query(0), deep]),
            inner(),
          ),
        () =>
          range(6).reduce(
            (shared) =>
              combined(
                anyName(),
                range(2).map(() => combined(anyName(), [shared, query(0)])),
              ),
            inner(),
          ),
        () => combined(anyName(), [drawn[random(drawn.length)] ?? inner(), inner()]),
        () => {
          const [{ lazy, plain }, divisor] = [inner(), [2, 500][random(2)]];
          const passes = (key) => key % divisor === 0;
          return remembered(unionOf(lazy).filter(passes), () => {
            const source = plain();
            work.keys += source.size;
            return source.filter(passes);
          });
        },
      ];
      return SHAPES[random(SHAPES.length)]();
    };
    return combined(anyName(), [query(1 + random(3)), query(random(3))]);
  }

  it.each(range(effort(60, 6)))(
    'takes a few times the comparisons of a plain evaluation at most, with seed %i',
    (seed) => {
      const work = { keys: 0 };
      const { lazy, plain } = drawQuery(randomSource(seed + 1000 * Number(process.env.SEED ?? 1)), work);
      const comparisons = compare.during(plain);
      const keys = plain().toArray();
      const most = 6 * (comparisons + work.keys + keys.length + 100);
      expectReads(lazy, keys, most);
      const few = setOf(range(3, 7, KEYS / 3));
      const partialReads = [
        () => [...lazy.values({ gt: KEYS / 2, limit: 20 })],
        () => lazy.count(20),
        () => lazy.has(7),
        () => few.intersection(lazy),
      ];
      for (const read of partialReads) expect(compare.during(read), String(read)).toBeLessThan(most);
    },
  );
});

describe('a part that has few keys, or adds none', () => {
  const N = 20_000;
  const always = () => true;

  it('decides the work inside nested filters', () => {
    const few = unionOf(setOf([5, 50, 500])).filter(always);
    const inner = intersectionOf(setOf(range(N)), few).filter(always);
    expectReads(intersectionOf(setOf(range(N)), inner), [5, 50, 500], 300);
  });

  it('has its filter left alone in a union', () => {
    const predicate = counting(always);
    const lazy = unionOf(setOf(range(N)), unionOf(setOf(range(N / 2, 1, 2))).filter(predicate));
    for (const read of Object.values(WHOLE_READS)) expect(predicate.during(() => read(lazy))).toBe(0);
  });

  it.each([0, 1, -1])(
    'spares fifty other operands of an intersection, which have %i keys more',
    (surplus) => {
      const sparse = differenceOf(setOf(range(N)), setOf(range(N).filter((key) => key !== 777)));
      const others = range(50).map(() => setOf(range(N + surplus)));
      expectReads(intersectionOf(sparse, ...others), [777], 6 * N);
    },
  );
});
