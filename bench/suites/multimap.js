import { defaultOf } from '../contenders/common-js.js';
import { library } from '../contenders/maps.js';
import { atBothLoads, atBothNodeSizes, OURS } from '../contenders/sets.js';
import { shuffled } from '../keys.js';
import { TIES, tiedBatches } from './common.js';

export const kinds = Object.keys(TIES);
export const sizes = [10, 1000, 100_000];
export const modes = ['alone'];
export const keepsBestTurn = true;

const subtract = (a, b) => a - b;

function sumGroups(groups) {
  let sum = 0;
  for (const [key, values] of groups) for (const value of values) sum += (key & 1) + value;
  return sum;
}

/** The members of a multimap that is made of a map with an array for each key. */
const ON_ARRAYS = {
  add: (map, key, value) => map.get(key)?.push(value) ?? map.set(key, [value]),
  get: (map, key) => map.get(key)[0],
  deleteEntry(map, key, value) {
    const values = map.get(key);
    return values.length === 1 ? map.delete(key) : values.splice(values.indexOf(value), 1).length > 0;
  },
};

export const contenders = {
  async [OURS]() {
    const { OrderedMultiMap } = await library();
    return {
      create: () => new OrderedMultiMap(),
      add: (map, key, value) => map.add(key, value),
      get: (map, key) => map.get(key),
      floorKey: (map, key) => map.floor(key)?.[0],
      deleteEntry: (map, key, value) => map.deleteEntry(key, value),
      sum(map) {
        let sum = 0;
        map.forEach((value, key) => (sum += (key & 1) + value));
        return sum;
      },
    };
  },
  ...atBothNodeSizes((nodeSize) => {
    const BTree = defaultOf('sorted-btree');
    const pair = [undefined, undefined];
    return {
      ...ON_ARRAYS,
      create: () => new BTree(undefined, subtract, nodeSize),
      floorKey: (map, key) => map.getPairOrNextLower(key, pair)?.[0],
      sum: (map) => sumGroups(map.entries(undefined, pair)),
    };
  }),
  ...atBothLoads(async (loadFactor) => {
    const { SortedMap } = await import('sorted-containers');
    return {
      ...ON_ARRAYS,
      create: () => new SortedMap(undefined, { comparator: subtract, loadFactor }),
      floorKey(map, key) {
        const end = map.bisectRight(key);
        return end > 0 ? map.at(end - 1) : undefined;
      },
      sum: sumGroups,
    };
  }),
  async 'data-structure-typed'() {
    const { TreeMultiMap } = await import('data-structure-typed');
    return {
      create: () => new TreeMultiMap([], { comparator: subtract }),
      add: (map, key, value) => map.add(key, value),
      get: (map, key) => map.get(key)[0],
      floorKey: (map, key) => map.floor(key)?.[0],
      deleteEntry: (map, key, value) => map.deleteValue(key, value),
      sum: sumGroups,
    };
  },
};

export function prepare(kind, size, c) {
  const numbers = tiedBatches(kind, size);
  const fill = () => {
    const maps = [];
    for (let i = 0; i < numbers.length; i++) {
      if (i % size === 0) maps.push(c.create());
      c.add(maps[maps.length - 1], numbers[i], i);
    }
    return maps;
  };
  const order = shuffled([...numbers.keys()], 2).sort((a, b) => Math.floor(a / size) - Math.floor(b / size));
  return { size, numbers, fill, maps: fill(), order };
}

const FIVE = {
  add: (_, { numbers, fill }) => ({ ops: numbers.length, run: () => fill().length }),
  get: (c, { size, numbers, maps, order }) => ({
    ops: order.length,
    run: () => order.reduce((sum, i) => sum + c.get(maps[(i / size) | 0], numbers[i]), 0),
  }),
  floor: (c, { size, numbers, maps, order }) => ({
    ops: order.length,
    run: () => order.reduce((sum, i) => sum + (c.floorKey(maps[(i / size) | 0], numbers[i] - 1) ?? 0), 0),
  }),
  deleteEntry(c, { size, numbers, fill, order }) {
    let maps;
    return {
      ops: order.length,
      before: () => (maps = fill()),
      run: () => order.reduce((sum, i) => sum + +c.deleteEntry(maps[(i / size) | 0], numbers[i], i), 0),
    };
  },
  iterate: (c, { numbers, maps }) => ({
    ops: numbers.length,
    run: () => maps.reduce((sum, map) => sum + c.sum(map), 0),
  }),
};

export const headline = Object.keys(FIVE);
export const workloads = {
  ...FIVE,
  bytes: (_, { numbers, fill }) => ({ items: numbers.length, allocate: fill }),
};
