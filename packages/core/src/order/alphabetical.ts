// A code for text in alphabetical order, as collators have it: case and accents do not count, and punctuation and
// digits come before letters. Languages differ in the details, so it is only ever a guess.
import { prefixCode } from './prefix.js';

// In the order of Unicode's default collation. Each is a digit from 1 up. 0 is the end of the text.
const ALPHABET = ' _-,;:!?.\'"()[]@/&#%+0123456789abcdefghijklmnopqrstuvwxyz';
/** The digit after all those, for a character of another script. */
const OTHER = ALPHABET.length + 1;
const BASE = OTHER + 1;
/** As many digits as a double holds exactly. */
const LENGTH = 9;
/** By the number of digits so far, the value of the last of them. */
const WEIGHTS = Array.from({ length: LENGTH + 1 }, (_, digits) => BASE ** (LENGTH - digits));

// What Unicode's decomposition leaves as it is.
const UNDECOMPOSED = 'ßæœøłđı‘’';
const SPELLINGS = ['ss', 'ae', 'oe', 'o', 'l', 'd', 'i', "'", "'"];

const IGNORED = -1;
const SECOND_DIGIT = 6;
/** For each code unit up to the general punctuation: its one or two digits, `IGNORED`, or 0 until it is first met. */
const digitsByUnit = new Int16Array(0x2020);

export function alphabeticalCode(text: string): number {
  let code = 0;
  let length = 0;
  for (let i = 0; i < text.length && length < LENGTH; i++) {
    const unit = text.charCodeAt(i);
    let digits = unit < digitsByUnit.length ? (digitsByUnit[unit] ||= digitsOf(text[i])) : OTHER;
    if (digits === OTHER)
      return Math.floor((code * BASE + OTHER + fractionFor(text, i)) * WEIGHTS[length + 1]);
    for (; digits > 0 && length < LENGTH; digits >>= SECOND_DIGIT, length++)
      code = code * BASE + (digits & 63);
  }
  return code * WEIGHTS[length];
}

function fold(text: string): string {
  // Cyrillic й is a letter of its own.
  return text
    .normalize('NFD')
    .toLowerCase()
    .replaceAll('и\u0306', 'й')
    .replace(/[\u0300-\u036f]/g, '');
}

function digitsOf(character: string): number {
  const folded = fold(character);
  if (folded === '') return IGNORED;
  const [first, second = 0] = [...(SPELLINGS[UNDECOMPOSED.indexOf(folded)] ?? folded)].map(
    (each) => ALPHABET.indexOf(each) + 1,
  );
  if (first > 0) return first | (second << SECOND_DIGIT);
  // Any other symbol goes with the last that has a digit.
  return /\p{L}/u.test(character) ? OTHER : ALPHABET.indexOf('0');
}

/** Most other alphabets are in the order of their code units. This is below 1, and rises with the text from `start`. */
function fractionFor(text: string, start: number): number {
  return prefixCode(fold(text.slice(start, start + 5))) / 2 ** 53;
}
