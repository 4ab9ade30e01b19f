import {
  compareBy,
  ConcurrentModificationError,
  naturalOrder,
  reverseOrder,
} from '@ordered-collections/core';
import { Summary } from '@ordered-collections/summary';
import { ValueOrderedMap } from '@ordered-collections/value-map';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  itemReadsDuring,
  randomSource,
  range,
  treeOf,
} from '../../../test/support/collections.js';

const sample = () =>
  new ValueOrderedMap([
    ['red', 7],
    ['blue', 9],
    ['green', 7],
  ]);

it('moves an entry to its new value, and stays whole when it cannot', () => {
  const scores = sample().set('red', 12);
  expect(scores.reversed().indexOf('red')).toBe(0);
  for (const bad of [NaN, 'a', [NaN]]) expect(() => scores.set('blue', bad)).toThrow(TypeError);
  expect([scores.get('blue'), scores.indexOf('blue')]).toEqual([9, 1]);
  expect(() => new ValueOrderedMap().set('a', NaN)).toThrow(TypeError);
  expect(() => new ValueOrderedMap(reverseOrder())).toThrow(/before the comparer/);
  expect(
    () =>
      new ValueOrderedMap(
        [
          [1, 3],
          [2, 1],
        ],
        (a, b) => (a > b ? 1 : 0),
      ),
  ).toThrow(/opposite signs/);
});

it('tells keys apart as a native Map does', () => {
  const keys = [{}, {}, NaN, -0, '0', undefined];
  const map = new ValueOrderedMap(keys.map((key) => [key, 1]));
  expect([keys.map((key) => map.indexOf(key)), map.has({}), map.keyAt(3)]).toEqual([range(6), false, 0]);
});

it.each([
  ['arrival', undefined, undefined, 2],
  ['arrival, descending', reverseOrder(), undefined, 3],
  ['a key comparer that ties', (a, b) => a - b, (a, b) => (b >> 1) - (a >> 1), 5],
])('agrees with a sorted array, with ties in the order of %s', (_, byValue, byKey, capacity) => {
  const random = randomSource(capacity);
  const compare = byValue ?? ((a, b) => a - b);
  const whole = new ValueOrderedMap(null, byValue, byKey);
  treeOf(whole).capacity = capacity;
  const [low, high] = [2, 7].sort(compare);
  const inside = (value) => compare(value, low) > 0 && compare(value, high) <= 0;
  const middle = whole.within({ gt: low, lte: high });
  const listing = new Summary({
    empty: [],
    measure: (value, key) => [[key, value]],
    combine: (a, b) => [...a, ...b],
  });
  let all = [];
  const drop = (doomed) => (all = all.filter((entry) => !doomed.includes(entry)));
  for (let step = 0; step < effort(3000, 200); step++) {
    const [isPart, isFlipped] = [random(2), random(2)];
    const map = isFlipped ? (isPart ? middle : whole).reversed() : isPart ? middle : whole;
    const ascending = all.filter(([, value]) => !isPart || inside(value));
    const shown = isFlipped ? ascending.toReversed() : ascending;
    const [key, value, index] = [random(30), random(19) / 2, random(shown.length + 2) - 1];
    const entry = shown.find(([stored]) => stored === key);
    expect([[...map], [...map.keys()], map.size]).toEqual([shown, shown.map(([k]) => k), shown.length]);
    expect([map.get(key), map.has(key), map.indexOf(key)]).toEqual([
      entry?.[1],
      !!entry,
      shown.indexOf(entry),
    ]);
    expect([map.at(index), map.valueAt(index), map.slice(index), map.last()]).toEqual([
      shown.at(index),
      shown.at(index)?.[1],
      shown.slice(index),
      shown.at(-1),
    ]);
    expect([map.clone().toArray(), listing.of(map), [...map.cursorAt()]]).toEqual([shown, ascending, shown]);

    const store = (change) => {
      if (isPart && !inside(value)) return expect(change).toThrow(RangeError);
      change();
      if (all.some(([k, v]) => k === key && v === value)) return;
      all = [...all.filter(([k]) => k !== key), [key, value]].sort(
        (a, b) => compare(a[1], b[1]) || (byKey?.(a[0], b[0]) ?? 0),
      );
    };
    const take = (doomed, result, expected) => (expect(result).toEqual(expected), drop(doomed));
    const CHANGES = [
      ...range(6).map(() => () => store(() => map.set(key, value))),
      () => store(() => map.update(key, (old) => (expect(old).toBe(entry?.[1]), value))),
      () =>
        entry
          ? expect(map.getOrInsert(key, value)).toBe(entry[1])
          : store(() => map.getOrInsertComputed(key, () => value)),
      () => take([entry], map.delete(key), !!entry),
      () => take([shown[0]], map.shift(), shown[0]),
      () => take([shown.at(-1)], map.pop(), shown.at(-1)),
      () => take([shown.at(index)], map.cursorAt(index).delete(), !!shown.at(index)),
      () => shown[index] && take([shown[index]], map.removeAt(index), shown[index]),
      () =>
        random(4) || take(shown.slice(index, -1), map.deleteSlice(index, -1), shown.slice(index, -1).length),
      () => random(9) || take(shown, map.clear(), undefined),
      () => map.clone().set(key, 99).clear(),
    ];
    CHANGES[random(CHANGES.length)]();
    whole.validate();
  }
});

it('is as it was whenever a comparer throws or changes it', () => {
  const changes = [
    (map) => map.set(2, 4),
    (map) => map.set(2, 0),
    (map) => map.set(99, 1),
    (map) => map.delete(5),
    (map) => map.within({ gt: 0 }).clear(),
    (map) => map.within({ gt: 0 }).update(1, () => 3),
  ];
  for (const change of changes) {
    for (const interrupt of [() => expect.fail('injected'), (map) => map.set(3, 9), (map) => map.pop()]) {
      for (let fuse = 1, left = 0; left <= 0; fuse++) {
        left = -1;
        const compare = (a, b) => (--left === 0 && interrupt(map), a - b);
        const map = new ValueOrderedMap(null, compare, compare);
        treeOf(map).capacity = 3;
        for (const key of range(12)) map.set(key, key % 3);
        const before = map.toArray();
        left = fuse;
        try {
          change(map);
          expect(left).toBeGreaterThan(0);
        } catch (error) {
          expect(error instanceof ConcurrentModificationError || error.message === 'injected').toBe(true);
          expect(map.toArray()).toEqual(before);
          map.validate();
        }
      }
    }
  }
});

it('finds a key among ties in O(log n)', () => {
  const compare = countingComparer();
  const map = new ValueOrderedMap(
    range(5000).map((key) => [key, 1]),
    compare,
  );
  expect(compare.during(() => map.set(2500, 2).indexOf(1234))).toBeLessThan(100);
  expect(compare.during(() => map.get(7))).toBe(0);
});

it('leaves a cursor in the gap when its entry moves', () => {
  const scores = sample();
  const cursor = scores.cursorAt(1);
  scores.set('green', 7);
  expect([cursor.key, cursor.value]).toEqual(['green', 7]);
  cursor.setValue(20);
  expect([cursor.valid, cursor.peekNext(), scores.last()]).toEqual([false, ['blue', 9], ['green', 20]]);
  expect(() => cursor.setValue(1)).toThrow(RangeError);
});

it('can still delete an entry whose value was changed in place', () => {
  const dates = range(40).map((n) => new Date(n));
  const map = new ValueOrderedMap(dates.entries());
  dates[3].setTime(99);
  expect(() => map.validate()).toThrow(/index 4/);
  expect(map.delete(3)).toBe(true);
  map.validate();
});

it('prints, copies and round-trips, with ties in their order', () => {
  const text = JSON.stringify(sample());
  expect(text).toBe('[["red",7],["green",7],["blue",9]]');
  expect(new ValueOrderedMap(JSON.parse(text))).toStrictEqual(sample());
  expect(inspect(sample().within({ gt: 7 }))).toBe("ValueOrderedMap(1) { 'blue' => 9 }");
  expect(
    sample()
      .cloneContents((score) => -score)
      .toString(),
  ).toBe('{blue => -9, red => -7, green => -7}');
  const seen = [];
  sample().forEach(function (value, key) {
    this.push(`${key}${value}`);
  }, seen);
  expect(seen).toEqual(['red7', 'green7', 'blue9']);
});

it.each([compareBy((job) => job.due), (a, b) => a.due - b.due])(
  'moves a value that was changed in place and stored again, case %#',
  (order) => {
    const random = randomSource(1);
    const jobs = new ValueOrderedMap(null, order);
    treeOf(jobs).capacity = 4;
    for (const key of range(40)) jobs.set(key, { due: key });
    for (let step = 0; step < effort(1500, 100); step++) {
      const [key, due] = [random(40), random(30)];
      const change = (job) => Object.assign(job, { due });
      const isNew = jobs.get(key).due !== due;
      const way = random(4);
      if (way === 0) jobs.set(key, change(jobs.get(key)));
      else if (way === 1) jobs.set(key, { ...change(jobs.get(key)) });
      else if (way === 2) jobs.update(key, change);
      else ((cursor) => cursor.setValue(change(cursor.value)))(jobs.cursorAt(jobs.indexOf(key)));
      jobs.validate();
      const dues = [...jobs.values()].map((job) => job.due);
      expect([dues, dues[jobs.indexOf(key)], jobs.size]).toEqual([dues.toSorted((a, b) => a - b), due, 40]);
      if (way === 2 && isNew) expect(jobs.indexOf(key)).toBe(dues.lastIndexOf(due));
    }
  },
);

it('updates a value in place without a scan', () => {
  const jobs = new ValueOrderedMap(
    range(5000).map((due) => [due, { due }]),
    (a, b) => a.due - b.due,
  );
  expect(itemReadsDuring(jobs, () => jobs.update(4000, (job) => ((job.due = -1), job)))).toBeLessThan(900);
  expect(jobs.indexOf(4000)).toBe(0);
});

it('refuses at once a key or a value that a later search could not place', () => {
  const map = new ValueOrderedMap([['a', 1]], null, naturalOrder);
  expect(() => map.set({}, 2)).toThrow(/Cannot order/);
  expect(map.toArray()).toEqual([['a', 1]]);
  const pairs = new ValueOrderedMap(
    [['a', [1, 1]]],
    compareBy(
      ([x]) => x,
      ([, y]) => y,
    ),
  );
  expect(() => pairs.set('b', [2, NaN])).toThrow(/Cannot order NaN/);
});

it('computes a value for the key 0, not -0', () => {
  expect(new ValueOrderedMap().getOrInsertComputed(-0, (key) => key)).toBe(0);
});

it('has the cursor of a view outlive a change of the kind of value', () => {
  const scores = sample();
  const cursor = scores.within({ gt: 1 }).cursorAt();
  scores.clear();
  scores.set('red', 'high');
  expect([cursor.valid, cursor.moveNext()]).toEqual([false, false]);
});

it('refuses a key that the native Map has no room for, and stays as it was', () => {
  const scores = new ValueOrderedMap([['a', 1]]);
  const keys = scores.keys();
  const native = Object.getOwnPropertyDescriptors(Map.prototype);
  const attempt = (key, value) => {
    Object.defineProperty(Map.prototype, 'size', { get: () => 2 ** 24 });
    Map.prototype.set = function (added, entry) {
      if (added === 'too many') throw new RangeError('Map maximum size exceeded');
      return native.set.value.call(this, added, entry);
    };
    try {
      return scores.set(key, value);
    } finally {
      Object.defineProperties(Map.prototype, native);
    }
  };
  expect(() => attempt('too many', 2)).toThrow(/full at 16777216. Split the data/);
  expect(() => attempt('b', 'another kind')).toThrow(TypeError);
  scores.validate();
  expect([[...keys], scores.size, scores.has('too many'), scores.last()]).toEqual([
    ['a'],
    1,
    false,
    ['a', 1],
  ]);
  expect(attempt('b', 0).indexOf('b')).toBe(0);
  scores.validate();
});

it('iterates the entries whose values lie within bounds', () => {
  const scores = new ValueOrderedMap([
    ['a', 1],
    ['b', 2],
    ['c', 2],
    ['d', 3],
  ]);
  expect([...scores.keys({ gte: 2, reverse: true })]).toEqual(['d', 'c', 'b']);
  expect([...scores.reversed().values({ lt: 3, reverse: true })]).toEqual([1, 2, 2]);
  expect([...scores.within({ gt: 1 }).entries({ lte: 2 })]).toEqual([
    ['b', 2],
    ['c', 2],
  ]);
  expect(() => scores.keys({ gte: 'a' })).toThrow(TypeError);
});

it('takes from the ends of a view, and of nothing', () => {
  const make = () =>
    new ValueOrderedMap([
      ['a', 1],
      ['b', 2],
      ['c', 3],
    ]);
  expect([
    make().within({ gt: 1 }).shift(),
    make().within({ lt: 3 }).pop(),
    make().reversed().shift(),
  ]).toEqual([
    ['b', 2],
    ['b', 2],
    ['c', 3],
  ]);
  expect([new ValueOrderedMap().shift(), new ValueOrderedMap().pop()]).toEqual([undefined, undefined]);
});

it('has a clone that finds every key', () => {
  const copy = new ValueOrderedMap([
    ['a', 1],
    ['b', 2],
  ]).clone();
  expect([copy.get('a'), copy.indexOf('b'), copy.delete('a'), copy.size]).toEqual([1, 1, true, 1]);
});

it('puts a value that update changes in place after those that it now ties with, and keeps one that it leaves', () => {
  const make = (...scores) => new ValueOrderedMap(scores.map((score, key) => [key, [score]]));
  const keysAfter = (map, score) => (map.update(0, (value) => value.fill(score)), [...map.keys()]);
  expect([
    keysAfter(make(1, 2), 2),
    keysAfter(make(2, 2), 2),
    keysAfter(make(1, 3), 2),
    keysAfter(make(1), 2),
  ]).toEqual([[1, 0], [0, 1], [0, 1], [0]]);
});

it('refuses a value or a bound that it cannot place, even when it is empty', () => {
  for (const bad of [NaN, {}]) {
    const map = new ValueOrderedMap();
    expect(() => map.set('a', bad)).toThrow(TypeError);
    expect(() => map.within({ gt: bad })).toThrow(TypeError);
    expect(map.size).toBe(0);
  }
  expect(() => new ValueOrderedMap([['a', 1]]).within({ gt: 'a' })).toThrow(/different kinds/);
});
