// Exhaustive checks of small inputs, at run capacities so small that they reach every rotation.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import {
  flavours,
  grown,
  keysOf,
  multiset,
  nodesOf,
  range,
  set,
  shuffled,
} from '../../../../test/support/collections.js';
import { ALGEBRA } from '../../../../test/support/operations.js';

function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

const ascending = (a, b) => a - b;

function check(collection, keys) {
  collection.validate();
  deepStrictEqual(keysOf(collection), keys.toSorted(ascending));
}

describe.each([2, 3])('at run capacity %i', (capacity) => {
  it('takes every insertion order of 7 items', () => {
    for (const order of permutations(range(7))) {
      const collection = set.of([], undefined, capacity);
      order.forEach((key, i) => check(collection.add(key), order.slice(0, i + 1)));
    }
  });

  it('takes every deletion order of 6 items, from every shape that insertion gives', () => {
    const shapes = new Map();
    for (const order of permutations(range(6))) {
      const collection = grown(set, order, capacity);
      shapes.set(
        JSON.stringify(nodesOf(collection).map((node) => [node.count, node.red, node.size])),
        collection,
      );
    }
    expect(shapes.size).toBeGreaterThan(3);
    for (const original of shapes.values()) {
      for (const order of permutations(range(6))) {
        const collection = original.clone();
        order.forEach((key, i) => {
          strictEqual(collection.delete(key), true);
          check(collection, order.slice(i + 1));
        });
      }
      check(original, range(6));
    }
  });
});

describe.each(flavours)('a $name', (flavour) => {
  it.each([2, 5, 9])('loses every range of 40 items and clones it, at run capacity %i', (capacity) => {
    const keys = range(40);
    const original = flavour.of([], undefined, capacity);
    for (const key of shuffled(keys)) flavour.add(original, key);
    for (const from of keys) {
      for (let to = from; to <= keys.length; to++) {
        const collection = original.clone();
        check(collection.range(from, to).clone(), keys.slice(from, to));
        collection.range(from, to).clear();
        check(collection, keys.toSpliced(from, to - from));
      }
    }
    check(original, keys);
  });
});

describe.each([
  ['sets', set, 6, 1],
  ['multisets', multiset, 4, 2],
])('every pair of small %s', (_, flavour, universe, maxCount) => {
  const tallies = range((maxCount + 1) ** universe).map((code) =>
    range(universe).map((key) => Math.floor(code / (maxCount + 1) ** key) % (maxCount + 1)),
  );
  const spell = (tally) => tally.flatMap((count, key) => Array(count).fill(key));
  const rules = [Math.max, Math.min, (a, b) => Math.max(0, a - b), (a, b) => Math.abs(a - b)];

  it.each([undefined, ascending])('has the right algebra and relations under comparer %s', (comparer) => {
    const operands = tallies.map((tally) => [tally, flavour.of(spell(tally), comparer, 2)]);
    for (const [mine, a] of operands) {
      for (const [theirs, b] of operands) {
        ALGEBRA.forEach((name, i) => {
          const expected = spell(mine.map((count, key) => rules[i](count, theirs[key])));
          check(a[name](b), expected);
          check(a.clone()[`${name}With`](b), expected);
        });
        const within = mine.every((count, key) => count <= theirs[key]);
        const around = mine.every((count, key) => count >= theirs[key]);
        const apart = mine.every((count, key) => count * theirs[key] === 0);
        for (const other of [b, spell(theirs).reverse()]) {
          deepStrictEqual(
            [
              a.isSubsetOf(other),
              a.isProperSubsetOf(other),
              a.isSupersetOf(other),
              a.isProperSupersetOf(other),
            ],
            [within, within && !around, around, around && !within],
          );
          deepStrictEqual([a.isEqualTo(other), a.isDisjointFrom(other)], [within && around, apart]);
        }
      }
      check(a, spell(mine));
    }
  });
});
