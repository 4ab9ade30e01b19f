// Many collections of 8 items. Figures are for one collection.
import { LIMIT, setContenders } from '../contenders/sets.js';
import { drawKeys, KINDS } from '../keys.js';
import { addAll } from './common.js';

export const contenders = Object.fromEntries(
  Object.entries(setContenders).filter(([name]) => name !== LIMIT),
);
export const kinds = ['integers', 'words'];
export const sizes = [100_000];
export const modes = ['alone'];

const ITEMS = 8;

export function prepare(kind, size) {
  const keys = drawKeys(kind, size);
  const groups = Array.from({ length: size / ITEMS }, (_, i) => keys.slice(i * ITEMS, (i + 1) * ITEMS));
  return { groups, fill: (c) => groups.map((group) => addAll(c, KINDS[kind], group)) };
}

export const workloads = {
  'create and add 8': (c, { groups, fill }) => ({ ops: groups.length, run: () => c.size(fill(c)[0]) }),
  'has 8'(c, { groups, fill }) {
    const sets = fill(c);
    return {
      ops: groups.length,
      run() {
        let found = 0;
        for (let i = 0; i < sets.length; i++) for (const key of groups[i]) if (c.has(sets[i], key)) found++;
        return found;
      },
    };
  },
  'for-of'(c, { fill }) {
    const sets = fill(c);
    return { ops: sets.length, run: () => sets.reduce((sum, set) => sum + c.iterate(set), 0) };
  },
  bytes: (c, { groups, fill }) => ({ items: groups.length, allocate: () => fill(c) }),
};
