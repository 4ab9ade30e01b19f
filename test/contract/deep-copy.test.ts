// What `cloneContents` does with no argument.
import { createSecretKey } from 'node:crypto';
import { BlockList, SocketAddress } from 'node:net';
import { inspect } from 'node:util';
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
  'an instance of a class': [
    (inner) => Object.assign(new (class Box {})(), { inner }),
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

it.each([BigList, RandomAccessQueue])('copies a subclass of $name as its base class', (Base) => {
  const copy = copyOf(new (class extends Base {})(rows()));
  expect([copy.constructor, [...copy]]).toEqual([Base, rows()]);
});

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
    views: [new Uint16Array(buffer, 2, 1), new DataView(buffer, 1, 2)],
    instance: new (class Point {
      x = 1;
    })(),
    parsed: JSON.parse('{"__proto__":{"a":1},"toString":2}'),
  };
  return Object.assign(value, { self: value });
}

it('copies data as structuredClone does', () => {
  const value = everyKind();
  const expected = structuredClone(value);
  const copy = copyOf(value);
  expect(copy).toStrictEqual(expected);
  expect([copy.error.stack, Object.keys(copy.parsed)]).toEqual([
    value.error.stack,
    ['__proto__', 'toString'],
  ]);
  const [shared] = copy.shared;
  for (const same of [copy.shared[1], copy.sparse.note, [...copy.map.keys()][0]]) expect(same).toBe(shared);
  expect(copy.self).toBe(copy);
  expect(new Set([...copy.views, ...value.views].map((view) => view.buffer)).size).toBe(3);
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
});

const tagged = (Base, tag) =>
  class extends Base {
    get [Symbol.toStringTag]() {
      return tag;
    }
  };

function OldError() {
  this.code = 7;
}
OldError.prototype = Object.create(Error.prototype);

const OBJECTS = {
  'a file': () => new File(['abc'], 'a.txt', { lastModified: 1 }),
  'a blob': () => new Blob(['abc'], { type: 'text/plain' }),
  'a block list': () => {
    const list = new BlockList();
    list.addAddress('192.0.2.1');
    return list;
  },
  'an address': () => new SocketAddress({ port: 80 }),
  'a secret key': () => createSecretKey(Uint8Array.of(1, 2)),
  'an error in the old style': () => new OldError(),
  'an error with a tag': () => new (tagged(TypeError, 'Failure'))('no', { cause: [1] }),
  'an error with a getter for its cause': () =>
    Object.defineProperty(new Error('no'), 'cause', { get: () => 1, set() {} }),
  'an error with no message': () => new RangeError(),
  'an aggregate error': () => new AggregateError([1], 'no'),
  "another realm's error": () => runInNewContext('new URIError("no")'),
  "another realm's date": () => runInNewContext('new Date(5)'),
  "another realm's object": () => runInNewContext('({ a: [1] })'),
  ...Object.fromEntries(
    [Map, Set, Date, RegExp, ArrayBuffer, Array].map((Base) => [
      `a subclass of ${Base.name} with a tag`,
      () => new (tagged(Base, 'Mine'))(...([Map, Set].includes(Base) ? [[[1, 2]]] : [2])),
    ]),
  ),
  'a data view with a tag': () => new (tagged(DataView, 'Mine'))(new ArrayBuffer(4), 1, 2),
  'a boxed number': () => Object(1),
  'a boxed bigint': () => Object(1n),
  'an object with no prototype': () => Object.assign(Object.create(null), { a: 1 }),
  'a date with no prototype': () => Object.setPrototypeOf(new Date(5), null),
  'an object with a getter': () => ({
    get a() {
      return [1];
    },
  }),
  'a weak map': () => new WeakMap(),
  'a promise': () => Promise.resolve(),
  'a collator': () => new Intl.Collator(),
  'an iterator': () => [1].values(),
  'a function': () => () => {},
};

/** All that can be seen of a copy, or that there is none. */
function outcomeOf(make) {
  try {
    const copy = make();
    const options = { depth: null, maxArrayLength: 9, getters: true };
    return [inspect(copy, options), copy.buffer?.byteLength, copy.byteOffset, inspect(copy.cause)];
  } catch (error) {
    expect(error.message).toMatch(/clone/);
    return 'refused';
  }
}

it.each(Object.keys(OBJECTS))('gives what structuredClone does for %s', (name) => {
  const value = OBJECTS[name]();
  const expected = outcomeOf(() => structuredClone(value));
  expect(outcomeOf(() => copyOf(value))).toEqual(expected);
  expect(outcomeOf(() => copyOf([{ value }])[0].value)).toEqual(expected);
});

it('keeps the bytes of a file that has a collection as a field', async () => {
  const file = Object.assign(new File(['abc'], 'a.txt'), { tags: new OrderedSet(['x']) });
  expect(await copyOf(file).text()).toBe('abc');
});

it('does not have the host copy a graph again for each class or error in it', () => {
  const clone = vi.fn(structuredClone);
  vi.stubGlobal('structuredClone', clone);
  const root = new (class {})();
  const nodes = Array.from({ length: 40 }, () => Object.assign(new (class {})(), { parent: root }));
  Object.assign(root, { list: nodes.slice(0, 20), map: new Map([[nodes[20], new Set(nodes.slice(21))]]) });
  const error = nodes.reduce((cause, _, i) => new RangeError(`${i}`, { cause }), new Error('first'));
  const copies = [copyOf(root), copyOf(error)];
  expect(clone.mock.calls.map(([value]) => value.message)).toEqual(['39']);
  expect(inspect(copies, { depth: null })).toBe(inspect([clone(root), clone(error)], { depth: null }));
});

it.each([() => new Date(5), () => new Error('no'), () => /a/])(
  'refuses a proxy that would be copied as nothing: %s',
  (make) => {
    for (const value of [make(), Object.assign(make(), { code: 7 })])
      expect(() => copyOf([new Proxy(value, {})])).toThrow(/could not be cloned|not a Date/);
  },
);

it('copies only the bytes of a typed array, and keeps a Buffer a Buffer', () => {
  const id = Buffer.from('id7');
  const copy = copyOf({ id, same: id, part: new Float64Array(9).fill(2).subarray(3, 5) });
  id.fill(0);
  expect([copy.id.readUInt8(2), copy.id.buffer.byteLength, copy.same === copy.id]).toEqual([55, 3, true]);
  expect([copy.part, copy.part.buffer.byteLength]).toEqual([Float64Array.of(2, 2), 16]);
});

it('gives an item that leads back to its own collection a clone of that', () => {
  const inner = new OrderedMap();
  inner.set(1, { owner: inner });
  const copy = copyOf({ inner }).inner;
  expect([copy.get(1) === inner.get(1), copy.get(1).owner.get(1) === inner.get(1)]).toEqual([false, true]);
});

it('gives fields that can be changed and deleted, whatever their names', () => {
  const [parsed, error] = copyOf([JSON.parse('{"__proto__":1}'), new Error('no', { cause: 1 })]);
  const free = { value: 1, writable: true, configurable: true };
  expect(Object.getOwnPropertyDescriptor(parsed, '__proto__')).toEqual({ ...free, enumerable: true });
  expect(Object.getOwnPropertyDescriptor(error, 'cause')).toEqual({ ...free, enumerable: false });
});
