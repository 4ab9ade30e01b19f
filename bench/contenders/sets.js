// Each contender's fastest way to do each operation. One that it lacks, or does in linear time, is left out.
// A loader imports its library only when called, so a process holds one contender.
import { defaultOf } from './common-js.js';
import { weigh } from '../keys.js';

export const OURS = 'ordered-collections';
/** Another build of this library, which runs beside ours but is no peer. */
export const BASELINE = 'baseline';
export const LIMIT = 'sorted array';
export const FENWICK = 'Fenwick tree';
export const NATIVE_SET = 'native Set';
/** These cannot keep their order through an insertion in O(log n). So they are shown beside the peers, but are none. */
export const YARDSTICKS = [LIMIT, FENWICK, NATIVE_SET];

/** Sorts a copy as fast as plain JavaScript can. */
function sortedCopy(keys, compare) {
  if (typeof keys[0] !== 'number') return keys.toSorted(compare);
  const sorted = new Float64Array(keys).sort();
  const copy = keys.slice();
  for (let i = 0; i < copy.length; i++) copy[i] = sorted[i];
  return copy;
}

export function sumOf(keys) {
  let sum = 0;
  for (const key of keys) sum += weigh(key);
  return sum;
}

function sumEach(collection) {
  let sum = 0;
  collection.forEach((key) => {
    sum += weigh(key);
  });
  return sum;
}

export async function ours(className = 'OrderedSet', from = '@ordered-collections/core') {
  const Class = (await import(process.env.BUILD ?? from))[className];
  return {
    create: ({ compare, natural }) => new Class(null, natural ? undefined : compare),
    build: (keys, { compare, natural }) => new Class(keys, natural ? undefined : compare),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    delete: (set, key) => set.delete(key),
    has: (set, key) => set.has(key),
    floor: (set, key) => set.floor(key),
    at: (set, index) => set.at(index),
    indexOf: (set, key) => set.indexOf(key),
    removeFirst: (set) => set.removeFirst(),
    iterate: sumOf,
    forEach: sumEach,
    scan: (set, from, to) => sumOf(set.range(from, to)),
  };
}

export async function sortedBtree(nodeSize) {
  const BTree = defaultOf('sorted-btree');
  const { bulkLoad } = await import('sorted-btree/extended/bulkLoad.js');
  const pair = [undefined, undefined];
  return {
    create: ({ compare }) => new BTree(undefined, compare, nodeSize),
    build: (keys, { compare }) =>
      bulkLoad(sortedCopy(keys, compare), new Array(keys.length), nodeSize, compare),
    size: (tree) => tree.size,
    add: (tree, key) => tree.set(key, undefined),
    delete: (tree, key) => tree.delete(key),
    has: (tree, key) => tree.has(key),
    floor: (tree, key) => tree.getPairOrNextLower(key, pair)?.[0],
    removeFirst(tree) {
      const key = tree.minKey();
      tree.delete(key);
      return key;
    },
    iterate: (tree) => sumOf(tree.keys()),
    forEach(tree) {
      let sum = 0;
      tree.forEachPair((key) => {
        sum += weigh(key);
      });
      return sum;
    },
    scan(tree, from, to) {
      let sum = 0;
      tree.forRange(from, to, false, (key) => {
        sum += weigh(key);
      });
      return sum;
    },
  };
}

/**
 * The contenders for sorted-containers, given its load factor. With the default of 1,000 it reads faster, and with 100
 * it changes faster.
 */
export const atBothLoads = (load) => ({
  'sorted-containers (1000)': () => load(1000),
  'sorted-containers (100)': () => load(100),
});

/** The contenders for sorted-btree, given the size of its nodes. */
export const atBothNodeSizes = (load) => ({
  'sorted-btree (32)': () => load(32),
  'sorted-btree (128)': () => load(128),
});

/** The keys of a sorted-containers set that pass a test. Its `forEach` is faster than its `slice` or its iterator. */
export function keysPassing(set, passes) {
  const keys = [];
  set.forEach((key) => {
    if (passes(key)) keys.push(key);
  });
  return keys;
}

export async function sortedContainers(loadFactor, className = 'SortedSet') {
  const Class = (await import('sorted-containers'))[className];
  let comparator;
  const build = (keys, { compare }) => new Class(keys, { comparator: (comparator = compare), loadFactor });
  // Its own intersection copies the receiver, which only pays if that is not much the larger.
  const intersection = (a, b) =>
    a.size < 4 * b.size
      ? a.intersection(b)
      : build(
          keysPassing(b, (key) => a.has(key)),
          { compare: comparator },
        );
  return {
    create: (kind) => build(undefined, kind),
    build,
    size: className === 'SortedSet' ? (set) => set.size : (array) => array.length,
    add: (set, key) => set.add(key),
    delete: (set, key) => set.delete(key),
    has: (set, key) => set.has(key),
    floor(set, key) {
      const end = set.bisectRight(key);
      return end > 0 ? set.at(end - 1) : undefined;
    },
    at: (set, index) => set.at(index),
    indexOf: (set, key) => set.indexOf(key),
    removeFirst: (set) => set.shift(),
    iterate: sumOf,
    forEach: sumEach,
    scan(set, from, to) {
      let sum = 0;
      for (const key of set.irange(from, to, true, false)) sum += weigh(key);
      return sum;
    },
    union: (a, b) => a.union(b),
    intersection,
  };
}

async function jsSdsl(enableIndex) {
  const { OrderedSet } = await import('js-sdsl');
  return {
    create: ({ compare }) => new OrderedSet([], compare, enableIndex),
    build: (keys, { compare }) => new OrderedSet(sortedCopy(keys, compare), compare, enableIndex),
    size: (set) => set.size(),
    add: (set, key) => set.insert(key),
    delete: (set, key) => set.eraseElementByKey(key),
    has: (set, key) => set.find(key).isAccessible(),
    floor(set, key) {
      const cursor = set.reverseLowerBound(key);
      return cursor.isAccessible() ? cursor.pointer : undefined;
    },
    indexOf: enableIndex ? (set, key) => set.find(key).index : undefined,
    removeFirst(set) {
      const cursor = set.begin();
      const key = cursor.pointer;
      set.eraseElementByIterator(cursor);
      return key;
    },
    iterate: sumOf,
    forEach: sumEach,
    scan(set, from, to) {
      let sum = 0;
      for (let cursor = set.lowerBound(from), end = set.lowerBound(to); !cursor.equals(end); cursor.next()) {
        sum += weigh(cursor.pointer);
      }
      return sum;
    },
  };
}

export async function functionalTree() {
  const createTree = (await import('functional-red-black-tree')).default;
  const sumBetween = (tree, ...bounds) => {
    let sum = 0;
    tree.forEach(
      (key) => {
        sum += weigh(key);
      },
      ...bounds,
    );
    return sum;
  };
  return {
    create: ({ compare }) => ({ tree: createTree(compare) }),
    size: (box) => box.tree.length,
    add: (box, key) => (box.tree = box.tree.insert(key, true)),
    delete: (box, key) => (box.tree = box.tree.remove(key)),
    has: (box, key) => box.tree.get(key) === true,
    floor: (box, key) => box.tree.le(key).key,
    at: (box, index) => box.tree.at(index).key,
    indexOf: (box, key) => box.tree.find(key).index,
    removeFirst(box) {
      const cursor = box.tree.begin;
      const key = cursor.key;
      box.tree = cursor.remove();
      return key;
    },
    iterate(box) {
      let sum = 0;
      for (const cursor = box.tree.begin; cursor.valid; cursor.next()) sum += weigh(cursor.key);
      return sum;
    },
    forEach: (box) => sumBetween(box.tree),
    scan: (box, from, to) => sumBetween(box.tree, from, to),
  };
}

async function dataStructureTyped(enableOrderStatistic) {
  const { TreeSet } = await import('data-structure-typed');
  // Its map mode answers `has` from a hash table by identity: fastest for primitives, but wrong for an equal record.
  const options = ({ compare, natural }) => ({
    comparator: compare,
    enableOrderStatistic,
    isMapMode: natural,
  });
  return {
    create: (kind) => new TreeSet([], options(kind)),
    build: (keys, kind) => new TreeSet(sortedCopy(keys, kind.compare), options(kind)),
    size: (set) => set.size,
    add: (set, key) => set.add(key),
    delete: (set, key) => set.delete(key),
    has: (set, key) => set.has(key),
    floor: (set, key) => set.floor(key),
    at: enableOrderStatistic ? (set, index) => set.getByRank(index) : undefined,
    indexOf: enableOrderStatistic ? (set, key) => set.getRank(key) : undefined,
    removeFirst: (set) => set.pollFirst(),
    iterate: sumOf,
    forEach: sumEach,
    scan: (set, from, to) => sumOf(set.rangeSearch([from, to], { highInclusive: false })),
  };
}

async function sonicForest() {
  const { AvlMap } = await import('sonic-forest/lib/avl/AvlMap.js');
  const sumNodes = (map, node, end) => {
    let sum = 0;
    for (; node !== end; node = map.next(node)) sum += weigh(node.k);
    return sum;
  };
  return {
    create: ({ compare }) => new AvlMap(compare),
    build(keys, { compare }) {
      const map = new AvlMap(compare);
      for (const key of sortedCopy(keys, compare)) map.set(key, undefined);
      return map;
    },
    size: (map) => map.size(),
    add: (map, key) => map.set(key, undefined),
    delete: (map, key) => map.del(key),
    has: (map, key) => map.has(key),
    floor: (map, key) => map.getOrNextLower(key)?.k,
    removeFirst(map) {
      const key = map.first().k;
      map.del(key);
      return key;
    },
    iterate(map) {
      let sum = 0;
      for (const node of map.entries()) sum += weigh(node.k);
      return sum;
    },
    forEach: (map) => sumNodes(map, map.first(), undefined),
    scan: (map, from, to) => sumNodes(map, map.find(from), map.find(to)),
  };
}

/** No peer, since it cannot change: a textbook binary search and a plain loop, as a yardstick. */
function sortedArray() {
  const upperBound = ({ keys, compare }, key) => {
    let low = 0;
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(keys[middle], key) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const floor = (list, key) => {
    const end = upperBound(list, key);
    return end > 0 ? list.keys[end - 1] : undefined;
  };
  const sumBetween = ({ keys }, start, end) => {
    let sum = 0;
    for (let index = start; index < end; index++) sum += weigh(keys[index]);
    return sum;
  };
  return {
    build: (keys, { compare }) => ({ keys: sortedCopy(keys, compare), compare }),
    size: (list) => list.keys.length,
    has: (list, key) => list.compare(floor(list, key) ?? list.keys[0], key) === 0,
    floor,
    at: (list, index) => list.keys[index],
    indexOf: (list, key) => upperBound(list, key) - 1,
    iterate: (list) => sumBetween(list, 0, list.keys.length),
    scan: (list, from, to) => sumBetween(list, upperBound(list, from) - 1, upperBound(list, to) - 1),
  };
}

export const setContenders = {
  [OURS]: ours,
  ...atBothNodeSizes(sortedBtree),
  ...atBothLoads(sortedContainers),
  'js-sdsl': () => jsSdsl(false),
  'js-sdsl (index)': () => jsSdsl(true),
  'functional-red-black-tree': functionalTree,
  'data-structure-typed': () => dataStructureTyped(false),
  'data-structure-typed (index)': () => dataStructureTyped(true),
  'sonic-forest': sonicForest,
  [LIMIT]: sortedArray,
};
