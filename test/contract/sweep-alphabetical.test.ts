// The sweep, on names whose guessed codes many comparers contradict here and there.
import { reverseOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { allFlavours, effort, treeOf } from '../support/collections.js';
import { someNames } from '../support/names.js';
import { sweep, WAYS } from '../support/sweep.js';

const collator = (language, options?) => [
  `${language} ${JSON.stringify(options ?? {})}`,
  new Intl.Collator(language, options),
];
const text = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const caseless = (a, b) => text(a.toLowerCase(), b.toLowerCase());

const ORDERS = [
  ...['en', 'sv', 'cs', 'tr', 'lt', 'de-u-co-phonebk'].map((language) => collator(language)),
  collator('en', { numeric: true }),
  collator('en', { sensitivity: 'base' }),
  collator('fr', { sensitivity: 'accent' }),
  collator('en', { ignorePunctuation: true }),
  collator('da', { caseFirst: 'upper' }),
  ['localeCompare', (a, b) => a.localeCompare(b)],
  ['Swedish, reversed', reverseOrder(new Intl.Collator('sv'))],
  ['lower case', caseless],
  ['lower case, reversed', reverseOrder(caseless)],
  [...collator('ru'), 'Cyrillic'],
  [...collator('el'), 'Greek'],
  [...collator('zh'), 'Chinese'],
];

describe.each(effort(ORDERS, ORDERS.slice(1, 2)))('every name under %s', (_, comparer, script = 'Latin') => {
  const names = someNames(80, script, 9);

  it.each(allFlavours)('in a $name', (flavour) => {
    const make = (keys) => flavour.of(keys, comparer, 16);
    const compare = make([]).comparer;
    const distinct = names.filter((name, i) => names.findIndex((other) => compare(name, other) === 0) === i);
    const [early, late, missing] = [distinct.slice(0, 36), distinct.slice(36, 44), distinct.slice(44, 56)];
    // Some comparers take these for stored names, though their codes may differ.
    const twins = late.flatMap((name) => [name.toUpperCase(), name.normalize('NFD'), `-${name}`]);
    const stored = [...early, ...late].sort(compare);
    let guesses = 0;
    for (const [way, build] of Object.entries(WAYS)) {
      if (way === 'by replacement') continue;
      const collection = build({ flavour, make, early, late, capacity: 16, comparer, compare });
      guesses += +(treeOf(collection).coding !== null);
      sweep(flavour, collection, stored, [...stored, ...missing, ...twins]);
    }
    if (script !== 'Chinese') expect(guesses).toBeGreaterThan(0);
  });
});
