import {
  compareBy,
  ComparerMismatchError,
  nullsFirst,
  nullsLast,
  reverseOrder,
} from '@ordered-collections/core';
import { describe, expect, it } from 'vitest';
import {
  allFlavours,
  grown,
  keysOf,
  range,
  set,
  shuffled,
  treeOf,
} from '../../../../test/support/collections.js';
import { sweep } from '../../../../test/support/sweep.js';

const collator = new Intl.Collator('en');
const strict = (a, b) => a.localeCompare(b.trim(), 'en');

describe.each([
  [nullsFirst, (sorted) => [undefined, null, ...sorted]],
  [nullsLast, (sorted) => [...sorted, undefined, null]],
])('%o', (withNulls, expected) => {
  it.each([undefined, collator, strict])(
    'places the missing values, and leaves the rest to %o',
    (comparer) => {
      expect(keysOf(set.of(['zed', null, 'amy', undefined, 'null'], withNulls(comparer)))).toEqual(
        expected(['amy', 'null', 'zed']),
      );
    },
  );

  it.each(allFlavours)('keeps its codes in a $name, and finds every key beside the infinities', (flavour) => {
    const numbers = [-Infinity, ...range(20), Infinity];
    const keys = [5, ...shuffled([...numbers.filter((n) => n !== 5), null, undefined])];
    for (const [comparer, sorted] of [
      [withNulls(), expected(numbers)],
      [withNulls(reverseOrder()), expected(numbers.toReversed())],
      [reverseOrder(withNulls()), expected(numbers).reverse()],
    ]) {
      for (const collection of [flavour.of(keys, comparer, 4), grown(flavour, keys, 4, comparer)]) {
        expect(treeOf(collection).coding).not.toBeNull();
        sweep(flavour, collection, sorted, [...numbers, 2.5]);
        expect([null, undefined].map((key) => collection.indexOf(key))).toEqual(
          [null, undefined].map((key) => sorted.indexOf(key)),
        );
      }
    }
  });

  it('sorts a column with blanks', () => {
    const rows = ['zed', null, 'amy', undefined].map((name, id) => ({ name, id }));
    const sorted = set.of(
      rows,
      compareBy([(row) => row.name, withNulls(collator)], (row) => row.id),
    );
    expect(keysOf(sorted).map(({ name }) => name)).toEqual(expected(['amy', 'zed']));
  });

  it('is the same order as another from the same comparer, and as no other', () => {
    const other = withNulls === nullsFirst ? nullsLast : nullsFirst;
    for (const inner of [() => undefined, () => collator, () => reverseOrder(strict)]) {
      const mine = set.of([null], withNulls(inner()));
      expect(mine.union(set.of(['a'], withNulls(inner()))).size).toBe(2);
      for (const comparer of [other(inner()), withNulls(strict), inner()])
        expect(() => mine.union(set.of(['a'], comparer))).toThrow(ComparerMismatchError);
    }
  });

  describe.each([
    ['alone', () => withNulls(), (key) => key],
    ['reversed', () => reverseOrder(withNulls()), (key) => key],
    ['around a reversal', () => withNulls(reverseOrder()), (key) => key],
    ['as a column', () => compareBy([(row) => row.key, withNulls()]), (key) => ({ key })],
    ['as a second column', () => compareBy(() => 1, [(row) => row.key, withNulls()]), (key) => ({ key })],
    [
      'around a column',
      () => withNulls(compareBy((row) => row.key)),
      (key) => (key === null ? null : { key }),
    ],
    ['around a subtraction', () => withNulls((a, b) => a - b), (key) => key],
  ])('%s', (_, makeComparer, wrap) => {
    it.each(allFlavours)('refuses a key with no place in a $name that has only blanks', (flavour) => {
      const refusal = /Cannot order (NaN|Invalid Date)|returned NaN/;
      for (const key of [NaN, new Date(NaN)].map(wrap)) {
        const [blank, comparer] = [wrap(null), makeComparer()];
        const blanks = flavour.of([blank], comparer);
        const items = flavour.items([key]);
        const emptied = flavour.of([wrap(1), blank], comparer);
        emptied.delete(wrap(1));
        const beside = flavour.of([wrap(1), blank], comparer);
        const ways = [
          () => flavour.add(blanks, key),
          () => flavour.add(emptied, key),
          () => flavour.add(blanks.reversed(), key),
          () => flavour.addMany(blanks, items),
          () => blanks.with(key, 'v'),
          () => blanks[`${flavour.adder}Cursor`](key, 'v'),
          () => flavour.of([blank, key], comparer),
          () => flavour.of([key, blank], comparer),
          () => blanks.floor(key),
          blanks.union && (() => blanks.union(items)),
          blanks.update && (() => blanks.update(key, () => 'v')),
          !flavour.isMap && (() => beside.cursor(wrap(1)).replace(key)),
        ];
        for (const way of ways.filter(Boolean)) expect(way).toThrow(refusal);
        expect([blanks.has(key), blanks.indexOf(key), blanks.delete(key)]).toEqual([false, -1, false]);
        expect([keysOf(blanks), flavour.add(blanks, wrap(2)).size]).toEqual([[blank], 2]);
      }
    });
  });

  it('still catches the mistakes in a comparer', () => {
    expect(() =>
      set.of(
        [null, 2, 1],
        withNulls((a, b) => (a > b ? 1 : 0)),
      ),
    ).toThrow(/opposite signs/);
    expect(() =>
      set.of(
        [null, 2, 1],
        withNulls((a, b) => a > b),
      ),
    ).toThrow(/boolean/);
    expect(() => withNulls('name')).toThrow(/Expected a comparer/);
  });
});
