// Sorting a batch, by its codes or by the comparer. `Array.prototype.sort` would not do, because it puts `undefined` last
// without asking, and it cannot carry values along.
import { compareChecked } from '../../order/checked.js';
import { HIGH_WORD } from '../../order/natural-codings.js';
import type { Comparison } from '../../order/types.js';

const DIGIT_BITS = 11;
const DIGIT_MASK = 2047;

// Below this, the tables of a radix sort cost more than comparing.
const MIN_RADIX_SIZE = 128;

/**
 * Sorts `codes`, which must not hold -0, stably and in O(n). If there is a `permutation`, which must hold the indexes
 * in order, it is moved alike.
 */
export function sortCodes(codes: Float64Array, permutation: Int32Array | null): void {
  if (codes.length < MIN_RADIX_SIZE) {
    permutation?.sort((a, b) => codes[a] - codes[b] || a - b);
    codes.sort();
    return;
  }
  const words = new Int32Array(codes.buffer, 0, 2 * codes.length);
  // From the lowest bit up. Bits that all the codes share need no pass.
  for (const word of [1 - HIGH_WORD, HIGH_WORD]) {
    let differing = 0;
    for (let index = 0; index < codes.length; index++)
      differing |= sortable(words, index, word) ^ sortable(words, 0, word);
    for (let shift = 0; shift < 32; shift++) {
      if (((differing >> shift) & 1) === 0) continue;
      sortByDigit(words, permutation, word, shift);
      shift += DIGIT_BITS - 1;
    }
  }
}

/** One of a double's two words, with its bits flipped so that they sort as the numbers do. */
function sortable(words: Int32Array, index: number, word: number): number {
  return words[2 * index + word] ^ ((words[2 * index + HIGH_WORD] >> 31) | (+(word === HIGH_WORD) << 31));
}

/** A stable counting sort by the digit that starts at bit `shift` of one word. */
function sortByDigit(words: Int32Array, permutation: Int32Array | null, word: number, shift: number): void {
  const unsorted = words.slice();
  const sources = permutation?.slice();
  const ends = new Int32Array(DIGIT_MASK + 1);
  for (let index = words.length >> 1; index-- > 0;)
    ends[(sortable(unsorted, index, word) >>> shift) & DIGIT_MASK]++;
  for (let digit = 0; digit < DIGIT_MASK; digit++) ends[digit + 1] += ends[digit];
  for (let index = words.length >> 1; index-- > 0;) {
    const slot = --ends[(sortable(unsorted, index, word) >>> shift) & DIGIT_MASK];
    words[2 * slot] = unsorted[2 * index];
    words[2 * slot + 1] = unsorted[2 * index + 1];
    if (permutation !== null) permutation[slot] = sources![index];
  }
}

/**
 * Stably sorts the indexes in `permutation`, from `from` up to `to`, by their keys. `spare` must hold the same indexes.
 * Returns false only if no two of the keys are equal.
 */
export function mergeSort(
  keys: unknown[],
  compare: Comparison,
  permutation: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
): boolean {
  if (to - from < 2) return false;
  const middle = (from + to) >>> 1;
  let tied = middle - from > 1 && mergeSort(keys, compare, spare, permutation, from, middle);
  if (to - middle > 1 && mergeSort(keys, compare, spare, permutation, middle, to)) tied = true;
  let left = from;
  let right = middle;
  while (left < middle && right < to) {
    const result = compareChecked(compare, keys[spare[left]], keys[spare[right]]);
    if (result === 0) tied = true;
    permutation[from++] = result > 0 ? spare[right++] : spare[left++];
  }
  while (left < middle) permutation[from++] = spare[left++];
  while (right < to) permutation[from++] = spare[right++];
  return tied;
}
