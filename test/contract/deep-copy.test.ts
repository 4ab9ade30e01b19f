// What `cloneContents` does with no argument.
import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as library from '../../src/index.js';

const { BigList, OrderedMap, OrderedMultiMap, OrderedSet, RandomAccessQueue, RangeMap, RangeSet } = library;

const copyOf = (value) => new OrderedMap([[1, value]]).cloneContents().get(1);
const rows = () => [{ id: 1 }, { id: 2 }];
const byId = (a, b) => a.id - b.id;
const entries = () => rows().map((row) => [row.id, row]);
const ranges = () => rows().map((row) => [row.id, row.id + 0.5, row]);

const NESTED = [
  () => new OrderedSet(rows(), byId),
  () => new OrderedSet(rows(), byId).asList(),
  () => new OrderedSet(rows(), byId).reversed().asList(),
  () => new OrderedMap(entries()).rangeFrom(2).asList(),
  () => new OrderedMultiMap(entries()),
  () => new library.OrderedMultiSet(rows(), byId),
  () => new library.ValueOrderedMap(entries(), byId),
  () => new BigList(rows()),
  () => new BigList(rows()).reversed(),
  () => new RandomAccessQueue(rows()),
  () => new RangeMap(ranges()),
  () => new RangeMap(ranges()).reversed(),
  () => new RangeSet(ranges()).reversed(),
];

const PLACES = {
  'a field': [(inner) => ({ inner }), (outer) => outer.inner],
  "another realm's Map": [runInNewContext('(inner) => new Map([[1, inner]])'), (outer) => outer.get(1)],
  "another realm's Set": [runInNewContext('(inner) => new Set([inner])'), (outer) => [...outer][0]],
  "an error's cause": [(cause) => new Error('failed', { cause }), (outer) => outer.cause],
  'a class with a tag': [
    (inner) => Object.assign(Object.create({ [Symbol.toStringTag]: 'Box' }), { inner }),
    (outer) => outer.inner,
  ],
};

afterEach(() => vi.unstubAllGlobals());

describe.each(Object.keys(PLACES))('inside %s', (place) => {
  const [wrap, unwrap] = PLACES[place];

  it.each(NESTED)('copies %s with its items', (make) => {
    const original = make();
    const copy = unwrap(copyOf(wrap(original)));
    for (const part of [...original].flat()) if (part.id) part.isOriginal = true;
    expect([copy.constructor, [...copy]]).toEqual([original.constructor, [...make()]]);
    expect(copy === original).toBe(false);
  });
});

it('copies a view that is itself the value', () => {
  expect([...copyOf(new BigList(rows()).reversed())]).toEqual(rows().reverse());
});

it.each([BigList, RandomAccessQueue])(
  'keeps the items of a subclass of $name, and the subclass if it can',
  (Base) => {
    class Plain extends Base {}
    class Named extends Base {
      constructor(name, items) {
        super(items);
      }
    }
    class Strict extends Named {
      constructor(name, items) {
        super(name.trim(), items);
      }
    }
    const copies = copyOf([new Plain(rows()), new Named('a', rows()), new Strict('a', rows())]);
    expect(copies.map((copy) => copy.constructor)).toEqual([Plain, Base, Base]);
    for (const copy of copies) expect([...copy]).toEqual(rows());
  },
);

function everyKind() {
  const buffer = Uint8Array.of(1, 2, 3, 4).buffer;
  const shared = { n: 1n };
  const value = {
    shared: [shared, shared],
    sparse: Object.assign([], { 2: 'c', note: shared }),
    map: new Map([[shared, new Set([NaN, -0, undefined])]]),
    when: new Date(5),
    pattern: /a+/gi,
    error: new RangeError('far', { cause: shared }),
    views: [new Uint16Array(buffer, 2, 1), new DataView(buffer, 1, 2), Buffer.from(buffer)],
    instance: new (class Point {
      x = 1;
    })(),
    parsed: JSON.parse('{"__proto__":{"a":1},"toString":2}'),
  };
  return Object.assign(value, { self: value });
}

it.each([true, false])('copies data as structuredClone does, where the engine having that is %s', (hasIt) => {
  const value = everyKind();
  const expected = structuredClone(value);
  if (!hasIt) vi.stubGlobal('structuredClone', undefined);
  const copy = copyOf(value);
  expect(copy).toStrictEqual(expected);
  expect([copy.error.stack, Object.keys(copy.parsed)]).toEqual([
    value.error.stack,
    ['__proto__', 'toString'],
  ]);
  const [shared] = copy.shared;
  for (const same of [copy.shared[1], copy.sparse.note, [...copy.map.keys()][0], copy.error.cause])
    expect(same).toBe(shared);
  expect(copy.self).toBe(copy);
  expect(new Set([...copy.views, ...value.views].map((view) => view.buffer)).size).toBe(2);
  for (const key of Object.keys(value)) expect(copy[key]).not.toBe(value[key]);
});

it('leaves boxed values and blobs to structuredClone, and shares a summary', () => {
  const sum = library.Summary.sum();
  const copy = copyOf([Object('text'), new Blob(['abc']), sum]);
  expect([copy[0], copy[1].size, copy[2].of(new OrderedSet([1, 2]))]).toEqual([Object('text'), 3, 3]);
});

it('copies a chain that is too long for recursion, and a collection that is met twice once', () => {
  const set = new OrderedSet([1]);
  let chain = { set };
  for (let i = 0; i < 50_000; i++) chain = { next: chain };
  const copy = copyOf({ set, chain });
  for (chain = copy.chain; chain.next;) chain = chain.next;
  expect([chain.set === copy.set, chain.set === set]).toEqual([true, false]);
});

it.each([
  ['a function', () => () => {}],
  ['a WeakMap', () => new WeakMap()],
  ['a URL', () => new URL('file:///a')],
  ['a cursor', () => new OrderedSet([1]).cursorAt()],
  ['an iterator', () => new OrderedSet([1]).values()],
])('refuses %s, which it cannot copy', (_, make) => {
  expect(() => copyOf({ field: make() })).toThrow(/could not be cloned|Cannot clone/);
  vi.stubGlobal('structuredClone', undefined);
  expect(() => copyOf({ field: make() })).toThrow(/could not be cloned. Pass cloneContents a function/);
});
