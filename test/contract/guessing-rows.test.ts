// Rows that are sorted by a column of text get the codes that are guessed for that text.
import { compareBy, nullsFirst, nullsLast, reverseOrder } from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import { allFlavours, counting, grown, keysOf, map, range, set, treeOf } from '../support/collections.js';
import { someNames } from '../support/names.js';

const names = someNames(3000);
const collate = (language, options?) => new Intl.Collator(language, options).compare;
const rowsOf = (texts) => texts.map((name, id) => ({ id, name }));
const byName = (comparer) => compareBy([(row) => row.name, comparer], (row) => row.id);
const withBlanks = names.map((name, i) => (i % 3 === 0 ? name : i % 3 === 1 ? null : undefined));

const WAYS = {
  'in bulk': (flavour, rows, order, capacity?) => flavour.of(rows, order, capacity),
  'one by one': (flavour, rows, order, capacity?) => grown(flavour, rows, capacity, order),
};

describe.each(Object.entries(WAYS))('rows that are added %s', (_, build) => {
  it.each([
    ['a collator', names, byName],
    ['its reverse', names, (text) => byName(reverseOrder(text))],
    ['the reverse of all columns', names, (text) => reverseOrder(byName(text))],
    ['nullsFirst', withBlanks, (text) => byName(nullsFirst(text))],
    ['nullsLast', withBlanks, (text) => byName(nullsLast(text))],
    ['nullsLast, with blanks that come late', [...names, null], (text) => byName(nullsLast(text))],
    ['the reverse of nullsLast', withBlanks, (text) => byName(reverseOrder(nullsLast(text)))],
    ['nullsLast of the reverse', withBlanks, (text) => byName(nullsLast(reverseOrder(text)))],
  ])('take at most five comparisons to find under %s', (_, texts, orderFor) => {
    for (const flavour of [set, map]) {
      const text = counting(collate('en'));
      const rows = rowsOf(texts);
      const table = build(flavour, rows, orderFor(text));
      table.validate();
      const named = rows.filter(({ name }) => name);
      const calls = text.during(() => expect(named.filter((row) => !table.has({ ...row }))).toEqual([]));
      expect(calls / named.length).toBeLessThan(5);
    }
  });

  it.each([
    ['Swedish', names, collate('sv')],
    ['Czech', names, collate('cs')],
    ['Lithuanian', names, collate('lt')],
    ['Estonian', names, collate('et')],
    ['numbered names', range(1500).map((n) => `n${(n * 7919) % 1500}`), collate('en', { numeric: true })],
    ['one name for half the rows', names.map((name, i) => (i % 2 ? name : 'Müller')), collate('de')],
    ['blanks', withBlanks, nullsLast(collate('sv'))],
  ])('leave the last word to the comparer, with %s', (_, texts, comparer) => {
    const order = byName(comparer);
    const rows = rowsOf(texts.slice(0, 1500));
    const sorted = rows.toSorted(order);
    const isStored = (row) => row.id % 4 > 0;
    const stored = sorted.filter(isStored);
    for (const flavour of allFlavours) {
      const table = build(flavour, rows.filter(isStored), order, 64);
      let index = 0;
      expect(sorted.map((row) => table.binarySearch({ ...row }))).toEqual(
        sorted.map((row) => (isStored(row) ? index++ : ~index)),
      );
      for (const row of rows) if (!isStored(row)) flavour.add(table, row);
      expect(keysOf(table)).toEqual(sorted);
      for (const row of rows) if (!isStored(row)) table.delete({ ...row });
      expect(keysOf(table)).toEqual(stored);
      table.validate();
    }
  });

  it('are found after a name is changed in place to an equal one', () => {
    const rows = rowsOf(names.map((name) => name.replaceAll(/[^\p{L}]/gu, '')));
    const table = build(set, rows, byName(collate('en', { ignorePunctuation: true })));
    const renamed = rows.filter(({ id }) => id % 10 === 0);
    const indexes = renamed.map((row) => table.indexOf(row));
    for (const row of renamed) row.name = `-${row.name}`;
    expect(treeOf(table).coding.isGuess).toBe(true);
    table.validate();
    expect(renamed.map((row) => table.indexOf(row))).toEqual(indexes);
    expect(renamed.filter((row) => !table.delete(row))).toEqual([]);
  });

  it.each([
    ['numbers', range(3000), (a, b) => a - b],
    [
      'names that mostly start alike',
      names.map((name, i) => (i % 20 ? `Warehouse ${name}` : name)),
      collate('en'),
    ],
  ])('get no codes for a column of %s', (_, column, comparer) => {
    expect(treeOf(build(set, rowsOf(column), byName(comparer))).coding).toBeNull();
  });
});
