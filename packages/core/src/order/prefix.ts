// A double holds 53 bits exactly.
const RANGE = 2 ** 53;

/**
 * Packs the start of a string into a number that never contradicts the string order: a < b implies
 * prefixCode(a) <= prefixCode(b). This is `packAny`, in integers for as long as the text is ASCII.
 */
export function prefixCode(text: string): number {
  if (text.length === 0) return 0;
  // A loop is a twentieth slower on a look-up.
  const a = digitAt(text, 0);
  const b = digitAt(text, 1);
  const c = digitAt(text, 2);
  const d = digitAt(text, 3);
  const e = digitAt(text, 4);
  const f = digitAt(text, 5);
  const g = digitAt(text, 6);
  if ((a | b | c | d | e | f | g) >> 7 !== 0) return packAny(text);
  return ((a << 14) | (b << 7) | c) * 2 ** 32 + ((d << 21) | (e << 14) | (f << 7) | g) * 16;
}

/** A code unit from 1 to 126, or 0 past the end, with no branch on the length. Any other unit sets a higher bit. */
function digitAt(text: string, index: number): number {
  const inside = (index - text.length) >> 31;
  const unit = text.charCodeAt(index & inside);
  return (unit & inside) | (((unit - 1) | (unit + 1)) & -128);
}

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
