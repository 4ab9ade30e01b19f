// The kinds of key that maps have. Each gives `draw(count, random)`, the fastest comparer for a peer, and
// `order(library)`, the order that one of our users would pass.
import { distinct, KINDS, wordList } from './keys.js';

const { integers, timestamps, words } = KINDS;
const byOperators = words.compare;
const byFields = KINDS.records.compare;
const natural = () => undefined;

const records = (count, random) =>
  integers.draw(count, random).map((id) => ({ score: random(count >> 2), id }));
const fromTimes = (convert) => (count, random) => timestamps.draw(count, random).map(convert);
const strings = (make) => ({
  draw: (count, random) => distinct(count, () => make(random)),
  compare: byOperators,
  order: natural,
  isPrimitive: true,
});
const word = (random) => wordList()[random(wordList().length)];
const hexDigits = (count, random) => Array.from({ length: count }, () => random(16).toString(16)).join('');

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const ACCENTED = { a: 'á', c: 'ç', e: 'é', i: 'í', o: 'ö', u: 'ü' };
const accented = (text) => text.replace(/[aceiou]/, (letter) => ACCENTED[letter]);

/** Text under a comparer of the user's, for which a hash table by identity would give other answers. */
const inOrderOf = (compare, make) => ({
  draw: (count, random) => distinct(count, () => word(random)).map((text) => make(text, random)),
  compare,
  order: () => compare,
});
const someCapitalised = (text, random) => (random(3) ? text : capitalised(text));

export const ALPHABETICAL_KINDS = {
  collator: inOrderOf(new Intl.Collator('en').compare, someCapitalised),
  localeCompare: inOrderOf(
    (a, b) => a.localeCompare(b),
    (text, random) => `${capitalised(random(8) ? text : accented(text))}, ${capitalised(word(random))}`,
  ),
  toLowerCase: inOrderOf((a, b) => byOperators(a.toLowerCase(), b.toLowerCase()), someCapitalised),
};

// These are made-up words with the shapes of real ones: English spelt in Cyrillic, and two to four common characters.
const CYRILLIC = 'абцдефгхийклмнопярстужвшыз';
const inCyrillic = (text) =>
  [...text].map((letter) => CYRILLIC[letter.charCodeAt(0) - 'a'.charCodeAt(0)]).join('');
const ofCharacters = (first, count) => (random) =>
  String.fromCharCode(...Array.from({ length: 2 + random(3) }, () => first + 7 * random(1 + random(count))));
const SCRIPTS = {
  Russian: ['ru', (random) => inCyrillic(word(random))],
  Chinese: ['zh', ofCharacters(0x4e00, 2900)],
  Korean: ['ko', ofCharacters(0xac00, 1500)],
};

export const SCRIPT_KINDS = Object.fromEntries(
  Object.entries(SCRIPTS).flatMap(([name, [language, make]]) =>
    Object.entries({ collator: new Intl.Collator(language).compare, 'a < b': byOperators }).map(
      ([by, compare]) => [`${name} by ${by}`, { draw: strings(make).draw, compare, order: () => compare }],
    ),
  ),
);

export const MAP_KINDS = {
  integers: { ...integers, order: natural, isPrimitive: true },
  timestamps: { ...timestamps, order: natural, isPrimitive: true },
  descending: {
    draw: (count, random) => distinct(count, () => random(1e8) / 100),
    compare: (a, b) => b - a,
    order: ({ reverseOrder }) => reverseOrder(),
    isPrimitive: true,
  },
  bigints: {
    draw: fromTimes((time) => BigInt(time) * 1_000_003n),
    compare: byOperators,
    order: natural,
    isPrimitive: true,
  },
  Dates: {
    draw: fromTimes((time) => new Date(time)),
    compare: (a, b) => a.getTime() - b.getTime(),
    order: natural,
  },
  words: strings(word),
  UUIDs: strings((random) => [8, 4, 4, 4, 12].map((count) => hexDigits(count, random)).join('-')),
  paths: strings(
    (random) => `/home/${['ada', 'bob', 'eve'][random(3)]}/projects/archive/${word(random)}/${random(100)}`,
  ),
  tuples: {
    draw: (count, random) => records(count, random).map(({ score, id }) => [score, id]),
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
    order: natural,
  },
  compareBy: {
    draw: records,
    compare: byFields,
    order: ({ compareBy }) =>
      compareBy(
        (record) => record.score,
        (record) => record.id,
      ),
  },
  'own comparer': { draw: records, compare: byFields, order: () => byFields },
};
