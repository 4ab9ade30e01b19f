// Intervals, of which about ten cover any point.
import { library } from '../contenders/maps.js';
import { OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { repeated } from './common.js';

export const kinds = ['intervals'];
export const sizes = [1000, 100_000, 1_000_000];
export const modes = ['alone'];

const ROUNDS = 2000;

export const contenders = {
  async [OURS]() {
    const { OrderedMultiMap, Summary } = await library();
    const latestEnd = Summary.max();
    return {
      create: () => new OrderedMultiMap(),
      add: (tree, { low, high }) => tree.add(low, high),
      delete: (tree, { low, high }) => tree.deleteEntry(low, high),
      count(tree, point) {
        const found = [];
        for (const entry of latestEnd.filter(tree.within({ lte: point }), (end) => end >= point))
          found.push(entry);
        return found.length;
      },
    };
  },
  async '@flatten-js/interval-tree'() {
    const { default: IntervalTree } = await import('@flatten-js/interval-tree');
    return {
      create: () => new IntervalTree(),
      add: (tree, { low, high }) => tree.insert([low, high], high),
      delete: (tree, { low, high }) => tree.remove([low, high], high),
      count: (tree, point) => tree.search([point, point]).length,
    };
  },
  async 'node-interval-tree'() {
    const { IntervalTree } = await import('node-interval-tree');
    return {
      create: () => new IntervalTree(),
      add: (tree, interval) => tree.insert(interval),
      delete: (tree, interval) => tree.remove(interval),
      count: (tree, point) => tree.search(point, point).length,
    };
  },
};

export function prepare(_, size, c) {
  const random = randomSource(1);
  const span = size * 1000;
  // The fraction keeps the intervals distinct, because one peer drops repeats.
  const intervals = Array.from({ length: size + ROUNDS }, (_, i) => {
    const low = random(span);
    return { low, high: low + random(20_000) + i / 2 ** 21 };
  });
  const tree = c.create();
  for (const interval of intervals.slice(ROUNDS)) c.add(tree, interval);
  return {
    tree,
    extra: intervals.slice(0, ROUNDS),
    points: Array.from({ length: ROUNDS }, () => random(span)),
  };
}

export const workloads = {
  overlaps: (c, { tree, points }) => repeated(ROUNDS, (i) => c.count(tree, points[i])),
  edit: (c, { tree, extra }) =>
    repeated(2 * ROUNDS, (i) => (i < ROUNDS ? c.add(tree, extra[i]) : c.delete(tree, extra[i - ROUNDS]), 0)),
  'edit and overlaps': (c, { tree, extra, points }) =>
    repeated(2 * ROUNDS, (i) => {
      if (i < ROUNDS) c.add(tree, extra[i]);
      else c.delete(tree, extra[i - ROUNDS]);
      return c.count(tree, points[i % ROUNDS]);
    }),
};
