// Runs both sides of each row of the migration tables, against the real packages.
import { OrderedMap } from '@ordered-collections/map';
import { OrderedMultiMap } from '@ordered-collections/multimap';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';

const peer = createRequire(resolve('bench/package.json'));
const ENTRIES = [
  [1, 'a'],
  [3, 'b'],
  [5, 'c'],
];

// For each: our class, their tree of the entries, and the entries of such a tree.
const PEERS = {
  'js-sdsl': [OrderedMap, ({ OrderedMap }) => new OrderedMap(ENTRIES), (tree) => [...tree]],
  'sorted-btree': [OrderedMap, ({ default: BTree }) => new BTree(ENTRIES), (tree) => tree.toArray()],
  'functional-red-black-tree': [
    OrderedMultiMap,
    (create) => ENTRIES.reduce((tree, entry) => tree.insert(...entry), create()),
    (tree) => tree.keys.map((key, i) => [key, tree.values[i]]),
  ],
  splaytree: [
    OrderedMultiMap,
    (exported) =>
      ENTRIES.reduce((tree, entry) => (tree.insert(...entry), tree), new (exported.default ?? exported)()),
    (tree) => [...tree].map(({ key, data }) => [key, data]),
  ],
};

const sections = readFileSync('docs/migrating.md', 'utf8').split(/^#+ /m);

function evaluate(code, name, collection) {
  const logged = [];
  const result = new Function(name, 'log', `return ${code}`)(collection, (...args) => void logged.push(args));
  return { result, logged };
}

describe.each(Object.keys(PEERS))('%s', (name) => {
  const [Class, build, entriesOf] = PEERS[name];
  const section = sections.find((text) => text.startsWith(`${name}\n`));
  const rows = [...section.matchAll(/^\| `(.*\bt\..*)` +\| `(.*)` +\|$/gm)].map((match) => match.slice(1));

  it('has a table', () => expect(rows.length).toBeGreaterThan(5));

  it.each(rows)('%s is %s', (theirCode, ourCode) => {
    const [theirs, ours] = [build(peer(name)), new Class(ENTRIES)];
    expect(evaluate(ourCode, 'm', ours)).toEqual(evaluate(theirCode, 't', theirs));
    expect(ours.toArray()).toEqual(entriesOf(theirs));
  });
});
