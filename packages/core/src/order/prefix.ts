// A double holds 53 bits exactly.
const RANGE = 2 ** 53;

/**
 * Packs the start of a string into a number that never contradicts the string order: a < b implies
 * prefixCode(a) <= prefixCode(b). This is `packAny`, in integers for as long as the text is ASCII.
 */
export function prefixCode(text: string): number {
  const length = text.length < 7 ? text.length : 7;
  let high = 0;
  let low = 0;
  let outside = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    outside |= (unit - 1) | (unit + 1);
    high = (high << 7) | (low >> 21);
    low = ((low << 7) | unit) & 0xfffffff;
  }
  return outside >> 7 === 0 ? (high * 2 ** 28 + low) * WEIGHTS[length] : packAny(text);
}

// The weight of the last digit, by the number of digits.
const WEIGHTS = [53, 46, 39, 32, 25, 18, 11, 4].map((bits) => 2 ** bits);

/**
 * A code unit takes 7 bits if it lies in a window of 126, which starts on ASCII. Any other takes 16 bits more and
 * moves the window to itself, so that the rest of a word in its alphabet is packed as tightly.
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
