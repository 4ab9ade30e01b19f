import { OrderedMultiMap } from '@ordered-collections/multimap';
import { describe, expect, it } from 'vitest';
import {
  countingComparer,
  effort,
  multimap,
  multiset,
  randomSource,
  range,
  treeOf,
} from '../support/collections.js';

const underFive = (values, comparer?) =>
  new OrderedMultiMap(
    [...values].map((value) => [5, value]),
    comparer,
  );

it('stays on its entry as another key gains some', () => {
  const entries = underFive('abab');
  const cursor = entries.cursorAt(3);
  entries.add(1, 'x').add(1, 'x');
  expect(cursor.index).toBe(5);
  let rounds = 0;
  for (const [key] of entries.cursor(5)) if (key === 5 && ++rounds < 99) entries.add(1, 'x');
  expect(rounds).toBe(4);
});

it('meets each entry in a loop that deletes it by value', () => {
  const entries = underFive('aba');
  expect(Array.from(entries.cursorAt(), ([key, value]) => entries.deleteEntry(key, value) && value)).toEqual([
    ...'aba',
  ]);
});

it('takes O(log n) for each round of such a loop', () => {
  const size = effort(16_000, 1000);
  const compare = countingComparer();
  const entries = underFive(range(size), compare);
  let reads = 0;
  const tree = treeOf(entries);
  let { root } = tree;
  Object.defineProperty(tree, 'root', { get: () => (reads++, root), set: (next) => (root = next) });
  const calls = compare.during(() => {
    for (const [key, value] of entries.cursorAt()) if (reads < 50 * size) entries.deleteEntry(key, value);
  });
  expect([entries.size, calls < 50 * size]).toEqual([0, true]);
});

describe.each([multiset, multimap])('on a $name', (flavour) => {
  it.each([3, 300])('is not moved by %i changes to other keys, however it came to its place', (changes) => {
    const random = randomSource(changes);
    for (let run = 0; run < effort(60, 6); run++) {
      const collection = flavour.of([], undefined, 4);
      for (let i = 0; i < 30; i++) flavour.add(collection, 10 * random(4), random(2));
      const cursor = collection.cursorAt(random(30));
      for (let i = random(25); i > 0; i--) {
        if (random(9) === 0) cursor.delete();
        else cursor[random(2) ? 'moveNext' : 'movePrevious']();
      }
      if (run % 3 === 0 || !cursor.valid) while (!cursor.valid) cursor.seek(10 * random(4), 'floor');
      const key = flavour.isMap ? cursor.key : cursor.item;
      const offset = cursor.index - collection.bisectLeft(key);
      const isDeleted = run % 4 === 0 && cursor.delete();
      for (let i = 0; i < changes; i++) {
        const other = random(45) - 5;
        if (other !== key && random(3)) flavour.add(collection, other, random(2));
        else if (other !== key) collection.delete(other);
      }
      const index = collection.bisectLeft(key) + offset;
      expect(cursor.index).toBe(isDeleted ? ~index : index);
    }
  });

  it('keeps no record of changes for a cursor that is idle', () => {
    const collection = flavour.of([1, 1]);
    const [idle, busy] = [collection.cursorAt(1), collection.cursorAt()];
    for (const key of range(500, 2)) expect(flavour.add(collection, key) && busy.index).toBe(0);
    const pagesFrom = (page) => (page.next ? 1 + pagesFrom(page.next) : 0);
    expect(pagesFrom(idle.page)).toBeLessThanOrEqual(128);
    for (const key of range(128, -1, -1)) flavour.add(collection, key);
    expect([treeOf(collection).journal, idle.index]).toEqual([null, 129]);
  });
});

it('follows its entry among identical ones through all of the last 64 changes', () => {
  const entries = underFive('a'.repeat(70));
  const cursor = entries.cursorAt(66);
  for (let i = 0; i < 64; i++) entries.shift();
  expect(cursor.index).toBe(2);
});

it('stays on its entry when the last one is popped', () => {
  const entries = underFive('aaaa');
  const [kept, popped] = [entries.cursorAt(2), entries.cursorAt(3)];
  entries.pop();
  expect([kept.index, popped.index]).toEqual([2, ~3]);
});

it.each([63, 64, 65, 66])('finds a look-alike by value after %i changes', (count) => {
  const entries = underFive('abcd');
  const [onC, onB] = [entries.cursorAt(2), entries.cursorAt(1)];
  entries.deleteEntry(5, 'b');
  for (const key of range(count - 1, 10)) entries.add(key, 'x');
  expect([onC.index, onC.value, onB.index]).toEqual([1, 'c', ~1]);
});

it('knows its entry by the value that another cursor gave it, however far it falls behind', () => {
  const entries = new OrderedMultiMap([
    [5, 'a'],
    [5, 'b'],
    [5, 'c'],
  ]);
  const cursor = entries.cursorAt(1);
  entries.cursorAt(1).setValue('B');
  expect(cursor.value).toBe('B');
  for (let key = 100; key < 300; key++) entries.add(key, 'later');
  expect([cursor.valid, cursor.index, cursor.value]).toEqual([true, 1, 'B']);
});

describe('among look-alikes, after more changes than the journal holds', () => {
  // The keys are equal but not the same, and so are all the values.
  const make = () => new OrderedMultiMap([1, 5, 5, 5, 5, 9].map((n) => [[n], 'v']));
  const churn = (entries) => range(200).forEach((n) => entries.add([100 + n], 'later'));

  it.each([
    ['forwards', 0, 'moveNext', 1],
    ['backwards', 5, 'movePrevious', -1],
  ])('keeps the place that it stepped to %s', (_, start, move, step) => {
    for (const steps of [1, 2, 3, 4]) {
      const entries = make();
      const cursor = entries.cursorAt(start);
      range(steps).forEach(() => cursor[move]());
      churn(entries);
      expect(cursor.index).toBe(start + step * steps);
    }
  });

  it('keeps the place that it stepped to from a gap', () => {
    const entries = make();
    const cursor = entries.cursorAt(2);
    cursor.delete();
    cursor.moveNext();
    churn(entries);
    expect(cursor.index).toBe(2);
  });

  it('keeps the place of an entry that it added', () => {
    const entries = make();
    const cursor = entries.addCursor([5], 'v');
    churn(entries);
    expect(cursor.index).toBe(5);
  });

  it('finds an entry of its own value on either side of its old offset', () => {
    const entries = new OrderedMultiMap([...'abcd'].map((value) => [5, value]));
    const [first, last] = [0, 3].map((index) => entries.cursorAt(index));
    entries.cursorAt(3).setValue('a');
    entries.cursorAt(0).setValue('d');
    range(200).forEach((n) => entries.add(100 + n, 'later'));
    expect([first.index, last.index]).toEqual([3, 0]);
  });
});
