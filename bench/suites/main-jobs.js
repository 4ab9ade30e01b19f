// What the library is for: the nth item, reading a range, and set algebra, at ordinary sizes.
import { library } from '../contenders/maps.js';
import { atBothLoads, atBothNodeSizes, OURS, setContenders } from '../contenders/sets.js';
import { drawKeys, KINDS, randomSource, reparsed, shuffled, weigh } from '../keys.js';
import { addAll, lazily, repeated } from './common.js';

export const kinds = Object.keys(KINDS);
export const sizes = [20, 1000, 100_000];
export const modes = ['alone'];
export const isInShortRun = true;
export const keepsBestTurn = true;
/** In milliseconds. V8 takes this long to optimise sorted-btree's algebra, which is many times as slow until then. */
export const warmUpTime = 200;

const QUERIES = 10_000;
// Many pairs of small operands, each drawn by itself. If they interleaved alike, a branch predictor would learn the merge.
const ITEMS_IN_OPERANDS = 40_000;
const SPARE_KEYS = 4000;

// Each loop is written out, so that its call site sees one kind of iterator, as in an application.
async function ours() {
  const { OrderedMap, OrderedSet } = await library();
  const orderOf = ({ compare, natural }) => (natural ? undefined : compare);
  return {
    create: (kind) => new OrderedSet(null, orderOf(kind)),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    delete: (set, key) => set.delete(key),
    addMany: (set, keys) => set.addMany(keys),
    deleteMany: (set, keys) => set.deleteMany(keys),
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
    scanViewBack(set, from, to) {
      let sum = 0;
      for (const key of set.range(from, to).reversed()) sum += weigh(key);
      return sum;
    },
    takeView(set, from, count) {
      let sum = 0;
      for (const key of set.rangeFrom(from)) {
        sum += weigh(key);
        if (--count === 0) break;
      }
      return sum;
    },
    count: (set, from, to) => set.range(from, to).size,
    union: (a, b) => a.union(b).size,
    intersection: (a, b) => a.intersection(b).size,
    fillMap: (kind, keys) =>
      keys.reduce((map, key) => map.set(key, true), new OrderedMap(null, orderOf(kind))),
  };
}

async function sortedBtree(nodeSize) {
  const { BTreeEx } = await import('sorted-btree/extended/index.js');
  const pair = [undefined, undefined];
  // A union drops a key whose combined value is undefined.
  const keep = () => true;
  let compare;
  const self = {
    create: (kind) => new BTreeEx(undefined, (compare = kind.compare), nodeSize),
    size: (tree) => tree.size,
    add: (tree, key) => tree.set(key, undefined),
    delete: (tree, key) => tree.delete(key),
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

async function sortedContainers(loadFactor) {
  const { SortedMap } = await import('sorted-containers');
  const shared = await setContenders[`sorted-containers (${loadFactor})`]();
  // A map has no union, but it can take in the entries that it lacks.
  const unionOfMaps = (a, b) => {
    const result = a.clone();
    b.forEach((value, key) => result.upsert(key, value));
    return result;
  };
  return {
    ...shared,
    scanBack(set, from, to) {
      let sum = 0;
      for (const key of set.irange(from, to, true, false, true)) sum += weigh(key);
      return sum;
    },
    take(set, from, count) {
      let sum = 0;
      for (const key of set.irange(from)) {
        sum += weigh(key);
        if (--count === 0) break;
      }
      return sum;
    },
    count: (set, from, to) => set.bisectLeft(to) - set.bisectLeft(from),
    union: (a, b) => (a instanceof SortedMap ? unionOfMaps(a, b) : a.union(b)).size,
    intersection: (a, b) => shared.intersection(a, b).size,
    fillMap: ({ compare }, keys) =>
      keys.reduce(
        (map, key) => map.set(key, true),
        new SortedMap(undefined, { comparator: compare, loadFactor }),
      ),
  };
}

async function jsSdsl(name) {
  const shared = await setContenders[name]();
  return {
    ...shared,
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
    count: shared.indexOf && ((set, from, to) => set.lowerBound(to).index - set.lowerBound(from).index),
  };
}

async function dataStructureTyped() {
  return {
    ...(await setContenders['data-structure-typed']()),
    union: (a, b) => a.union(b).size,
    intersection: (a, b) => a.intersection(b).size,
  };
}

export const contenders = {
  [OURS]: ours,
  ...atBothNodeSizes(sortedBtree),
  ...atBothLoads(sortedContainers),
  'js-sdsl': () => jsSdsl('js-sdsl'),
  'js-sdsl (index)': () => jsSdsl('js-sdsl (index)'),
  'sonic-forest': setContenders['sonic-forest'],
  'functional-red-black-tree': setContenders['functional-red-black-tree'],
  'data-structure-typed': dataStructureTyped,
  'data-structure-typed (index)': setContenders['data-structure-typed (index)'],
};

const fewOf = (size) => Math.max(2, Math.ceil(size / 100));

export function prepare(kindName, size, c) {
  const kind = KINDS[kindName];
  const pool = drawKeys(kindName, 2 * size + SPARE_KEYS);
  const keys = pool.slice(0, size);
  const random = randomSource(2);
  const fill = (some) => addAll(c, kind, some);
  /** Pairs of operands, of which the second shares half its keys with the first. */
  const pairs = (otherSize, make) =>
    Array.from({ length: Math.ceil(ITEMS_IN_OPERANDS / size) }, (_, i) => {
      const start = (i * 997) % SPARE_KEYS;
      // The keys were drawn with the seed 1, so a shuffle with that seed would sort them.
      const drawn = shuffled(pool.slice(start, start + 2 * size), i + 3);
      const shared = otherSize >> 1;
      return [drawn.slice(0, size), drawn.slice(size - shared, size - shared + otherSize)].map(make);
    });
  const picks = Array.from({ length: QUERIES }, () => random(2 ** 30));
  return lazily({
    size: () => size,
    picks: () => picks,
    set: () => fill(keys),
    twins: () => reparsed(keys.toSorted(kind.compare)),
    alike: () => pairs(size, fill),
    few: () => pairs(fewOf(size), fill),
    makeSet: () => () => fill(keys),
    spare: () => pool.slice(size),
    /** Pairs of a key that leaves and one that arrives. They end with the set as it began. */
    traffic({ spare }) {
      const [inside, outside] = [[...keys], [...spare]];
      const forth = picks.slice(0, QUERIES >> 2).flatMap((pick) => {
        const [i, j] = [pick % size, (pick >> 7) % outside.length];
        [inside[i], outside[j]] = [outside[j], inside[i]];
        return [outside[j], inside[i]];
      });
      return [...forth, ...forth.toReversed()];
    },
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

/** Reads ten keys from one on, with the first of `names` that `c` has. */
const takingTen =
  (...names) =>
  (c, data) => {
    const take = c[names.find((name) => c[name])];
    if (!take) return undefined;
    const { set, twins, picks, size } = data;
    return repeated(QUERIES >> 1, (i) => take(set, twins[picks[i] % size], 10));
  };

/** Before each `read(c, set, newKey, size)`, one key leaves the set and another arrives. */
const changing = (name, read) => (c, data) => {
  if (!c[name] || !c.delete) return undefined;
  const { traffic, size } = data;
  const set = data.makeSet();
  return repeated(traffic.length >> 1, (i) => {
    c.delete(set, traffic[2 * i]);
    c.add(set, traffic[2 * i + 1]);
    return read(c, set, traffic[2 * i + 1], size);
  });
};

/** Adds an array of new keys, and deletes it again. The peers are at their fastest with a loop. */
function batches(c, data) {
  if (!c.delete) return undefined;
  const { spare, size } = data;
  const set = data.makeSet();
  const few = fewOf(size);
  const arrays = Array.from({ length: SPARE_KEYS / few }, (_, i) => spare.slice(i * few, (i + 1) * few));
  return repeated(arrays.length, (i) => {
    if (c.addMany) c.addMany(set, arrays[i]);
    else for (const key of arrays[i]) c.add(set, key);
    const grown = c.size(set);
    if (c.deleteMany) c.deleteMany(set, arrays[i]);
    else for (const key of arrays[i]) c.delete(set, key);
    return grown + c.size(set);
  });
}

/** The workloads of each job. A job's name says what its mean holds. */
export const JOBS = {
  'The nth item': {
    at: (c, { set, picks, size }) => c.at && repeated(QUERIES, (i) => weigh(c.at(set, picks[i] % size))),
  },
  "An item's index": {
    indexOf: (c, { set, twins, picks, size }) =>
      c.indexOf && repeated(QUERIES, (i) => c.indexOf(set, twins[picks[i] % size])),
  },
  'A change, then the median, a rank or ten items': {
    'change, then the median': changing('at', (c, set, _, size) => weigh(c.at(set, size >> 1))),
    'change, then a rank': changing('indexOf', (c, set, key) => c.indexOf(set, key)),
    'change, then read ten': changing('take', (c, set, key) => c.take(set, key, 10)),
  },
  'Four short reads with values(bounds)': {
    'read 5': reading(5, 'scan'),
    'read 100': reading(100, 'scan'),
    'read 20 backwards': reading(20, 'scanBack'),
    'read ten from a key': takingTen('take'),
  },
  'The same four, each through a new view': {
    'view of 5': reading(5, 'scanView', 'scan'),
    'view of 100': reading(100, 'scanView', 'scan'),
    'view of 20 backwards': reading(20, 'scanViewBack', 'scanBack'),
    'view of ten from a key': takingTen('takeView', 'take'),
  },
  'Union and intersection of like sizes': {
    union: combining('union', 'alike'),
    intersection: combining('intersection', 'alike'),
  },
  'Union with a small set': { 'union with a few': combining('union', 'few') },
  'Intersection with a small set': { 'intersection with a few': combining('intersection', 'few') },
  'Adding and deleting a small batch': { 'add and delete a few': batches },
};

const ofJobs = Object.assign({}, ...Object.values(JOBS));
export const headline = Object.keys(ofJobs);
export const workloads = {
  ...ofJobs,
  'size of a view': reading(100, 'count'),
  'union of maps': (c, data) => c.fillMap && combining('union', 'maps')(c, data),
};
