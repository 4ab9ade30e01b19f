// What programs do with maps. Every size does the same number of operations, in an order that no branch predictor
// can learn. Small maps draw on a small pool of keys, and so stay in the cache as a busy program's would.
import { mapContenders } from '../contenders/maps.js';
import { randomSource, shuffled } from '../keys.js';
import { ALPHABETICAL_KINDS, MAP_KINDS, SCRIPT_KINDS } from '../map-keys.js';
import { lazily } from './common.js';

export const contenders = mapContenders;
export const kinds = Object.keys(MAP_KINDS);
export const sizes = [10, 1000, 100_000];
export const modes = ['alone'];
export const isInShortRun = true;
export const keepsBestTurn = true;

const OPERATIONS = 40_000;
const SMALLEST_POOL = 2000;
const VALUES = Array.from({ length: 8 }, (_, weight) => ({ weight }));

/** Maps of `size` entries each, from `keys[from]` up to `keys[to]`. */
function fill(c, { make, keys, size }, from, to) {
  const maps = [];
  for (let start = from; start < to; start += size) {
    const map = make();
    for (let i = start; i < start + size; i++) c.set(map, keys[i], VALUES[i & 7]);
    maps.push(map);
  }
  return maps;
}

export function prepare(kindName, size, c) {
  const kind = MAP_KINDS[kindName] ?? ALPHABETICAL_KINDS[kindName] ?? SCRIPT_KINDS[kindName];
  // The entries of all the maps that are in use at one time.
  const live = Math.max(size, SMALLEST_POOL);
  // Cloning flattens the strings.
  const pool = structuredClone(kind.draw(2 * live, randomSource(1)));
  const indexes = [...pool.keys()];
  const picks = Array.from({ length: Math.ceil(OPERATIONS / live) }, (_, round) =>
    shuffled(indexes, round + 2).slice(0, live),
  ).flat();
  const drawMany = (seed, limit) => Array.from({ length: OPERATIONS }, randomSource(seed).bind(null, limit));
  return lazily({
    size: () => size,
    live: () => live,
    make: () => c.maker(kind),
    keys: () => picks.map((i) => pool[i]),
    // Look-ups use equal keys that are other objects, as when a program builds the key anew.
    twins: () => structuredClone(pool),
    maps: (data) => fill(c, data, 0, live),
    slots: () => drawMany(3, live),
    owners: ({ maps, slots }) => slots.map((slot) => maps[Math.floor(slot / size)]),
    present: ({ twins, slots }) => slots.map((slot) => twins[picks[slot]]),
    anywhere: ({ twins }) => drawMany(4, pool.length).map((i) => twins[i]),
    leaving: ({ twins }) =>
      Array.from({ length: picks.length / size }, (_, n) =>
        shuffled(picks.slice(n * size, (n + 1) * size), n + 5),
      ).flatMap((part) => part.map((i) => twins[i])),
    /** Triples that keep the first map's size steady: a key to add, one to read and one to delete. */
    traffic({ twins }) {
      const random = randomSource(6);
      const inside = picks.slice(0, size);
      const taken = new Set(inside);
      const outside = indexes.filter((i) => !taken.has(i));
      const traffic = [];
      while (traffic.length < OPERATIONS) {
        const [coming, going] = [random(outside.length), random(size)];
        traffic.push(pool[outside[coming]], twins[inside[random(size)]], twins[inside[going]]);
        [outside[coming], inside[going]] = [inside[going], outside[coming]];
      }
      return traffic;
    },
  });
}

// Each loop is written out, so that its call site sees one function, as in an application.
export const SIX = {
  set: (c, data) => ({
    ops: data.keys.length,
    run() {
      let sum = 0;
      for (let i = 0; i < data.keys.length; i += data.size) sum += c.size(fill(c, data, i, i + data.size)[0]);
      return sum;
    },
  }),
  get: (c, { owners, present }) => ({
    ops: present.length,
    run() {
      let sum = 0;
      for (let i = 0; i < present.length; i++) sum += c.get(owners[i], present[i]).weight;
      return sum;
    },
  }),
  floor: (c, { owners, anywhere }) => ({
    ops: anywhere.length,
    run() {
      let sum = 0;
      for (let i = 0; i < anywhere.length; i++) sum += c.floor(owners[i], anywhere[i])?.weight ?? 9;
      return sum;
    },
  }),
  delete(c, data) {
    const { leaving, size } = data;
    let maps;
    return {
      ops: leaving.length,
      before: () => (maps = fill(c, data, 0, leaving.length)),
      run() {
        let i = 0;
        for (const map of maps) for (const end = i + size; i < end; i++) c.delete(map, leaving[i]);
        return c.size(maps[0]);
      },
    };
  },
  churn(c, data) {
    const { traffic } = data;
    let map;
    return {
      ops: traffic.length,
      before: () => ([map] = fill(c, data, 0, data.size)),
      run() {
        let sum = 0;
        for (let i = 0; i < traffic.length; i += 3) {
          c.set(map, traffic[i], VALUES[i & 7]);
          sum += c.get(map, traffic[i + 1]).weight;
          c.delete(map, traffic[i + 2]);
        }
        return sum;
      },
    };
  },
  entries: (c, { maps, live }) =>
    c.entries && {
      ops: Math.ceil(OPERATIONS / live) * live,
      run() {
        let sum = 0;
        for (let done = 0; done < OPERATIONS; done += live) {
          for (const map of maps) {
            if (c.givesNodes) for (const { k, v } of c.entries(map)) sum += k === undefined ? 0 : v.weight;
            else for (const [key, value] of c.entries(map)) sum += key === undefined ? 0 : value.weight;
          }
        }
        return sum;
      },
    },
};

export const headline = Object.keys(SIX);

export const workloads = {
  ...SIX,
  'write after clone': (c, { maps, traffic }) =>
    c.with && {
      ops: traffic.length / 3,
      run() {
        let [map] = maps;
        for (let i = 0; i < traffic.length; i += 3) {
          map = c.with(map, traffic[i], VALUES[0]);
          c.delete(map, traffic[i + 2]);
        }
        return c.size(map);
      },
    },
  bytes: (c, data) => ({ items: data.keys.length, allocate: () => fill(c, data, 0, data.keys.length) }),
};
