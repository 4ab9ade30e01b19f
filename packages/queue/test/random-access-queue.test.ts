import { ConcurrentModificationError } from '@ordered-collections/core';
import { RandomAccessQueue } from '@ordered-collections/queue';
import fc from 'fast-check';
import { deepStrictEqual } from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { range } from '../../../test/support/collections.js';
import { countSurvivors } from '../../../test/support/garbage.js';

const find = (array, item) => array.findIndex((stored) => [stored].includes(item));

function checked(index, limit) {
  if (index < 0 || index >= limit) throw new RangeError('out of range');
  return index;
}

/** For each method: its arguments, and what it does to an array. */
const MODEL = {
  enqueue: [(_, x) => [x], (array, x) => (array.push(x), array)],
  dequeue: [() => [], (array) => array.splice(checked(0, array.length), 1)[0]],
  at: [(i) => [i - 20], (array, i) => array.at(i)],
  elementAt: [(i) => [i], (array, i) => array[checked(i, array.length)]],
  setAt: [(i, x) => [i, x], (array, i, x) => ((array[checked(i, array.length)] = x), array)],
  insertAt: [(i, x) => [i, x], (array, i, x) => (array.splice(checked(i, array.length + 1), 0, x), array)],
  removeAt: [(i) => [i], (array, i) => array.splice(checked(i, array.length), 1)[0]],
  has: [(_, x) => [x], (array, x) => array.includes(x)],
  indexOf: [(_, x) => [x], find],
  delete: [(_, x) => [x], (array, x) => array.includes(x) && !!array.splice(find(array, x), 1)],
  trimToSize: [() => [], () => undefined],
};

function outcome(target, action) {
  try {
    const result = action();
    return result === target ? 'this' : result;
  } catch (error) {
    return error.constructor;
  }
}

it('agrees with an array through wrap-around, growth and trimming', () => {
  const item = fc.oneof(fc.nat(30), fc.constantFrom(NaN, -0, undefined));
  const name = fc.constantFrom('enqueue', 'enqueue', 'insertAt', ...Object.keys(MODEL));
  const step = fc.tuple(name, fc.integer({ min: -1, max: 40 }), item, fc.integer({ min: 1, max: 12 }));
  const property = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    const [queue, array] = [new RandomAccessQueue(), []];
    for (const [method, index, value, times] of steps) {
      const [argumentsFor, model] = MODEL[method];
      for (const offset of range(times)) {
        const args = argumentsFor(index, value + offset || value);
        deepStrictEqual(
          outcome(queue, () => queue[method](...args)),
          outcome(array, () => model(array, ...args)),
        );
      }
      deepStrictEqual([queue.size, [...queue], queue.toArray()], [array.length, array, array]);
    }
  });
  fc.assert(property);
});

it('grows by doubling, keeps its buffer on clear, and trims to no less than 16', () => {
  const queue = new RandomAccessQueue(range(64));
  const capacities = [queue.capacity, queue.enqueue(0).capacity];
  range(33).forEach(() => queue.dequeue());
  for (const method of ['trimToSize', 'clear', 'trimToSize'])
    capacities.push((queue[method](), queue.capacity));
  expect([...capacities, queue.size]).toEqual([64, 128, 32, 32, 16, 0]);
});

it('refuses bad arguments and changes nothing', () => {
  const queue = new RandomAccessQueue([1, 2]);
  for (const index of [NaN, 0.5, '0', 2 ** 32, undefined]) {
    for (const name of ['elementAt', 'setAt', 'insertAt', 'removeAt'])
      expect(() => queue[name](index, 9)).toThrow(RangeError);
    expect(queue.at(index)).toBe([1, 2].at(index));
  }
  expect(() => new RandomAccessQueue(8)).toThrow(/Expected an iterable/);
  expect(queue.toArray()).toEqual([1, 2]);
});

it('copies into an array, or refuses before it writes', () => {
  const queue = new RandomAccessQueue([1, 2]);
  const [array, typed] = [[0, 0], new Int8Array(2)];
  queue.copyTo(array, 1);
  expect(() => queue.copyTo(typed, 1)).toThrow(/length 3 or more/);
  expect(() => queue.copyTo(array, -1)).toThrow(RangeError);
  expect(() => queue.copyTo(null)).toThrow(/Expected an array/);
  expect([array, [...typed]]).toEqual([
    [0, 1, 2],
    [0, 0],
  ]);
});

it('fails fast after an addition or a removal, but not after a replacement', () => {
  for (const [name, ...args] of [
    ['enqueue', 1],
    ['dequeue'],
    ['insertAt', 0, 1],
    ['removeAt', 2],
    ['clear'],
  ]) {
    const queue = new RandomAccessQueue([1, 2, 3]);
    const iterator = queue[Symbol.iterator]();
    queue.setAt(0, 0).trimToSize();
    expect(iterator.next().value).toBe(0);
    expect(() => queue.binarySearchBy(() => (queue[name](...args), 0))).toThrow(ConcurrentModificationError);
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  }
});

it('clones, compares, prints and stores as its items', () => {
  const queue = new RandomAccessQueue([0, 1, 2]);
  const copy = queue.clone();
  queue.dequeue();
  expect(queue).toEqual(new RandomAccessQueue([1, 2]));
  expect(queue).not.toEqual(copy);
  expect(isDeepStrictEqual(queue, copy)).toBe(false);
  expect([JSON.stringify(copy), inspect(queue)]).toEqual(['[0,1,2]', 'RandomAccessQueue(2) { 1, 2 }']);
});

it('lets go of removed items', async () => {
  const queue = new RandomAccessQueue(range(20).map((id) => ({ id })));
  const references = queue.toArray().map((item) => new WeakRef(item));
  (() => void [queue.dequeue(), queue.removeAt(2), queue.removeAt(15), queue.insertAt(1, 0).removeAt(17)])();
  expect(await countSurvivors(references, 16)).toBe(16);
  queue.clear();
  expect(await countSurvivors(references, 0)).toBe(0);
  expect(queue.size).toBe(0);
});

it('has the ends and slices of an array, also once it has wrapped around', () => {
  const queue = new RandomAccessQueue();
  const array = [];
  for (let step = 0; step < 90; step++) {
    if (step % 5 < 3 && step > 0 && step < 60) array.push(queue.enqueue(step).last());
    else expect(queue.shift()).toBe(array.shift());
    expect([queue.first(), queue.last()]).toEqual([array[0], array.at(-1)]);
    for (const edges of [[], [1], [-3], [2, -1], [5, 2], [NaN, 2.7], [-99, 99]])
      expect(queue.slice(...edges)).toEqual(array.slice(...edges));
  }
});
