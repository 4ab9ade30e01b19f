// Kinds of key. `key(rank, tag)` makes one, and `rank(key)` gives the model its order without the library's help.
// Where a kind allows it, keys of one rank and different tags are equal but can be told apart.
import { compareBy, reverseOrder } from '@ordered-collections/core';

/** Gives the same object for the same rank and tag. */
function remembered(make) {
  const known = new Map();
  return (rank, tag = 0) => {
    if (!known.has(`${rank} ${tag}`)) known.set(`${rank} ${tag}`, make(rank, tag));
    return known.get(`${rank} ${tag}`);
  };
}

const records = (name, scale) => ({
  name,
  comparer: (a, b) => (a.id - b.id) * scale,
  key: remembered((id, tag) => ({ id, tag })),
  rank: (key) => key.id,
});

export const numbers = {
  name: 'numbers',
  key: (rank, tag = 0) => (rank === 4 && tag % 2 ? -0 : (rank - 4) / 2),
  rank: (key) => key * 2 + 4,
};

// Some keys differ within the prefix code, and some only after it.
const strings = {
  name: 'strings',
  key: (rank) => `${2000 + Math.floor(rank / 6)}-long-${2000 + rank}`,
  rank: (key) => Number(key.slice(-4)) - 2000,
};

// So many share a code that collections give their codes up, and take them up again.
const paths = {
  name: 'paths',
  key: (rank) => `${rank < 24 ? 2000 : 2000 + rank}/documents/${2000 + rank}`,
  rank: strings.rank,
};

const mixed = {
  name: 'numbers, bigints, null and undefined',
  key: (rank, tag = 0) => (rank < 0 ? undefined : rank === 0 ? null : tag % 3 === 2 ? BigInt(rank) : rank),
  rank: (key) => (key === undefined ? -1 : key === null ? 0 : Number(key)),
};

const descending = {
  name: 'reversed numbers',
  comparer: reverseOrder(),
  key: (rank) => 5 - rank,
  rank: (key) => 5 - key,
};

// Their codes are exact until a fraction arrives.
const pairs = {
  name: 'pairs',
  key: remembered((rank, tag) =>
    Object.assign([rank >> 2, (rank & 3) + (rank % 11 === 7 ? 0.5 : 0)], { tag }),
  ),
  rank: ([high, low]) => high * 4 + Math.floor(low),
};

// Three ranks share each code.
const selected = {
  name: 'selected fields, reversed',
  comparer: reverseOrder(
    compareBy(
      (key) => key.date,
      (key) => -key.id,
    ),
  ),
  key: remembered((id, tag) => ({ id, tag, date: new Date(-Math.floor(id / 3)) })),
  rank: (key) => key.id,
};

const guessed = { ...descending, name: 'numbers under a comparer', comparer: (a, b) => b - a };

const { compare: collate } = new Intl.Collator('en');

/** Comparers that agree with the natural order below some rank. */
export const lateDomains = [
  (late) => ({
    name: 'absolute values',
    comparer: (a, b) => Math.abs(a) - Math.abs(b),
    key: (rank, tag = 0) => (rank + 9) * (rank > late && tag % 2 ? -1 : 1),
    rank: (key) => Math.abs(key) - 9,
  }),
  () => ({
    name: 'buckets',
    comparer: (a, b) => (b >> 2) - (a >> 2),
    key: (rank, tag = 0) => -4 * rank + tag,
    rank: (key) => 0 - (key >> 2),
  }),
  (late) => ({
    name: 'words that meet a capital',
    comparer: (a, b) => collate(a, b),
    key: (rank) => `${rank > late && rank % 2 === 0 ? 'W' : 'w'}${2000 + rank}`,
    rank: (key) => key.slice(1) - 2000,
  }),
];

export const plainRecords = records('records', 1);
export const domains = [numbers, strings, paths, mixed, descending, plainRecords, pairs, selected, guessed];
// Equal keys give -0 under the last of these.
export const scaledDomains = [
  records('tiny results', 1e-300),
  records('huge results', Number.MAX_VALUE),
  { ...records('-0 and fractions', 1), comparer: (a, b) => (b.id - a.id) * -0.25 },
];
