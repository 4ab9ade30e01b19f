// The codings of the natural order: one for each kind of key that has one.
import { type Coding, deriving, makeCoding, NO_CODE } from './coding.js';
import { AFTER_ALL, isBytes, isOrderable, isPlainArray, timeOf } from './natural.js';
import { exactPairCode, pairCode } from './pair-code.js';
import { prefixCode } from './prefix.js';
import { temporalCoding } from './temporal.js';

const CROWDING = { mayCrowd: true };

const NUMBERS = makeCoding('number', (key) => (typeof key === 'number' ? key : NO_CODE), {
  isExact: true,
  sign: 1,
});
const STRINGS = makeCoding(
  'string',
  (key) => (typeof key === 'string' ? prefixCode(key) : NO_CODE),
  CROWDING,
);
const BIGINTS = makeCoding('bigint', bigintCode, CROWDING);
const DATES = makeCoding('date', timeOf, { isExact: true });
const BYTES = makeCoding('bytes', bytesCode, CROWDING);

/** The first six bytes. */
function bytesCode(key: unknown): number {
  if (!isBytes(key)) return NO_CODE;
  let code = 0;
  for (let i = 0; i < 6; i++) code = code * 256 + (i < key.length ? key[i] : 0);
  return code;
}

const WORDS = new Int32Array(2);
const WHOLE = new BigInt64Array(WORDS.buffer);
/** Which half of a 64-bit value is the high one, on this machine. */
export const HIGH_WORD = new Int32Array(BigInt64Array.of(1n).buffer)[0];

/** `Number(key)`, without its slow call into the engine for up to 64 bits. */
function bigintCode(key: unknown): number {
  if (typeof key !== 'bigint') return NO_CODE;
  if (BigInt.asIntN(64, key) !== key) return Number(key);
  WHOLE[0] = key;
  return WORDS[HIGH_WORD] * 2 ** 32 + (WORDS[1 - HIGH_WORD] >>> 0);
}

/** A code does not read every element, so this checks them. */
function isOrderableArray(key: unknown): key is unknown[] {
  return isPlainArray(key) && isOrderable(key);
}

const TUPLES = makeCoding(
  'pair',
  (key) =>
    !isOrderableArray(key)
      ? NO_CODE
      : key.length === 0
        ? -Infinity
        : pairCode(key[0], key[1] === AFTER_ALL ? Infinity : key[1]),
  CROWDING,
);
const PAIRS = makeCoding(
  'pair',
  (key) => {
    const code = isPlainArray(key) && key.length === 2 ? exactPairCode(key[0], key[1]) : NO_CODE;
    return code === code ? code : boundOfPairs(key);
  },
  { isExact: true, wider: TUPLES },
);

/** The code of `[n]` or `[n, AFTER_ALL]`, between which the pairs with that prefix lie. Else NaN. */
function boundOfPairs(key: unknown): number {
  const isBound = isPlainArray(key) && (key.length === 1 || (key.length === 2 && key[1] === AFTER_ALL));
  return isBound ? exactPairCode(key[0], 0) + (key.length === 1 ? -0.25 : 0.25) : NO_CODE;
}

/** Any other array has the code of its first element. */
const arraysOf = deriving(({ name, code }) => ({
  name: `${name}[]`,
  code: (key) => (!isOrderableArray(key) ? NO_CODE : key.length === 0 ? -Infinity : code(key[0])),
}));

/** The coding for keys of the same kind as `key`, if there is one. */
export function naturalCoding(key: unknown): Coding | null {
  if (typeof key === 'number') return NUMBERS;
  if (typeof key === 'string') return STRINGS;
  if (typeof key === 'bigint') return BIGINTS;
  if (!isPlainArray(key))
    return !Number.isNaN(timeOf(key)) ? DATES : isBytes(key) ? BYTES : temporalCoding(key);
  if (!Number.isNaN(exactPairCode(key[0], key[1]))) return key.length === 2 ? PAIRS : TUPLES;
  return Array.isArray(key[0]) ? null : arraysOf(naturalCoding(key[0]));
}
