import { ours, OURS, sortedBtree } from '../contenders/sets.js';
import { weigh } from '../keys.js';
import * as set from './set.js';

const VALUE = 7;

function sumEntries(entries) {
  let sum = 0;
  for (const entry of entries) sum += weigh(entry[0]) + entry[1];
  return sum;
}

async function btreeMap(nodeSize) {
  const pair = [undefined, undefined];
  return {
    ...(await sortedBtree(nodeSize)),
    add: (tree, key) => tree.set(key, VALUE),
    has: (tree, key) => tree.get(key) === VALUE,
    iterate: (tree) => sumEntries(tree.entries(undefined, pair)),
  };
}

// The set's workloads serve, with `set` for add, `get` for has, and entries for iteration.
export const contenders = {
  [OURS]: async () => ({
    ...(await ours('OrderedMap', '@ordered-collections/map')),
    add: (map, key) => map.set(key, VALUE),
    has: (map, key) => map.get(key) === VALUE,
    floor: (map, key) => map.floor(key)?.[0],
    iterate: sumEntries,
  }),
  'sorted-btree (32)': () => btreeMap(32),
  'sorted-btree (128)': () => btreeMap(128),
  async 'js-sdsl'() {
    const { OrderedMap } = await import('js-sdsl');
    return {
      create: ({ compare }) => new OrderedMap([], compare),
      size: (map) => map.size(),
      add: (map, key) => map.setElement(key, VALUE),
      delete: (map, key) => map.eraseElementByKey(key),
      has: (map, key) => map.getElementByKey(key) === VALUE,
      floor(map, key) {
        const cursor = map.reverseLowerBound(key);
        return cursor.isAccessible() ? cursor.pointer[0] : undefined;
      },
      iterate: sumEntries,
    };
  },
};
export const { kinds, prepare } = set;
export const sizes = [100_000];
export const modes = ['alone', 'mixed'];

export const workloads = {
  set: set.workloads['random add'],
  get: set.workloads.has,
  delete: set.workloads['random delete'],
  floor: set.workloads.floor,
  entries: set.workloads['for-of'],
  bytes: set.workloads.bytes,
};
