// Queries by length on a set of ranges, beside a loop over the same set.
import { library } from '../contenders/maps.js';
import { OURS } from '../contenders/sets.js';
import { randomSource } from '../keys.js';
import { repeated } from './common.js';

export const kinds = ['ranges'];
export const sizes = [100, 100_000];
export const modes = ['alone'];

const SPACING = 20;
// Only one gap, near the end, is this long.
const WIDE = 3 * SPACING;

async function withQueries(queries) {
  const { RangeSet } = await library();
  return { build: (ranges) => new RangeSet(ranges), ...queries };
}

export const contenders = {
  [OURS]: () =>
    withQueries({
      totalLength: (set, from) => set.totalLength(from),
      firstGap: (set, from) => set.firstGap(WIDE, from)[0],
      advance: (set, from, length) => set.advance(from, length),
    }),
  loop: () =>
    withQueries({
      totalLength(set, start) {
        let total = 0;
        for (const [from, to] of set.overlapping(start, null)) total += to - Math.max(from, start);
        return total;
      },
      firstGap(set, start) {
        for (const [from, to] of set.gaps(start, null))
          if (to === undefined || to - from >= WIDE) return from;
      },
      advance(set, start, length) {
        for (const [from, to] of set.overlapping(start, null)) {
          const key = Math.max(from, start) + length;
          if (key < to) return key;
          length = key - to;
        }
      },
    }),
};

export function prepare(_, size, c) {
  const random = randomSource(1);
  const ranges = Array.from({ length: size }, (_, i) => [
    SPACING * i + random(5),
    SPACING * i + 10 + random(5),
  ]);
  ranges.splice(-9, 4);
  // From these, a loop passes about half the ranges.
  const starts = Array.from({ length: size > 4000 ? 20 : 500 }, () => random((SPACING * size) >> 1));
  return { size, starts, set: c.build(ranges), edits: starts.map(() => SPACING * random(size - 10) + 6) };
}

export const workloads = {};
for (const name of ['totalLength', 'firstGap', 'advance']) {
  workloads[name] = (c, { size, starts, set }) =>
    repeated(starts.length, (i) => c[name](set, starts[i], 4 * size));
  // The edit splits a range and joins it again, so the set stays as it was.
  workloads[`edit, then ${name}`] = (c, { size, starts, set, edits }) =>
    repeated(starts.length, (i) => {
      set.delete(edits[i], edits[i] + 1);
      return c[name](set.add(edits[i], edits[i] + 1), starts[i], 4 * size);
    });
}
