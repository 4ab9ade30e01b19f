// Each map's fastest way to do each operation. One that it lacks, or does in linear time, is left out.
import { defaultOf } from './common-js.js';
import { atBothLoads, atBothNodeSizes, OURS } from './sets.js';

export const library = () => import(process.env.BUILD ?? '../../dist/index.js');

async function ours() {
  const { OrderedMap, ...orders } = await library();
  return {
    maker(kind) {
      const order = kind.order(orders);
      return () => new OrderedMap(null, order);
    },
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    floor: (map, key) => map.floor(key)?.[1],
    entries: (map) => map,
    with: (map, key, value) => map.clone().set(key, value),
    deleteKeys: (map, keys) => map.deleteMany(keys),
    deleteRange: (map, from, to) => map.range(from, to).clear(),
    toArray: (map) => map.toArray(),
    slice: (map, start, end) => map.slice(start, end),
    firstOfRange: (map, from, to) => map.range(from, to).first()[1],
    count: (map, key) => map.update(key, (count = 0) => count + 1),
    stepAll(map) {
      let sum = 0;
      for (const cursor = map.cursorAt(); cursor.valid; cursor.moveNext()) sum += cursor.value;
      return sum;
    },
    readTen(map, key) {
      let sum = 0;
      const cursor = map.cursor(key);
      for (let i = 0; i < 10 && cursor.valid; i++, cursor.moveNext()) sum += cursor.value;
      return sum;
    },
    addBetween(map, key, value) {
      const cursor = map.setCursor(key, value);
      return (cursor.peekPrevious()?.[1] ?? 0) + (cursor.peekNext()?.[1] ?? 0);
    },
    diff(before, after) {
      let count = 0;
      for (const change of before.diff(after)) count += +(change.kind !== 'removed');
      return count;
    },
  };
}

async function sortedBtree(nodeSize) {
  const BTree = defaultOf('sorted-btree');
  const diffAgainst = defaultOf('sorted-btree/extended/diffAgainst.js');
  const pair = [undefined, undefined];
  return {
    maker:
      ({ compare }) =>
      () =>
        new BTree(undefined, compare, nodeSize),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    floor: (map, key) => map.getPairOrNextLower(key, pair)?.[1],
    entries: (map) => map.entries(undefined, pair),
    with: (map, key, value) => map.with(key, value, true),
    deleteKeys: (map, keys) => map.deleteKeys(keys),
    deleteRange: (map, from, to) => map.deleteRange(from, to, false),
    toArray: (map) => map.toArray(),
    firstOfRange: (map, from, to) => map.getRange(from, to, false, 1)[0][1],
    count: (map, key) => map.set(key, map.get(key, 0) + 1),
    readTen(map, key) {
      let sum = 0;
      const entries = map.entries(key, pair);
      for (let i = 0; i < 10 && !entries.next().done; i++) sum += pair[1];
      return sum;
    },
    addBetween(map, key, value) {
      map.set(key, value);
      return (map.nextLowerPair(key, pair)?.[1] ?? 0) + (map.nextHigherPair(key, pair)?.[1] ?? 0);
    },
    diff(before, after) {
      let count = 0;
      const tally = () => void count++;
      diffAgainst(before, after, () => {}, tally, tally);
      return count;
    },
  };
}

async function sortedContainers(loadFactor) {
  const { SortedMap } = await import('sorted-containers');
  const valueAt = (map, index) => (index < 0 ? undefined : map.entryAt(index)?.[1]);
  return {
    maker:
      ({ compare }) =>
      () =>
        new SortedMap(undefined, { comparator: compare, loadFactor }),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    // Its ranges give only keys, so an index is the shortest way to a value.
    floor: (map, key) => valueAt(map, map.bisectRight(key) - 1),
    entries: (map) => map.entries(),
    deleteKeys: (map, keys) => keys.forEach((key) => map.delete(key)),
    deleteRange: (map, from, to) => map.deleteSlice(map.bisectLeft(from), map.bisectLeft(to)),
    toArray(map) {
      const entries = [];
      map.forEach((value, key) => void entries.push([key, value]));
      return entries;
    },
    slice(map, start, end) {
      const entries = [];
      for (let i = start; i < end; i++) entries.push(map.entryAt(i));
      return entries;
    },
    firstOfRange: (map, from) => valueAt(map, map.bisectLeft(from)),
    count: (map, key) => map.set(key, map.get(key, 0) + 1),
    readTen(map, key) {
      let sum = 0;
      const start = map.bisectLeft(key);
      for (let i = start; i < start + 10 && i < map.size; i++) sum += valueAt(map, i);
      return sum;
    },
    addBetween(map, key, value) {
      const index = map.set(key, value).bisectLeft(key);
      return (valueAt(map, index - 1) ?? 0) + (valueAt(map, index + 1) ?? 0);
    },
  };
}

async function jsSdsl() {
  const { OrderedMap } = await import('js-sdsl');
  const valueAt = (cursor) => (cursor.isAccessible() ? cursor.pointer[1] : undefined);
  return {
    maker:
      ({ compare }) =>
      () =>
        new OrderedMap([], compare),
    size: (map) => map.size(),
    set: (map, key, value) => map.setElement(key, value),
    get: (map, key) => map.getElementByKey(key),
    delete: (map, key) => map.eraseElementByKey(key),
    floor: (map, key) => valueAt(map.reverseLowerBound(key)),
    entries: (map) => map,
    deleteKeys: (map, keys) => keys.forEach((key) => map.eraseElementByKey(key)),
    toArray(map) {
      const entries = [];
      map.forEach((entry) => void entries.push(entry));
      return entries;
    },
    firstOfRange: (map, from) => valueAt(map.lowerBound(from)),
    count: (map, key) => map.setElement(key, (map.getElementByKey(key) ?? 0) + 1),
    stepAll(map) {
      let sum = 0;
      for (const cursor = map.begin(); cursor.isAccessible(); cursor.next()) sum += cursor.pointer[1];
      return sum;
    },
    readTen(map, key) {
      let sum = 0;
      const cursor = map.lowerBound(key);
      for (let i = 0; i < 10 && cursor.isAccessible(); i++, cursor.next()) sum += cursor.pointer[1];
      return sum;
    },
    addBetween(map, key, value) {
      map.setElement(key, value);
      return (valueAt(map.reverseUpperBound(key)) ?? 0) + (valueAt(map.upperBound(key)) ?? 0);
    },
  };
}

async function sonicForest() {
  const { AvlMap } = await import('sonic-forest/lib/avl/AvlMap.js');
  return {
    maker:
      ({ compare }) =>
      () =>
        new AvlMap(compare),
    size: (map) => map.size(),
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.del(key),
    floor: (map, key) => map.getOrNextLower(key)?.v,
    entries: (map) => map.entries(),
    // Its iterator gives nodes, and no pairs.
    givesNodes: true,
    deleteKeys: (map, keys) => keys.forEach((key) => map.del(key)),
  };
}

async function dataStructureTyped() {
  const { TreeMap } = await import('data-structure-typed');
  return {
    // It takes an array for an entry, never for a key.
    refuses: (kind) => kind === 'tuples',
    // Its map mode answers `get` from a hash table by identity: fastest for primitives, but wrong for an equal object.
    maker:
      ({ compare, isPrimitive = false }, enableOrderStatistic = false) =>
      () =>
        new TreeMap([], { comparator: compare, isMapMode: isPrimitive, enableOrderStatistic }),
    size: (map) => map.size,
    set: (map, key, value) => map.set(key, value),
    get: (map, key) => map.get(key),
    delete: (map, key) => map.delete(key),
    floor: (map, key) => map.floor(key)?.[1],
    entries: (map) => map.entries(),
    toArray: (map) => [...map.entries()],
    deleteKeys: (map, keys) => keys.forEach((key) => map.delete(key)),
    slice: (map, start, end) => map.rangeByRank(start, end - 1),
    count: (map, key) => map.set(key, (map.get(key) ?? 0) + 1),
  };
}

export const mapContenders = {
  [OURS]: ours,
  ...atBothNodeSizes(sortedBtree),
  ...atBothLoads(sortedContainers),
  'js-sdsl': jsSdsl,
  'sonic-forest': sonicForest,
  'data-structure-typed': dataStructureTyped,
};
