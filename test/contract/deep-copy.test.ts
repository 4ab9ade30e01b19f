// What `cloneContents` does with no argument.
import { createSecretKey } from 'node:crypto';
import { BlockList, SocketAddress } from 'node:net';
import { createHistogram } from 'node:perf_hooks';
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
  'a histogram': () => {
    const histogram = createHistogram();
    histogram.record(5);
    return histogram;
  },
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
    ['Set', 'Map', 'Date', 'Error', 'RegExp', 'ArrayBuffer', 'Promise', 'Uint8Array', 'Object'].map((tag) => [
      `a literal that calls itself ${tag}`,
      () => ({ size: 2, [Symbol.toStringTag]: tag }),
    ]),
  ),
  ...Object.fromEntries(
    [Map, Set, Date, RegExp, ArrayBuffer, Array, Float64Array, Object].map((Base) => [
      `a subclass of ${Base.name} with a tag`,
      () => new (tagged(Base, 'Mine'))(...([Map, Set].includes(Base) ? [[[1, 2]]] : [2])),
    ]),
  ),
  'a false map': () => Object.create(Map.prototype, { n: { value: 1, enumerable: true } }),
  'a false date': () => Object.create(Date.prototype),
  'a data view with a tag': () => new (tagged(DataView, 'Mine'))(new ArrayBuffer(4), 1, 2),
  'a view of a resizable buffer': () => new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 })),
  'a shared buffer': () => new Int16Array(new SharedArrayBuffer(4)),
  'part of a large Buffer': () => Buffer.alloc(10_000, 1).subarray(5, 7),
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

describe.each(Object.keys(OBJECTS))('the copy of %s', (name) => {
  class Box {
    constructor(inner, set = undefined) {
      Object.assign(this, { inner, set });
    }
  }

  it.each([
    ['as it is', {}],
    ['with an extra field', { folder: { name: 'x' } }],
    ['with a cause', { cause: [1] }],
  ])('is what structuredClone gives, %s', (_, extra) => {
    const value = Object.assign(OBJECTS[name](), extra);
    const expected = outcomeOf(() => structuredClone(value));
    expect(outcomeOf(() => copyOf(value))).toEqual(expected);
    expect(outcomeOf(() => copyOf([{ value }])[0].value)).toEqual(expected);
    // What is learnt of a class from its first instance must hold for the second.
    expect(outcomeOf(() => copyOf([Object.assign(OBJECTS[name](), extra), value])[1])).toEqual(expected);
    const besideASet = () => {
      const { inner, set } = copyOf(new Box(value, new OrderedSet([1], (a, b) => a - b)));
      expect(set.has(1)).toBe(true);
      return inner;
    };
    expect(outcomeOf(besideASet)).toEqual(expected);
  });
});

it('keeps the bytes of a file that has a collection as a field', async () => {
  const file = Object.assign(new File(['abc'], 'a.txt'), { tags: new OrderedSet(['x']) });
  expect(await copyOf(file).text()).toBe('abc');
});

it.each([true, false])('copies what the host refuses only for its parts, if having a host is %s', (hasIt) => {
  if (!hasIt) vi.stubGlobal('structuredClone', undefined);
  const day = Object.assign(Object.create({ [Symbol.toStringTag]: 'Temporal.PlainDate' }), { add() {} });
  const Box = tagged(Object, 'Box');
  const [box, error, failure, proxy, old] = copyOf([
    Object.assign(new Box(), { day }),
    new SyntaxError('no', { cause: day }),
    new (tagged(Error, 'Failure'))('', { cause: day }),
    new Proxy(new OldError(), {}),
    new OldError(),
  ]);
  expect([box.day, error.cause, failure.cause].map((each) => each === day)).toEqual([true, true, true]);
  expect([error.constructor, error.message, Object.keys(error)]).toEqual([SyntaxError, 'no', []]);
  expect([failure.constructor, Object.hasOwn(failure, 'message')]).toEqual([Error, false]);
  expect([proxy, old]).toStrictEqual([{ code: 7 }, { code: 7 }]);
});

it.each([
  () => new Blob(['abc']),
  () => new DOMException('no'),
  () => Object.assign(Object(1), { unit: 'm' }),
  () => Object.assign(() => {}, { unit: 'm' }),
  () => Object.assign(new WeakSet(), { unit: 'm' }),
  () => new ArrayBuffer(2, { maxByteLength: 4 }),
  () => new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 })),
])('says that it needs structuredClone for %s', (make) => {
  const value = make();
  vi.stubGlobal('structuredClone', undefined);
  expect(() => copyOf([value])).toThrow(/could not be cloned.*has no structuredClone/);
});

it('asks the host once about a class with a tag, and never about plain data', () => {
  const clone = vi.fn(structuredClone);
  vi.stubGlobal('structuredClone', clone);
  const Box = tagged(Object, 'Box');
  const values = [
    { a: [new Date(1), new Map(), new Set()] },
    Object.create(null),
    new Box(),
    new Box(),
    new OldError(),
  ];
  new OrderedMap(values.entries()).cloneContents();
  expect(clone.mock.calls).toEqual([[values[2]]]);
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

it.each([() => new Date(5), () => new Error('no'), () => /a/, () => Object(1)])(
  'refuses a proxy that would be copied as nothing: %s',
  (make) => {
    const fake = Object.create(Object.getPrototypeOf(make()));
    for (const value of [make(), Object.assign(make(), { code: 7 })])
      expect(() => copyOf([fake, new Proxy(value, {})])).toThrow(/could not be cloned/);
    vi.stubGlobal('structuredClone', undefined);
    expect(() => copyOf([new Proxy(make(), {})])).toThrow(/could not be cloned/);
  },
);

it.each([true, false])("copies only a pooled Buffer's own bytes, if having a host is %s", (hasIt) => {
  if (!hasIt) vi.stubGlobal('structuredClone', undefined);
  const id = Buffer.from('id7');
  const copy = copyOf({ id, same: id });
  expect([copy.id, copy.id.buffer.byteLength]).toEqual([Uint8Array.from(id), 3]);
  expect(copy.same).toBe(copy.id);
  const half = Buffer.alloc(Buffer.poolSize).subarray(0, Buffer.poolSize / 2);
  expect(copyOf(half).buffer.byteLength).toBe(Buffer.poolSize);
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

it('sees through tags and prototypes on an engine with no structuredClone', () => {
  const values = [
    new (tagged(Date, 'Mine'))(5),
    new (tagged(Set, 'Mine'))([1]),
    Object.assign(Object.create(RegExp.prototype), { n: 1 }),
    new (class Empty {})(),
  ];
  const expected = structuredClone(values);
  vi.stubGlobal('structuredClone', undefined);
  expect(copyOf(values)).toStrictEqual(expected);
});

it('does not blame the engine where it has structuredClone', () => {
  expect(() => copyOf([new OrderedSet([1]).cursorAt()])).toThrow(/give the item a clone\(\)\.$/);
});
