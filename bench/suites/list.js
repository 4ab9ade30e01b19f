// Lists of small records, edited at random indexes.
import { OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { inUse, repeated } from './common.js';

export const kinds = ['records'];
export const sizes = [1000, 100_000, 1_000_000];
export const modes = ['alone'];

function sumOf(items) {
  let sum = 0;
  for (const item of items) sum += item.n;
  return sum;
}

// Each change returns the list, because two of the peers make a new one. `rotate` splits and joins the other way round.
export const contenders = {
  async [OURS]() {
    const { BigList } = await import('@ordered-collections/list');
    return {
      fill(items) {
        const list = new BigList();
        for (let i = 0; i < items.length; i++) list.push(items[i]);
        return list;
      },
      insert: (list, index, item) => list.insertAt(index, item),
      delete: (list, index) => (list.removeAt(index), list),
      at: (list, index) => list.at(index),
      indexOf: (list, item) => list.indexOf(item),
      rotate: (list, index) => list.sublist(index).concat(list.sublist(0, index)),
    };
  },
  array: () => ({
    fill(items) {
      const list = [];
      for (let i = 0; i < items.length; i++) list.push(items[i]);
      return list;
    },
    insert: (list, index, item) => (list.splice(index, 0, item), list),
    delete: (list, index) => (list.splice(index, 1), list),
    at: (list, index) => list[index],
    indexOf: (list, item) => list.indexOf(item),
    rotate: (list, index) => list.slice(index).concat(list.slice(0, index)),
  }),
  async list() {
    const L = await import('list');
    return {
      fill(items) {
        let list = L.empty();
        for (let i = 0; i < items.length; i++) list = L.append(items[i], list);
        return list;
      },
      insert: (list, index, item) => L.insert(index, item, list),
      delete: (list, index) => L.remove(index, 1, list),
      at: (list, index) => L.nth(index, list),
      indexOf: (list, item) => L.indexOf(item, list),
      rotate: (list, index) => L.concat(L.drop(index, list), L.take(index, list)),
      // Beyond this, a few dozen of them make it throw.
      rotatesUpTo: 1000,
    };
  },
  async immutable() {
    const { List } = await import('immutable');
    return {
      fill: (items) =>
        List().withMutations((list) => {
          for (let i = 0; i < items.length; i++) list.push(items[i]);
        }),
      insert: (list, index, item) => list.insert(index, item),
      delete: (list, index) => list.delete(index),
      at: (list, index) => list.get(index),
      rotate: (list, index) => list.slice(index).concat(list.slice(0, index)),
      // One edit would take a tenth of a second.
      editsUpTo: 100_000,
    };
  },
};

export function prepare(_, size, contender) {
  const random = randomSource(1);
  const items = Array.from({ length: size }, (_, n) => ({ n }));
  const indexes = Array.from({ length: 50_000 }, () => random(size));
  return { size, items, indexes, list: contender.fill(items), edits: size > 10_000 ? 50 : 400 };
}

/** Each run starts from a new list, so most edits are the first to touch their part of it. */
function changing(c, { size, items, indexes, edits }, change) {
  if (size > c.editsUpTo) return undefined;
  let list;
  return {
    ops: edits,
    before: () => (list = c.fill(items)),
    run() {
      for (let i = 0; i < edits; i++) list = change(list, indexes[2 * i], indexes[2 * i + 1]);
      return c.at(list, indexes[0]).n;
    },
  };
}

export const workloads = {
  'insert and delete': (c, data) =>
    changing(c, data, (list, to, from) => c.delete(c.insert(list, to, data.items[to]), from)),
  'insert and delete, in use': (c, { size, items, indexes, edits }) =>
    !(size > c.editsUpTo) &&
    inUse(
      c.fill(items),
      edits,
      indexes,
      (list, to, from) => c.delete(c.insert(list, to, items[to]), from),
      (list) => c.at(list, indexes[0]).n,
    ),
  'split and concat': (c, data) =>
    !(data.size > c.rotatesUpTo) && changing(c, data, (list, index) => c.rotate(list, index)),
  at: (c, { list, indexes }) => repeated(indexes.length, (i) => c.at(list, indexes[i]).n),
  indexOf: (c, { list, items, indexes, edits }) =>
    c.indexOf && repeated(edits >> 2, (i) => c.indexOf(list, items[indexes[i]])),
  push: (c, { items }) => ({ ops: items.length, run: () => c.at(c.fill(items), 0).n }),
  'for-of': (c, { list, size }) => ({ ops: size, run: () => sumOf(list) }),
  bytes: (c, { items }) => ({ items: items.length, allocate: () => c.fill(items) }),
};
