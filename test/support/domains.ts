// Kinds of key. `key(rank, tag)` makes one, and `rank(key)` gives the model its order without the library's help.
// Where a kind allows it, keys of one rank and different tags are equal but can be told apart.
import { reverseOrder } from '@ordered-collections/core';

function records(name, scale) {
  const known = new Map();
  return {
    name,
    comparer: (a, b) => (a.id - b.id) * scale,
    key(id, tag = 0) {
      if (!known.has(`${id} ${tag}`)) known.set(`${id} ${tag}`, { id, tag });
      return known.get(`${id} ${tag}`);
    },
    rank: (key) => key.id,
  };
}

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

export const plainRecords = records('records', 1);
export const domains = [numbers, strings, mixed, descending, plainRecords];
// Equal keys give -0 under the last of these.
export const scaledDomains = [
  records('tiny results', 1e-300),
  records('huge results', Number.MAX_VALUE),
  { ...records('-0 and fractions', 1), comparer: (a, b) => (b.id - a.id) * -0.25 },
];
