// The codings to try under a user's comparer. They are chosen from keys that it has sorted, and it is never asked.
import { alphabeticalCode } from './alphabetical.js';
import { type Coding, makeCoding, NO_CODE, reversedCoding } from './coding.js';
import { isNullish } from './natural.js';
import { prefixCode } from './prefix.js';

// A user's comparer may tell -0 from 0, which codes cannot. So -0 gets none.
const NUMBERS = makeCoding(
  'number?',
  (key) => (typeof key === 'number' && !Object.is(key, -0) ? key : NO_CODE),
  { isExact: true, isGuess: true, sign: 1 },
);

const OF_TEXT = { mayCrowd: true, isGuess: true };
const CODE_UNITS = makeCoding(
  'string?',
  (key) => (typeof key === 'string' ? prefixCode(key) : NO_CODE),
  OF_TEXT,
);
const ALPHABETICAL = makeCoding(
  'alphabetical?',
  (key) => (typeof key === 'string' ? alphabeticalCode(key) : NO_CODE),
  OF_TEXT,
);

// The most pairs of neighbours on which to try each coding.
const SAMPLES = 128;
// With fewer codes than this, computing and confirming one costs more than the comparisons that it saves.
const ENOUGH_CODES = 24;
// How much of a key is read to tell whether it is a name. Keys may be very long, and a code has only their start.
const NAME_START = 12;

/** Guesses at the coding of an order, from some keys that it has sorted. */
export type Guess = (size: number, keyAt: (index: number) => unknown) => Coding | null;

/**
 * The coding, or its reverse, that the fewest of some sorted keys contradict. Null if many contradict each, or
 * if most keys share a code.
 */
export function guessCoding(size: number, keyAt: (index: number) => unknown): Coding | null {
  if (size < 2 || (typeof keyAt(0) === 'object' && keyAt(0) !== null)) return null;
  const count = Math.min(size - 1, SAMPLES);
  const pairs = Array.from({ length: count }, (_, i) => {
    const index = Math.floor((i * (size - 1)) / count);
    return [keyAt(index), keyAt(index + 1)];
  }).filter((pair) => !pair.some(isNullish));
  if (pairs.length === 0) return null;
  let best: Coding | null = null;
  let fewest = Math.floor(pairs.length / 5) + 1;
  for (const coding of candidatesFor(pairs.map(([key]) => key))) {
    const steps = pairs.map(([key, next]) => coding.code(next) - coding.code(key));
    const rises = steps.filter((step) => step > 0).length;
    const falls = steps.filter((step) => step < 0).length;
    if (Math.min(rises, falls) >= fewest) continue;
    fewest = Math.min(rises, falls);
    best = falls > rises ? reversedCoding(coding) : coding;
  }
  if (best === null) return null;
  const distinct = new Set(pairs.map(([key]) => best.code(key))).size;
  return distinct >= Math.min(ENOUGH_CODES, (pairs.length + 1) / 2) ? best : null;
}

/** The codings that could suit some keys. A few keys may fit several, and the first then wins, so it is the likeliest. */
function candidatesFor(keys: unknown[]): Coding[] {
  if (!keys.every((key) => typeof key === 'string')) return typeof keys[0] === 'number' ? [NUMBERS] : [];
  return keys.some(looksLikeName) ? [ALPHABETICAL, CODE_UNITS] : [CODE_UNITS, ALPHABETICAL];
}

/**
 * Whether a text starts as Latin names do, with a capitalised word or an accented letter. Those are rarely sorted by
 * code unit on purpose.
 */
function looksLikeName(text: string): boolean {
  for (let i = 0; i < text.length && i < NAME_START; i++) {
    const [letter, next] = [text[i], text.charAt(i + 1)];
    if (
      (letter >= 'A' && letter <= 'Z' && next >= 'a' && next <= 'z') ||
      (letter >= 'À' && letter < '\u0370')
    )
      return true;
  }
  return false;
}
