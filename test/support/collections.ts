import { OrderedSet } from '@ordered-collections/core';
import { orderOf, SCOPE } from '@ordered-collections/core/internal';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiMap } from '@ordered-collections/multimap';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import { shuffle } from './random.js';

export { randomSource } from './random.js';

/** LIGHT asks for smaller inputs. Mutation testing sets it, and so does `npm test` for the exhaustive suites. */
export const effort = (full, light) => (process.env.LIGHT ? light : full);

export const treeOf = (collection) => collection[SCOPE].tree;

function flavour(name, Class) {
  const isMap = Class === OrderedMap || Class === OrderedMultiMap;
  const adder = Class === OrderedMap ? 'set' : 'add';
  const self = {
    name,
    Class,
    isMap,
    adder,
    isMulti: Class === OrderedMultiSet || Class === OrderedMultiMap,
    /** The item that stands for a key: itself, or a map entry. */
    item: (key, value = 'v') => (isMap ? [key, value] : key),
    items: (keys) => keys.map((key) => self.item(key)),
    add: (collection, key, value = 'v') => (isMap ? collection[adder](key, value) : collection.add(key)),
    addMany: (collection, items) => collection[`${adder}Many`](items),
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
export const multimap = flavour('multimap', OrderedMultiMap);
/** The collections that have algebra. */
export const flavours = [set, map, multiset];
/** Every collection that is ordered by key. */
export const allFlavours = [...flavours, multimap];

/** As `flavour.of`, but by adding one key at a time. `valueFor` gives a map's values. */
export const grown = (flavour, keys, capacity?, comparer?, valueFor?) =>
  keys.reduce((built, key) => flavour.add(built, key, valueFor?.(key)), flavour.of([], comparer, capacity));

export const keysOf = (collection) => [...collection.keys()];

export const range = (count, start = 0, step = 1) =>
  Array.from({ length: count }, (_, i) => start + i * step);

export const shuffled = (items, seed = 1) => shuffle([...items], seed);

/** A callback with a `during(action)` that returns how often the action called it. */
export function counting(callback) {
  let calls = 0;
  const counted = (...args) => (calls++, callback(...args));
  counted.during = (action) => {
    calls = 0;
    action();
    return calls;
  };
  // `compareBy` tells a selector by its length.
  return Object.defineProperty(counted, 'length', { value: callback.length });
}

/** Keeps the collections under a comparer from guessing at codes, as if its keys were records. */
export function unguessed(compare) {
  orderOf(compare).codingOfSorted = () => null;
  return compare;
}

export const countingComparer = () => unguessed(counting((a, b) => a - b));

/** How often an action reads a slot of the runs that a collection has now. */
export function itemReadsDuring(collection, action) {
  let reads = 0;
  const get = (refs, key) => ((reads += +/^\d/.test(String(key))), refs[key]);
  for (const node of nodesOf(collection)) node.refs = new Proxy(node.refs, { get });
  action();
  return reads;
}

/** Every node of a collection's tree, in order. */
export function nodesOf(collection) {
  const visit = (node) => (node ? [...visit(node.left), node, ...visit(node.right)] : []);
  return visit(treeOf(collection).root);
}

/** How often an action reads and writes some fields of the collections' present nodes. */
export function fieldUseDuring(collections, fields, action) {
  const use = { reads: 0, writes: 0 };
  const restores = [...new Set([collections].flat().flatMap(nodesOf))].flatMap((node) =>
    fields.map((field) => {
      let value = node[field];
      Object.defineProperty(node, field, {
        get: () => (use.reads++, value),
        set: (next) => void (use.writes++, (value = next)),
      });
      return () => Object.defineProperty(node, field, { value, writable: true });
    }),
  );
  action();
  for (const restore of restores) restore();
  return use;
}

/** How many links between nodes an action follows. */
export const stepsDuring = (collections, action) =>
  fieldUseDuring(collections, ['left', 'right'], action).reads;

/** How many subtree sizes an action reads in order to find an index, and not to adjust them. */
export function indexingDuring(collections, action) {
  const { reads, writes } = fieldUseDuring(collections, ['leftSize'], action);
  return reads - writes;
}
