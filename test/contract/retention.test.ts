import { expect, it } from 'vitest';
import { allFlavours, range, set, shuffled, treeOf } from '../support/collections.js';
import { bytesInUse, countSurvivors } from '../support/garbage.js';

const byId = (a, b) => a.id - b.id;
const REMOVALS = {
  delete: (c) => shuffled(range(200)).forEach((id) => id % 5 && c.delete({ id })),
  ends: (c) => range(43).forEach(() => (c.shift(), c.pop())),
  deleteMany: (c) => c.deleteMany(range(60, 0, 3).map((id) => ({ id }))),
  deleteWhere: (c) => c.deleteWhere(({ id }) => id % 7),
  range: (c) => c.range({ id: 13 }, { id: 150 }).clear(),
  clear: (c) => c.clear(),
};

function fill(flavour, references) {
  const track = (id) => references[references.push(new WeakRef({ id })) - 1].deref();
  const collection = flavour.of([], byId, 8);
  for (const id of shuffled(range(200))) flavour.add(collection, track(id), flavour.isMap && track(id));
  // Leaves a dropped clone behind.
  collection.clone();
  return collection;
}

it.each(allFlavours)('lets go of what is removed from a $name', async (flavour) => {
  for (const [name, remove] of Object.entries(REMOVALS)) {
    const references = [];
    const collection = fill(flavour, references);
    remove(collection);
    expect(collection.size).toBeLessThan(150);
    const stored = collection.size * (flavour.isMap ? 2 : 1);
    expect(await countSurvivors(references, stored), name).toBe(stored);
    collection.validate();
  }
});

it.each(allFlavours)('has a finished iterator let go of its $name', async (flavour) => {
  const names = [
    'keys',
    'values',
    'entries',
    ...(!flavour.isMulti ? [] : flavour.isMap ? ['distinctKeys', 'groups'] : ['distinct']),
  ];
  const references = [];
  const finish = (name, viewOf) => {
    const iterator = viewOf(fill(flavour, references))[name]();
    expect([...iterator].length).toBeGreaterThan(100);
    return iterator;
  };
  const iterators = names.flatMap((name) => [
    finish(name, (c) => c),
    finish(name, (c) => c.rangeFrom({ id: 9 }).reversed()),
  ]);
  expect(await countSurvivors(references, 0)).toBe(0);
  expect(iterators.every((iterator) => iterator.next().done)).toBe(true);
});

it('keeps no record of bulk changes for a cursor that was dropped', () => {
  const evens = range(20_000, 0, 2);
  const collection = set.of(range(40_000));
  const churn = () => range(30).forEach(() => collection.differenceWith(evens).addMany(evens));
  churn();
  const before = bytesInUse();
  (() => void collection.cursorAt(7))();
  churn();
  // The sixty changes take 19 MB to note.
  expect(bytesInUse() - before).toBeLessThan(2_000_000);
});

it.each(allFlavours)('has an idle cursor or iterator keep only its own run of a $name', async (flavour) => {
  const STARTS = [
    (c, index) => c.cursorAt(index),
    (c, index) => c.rangeFrom({ id: index }).values(),
    ...(flavour.isMulti ? [(c, id) => c.rangeFrom({ id })[flavour.isMap ? 'groups' : 'distinct']()] : []),
  ];
  for (const start of STARTS) {
    const references = [];
    const collection = fill(flavour, references);
    // In the root's run, from which every other can be reached.
    const idle = start(collection, treeOf(collection).root.leftSize);
    idle.next?.();
    collection.clear();
    const limit = flavour.isMap ? 16 : 8;
    expect(await countSurvivors(references, limit), String(start)).toBeLessThanOrEqual(limit + 1);
    expect(String(idle)).toMatch(/Cursor|Iterator/);
  }
});
