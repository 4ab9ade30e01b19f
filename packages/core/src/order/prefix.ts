// A double holds 53 bits exactly.
const RANGE = 2 ** 53;

/**
 * Packs the start of a string into a number that never contradicts the string order: a < b implies
 * prefixCode(a) <= prefixCode(b). This is `packAny`, simplified for as long as the text is ASCII.
 */
export function prefixCode(text: string): number {
  const length = Math.min(text.length, 7);
  let code = 0;
  let outliers = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    outliers |= (unit - 1) | (unit + 1);
    code = code * 128 + unit;
  }
  // A unit outside 1 to 126 sets a higher bit.
  if (outliers >> 7 !== 0) return packAny(text);
  for (let i = length; i < 7; i++) code *= 128;
  return code * 16;
}

/**
 * `prefixCode` for any text. A code unit takes 7 bits if it lies in a window of 126 units, which at first covers ASCII.
 * Any other unit takes 16 bits more, and the window moves to centre on it. So the rest of a word in its alphabet takes
 * 7 bits a letter again.
 */
function packAny(text: string): number {
  let code = 0;
  let weight = RANGE;
  let window = 0;
  for (let i = 0; i < text.length && weight > 16; i++) {
    const unit = text.charCodeAt(i);
    const digit = unit - window;
    weight *= 2 ** -7;
    if ((digit - 1) >>> 0 < 126) {
      code += digit * weight;
    } else {
      if (digit > 0) code += 127 * weight;
      weight *= 2 ** -16;
      code += Math.floor(unit * weight);
      window = unit - 64;
    }
  }
  return code;
}
