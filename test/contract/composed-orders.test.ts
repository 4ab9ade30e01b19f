// Orders that are composed at random, each beside a comparer that is written out plainly.
import { compareBy, nullsFirst, nullsLast, reverseOrder } from '@ordered-collections/core';
import { deepStrictEqual } from 'node:assert';
import { it } from 'vitest';
import { allFlavours, effort, grown, keysOf, randomSource, range, set } from '../support/collections.js';
import { someNames } from '../support/names.js';

const names = someNames(2000);
const collator = new Intl.Collator('en');
const plainly = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** An order, the comparer that it must agree with, and a maker of keys for it. */
function compose(random, depth) {
  const variety = [3, 40, 2000][random(3)];
  const name = () => names[random(variety)];
  const number = () => random(variety);
  if (depth === 0) {
    return [
      { order: collator, model: collator.compare, key: name },
      { order: collator, model: collator.compare, key: name },
      { order: undefined, model: plainly, key: name },
      { order: undefined, model: plainly, key: number },
      { order: (a, b) => a - b, model: plainly, key: number },
    ][random(5)];
  }
  const inner = () => compose(random, random(depth));
  const way = random(5);
  if (way < 2) {
    const columns = range(1 + random(4)).map(inner);
    return {
      order: compareBy(...columns.map(({ order }, i) => [(row) => row[`c${i}`], order])),
      model: (a, b) => columns.reduce((sign, { model }, i) => sign || model(a[`c${i}`], b[`c${i}`]), 0),
      key: () => Object.fromEntries(columns.map(({ key }, i) => [`c${i}`, key()])),
    };
  }
  const { order, model, key } = compose(random, depth - 1);
  if (way === 2) return { order: reverseOrder(order), model: (a, b) => model(b, a), key };
  const end = way === 3 ? -1 : 1;
  const rankOf = (value) => (value === undefined ? 3 * end : value === null ? 3 * end + 1 : 0);
  const blanksInTen = [1, 5, 9][random(3)];
  return {
    order: (end < 0 ? nullsFirst : nullsLast)(order),
    model: (a, b) => (rankOf(a) || rankOf(b) ? rankOf(a) - rankOf(b) : model(a, b)),
    key: () => (random(10) < blanksInTen ? [null, undefined][random(2)] : key()),
  };
}

// A load guesses from 32 keys on. Adding guesses when the first run is full, and again after 1,024 changes.
it.each([31, 33, 70, 300, 1100])('sorts and finds %i keys under any composed order', (size) => {
  const random = randomSource(Number(process.env.SEED ?? 1) + size);
  for (let round = 0; round < effort(size > 100 ? 40 : 120, 10); round++) {
    const { order, model, key } = compose(random, 1 + random(4));
    const flavour = allFlavours[random(4)];
    // The keys are boxed, because `sort` puts undefined last without asking.
    const sorted = (keys) => keys.map((each) => [each]).sort(([a], [b]) => model(a, b));
    const keys = range(size).map(key);
    const expected = sorted(keys)
      .flat()
      .filter((each, i, all) => flavour.isMulti || i === 0 || model(all[i - 1], each) !== 0);
    for (const collection of [flavour.of(keys, order), grown(flavour, keys, undefined, order)]) {
      collection.validate();
      deepStrictEqual(keysOf(collection), expected);
      for (const sought of range(20).map(key)) {
        deepStrictEqual(
          [collection.bisectLeft(sought), collection.indexOf(sought)],
          [
            expected.filter((each) => model(each, sought) < 0).length,
            expected.findIndex((each) => model(each, sought) === 0),
          ],
        );
      }
      for (const each of keys) collection.delete(each);
      deepStrictEqual(collection.size, 0);
    }
  }
});

it('never gives a blank to the selector of an order inside nullsLast', () => {
  const byName = compareBy([(person) => person.name, collator]);
  const order = compareBy([(task) => task.owner, nullsLast(byName)], (task) => task.id);
  const tasks = range(600).map((id) => ({ id, owner: id % 3 ? { name: names[id] } : null }));
  deepStrictEqual([set.of(tasks, order).size, grown(set, tasks, undefined, order).size], [600, 600]);
});
