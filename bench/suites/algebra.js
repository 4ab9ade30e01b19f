// Figures are for one whole operation. The larger operand is the receiver.
import { atBothLoads, atBothNodeSizes, ours, OURS, sortedContainers, sumOf } from '../contenders/sets.js';
import { drawKeys, KINDS, shuffled } from '../keys.js';
import { addAll } from './common.js';

async function extendedBtree(nodeSize) {
  const { BTreeEx } = await import('sorted-btree/extended/index.js');
  // A union drops a key whose combined value is undefined.
  const keep = (key, mine) => mine;
  return {
    create: ({ compare }) => new BTreeEx(undefined, compare, nodeSize),
    add: (tree, key) => tree.set(key, true),
    union: (a, b) => a.union(b, keep),
    intersection: (a, b) => a.intersect(b, keep),
    difference: (a, b) => a.subtract(b),
  };
}

export const contenders = {
  [OURS]: async () => ({
    ...(await ours()),
    union: (a, b) => a.union(b),
    intersection: (a, b) => a.intersection(b),
    difference: (a, b) => a.difference(b),
  }),
  ...atBothNodeSizes(extendedBtree),
  ...atBothLoads(sortedContainers),
};
export const kinds = ['integers', 'records'];
export const sizes = [100_000];
export const modes = ['alone'];
/** In milliseconds. Each layout takes other branches of a merge, so each needs a warm-up of its own. */
export const warmUpTime = 300;

const BLOCKS = 10;

/** Each layout picks `size` keys and `small` keys out of twice `size` sorted ones. */
const LAYOUTS = {
  // Two independent random samples, so about half of the smaller is common.
  interleaved: (keys, size, small) => [shuffled(keys, 1).slice(0, size), shuffled(keys, 2).slice(0, small)],
  blocks(keys, size, small) {
    const block = size / BLOCKS;
    const isMine = (index) => Math.floor(index / block) % 2 === 0;
    const theirs = keys.filter((_, index) => !isMine(index) && index % block < small / BLOCKS);
    return [keys.filter((_, index) => isMine(index)), theirs];
  },
  apart: (keys, size, small) => [keys.slice(0, size), keys.slice(size, size + small)],
};

export function prepare(kind, size, contender) {
  const keys = drawKeys(kind, size * 2).sort(KINDS[kind].compare);
  const known = new Map();
  return (layout, ratio) => {
    if (!known.has(layout + ratio)) {
      const operands = LAYOUTS[layout](keys, size, Math.ceil(size / ratio));
      known.set(
        layout + ratio,
        operands.map((part) => addAll(contender, KINDS[kind], shuffled(part, 3))),
      );
    }
    return known.get(layout + ratio);
  };
}

export const workloads = {};
for (const operation of ['union', 'intersection', 'difference']) {
  for (const layout of Object.keys(LAYOUTS)) {
    for (const ratio of [1, 100, 10_000]) {
      workloads[`${operation}, ${layout}, 1:${ratio}`] = (c, operands) => {
        const [a, b] = operands(layout, ratio);
        // Repeats the quick cases, to stay well above the timer's resolution.
        const ops = (layout === 'interleaved' && ratio < 10_000) || c.copiesOperands ? 1 : 50;
        return {
          ops,
          run() {
            let size = 0;
            for (let i = 0; i < ops; i++) size += c[operation](a, b).size;
            return size / ops;
          },
          check: () => sumOf(c[operation](a, b).keys()),
        };
      };
    }
  }
}
