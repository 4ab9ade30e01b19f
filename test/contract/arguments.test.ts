import { describe, expect, it } from 'vitest';
import { flavours, keysOf, range, shuffled } from '../support/collections.js';

const ODD_INDEXES = [
  NaN,
  1.7,
  -1.7,
  -0,
  -0.5,
  2 ** 32,
  2 ** 32 + 1,
  -(2 ** 32),
  Infinity,
  -Infinity,
  '1',
  null,
  undefined,
];

describe.each(flavours)('a $name', (flavour) => {
  const { Class, items } = flavour;

  it('reads odd indexes as an array does', () => {
    const whole = flavour.of(range(9), undefined, 2);
    for (const collection of [whole, whole.range(2, 7).reversed()]) {
      const array = collection.toArray();
      for (const index of ODD_INDEXES) {
        expect(collection.at(index)).toEqual(array.at(index));
        for (const end of ODD_INDEXES) expect(collection.slice(index, end)).toEqual(array.slice(index, end));
        if (index === 0) continue;
        expect(() => collection.elementAt(index)).toThrow(RangeError);
        expect(() => collection.removeAt(index)).toThrow(/use an integer from 0 to [48]/);
      }
    }
    expect(whole.size).toBe(9);
    expect(() => new Class().elementAt(0)).toThrow(/is empty/);
    expect(() => new Class().removeFirst()).toThrow(/is empty.*shift\(\)/);
  });

  it('refuses a source that is not iterable, and flags in place of options', () => {
    for (const bad of [5, true, {}, { length: 1, 0: 1 }]) {
      expect(() => new Class(bad)).toThrow(/Expected an iterable/);
      expect(() => flavour.addMany(new Class(), bad)).toThrow(/Expected an iterable/);
      expect(() => new Class().deleteMany(bad)).toThrow(/Expected an iterable/);
    }
    expect([new Class(null).size, new Class(undefined).size]).toEqual([0, 0]);
    expect(() => new Class().range(1, 2, true)).toThrow(/options object/);
    expect(() => new Class().binarySearchBy(5)).toThrow(/Expected a function/);
    expect(() => flavour.of([1]).binarySearchBy((key) => key > 0)).toThrow(/probe returned true/);
  });

  it('closes its source when an item is refused', () => {
    for (const consume of [(source) => new Class(source), (source) => flavour.of([1]).union(source)]) {
      for (const bad of [NaN, 'a']) {
        const source = (function* () {
          yield* items([1, bad, 3]);
        })();
        expect(() => consume(source)).toThrow(TypeError);
        expect(source.next().done).toBe(true);
      }
    }
  });

  it('takes a long source of unknown length', () => {
    expect(keysOf(new Class(new Set(items(shuffled(range(3000))))))).toEqual(range(3000));
  });

  it('converts an index before it reads the size', () => {
    const collection = flavour.of(range(9), undefined, 2);
    const shrinking = (index) => ({ valueOf: () => (collection.pop(), index) });
    expect(collection.at(shrinking(8))).toBeUndefined();
    expect(collection.slice(shrinking(5), shrinking(8))).toEqual(items([5]));
  });
});
