import { OURS } from '../contenders/sets.js';
import { weigh } from '../keys.js';
import { addAll } from './common.js';
import * as set from './set.js';

export const contenders = {
  async [OURS]() {
    const { RandomAccessQueue } = await import('@ordered-collections/queue');
    return {
      create: () => new RandomAccessQueue(),
      add: (queue, item) => queue.enqueue(item),
      dequeue: (queue) => queue.dequeue(),
      at: (queue, index) => queue.at(index),
    };
  },
  async denque() {
    const Denque = (await import('denque')).default;
    return {
      create: () => new Denque(),
      add: (queue, item) => queue.push(item),
      dequeue: (queue) => queue.shift(),
      at: (queue, index) => queue.peekAt(index),
    };
  },
};
export const kinds = ['integers', 'timestamps', 'records'];
export const sizes = [100_000];
export const modes = ['alone'];
export const prepare = set.prepare;

export const workloads = {
  'enqueue and dequeue'(c, { kind, keys, queries }) {
    const queue = addAll(c, kind, keys);
    return {
      ops: queries.length,
      run() {
        let sum = 0;
        for (let i = 0; i < queries.length; i++) {
          c.add(queue, queries[i]);
          sum += weigh(c.dequeue(queue));
        }
        return sum;
      },
    };
  },
  at: set.workloads.at,
};
