// What an error tells the user who made a mistake.
import { runInNewContext } from 'node:vm';
import { describe as show } from '@ordered-collections/core/internal';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { range, shuffled } from '../support/collections.js';

const { compareBy, OrderedMap, OrderedMultiSet, OrderedSet, RangeSet, Summary, ValueOrderedMap } = library;

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('Nothing was thrown.');
}

const MISTAKES = [
  () => new OrderedSet([1]).add(NaN),
  () => new OrderedSet([{ a: 1 }, { a: 2 }]),
  () => new OrderedSet([1, 2], (a, b) => a > b),
  () => new OrderedSet([1, 2], (a, b) => (a > b ? 1 : 0)),
  () => new OrderedSet(shuffled(range(5000)), (a, b) => (a === b + 1 && a > 99 ? NaN : a - b)),
  () => new OrderedSet([[1, [2]]]).add([1, ['a']]),
  () => new OrderedMap([[1, 1]]).setMany([['a', 1]]),
  () => new OrderedMultiSet([1]).union([NaN]),
  () => new OrderedSet([1]).union(new OrderedSet((a, b) => a - b)),
  () => new OrderedSet([1]).range(0, 5).addMany([9]),
  () =>
    new OrderedSet(
      [{}, {}],
      compareBy((row) => row),
    ),
  () => new ValueOrderedMap([['a', NaN]]),
  () => new RangeSet([[1, 2]]).union([[3, 'a']]),
  () => Summary.sum().of(new OrderedMap(range(5000).map((key) => [key, key || 'a']))),
];

it.each(MISTAKES)("has the caller's line in its stack: %s", (mistake) => {
  const limit = Error.stackTraceLimit;
  // The test runner raises the limit, so this puts V8's default back.
  Error.stackTraceLimit = 10;
  try {
    expect(errorOf(mistake).stack).toContain('errors.test.ts');
    expect(Error.stackTraceLimit).toBe(10);
  } finally {
    Error.stackTraceLimit = limit;
  }
});

it.each([
  ['frozen', { value: 10, writable: false }],
  ['missing', { value: undefined, writable: true }],
  ['0', { value: 0, writable: true }],
])('is thrown all the same where the limit on stacks is %s', (_, descriptor) => {
  const original = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  Object.defineProperty(Error, 'stackTraceLimit', descriptor);
  const [error, limit] = [errorOf(MISTAKES[0]), Error.stackTraceLimit];
  Object.defineProperty(Error, 'stackTraceLimit', original);
  expect([error.message, limit]).toEqual([expect.stringContaining('Cannot order NaN'), descriptor.value]);
});

it('shows the infinity that made a comparer return NaN', () => {
  expect(() => new OrderedSet([{ due: Infinity }], (a, b) => a.due - b.due)).toThrow(
    'for {"due":Infinity} and',
  );
});

it.each([
  [
    { a: NaN, b: -Infinity, c: 1n, d: undefined, e: -0 },
    '{"a":NaN,"b":-Infinity,"c":1n,"d":undefined,"e":-0}',
  ],
  [{ at: [new Date(NaN), { n: 2n }] }, '{"at":[Invalid Date, {"n":2n}]}'],
  [[1, [NaN], 3, 4, 5], '[1, [NaN], 3, 4, …]'],
  [new OrderedSet([Infinity]), 'OrderedSet [Infinity]'],
  [Object.create(null), '{}'],
  ['x'.repeat(99), `"${'x'.repeat(59)}…`],
])('shows value %# as it is', (value, text) => {
  expect(show(value)).toBe(text);
});

it('shows a cycle, and an object that cannot be read', () => {
  class Locked {
    toJSON() {
      throw new Error('no');
    }
  }
  const cycle = {};
  cycle.self = cycle;
  expect([show(cycle), show(new Locked())]).toEqual(['{"self":{"self":{"self":…}}}', 'Locked object']);
});

it('throws its own errors where Error.prototype is frozen', () => {
  const name = Object.getOwnPropertyDescriptor(Error.prototype, 'name');
  Object.defineProperty(Error.prototype, 'name', { writable: false });
  const names = [];
  const numbers = new OrderedSet([1, 2]);
  for (const fail of [
    () => numbers.union(new OrderedSet((a, b) => a - b)),
    () => numbers.forEach(() => numbers.pop()),
  ]) {
    try {
      fail();
    } catch (error) {
      names.push(error.name);
    }
  }
  Object.defineProperty(Error.prototype, 'name', name);
  expect(names).toEqual(['ComparerMismatchError', 'ConcurrentModificationError']);
});

it("shows another realm's Dates as it does its own", () => {
  expect(() => new OrderedSet([runInNewContext('new Date(NaN)')])).toThrow('Cannot order Invalid Date.');
  expect(() => new OrderedSet([1, runInNewContext('new Date(0)')])).toThrow(
    'order 1970-01-01T00:00:00.000Z and 1',
  );
});
