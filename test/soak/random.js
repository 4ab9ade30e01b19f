// Random operations beside a sorted array. The model holds ranks; each kind of key maps them to keys in order.
import { deepEqual } from 'node:assert/strict';
import { OrderedMap, OrderedMultiSet, OrderedSet } from 'ordered-collections';
import { randomSource } from '../support/random.js';

const OPERATIONS = 10_000_000;
const RANKS = 24_000;
// The mix changes this often, so that a collection grows, shrinks and is only read by turns.
const PHASE = 25_000;

export const KINDS = {
  numbers: [(rank) => rank / 4 - 100],
  strings: [(rank) => `key ${String(rank).padStart(5, '0')}`],
  records: [(rank) => ({ rank }), (a, b) => a.rank - b.rank],
};

function lowerBound(ranks, rank) {
  let [low, high] = [0, ranks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ranks[middle] < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}

function soak(Class, [makeKey, comparer], count, random) {
  const keys = Array.from({ length: RANKS + 600 }, (_, rank) => makeKey(rank));
  const [isMap, isMulti] = [Class === OrderedMap, Class === OrderedMultiSet];
  const item = (rank) => (rank === undefined ? undefined : isMap ? [keys[rank], rank] : keys[rank]);
  const real = new Class(null, comparer);
  const ranks = [];
  const modelAdd = (rank, at) => (isMulti || ranks[at] !== rank) && ranks.splice(at, 0, rank);
  const modelDelete = (rank, at) => ranks[at] === rank && ranks.splice(at, 1).length > 0;
  const batch = (rank) => Array.from({ length: random(200) }, () => rank + random(600));

  // Each takes a rank and its place in the model, and returns the two answers.
  const reads = [
    (rank, at) => [real.indexOf(keys[rank]), ranks[at] === rank ? at : -1],
    (rank, at) => [real.lower(keys[rank]), item(ranks[at - 1])],
    (rank, at) => [real.ceiling(keys[rank]), item(ranks[at])],
    (rank) => [real.at(rank >> 1), item(ranks[rank >> 1])],
    (rank, at) => [real.range(keys[rank], keys[rank + 500]).size, lowerBound(ranks, rank + 500) - at],
  ];
  const adds = [
    (rank, at) => (
      modelAdd(rank, at),
      [(isMap ? real.set(...item(rank)) : real.add(item(rank))).size, ranks.length]
    ),
  ];
  const deletes = [
    (rank, at) => [real.delete(keys[rank]), modelDelete(rank, at)],
    (_, at) =>
      at < ranks.length ? [real.removeAt(at), item(ranks.splice(at, 1)[0])] : [real.pop(), item(ranks.pop())],
    () => [real.shift(), item(ranks.shift())],
  ];
  const bulk = [
    (rank) => {
      const added = batch(rank);
      for (const each of added) modelAdd(each, lowerBound(ranks, each));
      return [real[isMap ? 'setMany' : 'addMany'](added.map(item)).size, ranks.length];
    },
    (rank) => {
      const doomed = batch(rank);
      const gone = doomed.filter((each) => modelDelete(each, lowerBound(ranks, each)));
      return [real.deleteMany(doomed.map((each) => keys[each])), gone.length];
    },
    (rank, at) => {
      const view = real.range(keys[rank], keys[rank + 200]);
      const removed = view.clone();
      view.clear();
      return [removed.toArray(), ranks.splice(at, lowerBound(ranks, rank + 200) - at).map(item)];
    },
  ];
  const mixes = [[adds, adds, adds, reads], [adds, deletes, reads], [reads], [deletes, deletes, adds, reads]];

  for (let done = 0; done < count; done += PHASE) {
    const mix = mixes[random(mixes.length)];
    const [snapshot, expected] = [real.clone(), ranks.map(item)];
    for (let step = 0; step < PHASE; step++) {
      const group = mix.length > 1 && random(500) === 0 ? bulk : mix[random(mix.length)];
      const rank = random(RANKS);
      const [actual, wanted] = group[random(group.length)](rank, lowerBound(ranks, rank));
      if (actual !== wanted)
        deepEqual({ step: done + step, answer: actual }, { step: done + step, answer: wanted });
    }
    real.validate();
    deepEqual([real.toArray(), snapshot.toArray()], [ranks.map(item), expected]);
  }
}

export function checkRandomOperations(seed) {
  const random = randomSource(seed);
  const classes = [OrderedSet, OrderedMap, OrderedMultiSet];
  const count = Math.ceil(OPERATIONS / classes.length / Object.keys(KINDS).length / PHASE) * PHASE;
  for (const Class of classes) {
    for (const [name, kind] of Object.entries(KINDS)) {
      soak(Class, kind, count, random);
      console.log(`${count} random operations agree on an ${Class.name} of ${name}`);
    }
  }
}
