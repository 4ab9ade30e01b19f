// Lazy sets and merges over large collections that keep changing, beside plain arrays of flags.
import { deepEqual } from 'node:assert/strict';
import {
  differenceOf,
  intersectionOf,
  mergeSorted,
  OrderedMap,
  OrderedMultiSet,
  OrderedSet,
  unionOf,
} from 'ordered-collections';
import { randomSource } from '../support/random.js';
import { KINDS } from './random.js';

const RANKS = 20_000;
const QUERIES = 700;
const SHARES = [0.0005, 0.01, 0.1, 0.5, 0.5, 0.9, 0.999];
const ALL_RANKS = [...Array(RANKS).keys()];

function soak([makeKey, comparer], random) {
  const keys = ALL_RANKS.map(makeKey);
  // Each collection has a model, which counts how often it holds each rank.
  const operands = [OrderedSet, OrderedMap, OrderedMultiSet].flatMap((Class) =>
    SHARES.map((share) => {
      const [collection, counts] = [new Class(null, comparer), new Uint8Array(RANKS)];
      const add = (rank) => {
        if (Class === OrderedMap) collection.set(keys[rank], rank);
        else collection.add(keys[rank]);
        counts[rank] = Class === OrderedMultiSet ? counts[rank] + 1 : 1;
      };
      for (const rank of ALL_RANKS) if (random(1e4) < share * 1e4) add(rank);
      return { collection, counts, add };
    }),
  );
  const rankOf = new Map(keys.map((key, rank) => [key, rank]));

  /** Each step combines earlier ones, so that parts are shared. */
  function drawQuery() {
    const steps = Array.from({ length: 2 + random(6) }, () => operands[random(operands.length)]).map(
      ({ collection, counts }) => ({ lazy: collection, flags: counts }),
    );
    for (let left = 1 + random(10); left > 0; left--) {
      const parts = [steps.at(-1), ...Array.from({ length: random(3) }, () => steps[random(steps.length)])];
      if (random(2)) parts.reverse();
      const lazies = parts.map(({ lazy }) => lazy);
      const [lazy, holds] = [
        () => [unionOf(...lazies), (rank) => parts.some(({ flags }) => flags[rank])],
        () => [intersectionOf(...lazies), (rank) => parts.every(({ flags }) => flags[rank])],
        () => [differenceOf(...lazies), (rank) => parts.every(({ flags }, i) => !flags[rank] === i > 0)],
        () => [
          unionOf(lazies[0]).filter((key) => rankOf.get(key) % 3),
          (rank) => parts[0].flags[rank] && rank % 3,
        ],
      ][random(4)]();
      steps.push({ lazy, flags: Uint8Array.from(ALL_RANKS, (rank) => +!!holds(rank)) });
    }
    return steps.at(-1);
  }

  const ranksOf = (found) => Array.from(found, (key) => rankOf.get(key));
  for (let done = 0; done < QUERIES; done++) {
    const { lazy, flags } = drawQuery();
    const expected = ALL_RANKS.filter((rank) => flags[rank]);
    const from = random(RANKS);
    const built = lazy.toSet();
    built.validate();
    deepEqual([ranksOf(lazy), ranksOf(built), lazy.count()], [expected, expected, expected.length]);
    deepEqual(
      [ranksOf(lazy.values({ lt: keys[from], reverse: true, limit: 50 })), lazy.has(keys[from])],
      [
        expected
          .filter((rank) => rank < from)
          .reverse()
          .slice(0, 50),
        flags[from] > 0,
      ],
    );

    const merged = Array.from({ length: 3 }, () => operands[random(operands.length)]);
    const items = mergeSorted(...merged.map(({ collection }) => collection.rangeFrom(keys[from])));
    deepEqual(
      Array.from(items, (item) => (Array.isArray(item) ? item[1] : rankOf.get(item))),
      ALL_RANKS.slice(from).flatMap((rank) => merged.flatMap(({ counts }) => Array(counts[rank]).fill(rank))),
    );

    const { collection, counts, add } = operands[random(operands.length)];
    for (let edits = random(20); edits > 0; edits--) {
      const rank = random(RANKS);
      if (random(2)) add(rank);
      else counts[rank] -= +collection.delete(keys[rank]);
    }
  }
}

export function checkLazySets(seed) {
  const random = randomSource(seed);
  for (const [name, kind] of Object.entries(KINDS)) {
    soak(kind, random);
    console.log(`${QUERIES} random queries and merges agree on ${name}`);
  }
}
