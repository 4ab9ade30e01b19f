// Seeded test data. Every process derives the same keys, so the contenders' answers can be compared.
import { readFileSync } from 'node:fs';
import wordListPath from 'word-list';

/** A seeded source of integers below a limit (xorshift). */
export function randomSource(seed) {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export function distinct(count, draw) {
  const seen = new Set();
  while (seen.size < count) seen.add(draw());
  return [...seen];
}

let allWords;
export const wordList = () => (allWords ??= readFileSync(wordListPath, 'utf8').split('\n'));

function words(count, random) {
  const list = wordList();
  const word = () => list[random(list.length)];
  return distinct(count, count < list.length * 0.75 ? word : () => `${word()} ${word()}`);
}

const subtract = (a, b) => a - b;

/** For each kind of key: how to draw some, the fastest comparer for a peer, and whether we need it too. */
export const KINDS = {
  integers: {
    draw: (count, random) => distinct(count, () => random(2 ** 30)),
    compare: subtract,
    natural: true,
  },
  timestamps: {
    draw: (count, random) => distinct(count, () => 1.7e12 + random(31_536_000) * 1000 + random(1000)),
    compare: subtract,
    natural: true,
  },
  words: { draw: words, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0), natural: true },
  records: {
    draw: (count, random) => Array.from({ length: count }, (_, id) => ({ score: random(count >> 2), id })),
    compare: (a, b) => a.score - b.score || a.id - b.id,
    natural: false,
  },
};

/** Equal keys as a parser would give them: new objects, flat strings and unboxed numbers. */
export const reparsed = (keys) => JSON.parse(JSON.stringify(keys));

/** Distinct keys in random order. */
export function drawKeys(kind, count) {
  return reparsed(KINDS[kind].draw(count, randomSource(1)));
}

export function sample(items, count, seed) {
  const random = randomSource(seed);
  return Array.from({ length: count }, () => items[random(items.length)]);
}

export function shuffled(items, seed) {
  const random = randomSource(seed);
  return Array.from(items.keys(), (index) => [random(2 ** 30), index])
    .sort((a, b) => a[0] - b[0])
    .map(([, index]) => items[index]);
}

/** A number that depends on the key, so that every workload has to read what it finds. */
export function weigh(key) {
  return typeof key === 'number'
    ? key
    : typeof key === 'string'
      ? key.length
      : key === undefined
        ? 0
        : key.id;
}
