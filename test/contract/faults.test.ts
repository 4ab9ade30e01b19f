// User code that throws, lies, or comes back into the collection.
import { compareBy, ConcurrentModificationError, naturalOrder } from '@ordered-collections/core';
import { deepStrictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import {
  effort,
  allFlavours,
  keysOf,
  randomSource,
  range,
  shuffled,
  unguessed,
} from '../support/collections.js';
import { inPlaceAlgebra, pureAlgebra, reads, writes } from '../support/operations.js';

const plainNumbers = { key: (rank) => rank, rank: (key) => key };

/** An argument that calls `hook` whenever it is called, or read as a source. */
function hooked(arg, hook) {
  if (typeof arg === 'function') return (...args) => (hook(), arg(...args));
  if (!Array.isArray(arg)) return arg;
  return (function* () {
    for (const item of arg) yield (hook(), item);
    hook();
  })();
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const itself = (collection) => collection;
const throughView = (collection) => collection.range(2, 30).reversed();
const byGuess = (hook) => (a, b) => (hook(), a - b);
const byComparer = (hook) => unguessed(byGuess(hook));
// Several keys share each code, so that both the codes and the ties call user code.
const bySelectors = (hook) =>
  compareBy(
    (key) => (hook(), (key >> 3) + 0.5),
    (key) => (hook(), key),
  );

const OPERAND = Symbol('an ordered operand');

/** Every call that changes a collection or takes a callback. */
function callsFor(flavour) {
  const ranks = [13, 4, 9, 20, 4];
  return [
    ...[9, 10].flatMap((rank) => writes(flavour, plainNumbers, { rank, other: 1, tag: 1, ranks })),
    ...[OPERAND, flavour.items(ranks)].flatMap((other) => [
      ...inPlaceAlgebra(flavour, other),
      ...pureAlgebra(flavour, other),
    ]),
    ['inRange', [9]],
    ['filter', [(_, key) => key % 4]],
    ...(flavour.isMap ? [['mapValues', [(_, key) => key]]] : []),
    ['with', [9]],
    ['without', [8]],
    ['cloneContents', [(value) => value]],
    ['binarySearchBy', [(key) => key - 9]],
    ['nearest', [9, (a, b) => a - b]],
    [flavour.adder, [27]],
    [`${flavour.adder}Cursor`, [11]],
  ];
}

/**
 * Runs every call with `interrupt` at its 1st, 2nd, … call into user code, until it gets through untouched.
 *
 * @param sparedCall - The name of a call whose arguments never interrupt it, though its comparer does.
 */
function atEveryCall(flavour, [viewOf, orderFor], interrupt, check, sparedCall?) {
  let interruptions = 0;
  for (const [name, plainArgs] of callsFor(flavour)) {
    for (let fuse = 1; ; fuse++) {
      let left = Infinity;
      const hook = () =>
        --left === 0 && interrupt(collection, args.includes(operandView) ? operand : collection);
      const comparer = orderFor(hook);
      const collection = flavour.of(range(12, 0, 2), comparer, 3);
      flavour.add(collection, 26);
      const operand = flavour.of(range(8, 3, 3), comparer, 3);
      const all = [collection, collection.clone(), operand];
      const before = all.map((each) => each.toArray());
      const target = viewOf(collection);
      const operandView = viewOf(operand);
      const argumentHook = name === sparedCall ? () => {} : hook;
      const args = plainArgs.map((arg) => (arg === OPERAND ? operandView : hooked(arg, argumentHook)));
      left = fuse;
      let error;
      try {
        target[name](...args);
      } catch (thrown) {
        error = thrown;
      }
      const wasInterrupted = left <= 0;
      left = Infinity;
      all.forEach((each) => each.validate());
      if (!wasInterrupted) break;
      interruptions++;
      check({ name, error, before, after: all.map((each) => each.toArray()) });
      flavour.add(collection, 5);
    }
  }
  expect(interruptions).toBeGreaterThan(200);
}

describe.each(effort(allFlavours, allFlavours.slice(0, 1)))('a $name', (flavour) => {
  describe.each([
    ['itself', itself, byComparer],
    ['through a view', throughView, byComparer],
    ['itself, under a guess', itself, byGuess],
    ['itself, under selectors', itself, bySelectors],
    ['through a view, under selectors', throughView, bySelectors],
  ])('changed %s', (_, ...setting) => {
    it('is as it was whenever user code throws', () => {
      // The very error that a look-up under the natural order takes for a miss.
      const fault = errorOf(() => naturalOrder(1, 'a'));
      const raise = () => {
        throw fault;
      };
      atEveryCall(flavour, setting, raise, ({ name, error, before, after }) =>
        deepStrictEqual([name, error, after], [name, fault, before]),
      );
    });

    const changes = [
      ['clears the operand', (_, operand) => operand.clear()],
      ['adds', (collection) => flavour.add(collection, 99)],
      ['replaces', (collection) => flavour.add(collection, 2)],
      ['removes', (collection) => collection.pop()],
      ['clears', (collection) => collection.clear()],
    ];
    it.each(effort(changes, changes.slice(0, 2)))('refuses user code that %s meanwhile', (_, change) => {
      const check = ({ name, error, before, after }) =>
        deepStrictEqual([name, error instanceof ConcurrentModificationError, after], [name, true, before]);
      // As on Map, this one callback may change its collection.
      atEveryCall(flavour, setting, change, check, 'getOrInsertComputed');
    });

    it('gives the same outcome when user code reads it, clones it and changes the clone', () => {
      const outcomes = new Map();
      const snapshots = [];
      const read = (collection) => {
        snapshots.push([collection.clone(), collection.toArray()]);
        flavour.add(collection.clone(), 7).removeAt(collection.indexOf(4));
        collection.union?.(collection.rangeFrom(20));
      };
      atEveryCall(flavour, setting, read, ({ name, error, after }) => {
        deepStrictEqual([name, error], [name, undefined]);
        outcomes.set(name, (outcomes.get(name) ?? new Set()).add(JSON.stringify(after)));
      });
      // Each name is called with at most two sets of arguments, and add or set with three.
      for (const [name, seen] of outcomes)
        expect(seen.size, name).toBeLessThanOrEqual(/^(add|set)/.test(name) ? 3 : 2);
      for (const [snapshot, items] of snapshots) deepStrictEqual(snapshot.toArray(), items);
    });
  });

  it.each([
    ['random', (random) => (a, b) => (a === b ? 0 : random(3) - 1)],
    ['cyclic', () => (a, b) => ((((a - b) % 3) + 4) % 3) - 1],
    ['always below', () => (a, b) => (a === b ? 0 : -1)],
    ['always above', () => (a, b) => (a === b ? 0 : 1)],
  ])('keeps its structure under a comparer that is %s', (_, makeComparer) => {
    const random = randomSource(7);
    const lie = makeComparer(random);
    // It starts honest, or it would be refused at once.
    let calls = 0;
    const comparer = (a, b) => (calls++ < 9 ? a - b : lie(a, b));
    const pool = range(3).map(() => ((calls = 0), flavour.of(range(60), comparer, 5)));
    for (let step = 0; step < effort(2000, 100); step++) {
      const whole = pool[random(3)];
      if (whole.size > 300) whole.clear();
      if (whole.size < 20) for (const key of range(40)) flavour.add(whole, key);
      const target = random(2) ? whole : whole.range(random(30), 30 + random(30));
      const draw = {
        rank: random(60),
        other: random(60),
        tag: random(4),
        ranks: range(20).map(() => random(60)),
      };
      const other = random(2) ? pool[random(3)] : pool[random(3)].rangeFrom(random(60));
      const calls = [
        ...reads(flavour, plainNumbers, draw),
        ...writes(flavour, plainNumbers, draw),
        ...inPlaceAlgebra(flavour, other),
        ...pureAlgebra(flavour, other),
      ];
      const [name, args] = calls[random(calls.length)];
      let result;
      try {
        result = name === 'size' ? target.size : target[name](...args);
      } catch (error) {
        if (!(error instanceof RangeError && /range|empty/.test(error.message))) throw error;
      }
      if (result?.next) Array.from(result);
      for (const each of result?.validate ? [result, whole, target] : [whole, target]) {
        deepStrictEqual(
          [name, [...each].length, keysOf(each).every(Number.isInteger)],
          [name, each.size, true],
        );
        try {
          each.validate();
        } catch (error) {
          if (!error.message.startsWith('Out of order')) throw error;
        }
      }
    }
  });

  it("passes on the natural order's error when it comes from user code", () => {
    const clash = () => naturalOrder(1, 'a');
    const keys = [1, 2].map((n) => ({ compareTo: (other) => (other.isOdd ? clash() : n - other.n), n }));
    const odd = { isOdd: true, compareTo: clash };
    const collection = flavour.of(keys);
    const attempts = ['has', 'indexOf', 'delete', 'inRange'].map((name) => () => collection[name](odd));
    if (collection.intersection) attempts.push(() => collection.intersection(flavour.items([odd])));
    if (collection.diff) {
      attempts.push(() => flavour.of([1]).isEqualTo(flavour.of([1]), clash));
      let calls = 0;
      attempts.push(() => flavour.of([1]).intersection([[1, 0]], () => calls++ || clash()));
    }
    for (const attempt of attempts) expect(attempt).toThrow(/different kinds/);
  });

  it('reports a key that was changed in place, with its index', () => {
    const keys = range(50).map((id) => ({ id }));
    const collection = flavour.of(shuffled(keys), (a, b) => a.id - b.id, 4);
    keys[30].id = 3;
    expect(() => collection.validate()).toThrow(/Out of order at index 30.*changed in place/);
    keys[30].id = NaN;
    expect(() => collection.validate()).toThrow(/at index 30/);
    collection.removeAt(30);
    collection.validate();
  });
});
