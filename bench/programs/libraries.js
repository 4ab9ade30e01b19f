// What the programs ask of a library, in each library's fastest way. A library lacks the parts that it cannot do in
// O(log n), and then sits out the programs that need them.
import { defaultOf } from '../contenders/common-js.js';
import { library } from '../contenders/maps.js';
import { atBothLoads, atBothNodeSizes, OURS } from '../contenders/sets.js';

export const RISING = (a, b) => a - b;
export const FALLING = (a, b) => b - a;
export const TEXT = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const LAST_CHARACTER = '\uffff';

async function ours() {
  const { compareBy, nullsLast, OrderedMap, OrderedMultiSet, OrderedSet, reverseOrder, ValueOrderedMap } =
    await library();
  function sumBetween(map, gte, lt) {
    let sum = 0;
    for (const value of map.values({ gte, lt })) sum += value;
    return sum;
  }
  return {
    maps: {
      create: (order) => new OrderedMap(null, order === FALLING ? reverseOrder() : undefined),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      firstKey: (map) => map.firstKey(),
      deleteBelow: (map, key) => map.rangeTo(key).clear(),
      sumOfFirst(map, limit) {
        let sum = 0;
        for (const value of map.values({ limit })) sum += value;
        return sum;
      },
      sumBetween,
      sumWithPrefix(map, prefix) {
        let sum = 0;
        for (const value of map.withPrefix(prefix).values()) sum += value;
        return sum;
      },
      startingWith: (map, prefix, limit) => [...map.withPrefix(prefix).values({ limit })],
      clone: (map) => map.clone(),
    },
    diaries: {
      create: () => new OrderedMap(),
      set: (map, date, value) => map.set(date, value),
      valueAtOrBefore: (map, date) => map.floor(date)?.[1],
      keyAfter: (map, date) => map.higherKey(date),
      sumBetween,
    },
    indexes: {
      create: () => new OrderedSet(),
      add: (set, key) => set.add(key),
      delete: (set, key) => set.delete(key),
      sumOfIds(set, project, stage, limit) {
        let sum = 0;
        for (const key of set.withPrefix([project, stage]).values({ limit })) sum += key[2];
        return sum;
      },
    },
    ids: {
      create: () => new OrderedSet(),
      add: (set, id) => set.add(id),
      union: (a, b) => a.union(b),
      countCommon: (a, b) => a.intersection(b).size,
    },
    bags: {
      create: () => new OrderedMultiSet(),
      add: (bag, number) => bag.add(number),
      delete: (bag, number) => bag.delete(number),
      at: (bag, index) => bag.at(index),
    },
    queues: {
      create: (compare) => new OrderedSet(compare),
      add: (set, job) => set.add(job),
      delete: (set, job) => set.delete(job),
      first: (set) => set.first(),
      shift: (set) => set.shift(),
    },
    tables: {
      loadByBrand: (rows, collator) =>
        new OrderedSet(
          rows,
          compareBy(
            [(row) => row.brand, nullsLast(collator)],
            [(row) => row.price, reverseOrder()],
            (row) => row.id,
          ),
        ),
      loadByName: (rows, collator) =>
        new OrderedSet(
          rows,
          compareBy([(row) => row.name, collator], (row) => row.id),
        ),
      add: (table, row) => table.add(row),
      delete: (table, row) => table.delete(row),
      indexOf: (table, row) => table.indexOf(row),
      page: (table, _, index, length) => table.slice(index, index + length),
    },
    boards: {
      create: () => new ValueOrderedMap(null, reverseOrder()),
      award(board, player, points) {
        board.update(player, (score = 0) => score + points);
        return board.indexOf(player);
      },
      sumFrom(board, _, rank, length) {
        let sum = 0;
        for (const [, score] of board.slice(rank, rank + length)) sum += score;
        return sum;
      },
    },
  };
}

const byName =
  ({ compare }) =>
  (a, b) =>
    compare(a.name, b.name) || a.id - b.id;

function byBrand({ compare }) {
  const blanksLast = (a, b) => (a === b ? 0 : a === null ? 1 : b === null ? -1 : compare(a, b));
  return (a, b) => blanksLast(a.brand, b.brand) || b.price - a.price || a.id - b.id;
}

const byTask = (a, b) => TEXT(a[0], b[0]) || TEXT(a[1], b[1]) || a[2] - b[2];
const byTime = (a, b) => a.getTime() - b.getTime();

/** A peer's maps, with a prefix read as a range. */
const withPrefixes = (maps) => ({
  ...maps,
  sumWithPrefix: (map, prefix) => maps.sumBetween(map, prefix, prefix + LAST_CHARACTER),
});

/** A leaderboard for a peer: a native map from each player to a row, beside the peer's indexed set of those rows. */
function boardsOn(rows) {
  return {
    create: () => ({
      sorted: rows.create((a, b) => b.score - a.score || a.turn - b.turn),
      byPlayer: new Map(),
      turns: 0,
    }),
    award(board, player, points) {
      const old = board.byPlayer.get(player);
      const row = { player, score: (old?.score ?? 0) + points, turn: board.turns++ };
      if (old) rows.delete(board.sorted, old);
      rows.add(board.sorted, row);
      board.byPlayer.set(player, row);
      return rows.indexOf(board.sorted, row);
    },
    sumFrom(board, player, rank, length) {
      let sum = 0;
      for (const { score } of rows.page(board.sorted, board.byPlayer.get(player), rank, length)) sum += score;
      return sum;
    },
  };
}

async function sortedContainers(loadFactor) {
  const { SortedArray, SortedMap, SortedSet } = await import('sorted-containers');
  const create = (comparator, items) => new SortedSet(items, { comparator, loadFactor });
  const sets = { create, add: (set, item) => set.add(item), delete: (set, item) => set.delete(item) };
  const tables = {
    ...sets,
    loadByBrand: (rows, collator) => create(byBrand(collator), rows),
    loadByName: (rows, collator) => create(byName(collator), rows),
    indexOf: (table, row) => table.indexOf(row),
    page: (table, _, index, length) => table.slice(index, index + length),
  };
  function sumBetween(map, from, to) {
    let sum = 0;
    for (const key of map.irange(from, to, true, false)) sum += map.get(key);
    return sum;
  }
  return {
    maps: withPrefixes({
      create: (comparator) => new SortedMap(undefined, { comparator, loadFactor }),
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      firstKey: (map) => map.at(0),
      deleteBelow: (map, key) => map.deleteSlice(0, map.bisectLeft(key)),
      sumOfFirst(map, count) {
        let sum = 0;
        for (const value of map.values()) {
          sum += value;
          if (--count === 0) break;
        }
        return sum;
      },
      sumBetween,
      startingWith(map, prefix, limit) {
        const values = [];
        for (const key of map.irange(prefix, prefix + LAST_CHARACTER))
          if (values.push(map.get(key)) === limit) break;
        return values;
      },
    }),
    diaries: {
      create: () => new SortedMap(undefined, { comparator: byTime, loadFactor }),
      set: (map, date, value) => map.set(date, value),
      valueAtOrBefore(map, date) {
        const index = map.bisectRight(date);
        return index > 0 ? map.entryAt(index - 1)[1] : undefined;
      },
      keyAfter: (map, date) => map.at(map.bisectRight(date)),
      sumBetween,
    },
    indexes: {
      ...sets,
      create: () => create(byTask),
      sumOfIds(set, project, stage, limit) {
        let sum = 0;
        for (const key of set.irange([project, stage, -1], [project, stage, Infinity])) {
          sum += key[2];
          if (--limit === 0) break;
        }
        return sum;
      },
    },
    ids: {
      create: () => create(RISING),
      add: sets.add,
      union: (a, b) => a.union(b),
      // Its intersection copies the receiver, so the smaller set goes first.
      countCommon: (a, b) => (a.size < b.size ? a.intersection(b) : b.intersection(a)).size,
    },
    bags: {
      create: () => new SortedArray(undefined, { comparator: RISING, loadFactor }),
      add: (bag, number) => bag.add(number),
      delete: (bag, number) => bag.delete(number),
      at: (bag, index) => bag.at(index),
    },
    queues: { ...sets, first: (set) => set.at(0), shift: (set) => set.shift() },
    tables,
    boards: boardsOn(tables),
  };
}

async function sortedBtree(nodeSize) {
  const BTree = defaultOf('sorted-btree/extended');
  const create = (compare) => new BTree(undefined, compare, nodeSize);
  // A union drops a key whose combined value is undefined.
  const keep = () => true;
  const reusedPair = [];
  const sets = { add: (set, item) => set.set(item, undefined), delete: (set, item) => set.delete(item) };
  function sumBetween(map, from, to) {
    let sum = 0;
    map.forRange(from, to, false, (_, value) => void (sum += value));
    return sum;
  }
  return {
    maps: withPrefixes({
      create,
      get: (map, key) => map.get(key),
      set: (map, key, value) => map.set(key, value),
      delete: (map, key) => map.delete(key),
      firstKey: (map) => map.minKey(),
      deleteBelow: (map, key) => map.deleteRange(-Infinity, key, false),
      sumOfFirst(map, count) {
        let sum = 0;
        map.forEachPair((_, value, index) => {
          sum += value;
          return index + 1 === count ? { break: true } : undefined;
        });
        return sum;
      },
      sumBetween,
      startingWith(map, prefix, limit) {
        const values = [];
        map.forRange(prefix, prefix + LAST_CHARACTER, false, (_, value) =>
          values.push(value) === limit ? { break: true } : undefined,
        );
        return values;
      },
      clone: (map) => map.clone(),
    }),
    diaries: {
      create: () => create(byTime),
      set: (map, date, value) => map.set(date, value),
      valueAtOrBefore: (map, date) => map.getPairOrNextLower(date, reusedPair)?.[1],
      keyAfter: (map, date) => map.nextHigherKey(date),
      sumBetween,
    },
    indexes: {
      ...sets,
      create: () => create(byTask),
      sumOfIds(set, project, stage, limit) {
        let sum = 0;
        set.forRange([project, stage, -1], [project, stage, Infinity], false, (key) => {
          sum += key[2];
          return --limit === 0 ? { break: true } : undefined;
        });
        return sum;
      },
    },
    ids: {
      create: () => create(RISING),
      add: (set, id) => set.set(id, true),
      union: (a, b) => a.union(b, keep),
      countCommon: (a, b) => a.intersect(b, keep).size,
    },
    queues: {
      ...sets,
      create,
      first: (set) => set.minKey(),
      shift: (set) => set.delete(set.minKey()),
    },
  };
}

async function jsSdsl() {
  const { OrderedMap, OrderedSet } = await import('js-sdsl');
  const sets = { add: (set, item) => set.insert(item), delete: (set, item) => set.eraseElementByKey(item) };
  // Only the table and the leaderboard pay for an index. It cannot find the nth row, so a page starts from a known one.
  const tables = {
    ...sets,
    create: (compare) => new OrderedSet([], compare, true),
    loadByBrand: (rows, collator) => new OrderedSet(rows, byBrand(collator), true),
    loadByName: (rows, collator) => new OrderedSet(rows, byName(collator), true),
    indexOf: (table, row) => table.find(row).index,
    page(table, first, _, length) {
      const rows = [];
      for (const cursor = table.find(first); rows.length < length && cursor.isAccessible(); cursor.next())
        rows.push(cursor.pointer);
      return rows;
    },
  };
  function sumBetween(map, from, to) {
    let sum = 0;
    for (const cursor = map.lowerBound(from), end = map.lowerBound(to); !cursor.equals(end); cursor.next())
      sum += cursor.pointer[1];
    return sum;
  }
  const entryAt = (cursor) => (cursor.isAccessible() ? cursor.pointer : undefined);
  return {
    maps: withPrefixes({
      create: (compare) => new OrderedMap([], compare),
      get: (map, key) => map.getElementByKey(key),
      set: (map, key, value) => map.setElement(key, value),
      delete: (map, key) => map.eraseElementByKey(key),
      firstKey: (map) => map.front()?.[0],
      deleteBelow(map, key) {
        while (map.front()?.[0] < key) map.eraseElementByIterator(map.begin());
      },
      sumOfFirst(map, count) {
        let sum = 0;
        for (const cursor = map.begin(); count-- > 0 && cursor.isAccessible(); cursor.next())
          sum += cursor.pointer[1];
        return sum;
      },
      sumBetween,
    }),
    diaries: {
      create: () => new OrderedMap([], byTime),
      set: (map, date, value) => map.setElement(date, value),
      valueAtOrBefore: (map, date) => entryAt(map.reverseLowerBound(date))?.[1],
      keyAfter: (map, date) => entryAt(map.upperBound(date))?.[0],
      sumBetween,
    },
    indexes: {
      ...sets,
      create: () => new OrderedSet([], byTask),
      sumOfIds(set, project, stage, limit) {
        const [cursor, end] = [
          set.lowerBound([project, stage, -1]),
          set.lowerBound([project, stage, Infinity]),
        ];
        let sum = 0;
        for (; limit-- > 0 && !cursor.equals(end); cursor.next()) sum += cursor.pointer[2];
        return sum;
      },
    },
    queues: {
      ...sets,
      create: (compare) => new OrderedSet([], compare),
      first: (set) => set.front(),
      shift: (set) => set.eraseElementByIterator(set.begin()),
    },
    tables,
    boards: boardsOn(tables),
  };
}

export const libraries = {
  [OURS]: ours,
  ...atBothNodeSizes(sortedBtree),
  ...atBothLoads(sortedContainers),
  'js-sdsl': jsSdsl,
};
