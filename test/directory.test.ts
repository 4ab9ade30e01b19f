// A tree that is only read for a while searches through a flat directory of its runs.
import { describe, expect, it } from 'vitest';
import { effort, flavours, nodesOf, range, set, shuffled, treeOf } from './support/collections.js';
import { domains } from './support/domains.js';
import { reads, writes } from './support/operations.js';
import { twinOf } from './support/twin.js';

describe.each(flavours)('a $name', (flavour) => {
  it.each(effort(domains, domains.slice(0, 2)))(
    'of $name answers the same through its directory, and after each kind of change',
    (domain) => {
      const draw = (rank) => ({ rank, other: 5, tag: 1, ranks: [3, 31] });
      const ranks = [...range(30, 2, 2), ...Array(9).fill(20)];
      const indexes = shuffled(range(600)).map((index) => index % 30);
      for (const [name, args] of [['size', []], ...writes(flavour, domain, draw(21))]) {
        const twin = twinOf(flavour, domain, 3, ranks);
        indexes.forEach((index) => twin.real.at(index));
        expect(treeOf(twin.real).directory).not.toBeNull();
        twin.call('clone');
        twin.call(name, ...args);
        for (const rank of name === 'size' ? shuffled(range(66, -1)) : [40, 3, 20]) {
          for (const [method, readArgs] of reads(flavour, domain, draw(rank))) twin.call(method, ...readArgs);
        }
        twin.check();
      }
    },
  );

  it('builds none while reads and changes alternate', () => {
    const collection = flavour.of(range(1000), undefined, 4);
    for (const key of shuffled(range(1000))) {
      flavour.add(collection, key + 0.5).has(999 - key);
      expect(treeOf(collection).directory).toBeNull();
    }
  });
});

it('builds a directory once, after many reads, and only for a tree of many runs', () => {
  const read = (collection, count) => {
    for (const key of range(count)) collection.has((key * 36) % collection.size);
    return treeOf(collection).directory;
  };
  const large = set.of(range(400), undefined, 4);
  expect(read(large, 200)).toBeNull();
  const directory = read(large, 2000);
  expect(directory.runs).toEqual(nodesOf(large));
  expect(read(large, 2000)).toBe(directory);
  expect(read(set.of(range(20), undefined, 4), 2000)).toBeNull();
});
