// The codings to try under a user's comparer. They are chosen from keys that it has sorted, and it is never asked.
import { alphabeticalCode } from './alphabetical.js';
import { type Coding, makeCoding, NO_CODE, reversedCoding } from './coding.js';
import { prefixCode } from './prefix.js';

// The comparer may tell -0 from 0.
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

/** The coding, or its reverse, that the fewest of some sorted keys contradict. Null if many contradict each. */
export function guessCoding(size: number, keyAt: (index: number) => unknown): Coding | null {
  if (size < 2 || typeof keyAt(0) === 'object') return null;
  const count = Math.min(size - 1, SAMPLES);
  const pairs = Array.from({ length: count }, (_, i) => {
    const index = Math.floor((i * (size - 1)) / count);
    return [keyAt(index), keyAt(index + 1)];
  });
  let best: Coding | null = null;
  let fewest = Math.floor(count / 5) + 1;
  for (const coding of candidatesFor(pairs.map(([key]) => key))) {
    const steps = pairs.map(([key, next]) => coding.code(next) - coding.code(key));
    const rises = steps.filter((step) => step > 0).length;
    const falls = steps.filter((step) => step < 0).length;
    if (Math.min(rises, falls) >= fewest) continue;
    fewest = Math.min(rises, falls);
    best = falls > rises ? reversedCoding(coding) : coding;
  }
  return best;
}

/** The likeliest comes first, for a few keys may fit several. Names are rarely sorted by code unit on purpose. */
function candidatesFor(keys: unknown[]): Coding[] {
  if (!keys.every((key) => typeof key === 'string')) return typeof keys[0] === 'number' ? [NUMBERS] : [];
  const areNames = keys.some((key) => /[A-Z][a-z]|[^ -~]/.test(key));
  return areNames ? [ALPHABETICAL, CODE_UNITS] : [CODE_UNITS, ALPHABETICAL];
}
