// A code for text in alphabetical order, as collators have it: case and accents do not count, and punctuation and
// digits come before letters. Languages differ in the details, so it is only ever a guess.

// A code is a number with one digit for each character. These are the characters that have the digits from 1 up, in the
// order of Unicode's default collation. The digit 0 stands for the end of the text.
const ALPHABET = ' _-,;:!?.\'"()[]@/&#%+0123456789abcdefghijklmnopqrstuvwxyz';
/** The digit after all those, for a character of another script. */
const OTHER = ALPHABET.length + 1;
const BASE = OTHER + 1;
/** As many digits as a double holds exactly. */
const LENGTH = 9;
/** What a code of so many digits is multiplied by, to pad it to the full length with zeros. */
const WEIGHTS = Array.from({ length: LENGTH + 1 }, (_, digits) => BASE ** (LENGTH - digits));

// Letters and quotes that Unicode does not split into a plain letter and an accent, and how each is spelt without one.
const UNDECOMPOSED = 'ßæœøłđı‘’';
const SPELLINGS = ['ss', 'ae', 'oe', 'o', 'l', 'd', 'i', "'", "'"];

/** The code units that have an entry in the tables below. They end with the general punctuation. */
const TABLE_LENGTH = 0x2020;
/** The most code units that are read. Accents take no digit, so a text of those would otherwise be read to its end. */
const MAX_READ = 32;

/** In both tables, the entry of an accent that stands by itself. */
const IGNORED = -1;
/** A code unit such as ß has two digits. The second lies this many bits above the first. */
const SECOND_DIGIT = 6;
/** For each code unit: its one or two digits, or 0 until it is first met. */
const digitsByUnit = new Int16Array(TABLE_LENGTH);
/** For each code unit: that of its lower-case letter without accents, or 0 until it is first met. */
const lettersByUnit = new Int16Array(TABLE_LENGTH);

export function alphabeticalCode(text: string): number {
  const end = Math.min(text.length, MAX_READ);
  let code = 0;
  let length = 0;
  for (let i = 0; i < end && length < LENGTH; i++) {
    const unit = text.charCodeAt(i);
    let digits = unit < TABLE_LENGTH ? (digitsByUnit[unit] ||= digitsOf(text[i])) : OTHER;
    if (digits === OTHER)
      return Math.floor((code * BASE + OTHER + fractionFor(text, i, end)) * WEIGHTS[length + 1]);
    for (; digits > 0 && length < LENGTH; digits >>= SECOND_DIGIT, length++)
      code = code * BASE + (digits & 63);
  }
  return code * WEIGHTS[length];
}

/** A character in lower case, and without its accents. It is slow, so its results are kept in the tables. */
function fold(character: string): string {
  const lower = character.toLowerCase();
  // Cyrillic й is a letter of its own, and not и with an accent.
  if (lower === 'й') return lower;
  return [...lower.normalize('NFD')].filter((part) => part < '\u0300' || part > '\u036f').join('');
}

function digitsOf(character: string): number {
  const folded = fold(character);
  if (folded === '') return IGNORED;
  const [first, second = 0] = [...(SPELLINGS[UNDECOMPOSED.indexOf(folded)] ?? folded)].map(
    (each) => ALPHABET.indexOf(each) + 1,
  );
  if (first > 0) return first | (second << SECOND_DIGIT);
  // From Greek up to the general punctuation, nearly all are letters. Below Greek, a letter is what has two cases.
  const isLetter = (character >= '\u0370' && character < '\u2000') || folded !== folded.toUpperCase();
  // Any other symbol shares the digit of the last symbol in the alphabet.
  return isLetter ? OTHER : ALPHABET.indexOf('0');
}

function letterAt(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  return unit < TABLE_LENGTH ? (lettersByUnit[unit] ||= fold(text[index]).charCodeAt(0) || IGNORED) : unit;
}

/**
 * A number below 1 that rises with the text from `start` on, for another script. Most alphabets are in the order of
 * their code units, and lie close together. So the first letter takes 16 bits, and each later one 7 bits for its
 * distance from the first. One that lies further off, as in Chinese, takes 16 bits more and is the last.
 */
function fractionFor(text: string, start: number, end: number): number {
  const first = letterAt(text, start);
  let weight = 2 ** -16;
  let fraction = first * weight;
  for (let i = start + 1; i < end && weight > 2 ** -44; i++) {
    const letter = letterAt(text, i);
    if (letter === IGNORED) continue;
    const digit = letter - first + 64;
    weight *= 2 ** -7;
    if (digit < 1 || digit > 126) return fraction + ((digit < 1 ? 0 : 127) + letter * 2 ** -16) * weight;
    fraction += digit * weight;
  }
  return fraction;
}
