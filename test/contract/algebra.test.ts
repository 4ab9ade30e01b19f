import { ComparerMismatchError, naturalOrder, OrderedSet, reverseOrder } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  effort,
  flavours,
  map,
  multiset,
  nodesOf,
  randomSource,
  range,
  set,
} from '../support/collections.js';
import { domains, numbers } from '../support/domains.js';
import { ALGEBRA, inPlaceAlgebra, pureAlgebra, RELATIONS } from '../support/operations.js';
import { twinOf } from '../support/twin.js';

/** Sizes from none to hundreds, packed or spread, anywhere in the range. */
const skewedRanks = fc
  .tuple(fc.constantFrom(0, 1, 3, 20, 150, 300), fc.nat(300), fc.constantFrom(8, 60, 400), fc.nat())
  .map(([count, start, width, seed]) => {
    const random = randomSource(seed);
    return range(count).map(() => start + random(width));
  });

describe.each(flavours)('$name', (flavour) => {
  it.each(domains)('of $name agrees with the model over skewed sizes and overlaps', (domain) => {
    const property = fc.property(
      skewedRanks,
      skewedRanks,
      fc.constantFrom(2, 5, 16),
      (mine, theirs, capacity) => {
        const a = twinOf(flavour, domain, capacity, mine);
        const b = twinOf(flavour, domain, capacity, theirs, 1);
        const results = pureAlgebra(flavour, b).map(([name, args]) => a.call(name, ...args));
        for (const [name, args] of inPlaceAlgebra(flavour, b)) {
          results.push(a.call('clone'));
          results.at(-1).call(name, ...args);
        }
        const all = [a, b, ...results.filter(Boolean)];
        all.forEach((twin, i) => twin.model.size > 0 && twin.call('removeAt', (i * 7) % twin.model.size));
        all.forEach((twin) => twin.check());
      },
    );
    fc.assert(property, { numRuns: effort(15, 3) });
  });

  it.each([4, 12])('stays valid through hundreds of chained operations at run capacity %i', (capacity) => {
    const random = randomSource(capacity);
    const fresh = () => {
      const start = random(200);
      return twinOf(
        flavour,
        numbers,
        capacity,
        range(random(120)).map(() => start + random(100)),
        random(2),
      );
    };
    const pool = range(4).map(fresh);
    for (let step = 0; step < effort(400, 100); step++) {
      const [target, operand] = [pool[random(4)], pool[random(4)]];
      const part = random(2) ? operand : operand.call('range', random(50), 50 + random(100));
      const calls = [...pureAlgebra(flavour, part), ...inPlaceAlgebra(flavour, part)];
      const [name, args] = calls[random(calls.length)];
      const result = target.call(name, ...args) ?? target.check();
      pool[random(4)] = result.model.size < 10 || result.model.size > 300 ? fresh() : result;
    }
    pool.forEach((twin) => twin.check());
  });
});

describe.each([set, multiset])('the operands of a $name', (flavour) => {
  const names = [...ALGEBRA, ...ALGEBRA.map((name) => `${name}With`), ...RELATIONS];
  const outcome = (result) => (typeof result === 'boolean' ? result : result.toArray());
  const OPERANDS = {
    array: () => [4, 2, 3],
    generator: function* () {
      yield* [4, 2, 3];
    },
    'typed array': () => Int32Array.of(4, 2, 3),
    Set: () => new Set([4, 2, 3]),
    Map: () => new Map([4, 2, 3].map((key) => [key, 'v'])),
    'set-like': () => ({ size: 3, has: (key) => key > 1 && key < 5, keys: () => [4, 2, 3].values() }),
    'set-like that iterates other things': () => Object.assign(['a'], OPERANDS['set-like']()),
    OrderedSet: () => new OrderedSet([4, 2, 3]),
    OrderedMultiSet: () => new OrderedMultiSet([4, 2, 3]),
    OrderedMap: () => new OrderedMap([4, 2, 3].map((key) => [key, 'v'])),
    'reversed view': () => new OrderedSet(range(9)).range(2, 5).reversed(),
  };

  it.each(Object.keys(OPERANDS))('may be a %s', (kind) => {
    for (const name of names) {
      for (const keys of [[1, 2], [2, 3], [2, 3, 4], [1, 2, 3, 4], [7]]) {
        const expected = outcome(flavour.of(keys)[name](flavour.of([2, 3, 4])));
        expect(outcome(flavour.of(keys)[name](OPERANDS[kind]())), name).toEqual(expected);
      }
    }
  });

  it.each(names)('are checked by %s', (name) => {
    const mine = flavour.of([1]);
    expect(() => mine[name](flavour.of([1], (a, b) => a - b))).toThrow(ComparerMismatchError);
    expect(() => mine[name](flavour.of([], reverseOrder()))).toThrow(
      /Share one comparer.*other\.toArray\(\)/,
    );
    for (const bad of [
      undefined,
      null,
      5,
      {},
      { size: 1, has: () => true },
      { size: 1, keys: () => [].values() },
    ]) {
      expect(() => mine[name](bad)).toThrow(/Expected an iterable, or a set-like/);
    }
    expect(() => mine[name]({ size: NaN, has: () => true, keys: () => [].values() })).toThrow(TypeError);
    expect(() => mine[name]({ size: -1, has: () => true, keys: () => [].values() })).toThrow(
      new RangeError("A set-like's size must not be negative, but is -1."),
    );
    expect(mine.toArray()).toEqual([1]);
  });
});

it('knows the same comparer in any of its forms', () => {
  const collator = new Intl.Collator('en');
  const object = { compare: (a, b) => a.localeCompare(b) };
  const pairs = [
    [undefined, naturalOrder],
    [collator, collator],
    [collator, collator.compare],
    [object, object],
    [object, new OrderedSet(object).comparer],
    [reverseOrder(object), reverseOrder(object)],
  ];
  for (const [a, b] of pairs) expect(new OrderedSet(['a'], a).union(new OrderedSet(['b'], b)).size).toBe(2);
  for (const other of [new Intl.Collator('en'), { ...object }]) {
    expect(() => new OrderedSet(object).union(new OrderedSet(other))).toThrow(ComparerMismatchError);
  }
});

it('keeps the right one of 0 and -0 where numbers interleave', () => {
  const mine = () => new OrderedSet([...range(20, -40, 2), -0, 1]);
  const theirs = new OrderedSet([...range(20, -39, 2), 0, 2]);
  expect(mine().union(theirs).tryGetItem(0)).toBe(-0);
  expect(mine().intersection(theirs).toArray()).toEqual([-0]);
  expect(mine().addMany(theirs).tryGetItem(0)).toBe(0);
  expect(new OrderedMultiSet(mine()).sum(theirs).equalRange(0).toArray()).toEqual([-0, 0]);
});

it('counts the repeats in a plain operand for a multiset, and not for a set', () => {
  const operands = [[], [1], [1, 1], [2, 1, 2], [1, 2, 1, 2], [2, 1, 2, 1, 2], [1, 2, 1, 2, 3]];
  for (const flavour of [set, multiset]) {
    for (const keys of operands) {
      for (const other of operands) {
        const twin = twinOf(flavour, numbers, 4, keys);
        const theirs = twinOf(flavour, numbers, 4, other);
        for (const name of RELATIONS) {
          expect(twin.real[name](other.map((rank) => numbers.key(rank)))).toBe(
            twin.model[name](theirs.model),
          );
        }
      }
    }
  }
});

it('takes an empty set-like', () => {
  const empty = { size: 0, has: () => false, keys: () => [].values() };
  expect(set.of([1]).union(empty).toArray()).toEqual([1]);
});

it('takes only the keys of a map, and each key of a multiset once, in place too', () => {
  const bag = multiset.of([1], undefined, 4).unionWith(map.of([2, 3, 4, 5], undefined, 4));
  bag.validate();
  expect(
    nodesOf(bag)
      .map((node) => node.values)
      .filter(Boolean),
  ).toEqual([]);
  expect(bag.toArray()).toEqual([1, 2, 3, 4, 5]);
  expect(
    set
      .of([1])
      .unionWith(multiset.of([2, 2]))
      .toArray(),
  ).toEqual([1, 2]);
});

describe.each([set, multiset])('in place, a $name', (flavour) => {
  it('refuses to add outside a view, but takes such an operand for removal', () => {
    const whole = flavour.of([1, 5, 6, 9]);
    const view = whole.range(4, 8);
    for (const outside of [
      [3, 5],
      [5, 8],
    ]) {
      expect(() => view.unionWith(outside)).toThrow(RangeError);
      expect(whole.toArray()).toEqual([1, 5, 6, 9]);
    }
    view.unionWith([]).differenceWith([1, 5, 9]);
    expect(whole.toArray()).toEqual([1, 6, 9]);
  });

  it('keeps its storage when nothing changes', () => {
    const collection = flavour.of([1, 2, 3]);
    const [node] = nodesOf(collection);
    collection.unionWith([2]).differenceWith([7]).addMany([]);
    expect(nodesOf(collection)[0]).toBe(node);
  });

  it('does not share runs that are too long for it', () => {
    const collection = flavour.of([-1], undefined, 4).unionWith(flavour.of(range(100), undefined, 32));
    collection.validate();
    expect(collection.toArray()).toEqual(range(101, -1));
  });
});

it('takes a class and its static compare for the same order, but not two objects that share a method', () => {
  class Day {
    static compare(a, b) {
      return a - b;
    }
  }
  for (const wrap of [(comparer) => comparer, reverseOrder]) {
    const [byClass, byFunction] = [set.of([1], wrap(Day)), set.of([2], wrap(Day.compare))];
    expect([byClass.union(byFunction).size, byFunction.union(byClass).size]).toEqual([2, 2]);
  }
  function compare(a, b) {
    return this.sign * (a - b);
  }
  const [rising, falling] = [1, -1].map((sign) => set.of([1], { sign, compare }));
  expect(() => rising.union(falling)).toThrow(/different comparers/);
});
