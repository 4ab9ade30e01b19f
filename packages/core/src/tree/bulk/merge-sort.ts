// Array.prototype.sort would not do: it puts undefined last without asking, and it cannot carry values along.
import { compareChecked } from '../../order/checked.js';
import type { Compare } from '../../order/types.js';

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
