// A leaderboard. Each peer is a native Map beside an indexed tree of { key, score, arrival }.
import { library } from '../contenders/maps.js';
import { atBothLoads, OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { repeated, TIES, tiedBatches } from './common.js';

export const kinds = Object.keys(TIES);
export const sizes = [10, 1000, 100_000];
export const modes = ['alone'];
export const keepsBestTurn = true;

const ROUNDS = 20_000;
const byScore = (a, b) => a.score - b.score || a.arrival - b.arrival;

function besideMap(tree) {
  let arrival = 0;
  return {
    create: () => ({ entries: new Map(), sorted: tree.create() }),
    set(board, key, score) {
      const old = board.entries.get(key);
      if (old?.score === score) return;
      if (old) tree.delete(board, old);
      const entry = { key, score, arrival: arrival++ };
      board.entries.set(key, entry);
      tree.add(board, entry);
    },
    rank: (board, key) => tree.rank(board.sorted, board.entries.get(key)),
    topTen: (board) => tree.topTen(board.sorted),
    removeLeast(board) {
      const { key } = tree.removeLeast(board);
      board.entries.delete(key);
      return key;
    },
  };
}

export const contenders = {
  async [OURS]() {
    const { ValueOrderedMap } = await library();
    return {
      create: () => new ValueOrderedMap(),
      set: (board, key, score) => board.set(key, score),
      rank: (board, key) => board.indexOf(key),
      topTen: (board) => board.slice(-10).reverse(),
      removeLeast: (board) => board.shift()[0],
    };
  },
  ...atBothLoads(async (loadFactor) => {
    const { SortedSet } = await import('sorted-containers');
    return besideMap({
      create: () => new SortedSet(undefined, { comparator: byScore, loadFactor }),
      add: ({ sorted }, entry) => sorted.add(entry),
      delete: ({ sorted }, entry) => sorted.delete(entry),
      rank: (sorted, entry) => sorted.indexOf(entry),
      topTen(sorted) {
        const top = [];
        for (let i = -1; i >= -10; i--) {
          const { key, score } = sorted.at(i);
          top.push([key, score]);
        }
        return top;
      },
      removeLeast: ({ sorted }) => sorted.shift(),
    });
  }),
  async 'js-sdsl (index)'() {
    const { OrderedSet } = await import('js-sdsl');
    return besideMap({
      create: () => new OrderedSet([], byScore, true),
      add: ({ sorted }, entry) => sorted.insert(entry),
      delete: ({ sorted }, entry) => sorted.eraseElementByKey(entry),
      rank: (sorted, entry) => sorted.find(entry).index,
      topTen(sorted) {
        const top = [];
        for (const cursor = sorted.rBegin(); top.length < 10; cursor.next())
          top.push([cursor.pointer.key, cursor.pointer.score]);
        return top;
      },
      removeLeast({ sorted }) {
        const cursor = sorted.begin();
        const entry = cursor.pointer;
        sorted.eraseElementByIterator(cursor);
        return entry;
      },
    });
  },
  async 'functional-red-black-tree'() {
    const createTree = (await import('functional-red-black-tree')).default;
    return besideMap({
      create: () => createTree(byScore),
      add: (board, entry) => (board.sorted = board.sorted.insert(entry, true)),
      delete: (board, entry) => (board.sorted = board.sorted.remove(entry)),
      rank: (sorted, entry) => sorted.find(entry).index,
      topTen(sorted) {
        const top = [];
        for (const cursor = sorted.end; top.length < 10; cursor.prev())
          top.push([cursor.key.key, cursor.key.score]);
        return top;
      },
      removeLeast(board) {
        const cursor = board.sorted.begin;
        const entry = cursor.key;
        board.sorted = cursor.remove();
        return entry;
      },
    });
  },
};

export function prepare(kind, size, c) {
  const scores = tiedBatches(kind, size);
  const fill = (count = scores.length) => {
    const boards = [];
    for (let i = 0; i < count; i++) {
      if (i % size === 0) boards.push(c.create());
      c.set(boards[boards.length - 1], i % size, scores[i]);
    }
    return boards;
  };
  const random = randomSource(2);
  return {
    size,
    scores,
    fill,
    board: fill(size)[0],
    keys: Array.from({ length: ROUNDS }, () => random(size)),
  };
}

const FOUR = {
  'change of score'(c, { size, scores, fill, keys }) {
    let board;
    const job = repeated(ROUNDS, (i) => (c.set(board, keys[i], scores[i]), 0));
    return { ops: ROUNDS, before: () => ([board] = fill(size)), run: () => job.run() + c.rank(board, 0) };
  },
  rank: (c, { board, keys }) => repeated(ROUNDS, (i) => c.rank(board, keys[i])),
  'top ten': (c, { board }) => repeated(ROUNDS, (i) => c.topTen(board)[i % 10][0]),
  'remove least'(c, { size, scores, fill }) {
    let boards;
    return {
      ...repeated(scores.length, (i) => c.removeLeast(boards[(i / size) | 0]) * (i & 3)),
      before: () => (boards = fill()),
    };
  },
};

export const headline = Object.keys(FOUR);
export const workloads = {
  ...FOUR,
  bytes: (_, { scores, fill }) => ({ items: scores.length, allocate: () => fill() }),
};
