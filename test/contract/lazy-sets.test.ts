import {
  ComparerMismatchError,
  ConcurrentModificationError,
  differenceOf,
  intersectionOf,
  OrderedSet,
  reverseOrder,
  unionOf,
} from '@ordered-collections/core';
import { RangeSet } from '@ordered-collections/ranges';
import { ValueOrderedMap } from '@ordered-collections/value-map';
import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  effort,
  flavours,
  grown,
  keysOf,
  map,
  multiset,
  randomSource,
  range,
  set,
  treeOf,
} from '../support/collections.js';
import { domains, lateDomains } from '../support/domains.js';
import { countSurvivors } from '../support/garbage.js';

const RANKS = 120;
const OPERATIONS = [unionOf, intersectionOf, differenceOf];

/** The model of an operation: native maps from each key's rank to the key, of which the earliest operand's wins. */
function modelOf(operation, [first = new Map(), ...others]) {
  if (operation === unionOf) return new Map([first, ...others].reverse().flatMap((each) => [...each]));
  return new Map(
    [...first].filter(([rank]) => others.every((each) => each.has(rank) === (operation === intersectionOf))),
  );
}

/** Random collections, and random queries on them. A query's `model()` works its keys out from the collections as they are. */
function world(domain, random) {
  const collections = range(5).map(() => {
    const flavour = allFlavours[random(4)];
    const [low, count] = [random(2) * random(RANKS), [0, 3, 30, 150, 300][random(5)]];
    const keys = range(count).map(() => domain.key(low + random(RANKS - low), random(4)));
    return { flavour, collection: grown(flavour, keys, [2, 4, 4, 16][random(4)], domain.comparer) };
  });
  // A query that was drawn before is sometimes used again, so that parts are shared.
  const drawn = [[], [], [], []];
  const query = (depth) => {
    if (depth < 3 && drawn[depth].length > 0 && random(4) === 0)
      return drawn[depth][random(drawn[depth].length)];
    const made = newQuery(depth);
    drawn[depth].push(made);
    return made;
  };
  const newQuery = (depth) => {
    if (depth > 0 && random(5) === 0) {
      const [{ lazy, model }, divisor] = [query(depth - 1), 2 + random(3)];
      // Where equal keys can be told apart, it matters which one the predicate gets.
      const passes = (key) =>
        (domain.rank(key) + (key?.tag ?? 0) + +(typeof key === 'bigint')) % divisor !== 0;
      return {
        lazy: (lazy.toSet ? lazy : unionOf(lazy)).filter(passes),
        model: () => new Map([...model()].filter(([, key]) => passes(key))),
      };
    }
    if (depth === 0 || (depth < 3 && random(3) === 0)) {
      let { collection } = collections[random(5)];
      if (random(4) === 0) collection = collection.range(domain.key(random(30)), domain.key(30 + random(90)));
      const model = () =>
        new Map(
          keysOf(collection)
            .reverse()
            .map((key) => [domain.rank(key), key]),
        );
      return { lazy: random(4) ? collection : collection.reversed(), model };
    }
    const operation = OPERATIONS[random(3)];
    const operands = range(+(operation !== unionOf) + random(4)).map(() => query(depth - 1));
    return {
      lazy: operation(...operands.map(({ lazy }) => lazy)),
      model: () =>
        modelOf(
          operation,
          operands.map(({ model }) => model()),
        ),
    };
  };
  return { collections, query: () => query(3) };
}

const sortedKeys = (model, isWanted = () => true) =>
  [...model]
    .filter(([rank]) => isWanted(rank))
    .sort((a, b) => a[0] - b[0])
    .map(([, key]) => key);

describe.each(effort([...domains, ...lateDomains.map((make) => make(60))], domains.slice(4, 6)))(
  'random queries on $name',
  (domain) => {
    it('read as native maps do, before and after changes', () => {
      const random = randomSource(Number(process.env.SEED ?? 1));
      for (let round = 0; round < effort(25, 10); round++) {
        const { collections, query } = world(domain, random);
        const queries = range(8).map(query);
        for (const { lazy, model } of [...queries, ...queries]) {
          const held = model();
          const keys = sortedKeys(held);
          const built = lazy.toSet();
          built.validate();
          deepStrictEqual(
            [[...lazy], [...built], lazy.first(), lazy.last()],
            [keys, keys, keys[0], keys.at(-1)],
          );
          const limit = random(RANKS);
          deepStrictEqual([lazy.count(), lazy.count(limit)], [keys.length, Math.min(limit, keys.length)]);
          deepStrictEqual(
            range(RANKS).map((rank) => lazy.has(domain.key(rank, 1))),
            range(RANKS).map((rank) => held.has(rank)),
          );
          // The key of rank 0 may be null, which is refused as an upper bound where no key is blank.
          const [low, high] = [random(RANKS), 1 + random(RANKS - 1)];
          const [from, to] = [domain.key(low), domain.key(high)];
          deepStrictEqual(
            [{ gt: from }, { gte: from, lt: to }, { lte: to, reverse: true }, { gt: from, limit: 3 }].map(
              (bounds) => [...lazy.values(bounds)],
            ),
            [
              sortedKeys(held, (rank) => rank > low),
              sortedKeys(held, (rank) => rank >= low && rank < high),
              sortedKeys(held, (rank) => rank <= high).reverse(),
              sortedKeys(held, (rank) => rank > low).slice(0, 3),
            ],
          );
          // The result is independent, so neither change may show on the other side.
          const { flavour, collection } = collections[random(5)];
          flavour.add(collection, domain.key(random(RANKS), random(4))).delete(domain.key(random(RANKS)));
          deepStrictEqual([...built], keys);
          built.deleteWhere(() => random(2));
          collection.validate();
        }
      }
    });

    it('go on through changes that neither add nor delete, and end after one that does', () => {
      const random = randomSource(Number(process.env.SEED ?? 2));
      for (let round = 0; round < effort(60, 10); round++) {
        const { collections, query } = world(domain, random);
        const inner = query();
        const lazy = unionOf(
          inner.lazy,
          differenceOf(unionOf(), ...collections.map(({ collection }) => collection)),
        );
        const reverse = random(2) === 0;
        const iterator = lazy.values({ reverse });
        let isDone = false;
        for (let step = 0, last = reverse ? Infinity : -Infinity; step < 30; step++) {
          // A replacement may change what a filter says, so the next key is worked out anew at each step.
          const nextRank = () =>
            sortedKeys(inner.model(), (rank) => (reverse ? rank < last : rank > last))
              .map(domain.rank)
              .at(reverse ? -1 : 0);
          if (nextRank() === undefined) break;
          const { flavour, collection } = collections[random(5)];
          const cursor = collection.cursorAt(random(collection.size));
          // A clone makes the next write copy a run.
          collection.clone();
          if (cursor.valid && flavour.isMap) cursor.setValue('other');
          else if (cursor.valid) cursor.replace(domain.key(domain.rank(cursor.item), random(4)));
          last = nextRank();
          isDone = last === undefined;
          deepStrictEqual(iterator.next(), { value: inner.model().get(last), done: isDone });
          if (isDone) break;
        }
        if (isDone) continue;
        const { flavour, collection } = collections[random(5)];
        flavour.add(collection, domain.key(RANKS + 1));
        expect(() => iterator.next()).toThrow(ConcurrentModificationError);
      }
    });
  },
);

describe('a comparer', () => {
  const READS = [
    (lazy) => [...lazy],
    (lazy) => [...lazy.values({ lt: { id: 50 }, reverse: true })],
    (lazy) => lazy.toArray(),
    (lazy) => [lazy.count(5), lazy.has({ id: 12 })],
  ];
  let hook;
  const compare = (a, b) => (hook?.(), a.id - b.id);
  const operands = () =>
    [2, 3, 5, 7].map((step, i) =>
      allFlavours[i].of(
        range(60 / step, 0, step).map((id) => ({ id })),
        compare,
        4,
      ),
    );
  const queryOn = ([a, b, c, d]) => differenceOf(intersectionOf(a, unionOf(b, c)), d);

  /** Runs an action with `fault` in its nth comparison, and says whether it came to that one. */
  function withFaultAt(n, fault, action) {
    hook = () => n-- === 0 && fault();
    try {
      action();
    } finally {
      hook = undefined;
    }
    return n < 0;
  }

  it.each(READS)('may not change any operand during %s', (read) => {
    const collections = operands();
    const [lazy, before] = [queryOn(collections), collections.map(keysOf)];
    const expected = read(lazy);
    let n = 0;
    const fault = () => {
      for (const each of collections) expect(() => each.pop()).toThrow(ConcurrentModificationError);
    };
    while (withFaultAt(n, fault, () => expect(read(lazy)).toEqual(expected))) n += 3;
    expect([n > 10, collections.map(keysOf)]).toEqual([true, before]);
    for (const each of collections) expect(each.pop()).toBeDefined();
  });

  it.each(READS)('may read the lazy set, and change other sets, during %s', (read) => {
    const lazy = queryOn(operands());
    const expected = read(lazy);
    const other = set.of([0]);
    const fault = () =>
      expect([read(lazy), unionOf(other).first(), other.add(other.size).size > 1]).toEqual([
        expected,
        0,
        true,
      ]);
    for (const n of range(10, 0, 2))
      expect(withFaultAt(n, fault, () => expect(read(lazy)).toEqual(expected))).toBe(true);
  });

  it('that throws loses no key of an iteration, and leaves nothing locked', () => {
    const collections = operands();
    const lazy = queryOn(collections);
    const fail = () => {
      throw new Error('comparer');
    };
    for (const n of range(60)) {
      const [iterator, seen] = [lazy.values(), []];
      const drain = () => {
        for (const key of iterator) seen.push(key);
      };
      expect(() => withFaultAt(n, fail, drain)).toThrow('comparer');
      drain();
      expect(seen).toEqual(lazy.toArray());
      expect(() => withFaultAt(n, fail, () => lazy.toSet())).toThrow('comparer');
    }
    for (const each of collections) expect(each.pop()).toBeDefined();
  });

  it('may not step the iterator that called it', () => {
    const iterator = queryOn(operands()).values();
    expect(() =>
      withFaultAt(
        0,
        () => iterator.next(),
        () => iterator.next(),
      ),
    ).toThrow(ConcurrentModificationError);
    expect(iterator.next().value).toEqual({ id: 6 });
  });

  it('that lies cannot hang a read or break an operand', () => {
    const random = randomSource(1);
    let isLying = false;
    const liar = (a, b) => (isLying ? random(3) - 1 : a.id - b.id);
    for (const round of range(100)) {
      const sizes = [4, 90, 30, 200].map((size) => size + (round % 7));
      const collections = sizes.map((size, i) =>
        allFlavours[i].of(
          range(size).map((id) => ({ id })),
          liar,
          4,
        ),
      );
      isLying = true;
      // Each key of the first operand may be found in both parts of the union, and then be taken for two.
      const lazy = queryOn(collections);
      for (const keys of [[...lazy], [...lazy.values({ reverse: true })], lazy.toArray()])
        expect(keys.length).toBeLessThanOrEqual(2 * sizes[0]);
      isLying = false;
      for (const each of collections) each.validate();
    }
  });
});

it('sees a change that follows a step which was taken inside a callback of an operand', () => {
  const numbers = set.of([1, 2, 3]);
  const iterator = unionOf(numbers).values();
  numbers.deleteWhere((n) => n === 1 && iterator.next());
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

describe('ten thousand operands', () => {
  const sets = range(effort(10_000, 3000)).map((n) => new OrderedSet([-1, n]));
  const all = [-1, ...range(sets.length)];

  it.each([
    [unionOf, sets, all],
    [intersectionOf, sets, [-1]],
    [differenceOf, [new OrderedSet(all), ...sets.slice(2)], [0, 1]],
  ])('work in %o, given at once or folded', (operation, operands, expected) => {
    const queries = [operation(...operands), operands.reduce((folded, each) => operation(folded, each))];
    if (operation !== differenceOf) queries.push(operands.reduce((folded, each) => operation(each, folded)));
    for (const lazy of queries)
      expect([[...lazy], lazy.toArray(), lazy.has(expected.at(-1)), lazy.last()]).toEqual([
        expected,
        expected,
        true,
        expected.at(-1),
      ]);
  });

  it('are not multiplied by a query that is given twice at each step', () => {
    expect(
      range(200)
        .reduce((folded) => unionOf(folded, folded), sets[0])
        .toArray(),
    ).toEqual([-1, 0]);
  });

  it('may be nested a hundred deep, and no deeper', () => {
    const nest = (depth) =>
      range(depth).reduce((inner, i) => OPERATIONS[i % 3](inner, i % 3 === 2 ? unionOf() : sets[0]), sets[1]);
    expect([[...nest(100)], nest(100).toArray(), nest(100).has(0)]).toEqual([[-1, 0], [-1, 0], true]);
    expect(() => nest(101)).toThrow(
      new RangeError('Lazy sets can be nested only 100 deep. Call toSet() on an inner one.'),
    );
  });
});

describe.each(OPERATIONS)('%o', (operation) => {
  it.each([
    [[1]],
    [new Set([1])],
    [new Map()],
    [undefined],
    [null],
    ['ab'],
    [new RangeSet()],
    [new ValueOrderedMap()],
  ])('refuses %o at the call', (operand) => {
    for (const operands of [[operand], [set.of([1]), operand]]) {
      expect(() => operation(...operands)).toThrow(TypeError);
      expect(() => operation(...operands)).toThrow(/Make an OrderedSet of it/);
    }
  });

  it('refuses different comparers at the call, however they are nested', () => {
    const [rising, falling] = [set.of([1]), set.of([], reverseOrder())];
    expect(() => operation(rising, falling)).toThrow(ComparerMismatchError);
    expect(() => operation(unionOf(), unionOf(rising), intersectionOf(falling))).toThrow(
      ComparerMismatchError,
    );
    const lazy = operation(unionOf(), falling, map.of([], reverseOrder()));
    expect([lazy.comparer, lazy.toSet().comparer]).toEqual([falling.comparer, falling.comparer]);
  });
});

it('needs a first operand, except for a union', () => {
  for (const operation of [intersectionOf, differenceOf])
    expect(() => operation()).toThrow(/at least one operand/);
  const none = unionOf();
  expect([[...none], none.count(), none.has(1), none.first(), none.toSet().add(2).add(1).first()]).toEqual([
    [],
    0,
    false,
    undefined,
    1,
  ]);
});

it('refuses bad bounds and limits at the call', () => {
  const lazy = unionOf(set.of([1]));
  for (const limit of [-1, 0.5, NaN]) expect(() => unionOf().values({ limit })).toThrow(RangeError);
  for (const bounds of [{ limit: null }, { from: 1 }, { gt: NaN }, { lt: 'a' }])
    expect(() => lazy.values(bounds)).toThrow(TypeError);
  expect(() => unionOf().values({ from: 1 })).toThrow(TypeError);
  for (const limit of [-1, 0.5, NaN]) expect(() => lazy.count(limit)).toThrow(RangeError);
  expect(() => lazy.count('1')).toThrow(TypeError);
});

it('finds keys of another kind absent, unless a union would have to hold both', () => {
  const [numbers, words] = [set.of([null, ...range(50)]), multiset.of([null, 'a', 'b'])];
  for (const read of [(lazy) => [...lazy], (lazy) => lazy.toArray()]) {
    expect(
      [intersectionOf(numbers, words), differenceOf(words, numbers, words.rangeFrom('b'))].map(read),
    ).toEqual([[null], ['a']]);
    expect(() => read(unionOf(numbers, words))).toThrow(/different kinds/);
    expect(() => read(unionOf(numbers, differenceOf(words, numbers)))).toThrow(/different kinds/);
    expect(read(unionOf(intersectionOf(numbers, words), numbers)).length).toBe(51);
  }
  expect(() => unionOf(numbers.rangeFrom(0), words.rangeFrom('a')).first()).toThrow(/different kinds/);
  expect(unionOf(numbers).has(NaN)).toBe(false);
});

it.each(flavours)('is an operand of the algebra of a $name, whichever is the larger', (flavour) => {
  const collection = flavour.of([1, 2, 3]);
  for (const lazy of [unionOf(set.of([2])), unionOf(set.of([2]), map.of(range(9, 4)))]) {
    expect([collection.intersection(lazy), collection.difference(lazy)].map(keysOf)).toEqual([[2], [1, 3]]);
    expect(collection.clone().deleteMany(lazy)).toBe(1);
    if (flavour.isMap) continue;
    expect(keysOf(collection.union(lazy))).toEqual([1, 2, 3, ...lazy.values({ gt: 3 })]);
    expect([collection.isSupersetOf(lazy), flavour.of([2]).isProperSubsetOf(lazy)]).toEqual([
      lazy.count() === 1,
      lazy.count() > 1,
    ]);
  }
  expect(() => collection.difference(unionOf(set.of([], reverseOrder())))).toThrow(ComparerMismatchError);
  expect(flavour.of([1], reverseOrder()).difference(unionOf()).size).toBe(1);
  if (!flavour.isMap)
    expect(keysOf(collection.differenceWith(intersectionOf(collection, set.of([2]))))).toEqual([1, 3]);
});

it('shows its first keys, and is equal to another just when its keys are', () => {
  const lazy = unionOf(set.of([2]), map.of([1]));
  expect([inspect(lazy), JSON.stringify(lazy)]).toEqual(['LazySet { 1, 2 }', '[1,2]']);
  expect(inspect(unionOf(set.of(range(500))), { maxArrayLength: 2 })).toBe(
    'LazySet { 0, 1, ... more items }',
  );
  const iterator = lazy.values();
  iterator.next();
  expect([inspect(iterator), [...iterator]]).toEqual(['[Collection Iterator] { 2 }', [2]]);
  expect(lazy).toEqual(intersectionOf(set.of([1, 2])));
  expect(lazy).not.toEqual(intersectionOf(set.of([1, 3])));
  expect([...new Proxy(Object.freeze(lazy), {})]).toEqual([1, 2]);
  expect([...new map.Class([[1, { lazy }]]).cloneContents().get(1).lazy]).toEqual([1, 2]);
});

it.each([false, true])(
  'goes on when a replacement takes the codes of an operand away, if reverse is %s',
  (reverse) => {
    const [evens, odds] = [0, 1].map((start) => set.of(range(20, start, 2), undefined, 4));
    const seen = [];
    for (const key of unionOf(evens, odds).values({ reverse })) {
      if (seen.push(Number(key)) > 3) for (const each of evens.toArray()) evens.add(BigInt(each));
    }
    expect(reverse ? seen.reverse() : seen).toEqual(range(40));
  },
);

it('gives the items that have replaced those on which its streams stand, and those after them', () => {
  const byId = (a, b) => a.id - b.id;
  const [evens, odds] = [0, 1].map((start) =>
    set.of(
      range(4, start, 2).map((id) => ({ id })),
      byId,
    ),
  );
  const keys = unionOf(evens, odds).values();
  keys.next();
  const old = [...evens, ...odds];
  for (const { id } of old) (id % 2 ? odds : evens).clone();
  for (const { id } of old) (id % 2 ? odds : evens).add({ id, isNew: true });
  // An item that has been replaced is the user's to change.
  for (const item of old) item.id = -1;
  expect([...keys]).toEqual(range(7, 1).map((id) => ({ id, isNew: true })));
});

it('goes on when a replacement gives an operand codes', () => {
  const numbers = set.of([1n, 2, 3, 4]).add(1);
  const keys = unionOf(numbers).values();
  expect([keys.next().value, keys.next().value, treeOf(numbers).coding]).toEqual([1, 2, null]);
  numbers.addMany(set.of([3, 4]));
  expect([treeOf(numbers).coding !== null, [...keys]]).toEqual([true, [3, 4]]);
});

it('leaves one watcher with a tree that is given many times', () => {
  const numbers = set.of([1, 2]);
  unionOf(...range(9).map((from) => numbers.rangeFrom(from))).first();
  expect(treeOf(numbers).watchers.length).toBe(1);
});

it('keeps few watchers for abandoned iterators, and still tells each live one of a change', () => {
  const numbers = set.of([1, 2, 3]);
  const iterators = range(100).map(() => unionOf(numbers, numbers).values());
  const stepAll = () => iterators.map((iterator) => iterator.next().value);
  expect(stepAll()).toEqual(Array(100).fill(1));
  expect(treeOf(numbers).watchers.length).toBeLessThanOrEqual(32);
  expect(stepAll()).toEqual(Array(100).fill(2));
  numbers.add(4);
  for (const iterator of iterators) expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

it('stays locked while a filter starts many other reads', () => {
  const numbers = set.of([1, 2]);
  const busy = unionOf(numbers).filter(
    () => (range(100).forEach(() => unionOf(numbers).first()), numbers.pop()),
  );
  expect(() => busy.first()).toThrow(ConcurrentModificationError);
  expect(numbers.size).toBe(2);
});

it('has a finished iterator let go of the operands', async () => {
  const references = range(5).map((id) => new WeakRef({ id }));
  const start = () =>
    unionOf(
      set.of(
        references.map((each) => each.deref()),
        (a, b) => a.id - b.id,
      ),
    ).values();
  const iterator = start();
  expect([...iterator].length).toBe(5);
  expect([await countSurvivors(references, 0), iterator.next().done]).toEqual([0, true]);
});
