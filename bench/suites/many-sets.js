// Queries over many sets, as a search index or a filtered table runs them. The size is the number of keys from which
// the sets are drawn, and figures are for one whole query. Every contender gives its result in sorted order.
import { library } from '../contenders/maps.js';
import {
  atBothLoads,
  atBothNodeSizes,
  keysPassing,
  NATIVE_SET,
  OURS,
  sortedContainers,
} from '../contenders/sets.js';
import { drawKeys, KINDS, randomSource, weigh } from '../keys.js';
import { lazily, repeated } from './common.js';

export const kinds = ['integers', 'words', 'records'];
export const sizes = [100_000];
export const modes = ['alone'];
export const keepsBestTurn = true;
/** In milliseconds. A query runs through many functions, and V8 takes this long to optimise them all. */
export const warmUpTime = 800;

const PAGE = 20;

/** For each query, the share of the keys that each of its sets has. */
const QUERIES = {
  'five dense sets, intersected': [0.6, 0.55, 0.5, 0.45, 0.4],
  'three skewed sets, intersected': [0.8, 0.1, 0.001],
  'fifty sets, united': Array.from({ length: 50 }, (_, i) => 0.2 / (i + 1)),
  'a ∩ (b ∪ c ∪ d) − e': [0.01, 0.3, 0.3, 0.3, 0.3],
};
const [DENSE, SKEWED, WIDE, MIXED] = Object.keys(QUERIES);

const smallestFirst = (sets) => sets.toSorted((a, b) => a.size - b.size);
const byHalves = (parts, join) =>
  parts.length === 1
    ? parts[0]
    : join(byHalves(parts.slice(0, parts.length >> 1), join), byHalves(parts.slice(parts.length >> 1), join));

/** The first keys of an iteration that pass a test. */
function take(keys, passes = () => true) {
  const page = [];
  for (const key of keys) if (passes(key) && page.push(key) === PAGE) break;
  return page;
}

/** For a query that has no union of whole sets: the set to walk, and the test for each of its keys. */
function filterOf(query, sets) {
  if (query === MIXED) {
    const [a, b, c, d, e] = sets;
    return [a, (key) => (b.has(key) || c.has(key) || d.has(key)) && !e.has(key)];
  }
  const [smallest, ...others] = smallestFirst(sets);
  return [smallest, (key) => others.every((other) => other.has(key))];
}

async function ours() {
  const { OrderedSet, differenceOf, intersectionOf, unionOf } = await library();
  const lazyOf = (query, sets) => {
    if (query !== MIXED) return (query === WIDE ? unionOf : intersectionOf)(...sets);
    return differenceOf(intersectionOf(sets[0], unionOf(...sets.slice(1, 4))), sets[4]);
  };
  return {
    build: (keys, { compare, natural }) => new OrderedSet(keys, natural ? undefined : compare),
    all: (query, sets) => lazyOf(query, sets).toSet().size,
    page: (query, sets, after) => [...lazyOf(query, sets).values({ gt: after, limit: PAGE })],
  };
}

/** Each query is planned by hand. Of the ways to intersect, it takes the faster for the sizes. */
async function sortedBtree(nodeSize) {
  const { BTreeEx } = await import('sorted-btree/extended/index.js');
  const { bulkLoad } = await import('sorted-btree/extended/bulkLoad.js');
  // A union drops a key whose combined value is undefined.
  const keep = () => true;
  const keysAfter = (tree, after, compare) => {
    const keys = tree.keys(after);
    return tree.has(after) && compare(keys.next().value, after) === 0 ? keys : tree.keys(after);
  };
  return {
    build: (keys, { compare }) =>
      Object.setPrototypeOf(bulkLoad([...keys], keys.map(keep), nodeSize, compare), BTreeEx.prototype),
    all(query, trees, { compare }) {
      if (query === WIDE) return byHalves(trees, (a, b) => a.union(b, keep)).size;
      if (query === DENSE) return smallestFirst(trees).reduce((a, b) => a.intersect(b, keep)).size;
      const [leader, passes] = filterOf(query, trees);
      const keys = leader.keysArray().filter(passes);
      return bulkLoad(keys, keys.map(keep), nodeSize, compare).size;
    },
    page(query, trees, after, { compare }) {
      if (query === WIDE)
        return mergedPage(
          trees.map((tree) => keysAfter(tree, after, compare)),
          compare,
        );
      const [leader, passes] = filterOf(query, trees);
      return take(keysAfter(leader, after, compare), passes);
    },
  };
}

/** Planned by hand too. Filtering the smallest set is its fastest way to intersect. */
async function listOfLists(loadFactor) {
  const { build } = await sortedContainers(loadFactor);
  const keysAfter = (set, after) => set.irange(after, undefined, false);
  return {
    build,
    all(query, sets, kind) {
      if (query === WIDE) {
        const keys = [];
        for (const set of sets) set.forEach((key) => void keys.push(key));
        return build(keys, kind).size;
      }
      const [leader, passes] = filterOf(query, sets);
      return build(keysPassing(leader, passes), kind).size;
    },
    page(query, sets, after, { compare }) {
      if (query === WIDE)
        return mergedPage(
          sets.map((set) => keysAfter(set, after)),
          compare,
        );
      const [leader, passes] = filterOf(query, sets);
      return take(keysAfter(leader, after), passes);
    },
  };
}

/** The first distinct keys of some sorted iterators. For so short a page, a scan of their heads is as fast as a heap. */
function mergedPage(iterators, compare) {
  const heads = iterators.map((iterator) => iterator.next().value);
  const page = [];
  while (page.length < PAGE) {
    const least = heads.reduce((a, b) => (b !== undefined && (a === undefined || compare(b, a) < 0) ? b : a));
    if (least === undefined) break;
    page.push(least);
    for (let i = 0; i < heads.length; i++) if (heads[i] === least) heads[i] = iterators[i].next().value;
  }
  return page;
}

/**
 * Native sets that were filled in sorted order and share their key objects, which is the best case for them. Filtering
 * one keeps that order, and only a union must be sorted. They cannot start at a key, so they have no page.
 */
function nativeSet() {
  return {
    build: (keys) => new Set(keys),
    all(query, sets, { compare }) {
      if (query !== WIDE) {
        const [leader, passes] = filterOf(query, sets);
        const keys = [];
        for (const key of leader) if (passes(key)) keys.push(key);
        return keys.length;
      }
      const union = new Set();
      for (const set of sets) for (const key of set) union.add(key);
      const keys = [...union];
      return (typeof keys[0] === 'number' ? Float64Array.from(keys).sort() : keys.sort(compare)).length;
    },
  };
}

export const contenders = {
  [OURS]: ours,
  ...atBothNodeSizes(sortedBtree),
  ...atBothLoads(listOfLists),
  [NATIVE_SET]: nativeSet,
};

export function prepare(kindName, size, c) {
  const kind = KINDS[kindName];
  const keys = drawKeys(kindName, size).sort(kind.compare);
  const setsFor = (shares) => () => {
    const random = randomSource(shares.length);
    return shares.map((share) =>
      c.build(
        keys.filter(() => random(1e6) < share * 1e6),
        kind,
      ),
    );
  };
  const sets = lazily(
    Object.fromEntries(Object.entries(QUERIES).map(([query, shares]) => [query, setsFor(shares)])),
  );
  return { kind, keys, sets };
}

const whole =
  (query) =>
  (c, { kind, sets }) =>
    repeated(query === SKEWED || query === MIXED ? 20 : 1, () => c.all(query, sets[query], kind));

// Each page starts at another key.
const paged =
  (query) =>
  (c, { kind, keys, sets }) =>
    c.page &&
    repeated(100, (i) =>
      c
        .page(query, sets[query], keys[Math.floor((i * keys.length) / 200)], kind)
        .reduce((sum, key) => sum + weigh(key), 0),
    );

export const workloads = Object.fromEntries([
  ...Object.keys(QUERIES).map((query) => [query, whole(query)]),
  ...Object.keys(QUERIES).map((query) => [`a page of ${query}`, paged(query)]),
]);
export const headline = Object.keys(workloads);
