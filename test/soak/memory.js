import { equal, ok } from 'node:assert/strict';
import { OrderedMap, OrderedSet, Summary } from 'ordered-collections';
import { bytesInUse, countSurvivors } from '../support/garbage.js';
import { shuffle } from '../support/random.js';

const SIZE = 2_000_000;
const LEFT = SIZE / 20;
const MAX_BYTES = 40;

const isDoomed = (key) => key % 20 !== 0;
const THINNINGS = {
  'in random order': (set, keys) => keys.forEach((key) => isDoomed(key) && set.delete(key)),
  'in ascending order': (set) => set.clone().forEach((key) => isDoomed(key) && set.delete(key)),
  'in descending order': (set) =>
    set
      .clone()
      .reversed()
      .forEach((key) => isDoomed(key) && set.delete(key)),
  'with deleteWhere': (set) => set.deleteWhere(isDoomed),
  'with deleteMany': (set, keys) => set.deleteMany(keys.filter(isDoomed)),
  'from the front': (set) => {
    while (set.size > LEFT) set.shift();
  },
};

function thinned(keys, thin) {
  const set = new OrderedSet();
  for (const key of keys) set.add(key);
  thin(set, keys);
  equal(set.size, LEFT);
  set.validate();
  return set;
}

function mapOfTracked(ids, references) {
  const map = new OrderedMap((a, b) => a.id - b.id);
  for (const id of ids) {
    const [key, value] = [{ id }, {}];
    references.push(new WeakRef(key), new WeakRef(value));
    map.set(key, value);
  }
  return map;
}

function checkSummaries() {
  const sum = Summary.sum();
  let rows = new OrderedMap(Array.from({ length: 20_000 }, (_, row) => [row, 1]));
  const marks = [];
  for (let round = 0; round < 1_000_000; round++) {
    if (round % 200_000 === 199_999) marks.push(bytesInUse());
    if (round % 50 === 0) rows = rows.clone();
    rows.delete((round * 7919) % 20_000);
    rows.set((round * 7919) % 20_000, 1);
    equal(sum.of(rows), 20_000);
  }
  const growth = Math.max(...marks) - marks[0];
  console.log(
    `The heap grew by at most ${Math.round(growth / 1000)} kB over a million rounds of edit and query`,
  );
  ok(growth < 2_000_000);
}

export async function checkMemory(seed) {
  checkSummaries();
  const keys = shuffle(
    new Int32Array(SIZE).map((_, index) => index),
    seed,
  );
  const kept = [];
  for (const [name, thin] of Object.entries(THINNINGS)) {
    const before = bytesInUse();
    kept.push(thinned(keys, thin));
    const bytes = (bytesInUse() - before) / LEFT;
    console.log(`${bytes.toFixed(1)} bytes an item after deleting 95% ${name}`);
    ok(bytes > 8 && bytes <= MAX_BYTES);
  }

  const references = [];
  const ids = keys.filter((key) => key < LEFT);
  const map = mapOfTracked(ids, references);
  for (const id of ids) if (isDoomed(id)) map.delete({ id });
  equal(await countSurvivors(references, map.size * 2), map.size * 2);
  console.log(`Only the ${map.size} entries that are left stay alive`);
}
