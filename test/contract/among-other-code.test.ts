// The code that collections live among.
import { OrderedSet } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import { computed, signal } from '@preact/signals-core';
import { reactive, ref, shallowRef, triggerRef, watch } from '@vue/reactivity';
import { autorun, observable, runInAction } from 'mobx';
import { inspect, isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import { flavours, keysOf, range, shuffled } from '../support/collections.js';

it('shows a new version to a computed signal', () => {
  const ids = signal(new OrderedSet([5]));
  const least = computed(() => ids.value.first());
  expect(least.value).toBe(5);
  ids.value = ids.value.with(2);
  expect(least.value).toBe(2);
});

it("shows a new version to a reaction on MobX's box", () => {
  const ids = observable.box(new OrderedSet([5]), { deep: false });
  const seen = [];
  autorun(() => seen.push(ids.get().first()));
  runInAction(() => ids.set(ids.get().with(2)));
  expect(seen).toEqual([5, 2]);
});

describe.each(flavours)('a $name', (flavour) => {
  const { Class, item, items } = flavour;

  it('is equal to another in tests just when the contents are', () => {
    const added = shuffled(range(700)).reduce((built, key) => flavour.add(built, key), new Class());
    expect(added).toEqual(flavour.of(range(700)));
    expect(added.range(1, 3)).toEqual(flavour.of([2, 1]));
    for (const keys of [range(699), range(700, 1), []]) {
      expect(added).not.toEqual(flavour.of(keys));
      expect(isDeepStrictEqual(added, flavour.of(keys))).toBe(false);
    }
    expect(isDeepStrictEqual(added.rangeTo(3), added.rangeTo(4))).toBe(false);
    expect(isDeepStrictEqual(added, added.reversed())).toBe(false);
    expect(isDeepStrictEqual(added.asList(), added.rangeTo(3).asList())).toBe(false);
  });

  it.each([
    ['reactive(collection)', (collection) => reactive(collection)],
    ['a reactive object', (collection) => reactive({ collection }).collection],
    ['ref', (collection) => ref(collection).value],
    ['a plain proxy', (collection) => new Proxy(collection, {})],
  ])('works inside %s', (_, wrap) => {
    const wrapped = wrap(flavour.of(range(600)));
    flavour.add(wrapped, 1.5).delete(0);
    expect(keysOf(wrapped.rangeTo(3).union(wrapped.range(5, 6)))).toEqual([1, 1.5, 2, 5]);
    expect(wrapped.clone().size).toBe(600);
    wrapped.validate();
  });

  it('tells Vue of a change through triggerRef', () => {
    const holder = shallowRef(new Class());
    const sizes = [];
    watch(
      () => holder.value.size,
      (size) => sizes.push(size),
    );
    flavour.add(holder.value, 1);
    triggerRef(holder);
    expect(sizes).toEqual([1]);
  });

  it('is rebuilt from its JSON', () => {
    const collection = flavour.of(['b', 'a', null, 'b']);
    expect(new Class(JSON.parse(JSON.stringify(collection))).toArray()).toEqual(collection.toArray());
    expect(JSON.stringify({ view: collection.rangeTo('b') })).toBe(
      JSON.stringify({ view: items([null, 'a']) }),
    );
  });

  it('can be subclassed, and an overridden adder sees the first items', () => {
    const adder = flavour.isMap ? 'set' : 'add';
    class Plain extends Class {
      tree = 'mine';
      #scope = 1;
      second() {
        return this.at(this.#scope);
      }
    }
    class Doubling extends Class {
      [adder](key, value) {
        return super[adder](key * 2, value);
      }
    }
    expect(new Plain(items([3, 1, 2])).second()).toEqual(item(2));
    expect(new Doubling(items([2, 1])).toArray()).toEqual(items([2, 4]));
    expect(new Doubling(items([2, 1])).clone().constructor).toBe(Class);
    expect(() => new Doubling(5)).toThrow(/Expected an iterable/);
  });

  it('gives a live, read-only list', () => {
    const collection = flavour.of([1, 3]);
    const list = collection.asList();
    flavour.add(collection, 2);
    expect([list.length, list[1], list[3], list[-1], list['01'], list.at(-1)]).toEqual([
      3,
      item(2),
      undefined,
      undefined,
      undefined,
      item(3),
    ]);
    expect([
      list.indexOf(2),
      list.indexOf(2, 2),
      list.indexOf(3, -1),
      list.includes(1),
      list.includes(9),
    ]).toEqual([1, -1, 2, true, false]);
    expect([2 in list, 3 in list, 'length' in list]).toEqual([true, false, true]);
    for (const copy of [[...list], list.slice(), Array.prototype.slice.call(list)])
      expect(copy).toEqual(items([1, 2, 3]));
    expect(() => (list[0] = 5)).toThrow(/read-only/);
    expect(() => delete list[0]).toThrow(/read-only/);
  });
});

it('opens the JSON of the first release', () => {
  expect(new OrderedSet(JSON.parse('[1,2]')).toJSON()).toEqual([1, 2]);
  expect(JSON.stringify(new OrderedMultiSet(JSON.parse('["a","a"]')))).toBe('["a","a"]');
  expect(JSON.stringify(new OrderedMap(JSON.parse('[["a",1],["b",null]]')))).toBe('[["a",1],["b",null]]');
});

it('copies contents through clone(), or else structuredClone', () => {
  const values = [{ clone: () => 'own copy' }, { nested: [1] }, 5, null];
  const copies = [...new OrderedMap(values.entries()).cloneContents().values()];
  expect(copies).toEqual(['own copy', { nested: [1] }, 5, null]);
  expect(copies[1].nested).not.toBe(values[1].nested);
  expect(new OrderedSet([1, 2]).cloneContents((n) => -n).toArray()).toEqual([-2, -1]);
});

it('shows itself as Set and Map do', () => {
  const map = new OrderedMap([
    [2, { a: 1 }],
    [1, 'x'],
  ]);
  expect(inspect(new OrderedSet(['b', 'a']))).toBe("OrderedSet(2) { 'a', 'b' }");
  expect(inspect(new OrderedMultiSet())).toBe('OrderedMultiSet(0) {}');
  expect(inspect(map)).toBe("OrderedMap(2) { 1 => 'x', 2 => { a: 1 } }");
  expect(inspect(new OrderedSet(range(500)), { maxArrayLength: 2 })).toBe(
    'OrderedSet(500) { 0, 1, ... 498 more items }',
  );
  expect(inspect([map], { depth: 0 })).toBe('[ [OrderedMap] ]');
  expect(inspect(map.set(2, map), { depth: null })).toContain('2 => [Circular]');
  expect(`${map}`).toBe('{1 => x, 2 => [Circular]}');
  expect([`${new OrderedSet([3, 1, 2])}`, `${map.rangeTo(2)}`]).toEqual(['{1, 2, 3}', '{1 => x}']);
  expect(Object.prototype.toString.call(map)).toBe('[object OrderedMap]');
});

it('keeps Temporal values in a deep copy, wherever they lie', () => {
  // As the engine's own, the second makes structuredClone throw.
  for (const fields of [{}, { refused: () => {} }]) {
    const day = Object.assign(Object.create({ [Symbol.toStringTag]: 'Temporal.PlainDate' }), fields);
    const value = { day, list: [day], map: new Map([[day, day]]), set: new Set([day]), when: new Date(5) };
    const original = new OrderedMap([
      [1, day],
      [2, Object.assign(value, { self: value })],
    ]);
    const [top, copy] = original.cloneContents().values();
    const days = [top, copy.day, copy.list[0], ...[...copy.map].flat(), ...copy.set];
    expect(days.map((each) => each === day)).toEqual(Array(6).fill(true));
    expect([copy === value, copy.self === copy, copy.when]).toEqual([false, true, new Date(5)]);
  }
  expect(() => new OrderedMap([[1, { act() {} }]]).cloneContents()).toThrow(/could not be cloned/);
});
