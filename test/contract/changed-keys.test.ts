// A key that is changed in place may cost wrong look-ups, but never the structure or the items.
import { compareBy, OrderedSet, reverseOrder } from '@ordered-collections/core';
import { ok, strictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import { allFlavours, effort, keysOf, randomSource, range, set } from '../support/collections.js';
import { derivations, inPlaceAlgebra, pureAlgebra, reads, writes } from '../support/operations.js';

const record = (comparer) => ({
  comparer,
  key: (n) => ({ n }),
  rank: (key) => key.n,
  change: (key, n) => (key.n = n),
});
const ORDERS = {
  Dates: { key: (n) => new Date(n), rank: Number, change: (key, n) => key.setTime(n) },
  pairs: { key: (n) => [n, 0], rank: ([n]) => n, change: (key, n) => (key[0] = n) },
  'arrays of strings': {
    key: (n) => [`${n + 500}`],
    rank: ([n]) => n - 500,
    change: (key, n) => (key[0] = `${n + 500}`),
  },
  'a selected number': record(compareBy((key) => key.n)),
  'selectors that share codes': record(
    compareBy(
      (key) => new Date(key.n >> 2),
      (key) => key.n,
    ),
  ),
  'a reversed selector': record(reverseOrder(compareBy((key) => -key.n))),
  'a comparer': record((a, b) => a.n - b.n),
};

/** Calls a member, which may refuse what it takes to be out of range. */
function attempt(action) {
  try {
    const result = action();
    return result?.next ? [...result] : result;
  } catch (error) {
    if (!(error instanceof RangeError && /range|empty|belong|gap/.test(error.message))) throw error;
    return undefined;
  }
}

function checkWhole(collection) {
  strictEqual([...collection].length, collection.size);
  strictEqual(collection.toArray().length, collection.size);
  ok(keysOf(collection).every((key) => typeof key === 'object'));
  try {
    collection.validate();
  } catch (error) {
    if (!error.message.startsWith('Out of order')) throw error;
  }
}

describe.each(allFlavours)('a $name', (flavour) => {
  it.each(Object.keys(ORDERS))('keeps its structure and items as keys change under %s', (name) => {
    const domain = ORDERS[name];
    for (const capacity of [3, 8]) {
      const random = randomSource(capacity);
      const fresh = () =>
        flavour.of(
          range(60).map((n) => domain.key(n)),
          domain.comparer,
          capacity,
        );
      const pool = [fresh(), fresh()];
      for (let step = 0; step < effort(700, 60); step++) {
        const i = random(2);
        if (pool[i].size < 10 || pool[i].size > 200) pool[i] = fresh();
        const whole = pool[i];
        const target = random(3) ? whole : whole.rangeFrom(domain.key(random(30)));
        const cursor = whole.cursorAt(random(whole.size));
        const changed = flavour.isMap ? cursor.key : cursor.item;
        if (random(3) === 0) domain.change(changed, random(80) - 10);
        const before = keysOf(whole);
        const draw = {
          rank: random(60),
          other: random(60),
          tag: random(4),
          ranks: range(9).map(() => random(60)),
        };
        const call = (calls) => {
          const [member, args] = calls[random(calls.length)];
          return member === 'size' ? target.size : target[member](...args);
        };
        // Each action, with how many of the stored keys it may take.
        const [action, mayLose] = [
          [() => call(reads(flavour, domain, draw)), 0],
          [() => call([...derivations(flavour, domain, draw), ...pureAlgebra(flavour, pool[1 - i])]), 0],
          [() => call([...writes(flavour, domain, draw), ...inPlaceAlgebra(flavour, pool[1 - i])]), Infinity],
          [() => (flavour.isMap ? cursor.setValue(1) : cursor.replace(changed)), 0],
          [() => (flavour.isMap ? cursor.setValue(1) : cursor.replace(changed)), 0],
          [() => flavour.add(target, domain.key(draw.rank)), +(flavour === set)],
          [() => flavour.add(target, changed), +(flavour === set)],
          [() => target.delete(domain.key(draw.rank)), flavour.isMap && flavour.isMulti ? Infinity : 1],
          [() => (whole.clone(), cursor.moveNext(), cursor.delete()), 1],
        ][random(9)];
        const result = attempt(action);
        for (const each of result?.validate ? [whole, result] : [whole]) checkWhole(each);
        const after = new Set(keysOf(whole));
        ok(before.filter((key) => !after.has(key)).length <= mayLose);
        if (step % 20 === 0) new flavour.Class(whole.toArray(), whole.comparer).validate();
      }
    }
  });

  it('deletes the item that a cursor stands on, whatever its key has become', () => {
    const domain = ORDERS['a comparer'];
    for (const change of [
      (c, key) => flavour.add(c, key),
      (c, key) => flavour.addMany(c, flavour.items([key])),
    ]) {
      const keys = [1, 5, 9].map(domain.key);
      const collection = flavour.of(keys, domain.comparer);
      const cursor = collection.cursor(keys[0]);
      change(collection, domain.key(0));
      keys[0].n = 9;
      expect([cursor.delete(), keysOf(collection).includes(keys[0]), collection.size]).toEqual([
        true,
        false,
        3,
      ]);
    }
  });

  it('meets each item in a loop that deletes it, changes its key and adds it again', () => {
    const domain = ORDERS['a selected number'];
    const collection = flavour.of(range(9).map(domain.key), domain.comparer);
    for (const item of collection.cursorAt(1)) {
      const key = flavour.isMap ? item[0] : item;
      collection.delete(key);
      key.n -= 100;
      flavour.add(collection, key);
    }
    expect(keysOf(collection).map(domain.rank)).toEqual([...range(8, -99), 0]);
  });
});

it.each([-1, 5000])('refuses to put an item back where its changed key %i does not belong', (due) => {
  const jobs = new OrderedSet(
    range(1024).map((d) => ({ d })),
    compareBy((job) => job.d),
  );
  const cursor = jobs.cursorAt(768);
  cursor.item.d = due;
  expect(() => cursor.replace(cursor.item)).toThrow(RangeError);
  cursor.delete();
  jobs.validate();
});

it('has a view see an item that was changed in place and put back', () => {
  const jobs = new OrderedSet(
    [10, 20, 30].map((d) => ({ d })),
    compareBy((job) => job.d),
  );
  const view = jobs.rangeTo({ d: 22 });
  const cursor = jobs.cursorAt(1);
  expect(view.size).toBe(2);
  cursor.item.d = 25;
  cursor.replace(cursor.item);
  expect(view.size).toBe(1);
});
