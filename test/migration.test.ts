// Runs both sides of each row of the migration tables, against the real packages.
import { OrderedSet } from '@ordered-collections/core';
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiMap } from '@ordered-collections/multimap';
import { OrderedMultiSet } from '@ordered-collections/multiset';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { randomSource } from './support/random.js';

const peer = createRequire(resolve('bench/package.json'));
const valuesOf = (entries) => entries.map(([, value]) => value);
const keysOf = (entries) => entries.map(([key]) => key);

// For each: our class, their tree of some entries, the entries of such a tree, and what must agree in the two.
const PEERS = {
  'js-sdsl': [
    OrderedMap,
    ({ OrderedMap }, entries) => new OrderedMap(entries),
    (tree) => [...tree],
    valuesOf,
  ],
  'sorted-btree': [
    OrderedMap,
    (_, entries) => new (peer('sorted-btree/extended').default)(entries),
    (tree) => tree.toArray(),
    valuesOf,
  ],
  'sorted-containers': [
    OrderedMap,
    ({ SortedMap }, entries) => new SortedMap(new Map(entries)),
    (tree) => [...tree].map((entry) => [...entry]),
    valuesOf,
  ],
  'functional-red-black-tree': [
    OrderedMultiMap,
    (create, entries) => entries.reduceRight((tree, entry) => tree.insert(...entry), create()),
    (tree) => tree.keys.map((key, i) => [key, tree.values[i]]),
    keysOf,
  ],
  splaytree: [
    OrderedMultiMap,
    (exported, entries) =>
      entries.reduce((tree, entry) => (tree.insert(...entry), tree), new (exported.default ?? exported)()),
    (tree) => [...tree].map(({ key, data }) => [key, data]),
    valuesOf,
  ],
};

const sections = readFileSync('docs/migrating.md', 'utf8').split(/^#+ /m);

function evaluate(code, name, collection, variables) {
  const logged = [];
  const run = new Function(
    name,
    'log',
    '{ k, high, i, v, u, it }',
    `return [${code.replaceAll('\\|', '|')}, ${name}]`,
  );
  const [result, after] = run(collection, (...args) => void logged.push(args), variables);
  return [{ result, logged }, after];
}

/** The rows of the table that has a heading, or else of the first table, in a section. */
function rowsOf(name, heading = '') {
  const tables = sections.find((text) => text.startsWith(`${name}\n`)).split('\n\n');
  const table = tables.find((text) => text.startsWith(`| ${heading}`));
  return [...table.matchAll(/^\| `([^`]*\bt\.[^`]*)` +\| `([^`]*)` +\|(.*)/gm)].map((match) =>
    match.slice(1),
  );
}

describe.each(Object.keys(PEERS))('%s', (name) => {
  const [Class, build, entriesOf, agreedIn] = PEERS[name];
  const rows = rowsOf(name);

  it('has a table', () => expect(rows.length).toBeGreaterThan(7));

  it.each(rows)('%s is %s', (theirCode, ourCode, difference) => {
    const random = randomSource(1);
    // Where the order of equals is not fixed, they have one value.
    const valueFor = (key) => [null, 'a', 'b'][(name === 'splaytree' ? key : random(3)) % 3];
    for (let run = 0; run < 300; run++) {
      const entries = Array.from({ length: 1 + random(14) }, () => random(9)).map((key) => [
        key,
        valueFor(key),
      ]);
      if (difference.includes('among ties it may')) entries.splice(0, Infinity, ...new Map(entries));
      const ours = new Class(entries);
      const k = random(11);
      const variables = { k, high: k + random(5), i: random(ours.size), v: valueFor(k) };
      const others = Array.from({ length: random(5) }, () => [random(11), 'other']);
      const [tree, theirOther] = [entries, others].map((each) => build(peer(name), each));
      const [expected, theirs] = evaluate(theirCode, 't', tree, { ...variables, u: theirOther });
      const [actual] = evaluate(ourCode, 'm', ours, { ...variables, u: new Class(others) });
      expect([entries, variables, actual]).toEqual([entries, variables, expected]);
      for (const part of [keysOf, agreedIn]) expect(part(ours.toArray())).toEqual(part(entriesOf(theirs)));
    }
  });
});

describe.each([
  ['SortedSet', OrderedSet],
  ['SortedArray', OrderedMultiSet],
])("sorted-containers' %s, on items that tie", (name, Class) => {
  const Theirs = peer('sorted-containers')[name];
  const comparator = (a, b) => a.rank - b.rank;
  const rows = rowsOf('sorted-containers', `\`${name}\``);

  it('has a table', () => expect(rows.length).toBeGreaterThan(1));

  it.each(rows)('%s is %s', (theirCode, ourCode) => {
    const random = randomSource(1);
    const anyItem = () => ({ rank: random(6), id: random(1e6) });
    for (let run = 0; run < 300; run++) {
      const theirs = new Theirs(Array.from({ length: random(12) }, anyItem), { comparator });
      const ours = new Class([...theirs], comparator);
      const variables = { k: anyItem(), v: anyItem() };
      const [expected] = evaluate(theirCode, 't', theirs, variables);
      expect([evaluate(ourCode, 'm', ours, variables)[0], ours.toArray()]).toEqual([expected, [...theirs]]);
    }
  });
});

it("keeps the last of equal items in a set's constructor, where sorted-containers keeps the first", () => {
  const comparator = (a, b) => a.length - b.length;
  expect([...new (peer('sorted-containers').SortedSet)(['a', 'b'], { comparator })]).toEqual(['a']);
  expect([...new OrderedSet(['a', 'b'], comparator)]).toEqual(['b']);
});
