// Keys with many ties: 1,000 values. Of the peers, sorted-containers and functional-red-black-tree can index among duplicates;
// data-structure-typed's TreeMultiSet ranks distinct keys, so it takes part in add and delete alone.
import { atBothLoads, functionalTree, ours, OURS, sortedContainers } from '../contenders/sets.js';
import { drawKeys, KINDS, sample, shuffled } from '../keys.js';
import { adding, deleting, rollingMedian } from './common.js';

export const contenders = {
  [OURS]: () => ours('OrderedMultiSet', '@ordered-collections/multiset'),
  ...atBothLoads((load) => sortedContainers(load, 'SortedArray')),
  'functional-red-black-tree': functionalTree,
  async 'data-structure-typed'() {
    const { TreeMultiSet } = await import('data-structure-typed');
    return {
      create: ({ compare }) => new TreeMultiSet([], { comparator: compare }),
      size: (set) => set.size,
      add: (set, key) => set.add(key),
      delete: (set, key) => set.delete(key),
    };
  },
};
export const kinds = ['integers', 'timestamps'];
export const sizes = [100_000];
export const modes = ['alone'];

export function prepare(kind, size) {
  const stream = sample(drawKeys(kind, 1000), size * 2, 1);
  const keys = stream.slice(0, size);
  return { kind: KINDS[kind], stream, keys, reshuffled: shuffled(keys, 2) };
}

export const workloads = {
  'rolling median': (c, { kind, stream, keys }) => c.at && rollingMedian(c, kind, stream, keys.length),
  add: (c, { kind, keys }) => adding(c, kind, keys),
  delete: deleting,
};
