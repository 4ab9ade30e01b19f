// The codings of the natural order: one for each kind of key that has one.
import { Coding, deriving, type Ties } from './coding.js';
import { compareArrays, isBytes, isOrderable, isPlainArray, timeOf } from './natural.js';
import { exactPairCode, pairCode } from './pair-code.js';
import { prefixCode } from './prefix.js';

const never = (): boolean => false;

// Strings and bigints each have their own tests, because V8 specialises an operator for the types that it has seen.
const STRING_TIES: Ties = {
  whole: true,
  precedes: (a, b) => (a as string) < (b as string),
  equals: (a, b) => a === b,
};
const BIGINT_TIES: Ties = {
  whole: true,
  precedes: (a, b) => (a as bigint) < (b as bigint),
  equals: (a, b) => a === b,
};
const ARRAY_TIES: Ties = {
  whole: false,
  precedes: (a, b) => compareArrays(a as unknown[], b as unknown[]) < 0,
  equals: (a, b) => compareArrays(a as unknown[], b as unknown[]) === 0,
};

const NUMBERS = new Coding(
  'number',
  (key) => (typeof key === 'number' ? key : NaN),
  null,
  (key) => typeof key === 'bigint',
  1,
);
const STRINGS = new Coding(
  'string',
  (key) => (typeof key === 'string' ? prefixCode(key) : NaN),
  STRING_TIES,
  never,
);
const BIGINTS = new Coding('bigint', bigintCode, BIGINT_TIES, (key) => typeof key === 'number');
const DATES = new Coding('date', timeOf, null, never);

const BYTES = new Coding('bytes', bytesCode, { ...ARRAY_TIES, whole: true }, never);

/** The first six bytes. */
function bytesCode(key: unknown): number {
  if (!isBytes(key)) return NaN;
  let code = 0;
  for (let i = 0; i < 6; i++) code = code * 256 + (i < key.length ? key[i] : 0);
  return code;
}

const WORDS = new Int32Array(2);
const WHOLE = new BigInt64Array(WORDS.buffer);
const HIGH_WORD = new Int32Array(BigInt64Array.of(1n).buffer)[0];

/** `Number(key)`, but several times as fast for up to 64 bits. */
function bigintCode(key: unknown): number {
  if (typeof key !== 'bigint') return NaN;
  if (BigInt.asIntN(64, key) !== key) return Number(key);
  WHOLE[0] = key;
  return WORDS[HIGH_WORD] * 2 ** 32 + (WORDS[1 - HIGH_WORD] >>> 0);
}

/** Checks the elements that a code does not read. */
function isOrderableArray(key: unknown): key is unknown[] {
  if (!isPlainArray(key)) return false;
  for (let i = 1; i < key.length; i++) if (!isOrderable(key[i])) return false;
  return true;
}

const TUPLES = new Coding(
  'pair',
  (key) => (!isOrderableArray(key) ? NaN : key.length === 0 ? -Infinity : pairCode(key[0], key[1])),
  ARRAY_TIES,
  isPlainArray,
);
const PAIRS = new Coding(
  'pair',
  (key) => (isPlainArray(key) && key.length === 2 ? exactPairCode(key[0], key[1]) : NaN),
  null,
  isPlainArray,
  0,
  TUPLES,
);

/** Any other array has the code of its first element. */
const arraysOf = deriving(
  (first) =>
    new Coding(
      `${first.name}[]`,
      (key) => {
        if (!isOrderableArray(key)) return NaN;
        return key.length === 0 ? -Infinity : first.code(key[0]);
      },
      ARRAY_TIES,
      isPlainArray,
    ),
);

/** The coding for keys of the same kind as `key`, if there is one. */
export function naturalCoding(key: unknown): Coding | null {
  if (typeof key === 'number') return NUMBERS;
  if (typeof key === 'string') return STRINGS;
  if (typeof key === 'bigint') return BIGINTS;
  if (!isPlainArray(key)) return !Number.isNaN(timeOf(key)) ? DATES : isBytes(key) ? BYTES : null;
  if (!Number.isNaN(exactPairCode(key[0], key[1]))) return key.length === 2 ? PAIRS : TUPLES;
  return Array.isArray(key[0]) ? null : arraysOf(naturalCoding(key[0]));
}
