// A filtered page and a merge of logs, each beside what a user would write with this library's other members.
// Figures are for one page, and for one whole merge.
import { library } from '../contenders/maps.js';
import { OURS } from '../contenders/sets.js';
import { drawKeys, KINDS, randomSource, weigh } from '../keys.js';
import { lazily, repeated } from './common.js';

export const kinds = ['integers', 'words', 'records'];
/** The entries in each log, and about the keys in each set. */
export const sizes = [30_000];
export const modes = ['alone'];
export const keepsBestTurn = true;
/** In milliseconds. A query runs through many functions, and V8 takes this long to optimise them all. */
export const warmUpTime = 500;

const PAGE = 20;
const LOGS = 16;

const passes = (key) => weigh(key) % 5 === 0;

export const contenders = {
  async [OURS]() {
    const ours = await library();
    return {
      ours,
      page: (query, gt) => [...query.filter(passes).values({ gt, limit: PAGE })],
      merge: (logs) => ours.mergeSorted(...logs),
    };
  },
  'by-hand': async () => ({
    ours: await library(),
    page(query, gt) {
      const page = [];
      for (const key of query.values({ gt })) if (passes(key) && page.push(key) === PAGE) break;
      return page;
    },
    merge: (logs, compare) =>
      [].concat(...logs.map((log) => log.toArray())).sort((a, b) => compare(a[0], b[0])),
  }),
};

export function prepare(kindName, size, { ours }) {
  const { compare, natural } = KINDS[kindName];
  const order = natural ? undefined : compare;
  const keys = drawKeys(kindName, 4 * size).sort(compare);
  const random = randomSource(1);
  const someKeys = () => keys.filter(() => random(4) === 0);
  const someSet = () => new ours.OrderedSet(someKeys(), order);
  return lazily({
    keys: () => keys,
    compare: () => compare,
    query: () => ours.intersectionOf(someSet(), ours.unionOf(someSet(), someSet())),
    logs: () =>
      Array.from(
        { length: LOGS },
        (_, log) =>
          new ours.OrderedMultiMap(
            someKeys().map((key) => [key, log]),
            order,
          ),
      ),
  });
}

export const workloads = {
  'a filtered page': (c, { keys, query }) =>
    repeated(100, (i) => weigh(c.page(query, keys[Math.floor((i * keys.length) / 200)]).at(-1))),
  'a merge of sixteen logs': (c, { logs, compare }) =>
    repeated(1, () => {
      // The checksum depends on the order.
      let sum = 0;
      for (const entry of c.merge(logs, compare)) sum = (Math.imul(sum, 31) + entry[1]) | 0;
      return sum;
    }),
};
