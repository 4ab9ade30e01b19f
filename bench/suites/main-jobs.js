// What the library is for: the nth item, reading a range, and set algebra, at ordinary sizes.
import { library } from '../contenders/maps.js';
import { LIMIT, OURS, setContenders } from '../contenders/sets.js';
import { drawKeys, KINDS, randomSource, reparsed, shuffled, weigh } from '../keys.js';
import { addAll, lazily, repeated } from './common.js';

export const kinds = Object.keys(KINDS);
export const sizes = [20, 1000, 100_000];
export const modes = ['alone'];
export const isInShortRun = true;
export const keepsBestTurn = true;

const QUERIES = 10_000;
// Many pairs of small operands, so that no branch predictor can learn one merge.
const ITEMS_IN_OPERANDS = 10_000;
const SPARE_KEYS = 4000;

// Each loop is written out, so that its call site sees one kind of iterator, as in an application.
async function ours() {
  const { OrderedMap, OrderedSet } = await library();
  const orderOf = ({ compare, natural }) => (natural ? undefined : compare);
  return {
    create: (kind) => new OrderedSet(null, orderOf(kind)),
    add: (set, key) => set.add(key),
    at: (set, index) => set.at(index),
    indexOf: (set, key) => set.indexOf(key),
    scan(set, gte, lt) {
      let sum = 0;
      for (const key of set.values({ gte, lt })) sum += weigh(key);
      return sum;
    },
    scanBack(set, gte, lt) {
      let sum = 0;
      for (const key of set.values({ gte, lt, reverse: true })) sum += weigh(key);
      return sum;
    },
    take(set, gte, count) {
      let sum = 0;
      for (const key of set.values({ gte })) {
        sum += weigh(key);
        if (--count === 0) break;
      }
      return sum;
    },
    scanView(set, from, to) {
      let sum = 0;
      for (const key of set.range(from, to)) sum += weigh(key);
      return sum;
    },
    count: (set, from, to) => set.range(from, to).size,
    union: (a, b) => a.union(b).size,
    intersection: (a, b) => a.intersection(b).size,
    fillMap: (kind, keys) =>
      keys.reduce((map, key) => map.set(key, true), new OrderedMap(null, orderOf(kind))),
  };
}

async function sortedBtree() {
  const { BTreeEx } = await import('sorted-btree/extended/index.js');
  const pair = [undefined, undefined];
  // A union drops a key whose combined value is undefined.
  const keep = () => true;
  let compare;
  const self = {
    create: (kind) => new BTreeEx(undefined, (compare = kind.compare), 32),
    add: (tree, key) => tree.set(key, undefined),
    scan: (await setContenders['sorted-btree (32)']()).scan,
    scanBack(tree, from, to) {
      let sum = 0;
      for (const entry of tree.entriesReversed(to, pair, true)) {
        if (compare(entry[0], from) < 0) break;
        sum += weigh(entry[0]);
      }
      return sum;
    },
    take(tree, from, count) {
      let sum = 0;
      for (const entry of tree.entries(from, pair)) {
        sum += weigh(entry[0]);
        if (--count === 0) break;
      }
      return sum;
    },
    union: (a, b) => a.union(b, keep).size,
    intersection: (a, b) => a.intersect(b, keep).size,
    fillMap: (kind, keys) => keys.reduce((tree, key) => (tree.set(key, true), tree), self.create(kind)),
  };
  return self;
}

async function jsSdsl() {
  return {
    ...(await setContenders['js-sdsl (index)']()),
    scanBack(set, from, to) {
      let sum = 0;
      for (const cursor = set.lowerBound(to), end = set.lowerBound(from); !cursor.equals(end);)
        sum += weigh(cursor.pre().pointer);
      return sum;
    },
    take(set, from, count) {
      let sum = 0;
      for (const cursor = set.lowerBound(from); count-- > 0 && cursor.isAccessible(); cursor.next())
        sum += weigh(cursor.pointer);
      return sum;
    },
    count: (set, from, to) => set.lowerBound(to).index - set.lowerBound(from).index,
  };
}

export const contenders = {
  [OURS]: ours,
  'sorted-btree (32)': sortedBtree,
  'js-sdsl (index)': jsSdsl,
  'functional-red-black-tree': setContenders['functional-red-black-tree'],
  'data-structure-typed': setContenders['data-structure-typed'],
  [LIMIT]: setContenders[LIMIT],
};

export function prepare(kindName, size, c) {
  const kind = KINDS[kindName];
  const pool = drawKeys(kindName, 2 * size + SPARE_KEYS);
  const keys = pool.slice(0, size);
  const random = randomSource(2);
  const fill = (some) => (c.add ? addAll(c, kind, some) : c.build(some, kind));
  /** Pairs of operands, of which the second shares half its keys with the first. */
  const pairs = (otherSize, make) =>
    Array.from({ length: Math.ceil(ITEMS_IN_OPERANDS / size) }, (_, i) => {
      const start = (i * 37) % SPARE_KEYS;
      const shared = otherSize >> 1;
      const theirs = pool.slice(start + size - shared, start + size - shared + otherSize);
      return [pool.slice(start, start + size), shuffled(theirs, i + 1)].map(make);
    });
  const picks = Array.from({ length: QUERIES }, () => random(2 ** 30));
  return lazily({
    size: () => size,
    picks: () => picks,
    set: () => fill(keys),
    twins: () => reparsed(keys.toSorted(kind.compare)),
    alike: () => pairs(size, fill),
    few: () => pairs(Math.max(2, Math.ceil(size / 100)), fill),
    maps: () => pairs(size, (some) => c.fillMap(kind, some)),
  });
}

/** Reads ranges of `length` items, or of half the set if that is less, with the first of `names` that `c` has. */
const reading =
  (length, ...names) =>
  (c, data) => {
    const read = c[names.find((name) => c[name])];
    if (!read) return undefined;
    const { set, twins, picks, size } = data;
    const width = Math.min(length, size >> 1);
    return repeated(QUERIES >> 1, (i) =>
      read(set, twins[picks[i] % (size - width)], twins[(picks[i] % (size - width)) + width]),
    );
  };

const combining = (name, shape) => (c, data) =>
  c[name] && repeated(data[shape].length, (i) => c[name](data[shape][i][0], data[shape][i][1]));

/** The workloads of each job. */
export const JOBS = {
  "The nth item, and an item's index": {
    at: (c, { set, picks, size }) => c.at && repeated(QUERIES, (i) => weigh(c.at(set, picks[i] % size))),
    indexOf: (c, { set, twins, picks, size }) =>
      c.indexOf && repeated(QUERIES, (i) => c.indexOf(set, twins[picks[i] % size])),
  },
  'Reading a range with values(bounds)': {
    'read 5': reading(5, 'scan'),
    'read 100': reading(100, 'scan'),
    'read 20 backwards': reading(20, 'scanBack'),
    'read ten from a key': (c, { set, twins, picks, size }) =>
      c.take && repeated(QUERIES >> 1, (i) => c.take(set, twins[picks[i] % size], 10)),
  },
  'Reading a range through a new view': {
    'view of 5': reading(5, 'scanView', 'scan'),
    'view of 100': reading(100, 'scanView', 'scan'),
  },
  'Union and intersection': {
    union: combining('union', 'alike'),
    intersection: combining('intersection', 'alike'),
    'union with a few': combining('union', 'few'),
    'intersection with a few': combining('intersection', 'few'),
  },
};

const ofJobs = Object.assign({}, ...Object.values(JOBS));
export const headline = Object.keys(ofJobs);
export const workloads = {
  ...ofJobs,
  'size of a view': reading(100, 'count'),
  'union of maps': combining('union', 'maps'),
};
