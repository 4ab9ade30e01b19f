// Sums over a map from a row's number to its height.
import { library } from '../contenders/maps.js';
import { FENWICK, OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { repeated } from './common.js';

export const kinds = ['rows'];
export const sizes = [1000, 100_000, 1_000_000];
export const modes = ['alone'];

async function ours() {
  const { OrderedMap, Summary } = await library();
  const height = Summary.sum();
  return {
    create: (heights) => new OrderedMap(heights.entries()),
    set: (rows, row, value) => rows.set(row, value),
    sum: (rows, from, to) => height.of(rows.range(from, to)),
    total: (rows) => height.of(rows),
    find: (rows, offset) => height.find(rows, (total) => total > offset).index,
    summarise(rows) {
      const fresh = Summary.sum();
      fresh.of(rows);
      return fresh;
    },
  };
}

/** What a user of the map would write without a summary. */
async function loop() {
  return {
    ...(await ours()),
    isLinear: true,
    summarise: undefined,
    total: undefined,
    sum(rows, from, to) {
      let total = 0;
      for (const value of rows.range(from, to).values()) total += value;
      return total;
    },
    find(rows, offset) {
      let index = 0;
      for (const value of rows.values()) {
        if ((offset -= value) < 0) break;
        index++;
      }
      return index;
    },
  };
}

function fenwick() {
  const set = ({ sums, heights }, row, value) => {
    const gain = value - heights[row];
    heights[row] = value;
    for (let i = row + 1; i < sums.length; i += i & -i) sums[i] += gain;
  };
  const upTo = ({ sums }, end) => {
    let total = 0;
    for (let i = end; i > 0; i &= i - 1) total += sums[i];
    return total;
  };
  return {
    set,
    create(heights) {
      const tree = { sums: new Float64Array(heights.length + 1), heights: new Float64Array(heights.length) };
      heights.forEach((value, row) => set(tree, row, value));
      return tree;
    },
    sum: (tree, from, to) => upTo(tree, to) - upTo(tree, from),
    find({ sums }, offset) {
      let index = 0;
      for (let step = 1 << 24; step > 0; step >>= 1) {
        if (index + step < sums.length && sums[index + step] <= offset) offset -= sums[(index += step)];
      }
      return index;
    },
  };
}

/** What a user would write who needs only the total of the whole map. */
async function runningTotal() {
  const { OrderedMap } = await library();
  return {
    create: (heights) => ({
      rows: new OrderedMap(heights.entries()),
      total: heights.reduce((a, b) => a + b),
    }),
    set: (table, row, value) => table.rows.update(row, (old) => ((table.total += value - old), value)),
    total: (table) => table.total,
  };
}

export const contenders = { [OURS]: ours, loop, 'running total': runningTotal, [FENWICK]: fenwick };

export function prepare(_, size) {
  const random = randomSource(1);
  const heights = Array.from({ length: size }, () => 10 + random(50));
  const queries = Array.from({ length: 2000 }, () => {
    const [from, to] = [random(size), random(size)].sort((a, b) => a - b);
    return { from, to, offset: random(size * 30), row: random(size), value: 10 + random(50) };
  });
  return { heights, queries };
}

const querying =
  (edits, member, ask) =>
  (c, { heights, queries }) => {
    if (!c[member]) return undefined;
    const rows = c.create(heights);
    const job = repeated(c.isLinear ? 20 : queries.length, (i) => {
      if (edits) c.set(rows, queries[i].row, queries[i].value);
      return ask(c, rows, queries[i]);
    });
    // The loop does fewer rounds, so the answers are compared on a collection of their own.
    const check = () => {
      const fresh = c.create(heights);
      return queries.slice(0, 5).map((query) => (c.set(fresh, query.row, query.value), ask(c, fresh, query)));
    };
    return { ops: job.ops, run: () => job.run() >= 0, check };
  };
const sum = (c, rows, { from, to }) => c.sum(rows, from, to);
const find = (c, rows, { offset }) => c.find(rows, offset);

export const workloads = {
  'range sum': querying(false, 'sum', sum),
  'search by total': querying(false, 'find', find),
  'edit and range sum': querying(true, 'sum', sum),
  'edit and search': querying(true, 'find', find),
  'edit and whole total': querying(true, 'total', (c, rows) => c.total(rows)),
  bytes(c, { heights }) {
    const rows = c.summarise && c.create(heights);
    return rows && { items: heights.length, allocate: () => c.summarise(rows) };
  },
};
