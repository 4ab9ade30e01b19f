// How much a query combines and walks. The caches change no answer, so these tests count.
import { Summary } from '@ordered-collections/summary';
import { expect, it } from 'vitest';
import { counting, range, set, stepsDuring } from '../../../test/support/collections.js';

function countingSum() {
  const combine = counting((a, b) => a + b);
  const summary = new Summary({ empty: 0, measure: (n) => n, combine });
  const combinesFor = (collection) =>
    combine.during(() => expect(summary.of(collection)).toBe([...collection].reduce((a, b) => a + b, 0)));
  return { summary, combinesFor };
}

const large = (start = 0) => set.of(range(1024, start), undefined, 4);

it('combines next to nothing again for collections that are asked by turns', () => {
  const { combinesFor } = countingSum();
  const collections = [large(), large(5000)];
  for (const collection of collections) {
    combinesFor(collection);
    collection.delete(collection.at(500));
    combinesFor(collection);
  }
  for (const collection of collections) expect(combinesFor(collection)).toBeLessThan(3);
});

it('combines along a path after each edit, through splits and rotations', () => {
  const { combinesFor } = countingSum();
  const collection = large();
  combinesFor(collection);
  for (const key of range(40, 300.01, 0.01).map((n) => Math.round(n * 128) / 128))
    expect(combinesFor(collection.add(key))).toBeLessThan(70);
});

it('walks no node for a repeated query', () => {
  const { summary } = countingSum();
  const collection = large();
  summary.of(collection);
  expect(stepsDuring(collection, () => summary.of(collection))).toBeLessThan(3);
});

it('filters the items of one run after one descent', () => {
  const collection = set.of(range(1024), undefined, 64);
  const max = Summary.max();
  max.of(collection);
  for (const view of [collection, collection.reversed()])
    expect(stepsDuring(collection, () => [...max.filter(view, () => true)])).toBeLessThan(200);
});

it('filters a short range without walking the rest', () => {
  const collection = large();
  const max = Summary.max();
  max.of(collection);
  for (const view of [collection.range(500, 504), collection.range(500, 504).reversed()])
    expect(stepsDuring(collection, () => [...max.filter(view, () => false)])).toBeLessThan(80);
});

it('passes over each chunk that cannot hold a match', () => {
  let tests = 0;
  expect([...Summary.max().filter(set.of(range(64)), (max) => (tests++, max > 62))]).toEqual([63]);
  expect(tests).toBe(2 + 4 + 16);
});
