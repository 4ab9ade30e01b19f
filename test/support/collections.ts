import { OrderedSet } from '@ordered-collections/core';
import { SCOPE } from '@ordered-collections/core/internal';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiSet } from '@ordered-collections/multiset';

export const treeOf = (collection) => collection[SCOPE].tree;

function flavour(name, Class) {
  const isMap = Class === OrderedMap;
  const self = {
    name,
    Class,
    isMap,
    isMulti: Class === OrderedMultiSet,
    /** The item that stands for a key: itself, or a map entry. */
    item: (key, value = 'v') => (isMap ? [key, value] : key),
    items: (keys) => keys.map((key) => self.item(key)),
    add: (collection, key, value = 'v') => (isMap ? collection.set(key, value) : collection.add(key)),
    addMany: (collection, items) => (isMap ? collection.setMany(items) : collection.addMany(items)),
    /** A collection of `keys`, with runs of at most `capacity` items if that is given. */
    of(keys, comparer?, capacity?) {
      const collection = new Class(null, comparer);
      if (capacity) treeOf(collection).capacity = capacity;
      return self.addMany(collection, self.items(keys));
    },
  };
  return self;
}

export const set = flavour('set', OrderedSet);
export const map = flavour('map', OrderedMap);
export const multiset = flavour('multiset', OrderedMultiSet);
export const flavours = [set, map, multiset];

export const keysOf = (collection) => [...collection.keys()];

export const range = (count, start = 0, step = 1) =>
  Array.from({ length: count }, (_, i) => start + i * step);

/** A seeded source of integers below a limit. */
export function randomSource(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

export function shuffled(items, seed = 1) {
  const random = randomSource(seed);
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/** A numeric comparer with a `during(action)` that returns how often the action called it. */
export function countingComparer() {
  let calls = 0;
  const compare = (a, b) => (calls++, a - b);
  compare.during = (action) => {
    calls = 0;
    action();
    return calls;
  };
  return compare;
}

/** Every node of a collection's tree, in order. */
export function nodesOf(collection) {
  const visit = (node) => (node ? [...visit(node.left), node, ...visit(node.right)] : []);
  return visit(treeOf(collection).root);
}
