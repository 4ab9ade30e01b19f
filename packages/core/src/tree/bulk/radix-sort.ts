import { HIGH_WORD } from '../../order/natural-codings.js';

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

// Below this, the tables cost more than comparing.
const MIN_RADIX_SIZE = 128;

/** The indexes from 0 up to `size`. */
export function identityPermutation(size: number): Int32Array {
  const permutation = new Int32Array(size);
  for (let index = 0; index < size; index++) permutation[index] = index;
  return permutation;
}

/** Sorts `codes`, which must not hold -0, stably and in O(n). An `identityPermutation`, if given, is permuted alike. */
export function sortCodes(codes: Float64Array, permutation: Int32Array | null): void {
  if (codes.length >= MIN_RADIX_SIZE) return radixSort(codes, permutation);
  permutation?.sort((a, b) => codes[a] - codes[b] || a - b);
  codes.sort();
}

function radixSort(codes: Float64Array, permutation: Int32Array | null): void {
  const words = new Int32Array(codes.buffer, 0, codes.length * 2);
  let from: Pile = { words, permutation };
  let to: Pile = {
    words: new Int32Array(words.length),
    permutation: permutation && new Int32Array(permutation.length),
  };
  for (const word of [1 - HIGH_WORD, HIGH_WORD]) {
    const differing = differingBits(words, word);
    for (let shift = 0; shift < 32; shift++) {
      if (((differing >>> shift) & 1) === 0) continue;
      distribute(from, to, word, shift);
      [from, to] = [to, from];
      shift += DIGIT_BITS - 1;
    }
  }
  if (from.words === words) return;
  words.set(from.words);
  permutation?.set(from.permutation!);
}

interface Pile {
  words: Int32Array;
  permutation: Int32Array | null;
}

/** One word of the double at `at`, with bits flipped so that they sort as the numbers do. */
function sortable(words: Int32Array, at: number, word: number): number {
  return words[at + word] ^ ((words[at + HIGH_WORD] >> 31) | (+(word === HIGH_WORD) << 31));
}

function differingBits(words: Int32Array, word: number): number {
  const first = sortable(words, 0, word);
  let bits = 0;
  for (let at = 2; at < words.length; at += 2) bits |= sortable(words, at, word) ^ first;
  return bits;
}

function distribute({ words, permutation }: Pile, to: Pile, word: number, shift: number): void {
  const { words: sortedWords, permutation: sortedPermutation } = to;
  const ends = new Int32Array(DIGIT_MASK + 1);
  for (let at = 0; at < words.length; at += 2) ends[(sortable(words, at, word) >>> shift) & DIGIT_MASK]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) ends[digit] += ends[digit - 1];
  for (let at = words.length - 2; at >= 0; at -= 2) {
    const index = --ends[(sortable(words, at, word) >>> shift) & DIGIT_MASK];
    sortedWords[2 * index] = words[at];
    sortedWords[2 * index + 1] = words[at + 1];
    if (permutation !== null) sortedPermutation![index] = permutation[at >> 1];
  }
}
