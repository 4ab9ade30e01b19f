// Holds the guide's table of members to the classes: each listed class has the members of its row, and no other does.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../src/index.js';

const CLASSES = Object.keys(library).filter((name) => library[name].prototype?.toJSON);
const ALIASES = {
  all: CLASSES,
  keyed: ['OrderedSet', 'OrderedMultiSet', 'OrderedMap', 'OrderedMultiMap'],
  ranges: ['RangeSet', 'RangeMap'],
};

const [table] = /^\| Members .*\n(\|.*\n)+/m.exec(readFileSync('docs/guide.md', 'utf8'));
const rows = table
  .trim()
  .split('\n')
  .slice(2)
  .map((row) =>
    row
      .split('|')
      .slice(1, 3)
      .map((cell) => cell.match(/\w+/g)),
  );

it.each(rows.flatMap(([members, classes]) => members.map((member) => [member, classes])))(
  'says which classes have %s',
  (member, classes) => {
    const listed = classes.flatMap((name) => ALIASES[name] ?? name);
    expect(CLASSES.filter((name) => member in library[name].prototype).sort()).toEqual(listed.sort());
  },
);
