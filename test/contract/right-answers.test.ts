// Ordinary calls whose answer is easy to get wrong in silence.
import { describe, expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { allFlavours, keysOf } from '../support/collections.js';
import { otherBuild } from '../support/other-build.js';

const { naturalOrder, RangeMap, RangeSet, reverseOrder, Summary, ValueOrderedMap } = library;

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
  const down = new ValueOrderedMap(Object.entries({ a: 1, b: 1, c: 2 })).reversed();
  expect([down.clone(), down.cloneContents()].map(keysOf)).toEqual(Array(2).fill(['c', 'b', 'a']));
});

it("summarises another build's reversed view of items that are all the same", () => {
  const down = new otherBuild.OrderedMultiSet([1, 1, 1]).reversed();
  expect(Summary.sum().find(down, (total) => total > 1)).toEqual({ item: 1, index: 1, before: 1 });
});

describe.each([
  ['this build', library],
  ['another build', otherBuild],
])('a constructor that gets its own class from %s', (_, build) => {
  it.each(allFlavours)('takes the comparer of a $name or of its view', ({ Class, items }) => {
    const source = new build[Class.name](items(['b', 'C', 'a']), new Intl.Collator('en'));
    for (const each of [source, source.rangeFrom('a'), source.reversed()])
      expect(keysOf(new Class(each))).toEqual(['a', 'b', 'C']);
    expect(keysOf(new Class(source, naturalOrder))).toEqual(['C', 'a', 'b']);
    expect(new Class(source).comparer).toBe(source.comparer);
  });

  it('takes both comparers of a ValueOrderedMap', () => {
    const board = new build.ValueOrderedMap(Object.entries({ b: 1, z: 2 }), reverseOrder(), naturalOrder);
    expect(keysOf(new ValueOrderedMap(board).set('a', 1))).toEqual(['z', 'a', 'b']);
    expect(keysOf(new ValueOrderedMap(board, naturalOrder).set('a', 1))).toEqual(['b', 'a', 'z']);
  });

  it('takes the comparer and the equals of ranges', () => {
    const apart = new build.RangeMap(
      [
        [9, 5, 'x'],
        [5, 1, 'x'],
      ],
      reverseOrder(),
      () => false,
    );
    for (const made of [new RangeMap(apart), new RangeMap(apart.reversed()), RangeMap.bounded(apart)])
      expect(made.toArray()).toEqual(apart.toArray());
    const falling = new build.RangeSet([[9, 5]], reverseOrder());
    expect([new RangeSet(falling).has(9), RangeSet.bounded(falling).has(5)]).toEqual([true, false]);
  });
});

it('sorts a collection of another class afresh', () => {
  expect(keysOf(new library.OrderedSet(new library.OrderedMultiSet([1, 2], reverseOrder())))).toEqual([1, 2]);
});

it.each([library.BigList, library.RandomAccessQueue])(
  'searches a $name from an index, as an array does',
  (Class) => {
    const array = [1, 2, 1, 3, 1];
    const collection = new Class(array);
    for (const name of ['indexOf', 'lastIndexOf'].filter((each) => each in collection))
      for (const from of [0, 1, 3, 4, 5, 9, -1, -2, -5, -9, 1.5, NaN, Infinity, -Infinity, undefined])
        expect([name, from, collection[name](1, from)]).toEqual([name, from, array[name](1, from)]);
  },
);

it('gives a list no keys(), with which the methods of a native Set would read its indexes', () => {
  const list = new library.BigList([20]);
  expect(['keys' in list, new library.OrderedSet([10]).union(list).toArray()]).toEqual([false, [10, 20]]);
});

it.each([0, 3, 3000])('pairs the very same items of multisets first, among %i others', (count) => {
  const [a, b] = ['a', 'b'].map((name) => ({ due: 1.5, name }));
  const others = Array.from({ length: count }, (_, due) => ({ due }));
  const bag = (...items) => new library.OrderedMultiSet([...items, ...others], (x, y) => x.due - y.due);
  const namesIn = (result) =>
    result
      .equalRange(a)
      .toArray()
      .map(({ name }) => name)
      .join('');
  for (const suffix of ['', 'With']) {
    const results = [
      bag(a, b)[`difference${suffix}`]([b]),
      bag(a, b)[`intersection${suffix}`]([b]),
      bag(b)[`union${suffix}`]([a, b]),
      bag(b)[`symmetricDifference${suffix}`]([a, b]),
    ];
    expect(results.map(namesIn)).toEqual(['a', 'b', 'ba', 'a']);
  }
});
