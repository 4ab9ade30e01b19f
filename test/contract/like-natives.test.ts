// What ECMAScript asks of Set and Map, beyond their answers.
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import * as library from '../../src/index.js';
import { allFlavours, map, multiset, set } from '../support/collections.js';

/** Each method and getter of a class, by name. */
function membersOf({ prototype }) {
  const members = new Map();
  for (let holder = prototype; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of [...Object.getOwnPropertyNames(holder), Symbol.iterator]) {
      const { get, value } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
      if (name !== 'constructor' && !members.has(name) && (get ?? value)) members.set(name, get ?? value);
    }
  }
  return members;
}

function ownerOf({ prototype }, name) {
  while (!Object.hasOwn(prototype, name)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor;
}

const classes = Object.values(library).filter((Class) => Class.prototype?.toJSON);

it.each(classes)('every member of $name throws a TypeError on a wrong receiver', (Class) => {
  for (const [name, member] of membersOf(Class)) {
    const strangers = classes.filter(
      (Other) => Other !== Class && !(Other.prototype instanceof ownerOf(Class, name)),
    );
    for (const receiver of [
      undefined,
      5,
      {},
      [],
      new Set(),
      new Map(),
      Class.prototype,
      ...strangers.map((Other) => new Other()),
    ]) {
      for (const args of [[], [0, 0], [[], () => 0], [() => 0]]) {
        expect(
          () => member.apply(receiver, args),
          `${Class.name}.${String(name)} on ${receiver?.constructor.name}`,
        ).toThrow(TypeError);
      }
    }
  }
});

describe.each(allFlavours)('a $name', (flavour) => {
  const { Class, isMap } = flavour;
  const { prototype } = Class;

  it('has the native aliases and lengths', () => {
    expect(prototype[Symbol.iterator]).toBe(isMap ? prototype.entries : prototype.values);
    if (!isMap) expect(prototype.keys).toBe(prototype.values);
    expect([Class.length, prototype.forEach.length, Object.keys(prototype)]).toEqual([0, 1, []]);
  });

  it('fills itself through a patched adder, which must be a function', () => {
    const adder = vi.spyOn(prototype, flavour.adder);
    const { size } = new Class(flavour.items([1, 2]));
    expect([adder.mock.calls.length, size]).toEqual([2, 2]);
    adder.mockRestore();
    class Broken extends Class {}
    Broken.prototype[flavour.adder] = null;
    expect(() => new Broken([])).toThrow(TypeError);
  });

  it('shows what its iterators have left, without moving them', () => {
    const collection = flavour.of([1, 2, 3]);
    const keys = collection.keys();
    keys.next();
    expect([inspect(keys), keys.next().value]).toEqual(['[Collection Iterator] { 2, 3 }', 2]);
    collection.pop();
    expect(inspect(keys)).toBe('[Collection Iterator] { <ended by a change> }');
  });
});

it('shows the items of lists and of other iterators', () => {
  expect(inspect(set.of([2, 1]).asList())).toBe('ReadonlyList(2) { 1, 2 }');
  expect(inspect(map.of([1]).entries())).toBe("[Collection Iterator] { [ 1, 'v' ] }");
  expect(inspect(multiset.of([1, 1, 2]).distinct())).toBe('[Collection Iterator] { 1, 2 }');
  expect(inspect(new library.RandomAccessQueue([1])[Symbol.iterator]())).toBe('[Collection Iterator] { 1 }');
});

describe.each([library.OrderedMap, library.ValueOrderedMap])(
  "the callback of $name's getOrInsertComputed",
  (Class) => {
    it('may fill a recursive memo', () => {
      for (const memo of [new Class(), new Class().within({ gte: 0 }).reversed()]) {
        const fib = (n) => memo.getOrInsertComputed(n, () => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
        expect([fib(10), memo.size, fib(1000) > 4e208]).toEqual([55, 11, true]);
        memo.validate();
      }
    });

    it.each([
      (memo) => memo.set(5, -1),
      (memo) => memo.clear(),
      (memo) => memo.delete(4),
      (memo) => memo.clone().set(5, -1),
      (memo) => memo.set(4, -4),
      (memo) => (memo.clone(), memo.set(4, -4)),
    ])('has its result stored after %s', (change) => {
      const entries = [2, 4, 6].map((n) => [n, n]);
      const [memo, expected] = [new Class(entries), new Class(entries)];
      change(expected);
      expect(memo.getOrInsertComputed(5, () => (change(memo), 50))).toBe(50);
      expect([...memo]).toEqual([...expected.set(5, 50)]);
      memo.validate();
    });

    it('keeps its own changes, and no other, if it throws', () => {
      const memo = new Class();
      expect(() => memo.getOrInsertComputed(1, () => memo.set(2, 2).elementAt(9))).toThrow(RangeError);
      expect([...memo]).toEqual([[2, 2]]);
    });
  },
);
