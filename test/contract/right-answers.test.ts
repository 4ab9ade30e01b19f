// Ordinary calls whose answer is easy to get wrong in silence.
import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { allFlavours, keysOf } from '../support/collections.js';
import { otherBuild } from '../support/other-build.js';

const { Summary } = library;

describe.each(allFlavours)('what a reversed $name makes', (flavour) => {
  it('runs in its direction, though its bounds and neighbours follow the comparer', () => {
    const down = flavour.of([1, 2, 3, 4]).reversed();
    const made = [
      down.clone(),
      down.cloneContents(),
      down.filter(() => true),
      down.without(2).with(2, 'v'),
      down.mapValues?.((value) => value),
      down.union?.(flavour.items([2])),
      down.intersection?.(down),
      down.difference?.(flavour.items([9])),
    ];
    for (const each of made.filter(Boolean)) {
      expect([keysOf(each), each.indexOf(4), each.floor(2.5)]).toEqual([[4, 3, 2, 1], 0, flavour.item(2)]);
      expect([keysOf(each.range(2, 4)), keysOf(each.reversed())]).toEqual([
        [3, 2],
        [1, 2, 3, 4],
      ]);
      expect([flavour.add(each, 5).shift(), down.size]).toEqual([flavour.item(5), 4]);
    }
  });
});

it('keeps the order of ties in the copies of a reversed ValueOrderedMap', () => {
  const down = new library.ValueOrderedMap(Object.entries({ a: 1, b: 1, c: 2 })).reversed();
  expect([down.clone(), down.cloneContents()].map(keysOf)).toEqual(Array(2).fill(['c', 'b', 'a']));
});

it("summarises another build's reversed view of items that are all the same", () => {
  const down = new otherBuild.OrderedMultiSet([1, 1, 1]).reversed();
  expect(Summary.sum().find(down, (total) => total > 1)).toEqual({ item: 1, index: 1, before: 1 });
});
