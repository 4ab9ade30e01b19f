// One digit for "ends here, or a control character", 95 for printable ASCII, one for everything above.
const BASE = 97;
// The most digits that a double holds exactly.
const DIGITS = 8;
const WEIGHTS = Float64Array.from({ length: DIGITS }, (_, i) => BASE ** (DIGITS - 1 - i)).map(Math.round);

/**
 * Packs the start of a string into a number that never contradicts the string order: a < b implies
 * prefixCode(a) <= prefixCode(b). Only strings with equal codes need a string comparison.
 */
export function prefixCode(text: string): number {
  const length = text.length < DIGITS ? text.length : DIGITS;
  let code = 0;
  for (let i = 0; i < length; i++) {
    const digit = text.charCodeAt(i) - 31;
    // A unit beyond ASCII takes the top digit, and spreads over all the digits that remain.
    if ((digit - 1) >>> 0 > 94)
      return digit < 1 ? code : code + Math.floor((BASE - 1 + digit / 65536) * WEIGHTS[i]);
    code += digit * WEIGHTS[i];
  }
  return code;
}
