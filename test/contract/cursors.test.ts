import { compareBy, ConcurrentModificationError, OrderedSet } from '@ordered-collections/core';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  countingComparer,
  effort,
  keysOf,
  multiset,
  randomSource,
  range,
  set,
} from '../support/collections.js';
import { TwinCursor } from '../support/cursor-model.js';
import { lateDomains, plainRecords } from '../support/domains.js';
import { inPlaceAlgebra, writes } from '../support/operations.js';
import { Twin } from '../support/twin.js';

const record = (comparer) => ({ ...plainRecords, comparer });
const SIDES = [undefined, 'floor', 'ceiling', 'lower', 'higher'];
const stateOf = (cursor) => [cursor.valid, cursor.peekPrevious(), cursor.peekNext()];

describe.each(allFlavours)('a cursor on a $name', (flavour) => {
  const { item } = flavour;

  it.each([
    [2, record((a, b) => a.id - b.id)],
    [3, record(compareBy((key) => key.id))],
    [9, record(compareBy((key) => `${key.id + 200}`))],
    [4, { key: (rank) => rank >> 2, rank: (key) => key }],
    ...lateDomains.map((make) => [5, make(12)]),
  ])('agrees with the model through every change, at capacity %i, case %#', (capacity, plain) => {
    const random = randomSource(capacity);
    // Keys and values come from small pools, so that many entries look alike.
    const domain = { ...plain, key: (rank) => plain.key(rank, random(2)) };
    const someItem = () => item(domain.key(random(24)), random(2));
    const whole = Twin.empty(flavour, domain, capacity);
    const middle = whole.call('range', domain.key(5), domain.key(18));
    const views = [
      whole,
      whole.call('reversed'),
      middle,
      middle.call('reversed'),
      whole.call('rangeBy', (key) => (domain.rank(key) >> 3) - 1),
    ];
    const cursorOn = ({ real, model }) => {
      const index = random(30) - 15;
      return new TwinCursor(real.cursorAt(index), model, index < 0 ? index + model.size : index);
    };
    const cursors = views.map(cursorOn);
    const change = () => {
      const draw = {
        rank: random(24),
        other: random(24),
        tag: random(4),
        ranks: range(4).map(() => random(24)),
      };
      const calls = [...writes(flavour, domain, draw), ...inPlaceAlgebra(flavour, range(9).map(someItem))];
      const [name, args] = calls[random(calls.length)];
      views[random(5)].call(name, ...args);
    };
    const ACTIONS = [
      change,
      change,
      () => whole.call(`${flavour.adder}Many`, range(3).map(someItem)),
      () => whole.real.clone(),
      (cursor) => cursor.move(1),
      (cursor) => cursor.move(1),
      (cursor) => cursor.move(-1),
      (cursor) => cursor.delete(),
      (cursor) => cursor.seek(domain.key(random(26) - 1), SIDES[random(5)]),
      (cursor) => (cursor.real = cursor.real.clone()),
      (cursor, i) => (cursors[i] = cursorOn(views[i])),
      (cursor) =>
        cursor.replace(domain.key((cursor.end ? 0 : domain.rank(cursor.key)) + random(3) - 1), random(2)),
      () => {
        const args = flavour.isMap ? someItem() : [someItem()];
        const real = whole.real[`${flavour.adder}Cursor`](...args);
        whole.model[flavour.adder](...args);
        cursors[0] = new TwinCursor(real, whole.model, whole.model.lastIndexOf(args[0]));
      },
    ];
    for (let step = 0; step < effort(2500, 200); step++) {
      const i = random(5);
      ACTIONS[random(ACTIONS.length)](cursors[i], i);
      // The others are left behind for several changes.
      cursors[random(5)].check();
      whole.check();
    }
  });

  it('is left in the gap when its item is deleted', () => {
    const collection = flavour.of([10, 20, 30, 40]);
    const cursor = collection.cursor(20);
    flavour.add(collection, 25).delete(20);
    expect([...stateOf(cursor), cursor.index]).toEqual([false, item(10), item(25), ~1]);
    flavour.add(collection, 20);
    expect(cursor.valid).toBe(!flavour.isMulti);
  });

  it('iterates in the direction of its view, and meets every item ahead', () => {
    expect([...flavour.of([1, 2, 3, 4]).reversed().cursor(3)]).toEqual(flavour.items([3, 2, 1]));
    for (const view of [(c) => c, (c) => c.reversed()]) {
      const collection = flavour.of([1, 7, 7, 7, 9], undefined, 2);
      const expected = view(collection).toArray();
      const cursor = view(collection).cursorAt();
      expect(Array.from(cursor, (met) => (cursor.delete(), met))).toEqual(expected);
      expect(collection.size).toBe(0);
    }
  });

  it('calls no comparer to peek, count or delete, and at most one for a step among equals', () => {
    const compare = countingComparer();
    const cursor = flavour
      .of(
        range(300).map((n) => n >> 1),
        compare,
        8,
      )
      .range(5, 100)
      .cursorAt();
    const use = () => cursor.index % 3 === 0 && cursor.peekNext() && cursor.peekPrevious() && cursor.delete();
    for (const move of ['moveNext', 'movePrevious']) {
      do {
        expect(compare.during(use)).toBe(0);
        expect(compare.during(() => cursor[move]())).toBeLessThanOrEqual(+flavour.isMulti);
      } while (cursor.valid);
    }
    expect(cursor.index).toBe(~0);
  });

  it('keeps its place if a comparer throws, and cannot change a locked collection', () => {
    let hook = () => {};
    const collection = flavour.of([1, 2, 3], (a, b) => (hook(), a - b));
    const cursor = collection.rangeFrom(0).cursor(2);
    collection.shift();
    hook = () => expect.fail('injected');
    expect(() => cursor.moveNext()).toThrow('injected');
    expect(() => cursor.seek(3)).toThrow('injected');
    hook = () => {};
    expect(cursor.item).toEqual(item(2));
    for (const change of [
      () => cursor.delete(),
      () => (flavour.isMap ? cursor.setValue(0) : cursor.replace(2)),
    ]) {
      expect(() => collection.deleteWhere(change)).toThrow(ConcurrentModificationError);
    }
    expect([cursor.item, keysOf(collection)]).toEqual([item(2), [2, 3]]);
  });

  it('outlives a change of the kind of key, and refuses a bad side or key', () => {
    const collection = flavour.of([1]);
    const cursor = collection.cursorAt();
    expect(() => cursor.seek(1, 'left')).toThrow(/'floor', 'ceiling'/);
    expect(() => collection.cursor(NaN)).toThrow(TypeError);
    collection.clear();
    flavour.add(collection, 'a');
    expect(stateOf(cursor)).toEqual([false, undefined, item('a')]);
  });

  it.each([
    ['a range', undefined, (c) => c.range('a', 'c')],
    ['a prefix', undefined, (c) => c.withPrefix('a').reversed()],
    ['a range under a selector', compareBy((key) => key), (c) => c.rangeTo('c')],
  ])('is invalid in %s while the keys are of another kind', (_, comparer, viewOf) => {
    const collection = flavour.of(['a'], comparer);
    const cursors = [viewOf(collection).cursorAt(), viewOf(collection).cursorAt(9)];
    collection.clear();
    flavour.add(collection, 1);
    for (const cursor of cursors)
      expect([...stateOf(cursor), cursor.moveNext()]).toEqual([false, undefined, undefined, false]);
    collection.clear();
    flavour.add(collection, 'ab');
    expect([cursors[0].movePrevious(), cursors[0].item]).toEqual([true, item('ab')]);
  });

  it('follows its item when the source of a bulk change makes it', () => {
    const collection = flavour.of([5, 7]);
    let cursor;
    flavour.addMany(
      collection,
      (function* () {
        cursor = collection.cursor(7);
        yield* flavour.items([1, 6]);
      })(),
    );
    expect([cursor.index, cursor.item]).toEqual([3, item(7)]);
  });

  it('is named as a way to change while iterating', () => {
    const collection = flavour.of([1, 2]);
    expect(() => collection.forEach(() => collection.pop())).toThrow(/cursor/);
  });
});

describe.each([undefined, (a, b) => a - b])('among equal primitives, under %s', (comparer) => {
  it.each([0, 1, 2, 3])('a cursor keeps its offset %i', (offset) => {
    const collection = multiset.of([1, 2, 7, 7, 7, 7, 9], comparer, 2);
    const stepped = collection.cursorAt(-1);
    range(4 - offset).forEach(() => stepped.movePrevious());
    const cursors = [collection.cursorAt(2 + offset), stepped];
    collection.add(7).deleteMany([1, 2]);
    expect(cursors.map(({ index }) => index)).toEqual([offset, offset]);
  });

  it('a loop that deletes by key meets them all from the end', () => {
    const collection = multiset.of([7, 7, 7], comparer);
    expect(Array.from(collection.reversed().cursorAt(), (n) => collection.delete(n))).toEqual([
      true,
      true,
      true,
    ]);
  });
});

it('leaves a gap among equal objects just before the next that stays', () => {
  const [a, b, c, d] = [...'abcd'].map((name) => ({ name, id: 5 }));
  for (const doomed of [[c], [b, c]]) {
    const collection = multiset.of([a, b, c, d], (x, y) => x.id - y.id);
    const cursor = collection.cursorAt(2);
    collection.deleteMany(doomed);
    expect([cursor.index, cursor.peekNext()]).toEqual([~(3 - doomed.length), d]);
  }
});

it('replaces an item without ending an iteration, unless it may have left that range', () => {
  const numbers = set.of([10, 20, 30]);
  const view = numbers.rangeTo(22);
  const [all, some] = [numbers.values(), view.values()];
  const cursor = numbers.cursor(20);
  expect(() => cursor.replace(30)).toThrow(/30 does not belong before 30/);
  expect(() => cursor.replace(NaN)).toThrow(TypeError);
  cursor.replace(25n);
  expect([[...all], view.toArray()]).toEqual([[10, 25n, 30], [10]]);
  expect(() => some.next()).toThrow(ConcurrentModificationError);
  numbers.validate();
});

it('shows a cursor and its iterator without moving it', () => {
  const cursor = new OrderedSet([1, 2]).cursorAt();
  expect([inspect(cursor[Symbol.iterator]()), inspect(cursor)]).toEqual([
    '[Collection Iterator] { 1, 2 }',
    'Cursor { index: 0, item: 1 }',
  ]);
});

it('moves a clone apart from its original', () => {
  const cursor = set.of([1, 2, 3]).cursorAt(1);
  const copy = cursor.clone();
  expect([cursor.moveNext(), copy.item, copy.movePrevious(), cursor.item]).toEqual([true, 2, true, 3]);
});

it('prints within the depth, and stops at a cycle', () => {
  const jobs = new OrderedSet((a, b) => a.id - b.id);
  const job = { id: 1 };
  job.handle = jobs.addCursor(job);
  expect(inspect(job, { depth: 0 })).toBe('{ id: 1, handle: [Cursor] }');
  expect(inspect(job, { depth: 1 })).toBe('{ id: 1, handle: Cursor { index: 0, item: [Object] } }');
  job.rest = job.handle[Symbol.iterator]();
  job.list = jobs.asList();
  for (const depth of [2, 9, null]) expect(inspect(job, { depth }).length).toBeLessThan(3000);
});

it('reads O(log n) of a bulk change to catch up with it', () => {
  const collection = set.of(range(20_000));
  const cursors = range(20, 1, 998).map((index) => collection.cursorAt(index));
  collection.deleteWhere((n) => n % 2 === 0);
  const { record } = cursors[0].page;
  let reads = 0;
  record.pairs = new Proxy(record.pairs, { get: (pairs, key) => (reads++, pairs[key]) });
  expect(cursors.map((cursor) => cursor.index)).toEqual(range(20, 0, 499));
  expect(reads).toBeLessThan(cursors.length * 100);
});

describe.each(allFlavours)('a cursor of a $name that has fallen far behind', (flavour) => {
  const churn = (collection) => range(200).forEach((n) => flavour.add(collection, 1000 + n).delete(1000 + n));

  it('is in the gap of its deleted key', () => {
    const collection = flavour.of([10, 20, 30]);
    const cursor = collection.cursor(20);
    collection.delete(20);
    churn(collection);
    expect([cursor.valid, cursor.peekPrevious(), cursor.peekNext()]).toEqual([
      false,
      ...flavour.items([10, 30]),
    ]);
  });

  it('passes on what its comparer throws, and catches up at its next use', () => {
    let isBroken = false;
    const collection = flavour.of([10, 20], (a, b) => (isBroken ? expect.fail('injected') : a - b));
    const cursor = collection.cursor(20);
    collection.delete(20);
    churn(collection);
    isBroken = true;
    expect(() => cursor.valid).toThrow('injected');
    isBroken = false;
    expect(cursor.peekPrevious()).toEqual(flavour.item(10));
  });
});

it.each(allFlavours)('stores through a cursor only within the bounds of a $name', (flavour) => {
  const collection = flavour.of([1, 5]);
  expect(() => collection.rangeFrom(3)[`${flavour.adder}Cursor`](2, 'v')).toThrow(RangeError);
  expect(collection.size).toBe(2);
});
