import { naturalOrder, reverseOrder } from '@ordered-collections/core';
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { effort, flavours, grown, keysOf, range, shuffled } from '../support/collections.js';

class Version {
  constructor(number) {
    this.number = number;
  }
  compareTo(other) {
    return this.number - other.number;
  }
}

const CHAINS = {
  numbers: [-Infinity, -(2n ** 70n), -1.5, 0, 5e-324, 1n, 2 ** 53, 2n ** 53n + 1n, Infinity],
  strings: ['', '\0', '\0a', ' ', 'B', 'a', 'a\n', 'aa', '~', '\x7f', 'é', '😀', '\uffff'],
  booleans: [false, true],
  dates: [new Date(-1), runInNewContext('new Date(0)'), new Date(1)],
  arrays: [[], [undefined], [null], [1], [1, 'a'], [1, 'b'], [2, [0]], [10]],
  bytes: [
    new Uint8Array(),
    Buffer.of(0),
    runInNewContext('Uint8Array.of(0, 0)'),
    Buffer.of(0, 255),
    Buffer.from('abcdefg'),
    Buffer.from('abcdefh'),
  ],
  comparables: [new Version(1), new Version(2)],
};
const UNORDERABLE = [NaN, new Date(NaN), { a: 1 }, Symbol('s'), () => 1, [1, NaN]];

describe.each(Object.keys(CHAINS))('the natural order of %s', (kind) => {
  const chain = [undefined, null, ...CHAINS[kind]];

  it('holds between every two', () => {
    chain.forEach((a, i) =>
      chain.forEach((b, j) => expect(Math.sign(naturalOrder(a, b))).toBe(Math.sign(i - j))),
    );
  });

  it.each(flavours)('holds in a $name, however it is built', (flavour) => {
    for (const seed of range(effort(12, 2), 1)) {
      const keys = shuffled(chain, seed);
      const added = grown(flavour, keys, 3);
      const merged = flavour
        .of(keys.slice(0, 2), undefined, 3)
        .union(flavour.of(keys.slice(2), undefined, 3));
      for (const collection of [added, merged, flavour.of(keys)]) {
        collection.validate();
        expect(keysOf(collection)).toEqual(chain);
        expect(chain.map((key) => collection.indexOf(key))).toEqual(range(chain.length));
        expect(chain.map((key) => collection.rangeTo(key).size)).toEqual(range(chain.length));
      }
    }
  });
});

describe.each(flavours)('a $name', (flavour) => {
  const { Class, item, items } = flavour;

  const unit = fc.constantFrom('a', 'b', '\0', '\x1f', ' ', '~', '\x7f', '\x80', 'é', '\ud83d', '\uffff');
  const text = fc.tuple(fc.constantFrom('', 'aaaaaa', 'aaaaaaaaaa'), fc.string({ unit, maxLength: 4 }));
  it.each([
    ['strings', text.map((parts) => parts.join(''))],
    ['doubles', fc.oneof(fc.double({ noNaN: true }), fc.integer({ min: -3, max: 3 }), fc.integer())],
  ])('sorts any %s as < does', (_, key) => {
    const property = fc.property(fc.array(key, { maxLength: 400, size: 'max' }), (keys) => {
      const all = keys.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0));
      const expected = flavour.isMulti
        ? all
        : all.filter((key, i) => key !== all[flavour.isMap ? i - 1 : i + 1]);
      const added = grown(flavour, keys, 16);
      for (const collection of [added, flavour.of(keys, undefined, 16)]) {
        collection.validate();
        expect(keysOf(collection)).toEqual(expected);
        expect(keys.map((key) => collection.indexOf(key))).toEqual(keys.map((key) => expected.indexOf(key)));
      }
    });
    fc.assert(property, { numRuns: effort(40, 4) });
  });

  describe.each([[[]], [[1, 2, 3]], [['a', 'b']], [[null, 1n]], [[new Date(0)]], [[[1, 2]]]])(
    'of %o',
    (keys) => {
      const foreign =
        keys.length === 0 ? [] : [typeof keys[0] === 'string' || keys[0] instanceof Date ? 1 : '1', true];

      it.each([undefined, reverseOrder()])('treats what it cannot order as absent, under %o', (comparer) => {
        const collection = flavour.of(keys, comparer);
        for (const bad of [...UNORDERABLE, ...foreign]) {
          for (const target of [collection, collection.reversed().rangeBy(() => 0)]) {
            const answers = ['has', 'indexOf', 'tryGetItem', 'delete'].map((name) => target[name](bad));
            expect([...answers, target.deleteMany([bad])]).toEqual([false, -1, undefined, false, 0]);
            if (flavour.isMap) expect(target.get(bad)).toBeUndefined();
            if (flavour.isMulti)
              expect([target.count(bad), target.deleteAll(bad), target.lastIndexOf(bad)]).toEqual([0, 0, -1]);
          }
        }
        expect(collection.size).toBe(keys.length);
      });

      it('refuses to place it, on every path', () => {
        const collection = flavour.of(keys);
        for (const bad of [...UNORDERABLE, ...foreign]) {
          const attempts = [
            () => flavour.add(collection, bad),
            () => flavour.addMany(collection, items([bad])),
            () => new Class(items([...keys, bad])),
            () => new Class(items([bad, ...keys])),
            () => collection.union(items([bad])),
            () => collection.range(bad, bad),
            ...'floor ceiling lower higher binarySearch bisectLeft bisectRight rangeFrom rangeTo'
              .split(' ')
              .map((name) => () => collection[name](bad)),
          ];
          for (const attempt of attempts) {
            expect(attempt).toThrow(TypeError);
            expect(attempt).toThrow(/Cannot order .*comparer/);
          }
        }
        collection.validate();
        expect(keysOf(collection)).toEqual(keys);
      });
    },
  );

  it('names the class that it cannot order, and shows a comparer for it', () => {
    class Money {
      comparedTo() {}
    }
    expect(() => flavour.of([new Money()])).toThrow(/Money .*\(a, b\) => a.comparedTo\(b\)/);
    expect(() => flavour.of([new Int8Array(1)])).toThrow(/Int8Array .*compareBy/);
    expect(() => flavour.of([[1], Uint8Array.of(1)])).toThrow(/different kinds/);
  });

  it('takes a class with a static compare, but calls a comparer that merely has one', () => {
    class Descending {
      static compare = (a, b) => b - a;
    }
    const ascending = Object.assign((a, b) => a - b, { compare: Descending.compare });
    expect(keysOf(flavour.of([1, 2], Descending).union(new Class(Descending)))).toEqual([2, 1]);
    expect(keysOf(flavour.of([2, 1], ascending))).toEqual([1, 2]);
  });

  it('shows the value that it cannot order', () => {
    expect(() => flavour.of([1, '1'])).toThrow(/"1" and 1, which are of different kinds/);
    expect(() => flavour.of([{ id: 7 }])).toThrow('{"id":7}');
    expect(() => flavour.of([new Date(NaN)])).toThrow('Invalid Date');
    expect(() => flavour.of([]).range(1, 'a')).toThrow(/different kinds/);
    expect(() => flavour.of([1]).union(flavour.of(['a']))).toThrow(/different kinds/);
  });

  it('refuses NaN at the end of a long sorted stretch', () => {
    const collection = range(600).reduce((built, key) => flavour.add(built, key), new Class());
    expect(() => flavour.add(collection, NaN)).toThrow(TypeError);
    expect(() => flavour.add(collection, '601')).toThrow(TypeError);
    expect(() => flavour.of([...shuffled(range(600)), NaN])).toThrow(TypeError);
    expect(collection.size).toBe(600);
  });

  it('stays right when numbers are joined by null and a bigint, and takes any kind once empty', () => {
    const collection = flavour.of(range(2000));
    const before = collection.clone();
    for (const key of [null, 2000n, 0.5]) flavour.add(collection, key);
    collection.validate();
    expect([null, 7n, 2000].map((key) => collection.indexOf(key))).toEqual([0, 9, 2002]);
    expect([before.size, before.has(7n), before.has(null)]).toEqual([2000, true, false]);
    const emptiers = [
      (c) => c.clear(),
      (c) => c.deleteWhere(() => true),
      (c) => range(c.size).map(() => c.pop()),
    ];
    for (const empty of emptiers) {
      const emptied = before.clone();
      empty(emptied);
      expect(keysOf(emptied.union(items(['b'])))).toEqual(['b']);
      expect(keysOf(flavour.add(flavour.add(emptied, 'b'), 'a'))).toEqual(['a', 'b']);
    }
  });

  it('hands undefined to the comparer like any other key', () => {
    const middle = (a, b) => (a ?? 5) - (b ?? 5);
    expect(keysOf(flavour.of([9, undefined, 1], middle))).toEqual([1, undefined, 9]);
  });

  it.each([
    ['a > b', (a, b) => a > b, /returned false.*boolean.*a - b/],
    ['a > b ? 1 : -1', (a, b) => (a > b ? 1 : -1), /unequal to itself.*return 0/],
    ['no return', () => {}, /returned undefined.*returns its result/],
    ['a - b on strings', (a, b) => a - b, /returned NaN.*Subtraction works only on numbers/],
  ])('names the mistake in a comparer with %s', (_, comparer, message) => {
    const attempts = [
      () => new Class(items(['b', 'a']), comparer),
      () => flavour.add(flavour.add(new Class(comparer), 'b'), 'a'),
      () => new Class(comparer).union(items(['b', 'a'])),
    ];
    for (const attempt of attempts) {
      expect(attempt).toThrow(TypeError);
      expect(attempt).toThrow(message);
    }
  });

  it('takes a - b with infinities and bigints', () => {
    const collection = flavour.of([Infinity, 1, -Infinity], (a, b) => a - b);
    expect(collection.indexOf(Infinity)).toBe(2);
    expect(keysOf(flavour.of([3n, -(10n ** 400n), 1n], (a, b) => a - b))).toEqual([-(10n ** 400n), 1n, 3n]);
    expect(() => flavour.of([{}], (a, b) => a - b)).toThrow(/returned NaN/);
  });

  it('takes an object as its comparer, and checks the arguments', () => {
    const descending = {
      sign: -1,
      compare(a, b) {
        return (a - b) * this.sign;
      },
    };
    const collection = flavour.addMany(new Class(descending), items([1, 2]));
    expect([collection.first(), collection.comparer(1, 2)]).toEqual([item(2), 1]);
    expect(new Class().comparer).toBe(naturalOrder);
    expect(() => new Class([], 'descending')).toThrow(/Expected a comparer/);
    expect(() => new Class(descending, [])).toThrow(/items before the comparer/);
  });
});
