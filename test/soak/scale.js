import { equal } from 'node:assert/strict';
import { OrderedMap, OrderedMultiSet, OrderedSet } from 'ordered-collections';
import { shuffle } from '../support/random.js';

// Past the 2^24 items of the native Set.
const SIZE = 20_000_000;

function checkHoldsAll(collection) {
  collection.validate();
  let expected = 0;
  for (const key of collection.keys()) if (key !== expected++) equal(key, expected - 1);
  equal(expected, SIZE);
  equal(collection.indexOf(SIZE - 2), SIZE - 2);
  equal(collection.rangeFrom(5).reversed().size, SIZE - 5);
}

export function checkScale(seed) {
  const keys = new Int32Array(SIZE).map((_, index) => index);
  const orders = {
    ascending: () => keys,
    descending: () => keys.reverse(),
    random: () => shuffle(keys, seed),
  };
  for (const [name, arrange] of Object.entries(orders)) {
    const started = performance.now();
    const set = new OrderedSet();
    for (const key of arrange()) set.add(key);
    console.log(`${SIZE} items added in ${name} order in ${Math.round(performance.now() - started)} ms`);
    checkHoldsAll(set);
  }

  const set = new OrderedSet(keys);
  checkHoldsAll(set);
  equal(set.toArray().length, SIZE);
  const odd = set.clone();
  equal(
    odd.deleteWhere((key) => key % 2 === 0),
    SIZE / 2,
  );
  checkHoldsAll(set.difference(odd).unionWith(odd));
  checkHoldsAll(new OrderedMultiSet(set));
  checkHoldsAll(new OrderedMap(set.entries()));
  console.log(`${SIZE} items pass bulk builds, deleteWhere and set algebra`);
}
