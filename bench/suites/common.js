// A workload is `(contender, data) => job`, or nothing if the contender cannot do it. A job is either
// `{ ops, run, before?, check? }`, where `run` and `check` return checksums, or `{ items, allocate }` for memory.
import { randomSource, weigh } from '../keys.js';

/** Look-ups in one timed run: too many for a branch predictor to learn. */
export const queriesFor = (size) => Math.min(size * 10, 100_000);

/** An object whose properties are computed on first use, so that a filtered run prepares only what it needs. */
export function lazily(makers) {
  const data = {};
  for (const [name, make] of Object.entries(makers)) {
    const get = () => Object.defineProperty(data, name, { value: make(data) })[name];
    Object.defineProperty(data, name, { get, configurable: true });
  }
  return data;
}

export function addAll(contender, kind, keys) {
  const collection = contender.create(kind);
  for (let i = 0; i < keys.length; i++) contender.add(collection, keys[i]);
  return collection;
}

export function adding(contender, kind, keys) {
  return { ops: keys.length, run: () => contender.size(addAll(contender, kind, keys)) };
}

export function deleting(contender, { kind, keys, reshuffled }) {
  let collection;
  return {
    ops: keys.length,
    before: () => (collection = addAll(contender, kind, keys)),
    run() {
      for (let i = 0; i < reshuffled.length; i++) contender.delete(collection, reshuffled[i]);
      return contender.size(collection);
    },
  };
}

/** Slides a window of `size` keys round and round `stream`. A step is an add, a delete and a read of the middle. */
export function rollingMedian(contender, kind, stream, size) {
  const window = addAll(contender, kind, stream.slice(0, size));
  const steps = queriesFor(size) >> 1;
  let oldest = 0;
  return {
    ops: steps,
    run() {
      let sum = 0;
      for (let i = 0; i < steps; i++) {
        contender.add(window, stream[(oldest + size) % stream.length]);
        contender.delete(window, stream[oldest]);
        oldest = (oldest + 1) % stream.length;
        sum += weigh(contender.at(window, size >> 1));
      }
      return sum;
    },
  };
}

/** A job that sums `step(i)`, for operations that take much longer than a call. */
export function repeated(ops, step) {
  return {
    ops,
    run() {
      let sum = 0;
      for (let i = 0; i < ops; i++) sum += step(i);
      return sum;
    },
  };
}

/**
 * A job on one collection that stays in use. Each run goes on through `numbers` from where the last one stopped, and
 * `step(collection, a, b)` returns the collection.
 */
export function inUse(collection, ops, numbers, step, check) {
  let next = 0;
  let checksum;
  return {
    ops,
    run() {
      for (let i = 0; i < ops; i++, next = (next + 2) % numbers.length)
        collection = step(collection, numbers[next], numbers[next + 1]);
      return (checksum ??= check(collection));
    },
  };
}

/** For each kind, the number of distinct values among `size`. */
export const TIES = { 'few ties': (size) => 10 * size, 'many ties': (size) => Math.ceil(Math.sqrt(size)) };

/** Whole numbers for as many collections of `size` items as make a turn. */
export function tiedBatches(kind, size) {
  const random = randomSource(1);
  return Array.from({ length: Math.max(size, 20_000) }, () => random(TIES[kind](size)));
}
