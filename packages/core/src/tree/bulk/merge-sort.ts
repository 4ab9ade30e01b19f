// Array.prototype.sort would not do: it puts undefined last without asking, and it cannot carry values along.
import { compareChecked } from '../../order/checked.js';
import type { Compare } from '../../order/types.js';

// Found by a sweep: more key objects than this miss the processor's cache.
const CACHED_KEYS = 8192;

/**
 * Stably sorts the indexes in `permutation`, from `from` up to `to`, by their keys. `spare` must hold the same indexes.
 * Returns false only if no two of the keys are equal.
 */
export function mergeSort(
  keys: unknown[],
  compare: Compare,
  permutation: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
): boolean {
  if (to - from < 2) return false;
  const middle = (from + to) >>> 1;
  let tied = middle - from > 1 && mergeSort(keys, compare, spare, permutation, from, middle);
  if (to - middle > 1 && mergeSort(keys, compare, spare, permutation, middle, to)) tied = true;
  const fitsCache = to - from <= CACHED_KEYS;
  let left = from;
  let right = middle;
  while (left < middle && right < to) {
    const a = spare[left];
    const b = spare[right];
    const result = compareChecked(compare, keys[a], keys[b]);
    if (result === 0) tied = true;
    if (fitsCache) {
      // Arithmetic in place of a branch that the processor could not predict.
      const takeRight = +(result > 0);
      permutation[from++] = a + Math.imul(b - a, takeRight);
      left += 1 - takeRight;
      right += takeRight;
    } else {
      // A branch lets it fetch the next keys ahead, which matters once they miss the cache.
      permutation[from++] = result > 0 ? spare[right++] : spare[left++];
    }
  }
  while (left < middle) permutation[from++] = spare[left++];
  while (right < to) permutation[from++] = spare[right++];
  return tied;
}
