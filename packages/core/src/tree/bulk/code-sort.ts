/**
 * Sorts `codes`, which must not hold -0, stably. If there is a `permutation`, it gets the index that each had.
 * The engine sorts bare doubles far faster than with a comparer, so each code then looks for its new place.
 */
export function sortCodes(codes: Float64Array, permutation: Int32Array | null): void {
  const unsorted = permutation && codes.slice();
  codes.sort();
  if (unsorted === null) return;
  // At the first of some equal codes: how many of them have been placed.
  const placed = new Int32Array(codes.length);
  for (let index = 0; index < codes.length; index++) {
    let first = 0;
    for (let span = codes.length; span > 1; span -= span >> 1)
      first += (span >> 1) & -+(codes[first + (span >> 1) - 1] < unsorted[index]);
    permutation![first + placed[first]++] = index;
  }
}
