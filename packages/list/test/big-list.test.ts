import { ConcurrentModificationError, OrderedSet } from '@ordered-collections/core';
import { BigList } from '@ordered-collections/list';
import { Summary } from '@ordered-collections/summary';
import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { effort, nodesOf, randomSource, range, treeOf } from '../../../test/support/collections.js';
import { countSurvivors } from '../../../test/support/garbage.js';

function listOf(items, capacity) {
  const list = new BigList();
  treeOf(list).capacity = capacity;
  return list.insertMany(0, items);
}

it.each([2, 3, 5, 9, 128])('agrees with an array at run capacity %i, with its clones held', (capacity) => {
  const random = randomSource(capacity);
  const sum = Summary.sum((item) => item || 0);
  const fresh = (items) => [listOf(items, capacity), items];
  const pool = range(4).map((n) => fresh(range(n * 9)));
  const someItem = () => [NaN, undefined, random(99), random(99)][random(4)];
  for (let step = 0; step < effort(3000, 300); step++) {
    const [list, array] = pool[random(4)];
    const [other, otherArray] = pool[random(4)];
    const items = range(random(2 * capacity)).map(someItem);
    const [item, at, index] = [someItem(), random(array.length + 1), random(array.length)];
    const edges = range(random(3)).map(() => random(2 * array.length + 3) - array.length - 1);
    const keep = (...twin) => (pool[random(4)] = twin);
    const both = (name, ...args) => expect(list[name](...args)).toBe(array[name](...args));
    const spliced =
      edges.length < 2 ? edges : [edges[0], [undefined, edges[1], random(3)][random(3)], ...items];
    const ACTIONS = [
      () => (list.insertAt(at, item), array.splice(at, 0, item)),
      () => (list.insertMany(at, items), array.splice(at, 0, ...items)),
      () => (list.insertMany(at, other), array.splice(at, 0, ...otherArray)),
      () => array.length > 0 && (list.setAt(index, item), (array[index] = item)),
      () => array.length > 0 && expect(list.removeAt(index)).toBe(array.splice(index, 1)[0]),
      () => both('push', ...items),
      () => both('unshift', ...items),
      () => items.forEach(() => both('pop')),
      () => items.forEach(() => both('shift')),
      () => {
        const doomed = range(array.length).slice(...edges);
        expect(list.deleteSlice(...edges)).toBe(array.splice(doomed[0], doomed.length).length);
      },
      () => expect(list.splice(...spliced)).toEqual(array.splice(...spliced)),
      () => keep(list.toSpliced(...spliced), array.toSpliced(...spliced)),
      () => array.length > 0 && keep(list.with(index - array.length, item), array.with(index, item)),
      () => keep(new BigList(list), [...array]),
      () => keep(list.concat(other.reversed()), array.concat(otherArray.toReversed())),
      () => keep(list.clone(), [...array]),
      () => keep(list.sublist(...edges), array.slice(...edges)),
      () => keep(list.concat(other, items, list), array.concat(otherArray, items, array)),
      () => keep(list.sublist(at).concat(list.sublist(0, at)), [...array.slice(at), ...array.slice(0, at)]),
    ];
    ACTIONS[random(ACTIONS.length)]();
    deepStrictEqual(
      [
        list.at(edges[0]),
        list.first(),
        list.last(),
        list.slice(...edges),
        list.has(item),
        list.indexOf(item),
        list.lastIndexOf(item),
        list.reversed().slice(...edges),
        sum.ofSlice(list, ...edges),
      ],
      [
        array.at(edges[0]),
        array[0],
        array.at(-1),
        array.slice(...edges),
        array.includes(item),
        array.findIndex((each) => Object.is(each, item)),
        array.findLastIndex((each) => Object.is(each, item)),
        array.toReversed().slice(...edges),
        array.slice(...edges).reduce((total, each) => total + (each || 0), 0),
      ],
    );
    pool.forEach(([each, expected], i) => {
      each.validate();
      deepStrictEqual([[...each], each.size], [expected, expected.length]);
      if (expected.length > 40 * capacity || expected.length > 600) pool[i] = fresh(range(9));
    });
  }
});

it.each([2, 5])('splits at every index and joins the other way round, at run capacity %i', (capacity) => {
  for (const size of range(40)) {
    const list = listOf([], capacity);
    for (const item of range(size)) list[item % 3 ? 'push' : 'unshift'](item);
    const items = list.toArray();
    for (const at of range(size + 1)) {
      const joined = list.sublist(at).concat(list.sublist(0, at));
      joined.validate();
      deepStrictEqual(joined.toArray(), [...items.slice(at), ...items.slice(0, at)]);
    }
  }
});

it('gives the top of a row, and finds rows, by a summary', () => {
  const rows = new BigList([20, 30, 40]).insertAt(1, 15);
  const height = Summary.sum();
  expect([height.ofSlice(rows, 0, 3), height.of(rows.setAt(0, 10))]).toEqual([65, 95]);
  expect(height.find(rows, (bottom) => bottom > 25)).toEqual({ item: 30, index: 2, before: 25 });
  expect([...Summary.max().filter(rows, (most) => most > 20)]).toEqual([30, 40]);
});

it('refuses to pass 2^31 - 1 items, and stays whole', () => {
  const list = new BigList(range(1024));
  while (list.size < 2 ** 30) list.insertMany(list.size >> 1, list);
  for (const grow of [() => list.concat(list), () => list.insertMany(5, list)])
    expect(grow).toThrow(/at most 2147483647/);
  list.insertMany(0, list.sublist(2));
  for (const grow of [
    () => list.push(1, 2),
    () => list.unshift(1, 2),
    () => list.splice(1, 1, 1, 2, 3),
    () => list.insertMany(9, [1, 2]),
  ])
    expect(grow).toThrow(RangeError);
  expect([list.push(-1), list.first(), list.last()]).toEqual([2 ** 31 - 1, 2, -1]);
  expect(() => list.insertAt(7, 0)).toThrow(RangeError);
});

it('shares storage when it splits and joins', () => {
  const list = new BigList(range(100_000));
  const known = new Set(nodesOf(list));
  const joined = list.sublist(33_333).concat(list.sublist(0, 33_333));
  expect(nodesOf(joined).filter((node) => !known.has(node)).length).toBeLessThan(90);
});

it('is as it was when a source or a comparer throws, or changes it', () => {
  const list = listOf(range(9), 2);
  const faults = [
    [() => expect.fail('injected'), /injected/],
    ...['pop', 'clear', 'push'].map((name) => [() => list[name]('item'), ConcurrentModificationError]),
  ];
  for (const [fault, error] of faults) {
    function* source() {
      yield* range(5);
      fault();
    }
    const attempts = [
      () => list.insertMany(3, source()),
      () => list.concat([1], source()),
      () => list.binarySearchBy(fault),
      () => list.binarySearch(1, fault),
    ];
    for (const attempt of attempts) expect(attempt).toThrow(error);
  }
  for (const bad of [-1, 10, 1.5, NaN]) {
    for (const name of ['setAt', 'insertAt', 'insertMany', 'removeAt', 'elementAt'])
      expect(() => list[name](bad, [1])).toThrow(RangeError);
  }
  for (const attempt of [() => list.concat(5), () => list.insertMany(0), () => new BigList(5)])
    expect(attempt).toThrow(/iterable/);
  list.validate();
  expect([list.toArray(), list.binarySearch(4), list.binarySearch(4.5)]).toEqual([range(9), 4, ~5]);
});

it('fails fast after an addition or a deletion, but not after setAt', () => {
  const changes = [
    (l) => l.push(1),
    (l) => l.shift(),
    (l) => l.insertMany(1, [1]),
    (l) => l.deleteSlice(1),
    (l) => l.clear(),
  ];
  for (const change of changes) {
    const list = new BigList(range(30));
    const items = list[Symbol.iterator]();
    change(list);
    expect(() => items.next()).toThrow(ConcurrentModificationError);
    expect(() => new BigList(range(30)).forEach((_, __, own) => change(own))).toThrow(
      ConcurrentModificationError,
    );
  }
  const list = listOf(range(9), 2);
  const seen = [];
  list.forEach(function (item, index) {
    this.push(item);
    list.clone();
    if (index < 8) list.setAt(index + 1, -index).insertMany(0, []);
  }, seen);
  expect(seen).toEqual([0, -0, ...range(7, -1, -1)]);
});

it('prints, compares and round-trips', () => {
  const list = new BigList(['b', null, 'a']);
  expect([inspect(list), `${list}`, JSON.stringify(list)]).toEqual([
    "BigList(3) { 'b', null, 'a' }",
    '{b, null, a}',
    '["b",null,"a"]',
  ]);
  expect(new BigList(JSON.parse(JSON.stringify(list)))).toStrictEqual(list);
  expect(new BigList(list).setAt(0, 'c')).not.toEqual(list);
});

it('lets go of what is removed', async () => {
  const references = range(200).map((id) => new WeakRef({ id }));
  const list = listOf(
    references.map((reference) => reference.deref()),
    8,
  );
  list.deleteSlice(13, 150);
  range(20).forEach((n) => list.removeAt(n));
  expect(await countSurvivors(references, 43)).toBe(list.size);
});

it('iterates its items and entries as an array does, and fails fast', () => {
  const list = new BigList(['a', 'b']);
  for (const name of ['values', 'entries']) {
    const [iterator, expected] = [list[name](), [...list.toArray()[name]()]];
    inspect(iterator);
    expect([...iterator]).toEqual(expected);
  }
  for (const iterator of [list.values(), list.entries(), list.reversed()[Symbol.iterator]()]) {
    list.push('c');
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  }
});

it('refuses a new version at an index that it lacks', () => {
  for (const index of [2, -3, Infinity]) expect(() => new BigList([1, 2]).with(index, 0)).toThrow(RangeError);
  expect(new BigList([1, 2]).with(1.5, 0).toArray()).toEqual([1, 0]);
});

it('gives set algebra its items, and not its indexes', () => {
  const [set, list] = [new OrderedSet([0, 7]), new BigList([7, 8, 9])];
  expect([set.union(list).toArray(), set.intersection(list).toArray(), set.isDisjointFrom(list)]).toEqual([
    [0, 7, 8, 9],
    [7],
    false,
  ]);
});

it('finds every item, from either end, as the loop for NaN and undefined would', () => {
  const items = range(400).map((n) => n % 300);
  const list = listOf(items, 40);
  for (const index of [390, 200, 41, 0]) list.insertAt(index, list.removeAt(index));
  expect(range(302, -1).map((n) => [list.indexOf(n), list.lastIndexOf(n)])).toEqual(
    range(302, -1).map((n) => [items.indexOf(n), items.lastIndexOf(n)]),
  );
  expect([list.has(undefined), list.has(-0)]).toEqual([false, true]);
});

it('is as it was if a splice is refused', () => {
  const list = new BigList([1, 2, 3]);
  for (const args of [
    [0, 1],
    [0, 1, 9],
    [0, 0, 9],
  ])
    expect(() => list.binarySearchBy(() => list.splice(...args).length)).toThrow(ConcurrentModificationError);
  expect(list.toArray()).toEqual([1, 2, 3]);
});
