const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The indexes of `codes` in ascending order of code, and of index among equals. O(n). */
export function radixOrder(codes: number[]): Int32Array {
  const size = codes.length;
  let order = new Int32Array(size);
  let spareOrder = new Int32Array(size);
  let words = new Int32Array(size);
  let spareWords = new Int32Array(size);
  const highWords = new Int32Array(size);
  const bits = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < size; i++) {
    // Adding 0 turns -0 into 0. The flips make the bits sort as the numbers do.
    bits.setFloat64(0, codes[i] + 0, true);
    const high = bits.getInt32(4, true);
    const sign = high >> 31;
    highWords[i] = high ^ (sign | (1 << 31));
    words[i] = bits.getInt32(0, true) ^ sign;
    order[i] = i;
  }
  for (let word = 0; word < 2; word++) {
    if (word === 1) for (let i = 0; i < size; i++) words[i] = highWords[order[i]];
    let differing = 0;
    for (let i = 1; i < size; i++) differing |= words[i] ^ words[0];
    for (let shift = 0; shift < 32; shift++) {
      if (((differing >>> shift) & 1) === 0) continue;
      distribute(words, order, spareWords, spareOrder, shift);
      [words, spareWords, order, spareOrder] = [spareWords, words, spareOrder, order];
      shift += DIGIT_BITS - 1;
    }
  }
  return order;
}

function distribute(
  words: Int32Array,
  order: Int32Array,
  sortedWords: Int32Array,
  sortedOrder: Int32Array,
  shift: number,
): void {
  const ends = new Int32Array(DIGIT_MASK + 1);
  for (let i = 0; i < words.length; i++) ends[(words[i] >>> shift) & DIGIT_MASK]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) ends[digit] += ends[digit - 1];
  for (let i = words.length - 1; i >= 0; i--) {
    const word = words[i];
    const to = --ends[(word >>> shift) & DIGIT_MASK];
    sortedWords[to] = word;
    sortedOrder[to] = order[i];
  }
}
