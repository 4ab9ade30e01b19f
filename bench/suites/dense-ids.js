// Sets that each hold half of the integers below the size, where a bitmap is the better tool. Figures are for one operation.
import { library } from '../contenders/maps.js';
import { OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { repeated } from './common.js';

export const kinds = ['ids'];
export const sizes = [1_000_000];
export const modes = ['alone'];
export const keepsBestTurn = true;

async function ours() {
  const { OrderedSet } = await library();
  return {
    build: (ids) => new OrderedSet(ids),
    has: (set, id) => set.has(id),
    union: (a, b) => a.union(b).size,
    intersection: (a, b) => a.intersection(b).size,
  };
}

function bitCount(word) {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** One bit for each possible id. Its algebra makes a new bitmap and counts it, as a set knows its size. */
function bitmap() {
  const combining = (isUnion) => (a, b) => {
    const words = new Int32Array(a.length);
    let size = 0;
    for (let i = 0; i < a.length; i++) size += bitCount((words[i] = isUnion ? a[i] | b[i] : a[i] & b[i]));
    return size;
  };
  return {
    build(ids, limit) {
      const words = new Int32Array(Math.ceil(limit / 32));
      for (const id of ids) words[id >> 5] |= 1 << id;
      return words;
    },
    has: (words, id) => ((words[id >> 5] >> id) & 1) === 1,
    union: combining(true),
    intersection: combining(false),
  };
}

export const contenders = { [OURS]: ours, bitmap };

export function prepare(_, size, c) {
  const random = randomSource(1);
  const half = () =>
    c.build(
      [...Array(size).keys()].filter(() => random(2)),
      size,
    );
  return { a: half(), b: half(), ids: Array.from({ length: 100_000 }, () => random(size)) };
}

export const workloads = {
  has: (c, { a, ids }) => repeated(ids.length, (i) => +c.has(a, ids[i])),
  union: (c, { a, b }) => repeated(3, () => c.union(a, b)),
  intersection: (c, { a, b }) => repeated(3, () => c.intersection(a, b)),
};
