// Ranges of whole numbers, about half of which are held. The two packages take inclusive ends.
import { LIMIT, OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { inUse, repeated } from './common.js';

export const kinds = ['ranges'];
export const sizes = [100, 10_000, 100_000];
export const modes = ['alone'];

const SPACING = 20;

/** The index of the first of some sorted edges that is above a key. */
function edgeAbove(edges, key) {
  let low = 0;
  for (let high = edges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (edges[middle] > key) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** In a flat array of starts and ends: holds a range (`parity` 0) or frees it (1). */
function paint(edges, from, to, parity) {
  const [start, end] = [edgeAbove(edges, from - 1), edgeAbove(edges, to)];
  const [opens, closes] = [start % 2 === parity, end % 2 === parity];
  if (opens && closes) edges.splice(start, end - start, from, to);
  else if (opens || closes) edges.splice(start, end - start, opens ? from : to);
  else edges.splice(start, end - start);
  return edges;
}

// `add` and `delete` return the set, because one package makes a new one. `gaps` gives how many keys are free.
export const contenders = {
  async [OURS]() {
    const { RangeSet } = await import(process.env.BUILD ?? '@ordered-collections/ranges');
    return {
      build: (ranges) => new RangeSet(ranges),
      // Not from the set itself, whose storage the copy would share.
      copy: (set) => new RangeSet(set.toArray()),
      union: (a, b) => a.union(b),
      add: (set, from, to) => set.add(from, to),
      delete: (set, from, to) => (set.delete(from, to), set),
      has: (set, key) => set.has(key),
      gaps(set, from, to) {
        let free = 0;
        for (const gap of set.gaps(from, to)) free += gap[1] - gap[0];
        return free;
      },
    };
  },
  async drange() {
    const { default: DRange } = await import('drange');
    // Adding each in turn would take quadratic time, so its list of ranges is filled directly.
    const build = (ranges) =>
      Object.assign(new DRange(), { ranges: ranges.map(([from, to]) => new DRange(from, to - 1).ranges[0]) });
    return {
      build,
      copy: (set) => Object.assign(new DRange(), { ranges: [...set.ranges] }),
      union: (a, b) => a.clone().add(b),
      add: (set, from, to) => set.add(from, to - 1),
      delete: (set, from, to) => set.subtract(from, to - 1),
      has: (set, key) => new DRange(key).intersect(set).length > 0,
      gaps: (set, from, to) => new DRange(from, to - 1).subtract(set).length,
    };
  },
  async 'multi-integer-range'() {
    const { append, subtract, has, length } = await import('multi-integer-range');
    return {
      build: (ranges) => ranges.map(([from, to]) => [from, to - 1]),
      copy: (set) => set,
      union: append,
      add: (set, from, to) => append(set, [[from, to - 1]]),
      delete: (set, from, to) => subtract(set, [[from, to - 1]]),
      has: (set, key) => has(set, [[key, key]]),
      gaps: (set, from, to) => length(subtract([[from, to - 1]], set)),
    };
  },
  [LIMIT]: () => ({
    build: (ranges) => ranges.flat(),
    copy: (edges) => edges.slice(),
    add: (edges, from, to) => paint(edges, from, to, 0),
    delete: (edges, from, to) => paint(edges, from, to, 1),
    has: (edges, key) => edgeAbove(edges, key) % 2 === 1,
    gaps(edges, from, to) {
      let free = 0;
      for (let i = edgeAbove(edges, from); from < to; from = edges[i++] ?? to) {
        if (i % 2 === 0) free += Math.min(edges[i] ?? to, to) - from;
      }
      return free;
    },
  }),
};

export function prepare(_, size, contender) {
  const random = randomSource(1);
  const ranges = Array.from({ length: size }, (_, i) => [
    SPACING * i + random(5),
    SPACING * i + 10 + random(5),
  ]);
  // The linear contenders take milliseconds for one operation on the largest.
  const keys = Array.from({ length: size > 4000 ? 100 : size > 100 ? 600 : 2000 }, () =>
    random(SPACING * size),
  );
  const traffic = Array.from({ length: 200_000 }, () => random(SPACING * size));
  // Long use leaves ranges and gaps of all lengths.
  let edge = 0;
  const nextEdge = () => (edge += 1 + random(SPACING - 1));
  const worn = ranges.map(() => [nextEdge(), nextEdge()]);
  return { size, keys, traffic, worn, set: contender.build(ranges) };
}

/** Each new copy takes a few edits, so that it keeps about its size. Most are the first to touch their part of it. */
const editing =
  (name) =>
  (c, { size, keys, set }) => {
    const share = Math.min(keys.length, size >> 2);
    let copies;
    return {
      ops: keys.length,
      before: () => (copies = Array.from({ length: Math.ceil(keys.length / share) }, () => c.copy(set))),
      run() {
        for (let i = 0; i < keys.length; i++) {
          const at = Math.floor(i / share);
          copies[at] = c[name](copies[at], keys[i], keys[i] + 4);
        }
      },
      check: () => keys.slice(0, 20).map((key) => c.gaps(copies[0], key - SPACING, key + SPACING)),
    };
  };

export const workloads = {
  add: editing('add'),
  delete: editing('delete'),
  // At this width, as many ranges are made as are lost.
  'add and delete, in use': (c, { size, keys, traffic, worn }) =>
    inUse(
      c.build(worn),
      keys.length >> 1,
      traffic,
      (held, a, b) => c.delete(c.add(held, a, a + SPACING / 2), b, b + SPACING / 2),
      (held) => c.gaps(held, 0, SPACING * Math.min(size, 1000)),
    ),
  'union of three and three'(c, { worn }) {
    if (!c.union) return undefined;
    const sets = Array.from({ length: 30 }, (_, n) =>
      c.build(worn.slice(3 * n, 3 * n + 3).map((ends) => ends.map((end) => end - worn[3 * n][0]))),
    );
    let last;
    const step = (i) => ((last = c.union(sets[i % 30], sets[(i / 30) | 0])), 0);
    return { ...repeated(900, step), check: () => c.gaps(last, 0, 200) };
  },
  has: (c, { keys, set }) => repeated(keys.length, (i) => +c.has(set, keys[i])),
  gaps: (c, { keys, set }) => repeated(keys.length, (i) => c.gaps(set, keys[i], keys[i] + 5 * SPACING)),
};
