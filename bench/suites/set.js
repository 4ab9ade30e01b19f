import { setContenders } from '../contenders/sets.js';
import { drawKeys, KINDS, reparsed, sample, shuffled, weigh } from '../keys.js';
import { addAll, adding, deleting, lazily, queriesFor, rollingMedian } from './common.js';

export const contenders = setContenders;
export const kinds = Object.keys(KINDS);
export const sizes = [10_000, 100_000, 1_000_000];
export const modes = ['alone', 'mixed'];
export const isInShortRun = true;
export const short = { sizes: [100_000], modes: ['alone'] };

const SCAN_LENGTH = 100;

export function prepare(kindName, size, contender) {
  const kind = KINDS[kindName];
  const count = queriesFor(size);
  const stream = drawKeys(kindName, size + (size >> 1));
  return lazily({
    kind: () => kind,
    stream: () => stream,
    keys: () => stream.slice(0, size),
    sorted: ({ keys }) => keys.toSorted(kind.compare),
    reshuffled: ({ keys }) => reparsed(shuffled(keys, 2)),
    // Two in three of these are stored.
    queries: () => reparsed(sample(stream, count, 3)),
    hits: ({ keys }) => reparsed(sample(keys, count, 4)),
    indexes: ({ keys }) => sample([...keys.keys()], count, 5),
    set: ({ keys }) => (contender.add ? addAll(contender, kind, keys) : contender.build(keys, kind)),
  });
}

// Each loop is written out, so that its call site sees one function, as in an application.
const TWELVE = {
  'random add': (c, data) => c.add && adding(c, data.kind, data.keys),
  'ascending add': (c, data) => c.add && adding(c, data.kind, data.sorted),
  build: (c, { kind, keys }) =>
    c.build ? { ops: keys.length, run: () => c.size(c.build(keys, kind)) } : adding(c, kind, keys),
  has: (c, { set, queries }) => ({
    ops: queries.length,
    run() {
      let found = 0;
      for (let i = 0; i < queries.length; i++) if (c.has(set, queries[i])) found++;
      return found;
    },
  }),
  floor: (c, { set, queries }) => ({
    ops: queries.length,
    run() {
      let sum = 0;
      for (let i = 0; i < queries.length; i++) sum += weigh(c.floor(set, queries[i]));
      return sum;
    },
  }),
  at: (c, { set, indexes }) =>
    c.at && {
      ops: indexes.length,
      run() {
        let sum = 0;
        for (let i = 0; i < indexes.length; i++) sum += weigh(c.at(set, indexes[i]));
        return sum;
      },
    },
  indexOf: (c, { set, hits }) =>
    c.indexOf && {
      ops: hits.length,
      run() {
        let sum = 0;
        for (let i = 0; i < hits.length; i++) sum += c.indexOf(set, hits[i]);
        return sum;
      },
    },
  'for-of': (c, { set, keys }) => ({ ops: keys.length, run: () => c.iterate(set) }),
  'scan 100'(c, { set, sorted, indexes }) {
    const starts = indexes
      .slice(0, indexes.length / 20)
      .map((index) => index % (sorted.length - SCAN_LENGTH));
    const from = starts.map((start) => sorted[start]);
    const to = starts.map((start) => sorted[start + SCAN_LENGTH]);
    return {
      ops: starts.length,
      run() {
        let sum = 0;
        for (let i = 0; i < from.length; i++) sum += c.scan(set, from[i], to[i]);
        return sum;
      },
    };
  },
  'random delete': (c, data) => c.delete && deleting(c, data),
  removeFirst(c, { kind, keys }) {
    let set;
    return (
      c.removeFirst && {
        ops: keys.length,
        before: () => (set = addAll(c, kind, keys)),
        run() {
          let sum = 0;
          for (let i = 0; i < keys.length; i++) sum += weigh(c.removeFirst(set));
          return sum;
        },
      }
    );
  },
  'rolling median': (c, { kind, stream, keys }) =>
    c.add && c.at && rollingMedian(c, kind, stream, keys.length),
};

/** The workloads that the geometric mean covers. */
export const headline = Object.keys(TWELVE);

export const workloads = {
  ...TWELVE,
  'descending add': (c, data) => c.add && adding(c, data.kind, data.sorted.toReversed()),
  forEach: (c, { set, keys }) => c.forEach && { ops: keys.length, run: () => c.forEach(set) },
  bytes: (c, { kind, keys }) => c.add && { items: keys.length, allocate: () => addAll(c, kind, keys) },
};
