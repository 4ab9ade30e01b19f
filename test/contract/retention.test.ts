import { expect, it } from 'vitest';
import { allFlavours, range, shuffled } from '../support/collections.js';
import { countSurvivors } from '../support/garbage.js';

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
