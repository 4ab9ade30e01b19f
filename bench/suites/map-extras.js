// A map's bulk work, views, cursors and diffs.
import { mapContenders } from '../contenders/maps.js';
import { randomSource, sample, shuffled } from '../keys.js';
import { MAP_KINDS } from '../map-keys.js';
import { lazily, repeated } from './common.js';

export const contenders = mapContenders;
export const kinds = ['timestamps', 'own comparer'];
export const sizes = [1000, 100_000];
export const modes = ['alone'];
export const keepsBestTurn = true;

const QUERIES = 10_000;

export function prepare(kindName, size, c) {
  const kind = MAP_KINDS[kindName];
  const stream = kind.draw(size + QUERIES, randomSource(1));
  const keys = stream.slice(0, size);
  const build = (some, isIndexed) =>
    some.reduce((map, key, i) => (c.set(map, key, i & 7), map), c.maker(kind, isIndexed)());
  return lazily({
    keys: () => keys,
    build: () => build,
    map: () => build(keys),
    sorted: () => keys.toSorted(kind.compare),
    rising: () => stream.toSorted(kind.compare),
    absent: () => stream.slice(size),
    queries: () => structuredClone(sample(keys, QUERIES, 2)),
    indexes: () => sample([...keys.keys()].slice(0, -101), QUERIES, 3),
  });
}

/** A job that changes a map, which is built anew for each run. */
function changing(c, { build, keys }, ops, change) {
  let map;
  return { ops, before: () => (map = build(keys)), run: () => (change(map) ?? 0) + c.size(map) };
}

export const workloads = {
  'rising keys, random deletes'(c, { build, keys, rising }) {
    const random = randomSource(4);
    const stored = rising.slice(0, keys.length);
    const first = [...stored];
    const coming = rising.slice(keys.length);
    const going = coming.map((key) => stored.splice(random(stored.length), 1, key)[0]);
    return changing(c, { build, keys: first }, QUERIES, (map) => {
      for (let i = 0; i < QUERIES; i++) {
        c.set(map, coming[i], 1);
        c.delete(map, going[i]);
      }
    });
  },
  'delete half by key'(c, data) {
    const doomed = shuffled(data.keys, 5).slice(data.keys.length >> 1);
    return c.deleteKeys && changing(c, data, doomed.length, (map) => void c.deleteKeys(map, doomed));
  },
  'delete a range of 100': (c, data) =>
    c.deleteRange &&
    changing(c, data, data.keys.length / 200, (map) => {
      const { sorted } = data;
      for (let i = 0; i < sorted.length; i += 200) c.deleteRange(map, sorted[i], sorted[i + 100]);
    }),
  toArray: (c, { map, keys }) => c.toArray && { ops: keys.length, run: () => c.toArray(map).length },
  'slice 100'(c, { build, keys, indexes }) {
    const map = c.slice && build(keys, true);
    return map && repeated(QUERIES / 10, (i) => c.slice(map, indexes[i], indexes[i] + 100)[99][1]);
  },
  'first of a new range': (c, { map, sorted, indexes }) =>
    c.firstOfRange &&
    repeated(QUERIES, (i) => c.firstOfRange(map, sorted[indexes[i]], sorted[indexes[i] + 100])),
  'cursor step': (c, { map, keys }) => c.stepAll && { ops: keys.length, run: () => c.stepAll(map) },
  'seek and read ten': (c, { map, queries }) =>
    c.readTen && repeated(QUERIES, (i) => c.readTen(map, queries[i])),
  'add and read both neighbours': (c, data) =>
    c.addBetween &&
    changing(c, data, QUERIES, (map) => data.absent.reduce((sum, key) => sum + c.addBetween(map, key, 1), 0)),
  'update as a counter'(c, { build, keys, queries }) {
    const map = c.count && build(keys);
    return map && repeated(QUERIES, (i) => (c.count(map, queries[i]), 0));
  },
  'diff of three edits'(c, { map, keys, absent }) {
    if (!c.diff) return undefined;
    const versions = keys.slice(0, 200).map((key, i) => {
      const version = c.with(c.with(map, key, 9), absent[i], 9);
      c.delete(version, keys[i + 200]);
      return version;
    });
    return repeated(versions.length, (i) => c.diff(map, versions[i]));
  },
};
