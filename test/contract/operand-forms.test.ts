// One operand can be given in many forms. Each must give the same answer as a model on sorted arrays.
import { unionOf } from '@ordered-collections/core';
import { RangeSet } from '@ordered-collections/ranges';
import { deepStrictEqual } from 'node:assert';
import { describe, it } from 'vitest';
import {
  allFlavours,
  effort,
  map,
  multimap,
  multiset,
  randomSource,
  range,
  set,
  shuffled,
} from '../support/collections.js';
import { otherBuild } from '../support/other-build.js';

// Keys of one rank are equal. Where a kind allows it, their tags tell them apart.
const KINDS = {
  numbers: { key: (rank) => rank },
  'numbers and bigints': { key: (rank, tag) => (tag % 2 ? BigInt(rank) : rank) },
  strings: { key: (rank) => `w${10_000 + rank}` },
  'case-blind strings': {
    key: (rank, tag) => `${'wW'[tag % 2]}${10_000 + rank}`,
    comparer: new Intl.Collator('en', { sensitivity: 'base' }).compare,
  },
  Dates: { key: (rank, tag) => Object.assign(new Date(rank), { tag }) },
  records: { key: (id, tag) => ({ id, tag }), comparer: (a, b) => a.id - b.id },
};

// The receiver's size and the operand's. They lie on both sides of each size or ratio at which a member changes its way.
const SIZES = [
  [0, 3],
  [3, 0],
  [1, 3],
  [1, 4],
  [1, 16],
  [2, 40],
  [8, 1],
  [8, 2],
  [8, 3],
  [8, 7],
  [8, 8],
  [8, 9],
  [8, 16],
  [8, 17],
  [31, 2],
  [32, 2],
  [47, 12],
  [48, 12],
  [70, 64],
  [70, 65],
  [200, 13],
  [210, 13],
  [13, 210],
];

// The model's item is a row: { rank, key, value }.
const sorted = (rows) => rows.toSorted((a, b) => a.rank - b.rank);
const keysOf = (rows) => rows.map(({ key }) => key);
const entriesOf = (rows) => rows.map(({ key, value }) => [key, value]);
const itemsOf = (flavour, rows) => (flavour.isMap ? entriesOf(rows) : keysOf(rows));

function groupsOf(rows, nameOf = (row) => row.rank) {
  const groups = new Map();
  for (const row of rows) groups.set(nameOf(row), [...(groups.get(nameOf(row)) ?? []), row]);
  return groups;
}

/** What is left of some rows once they are stored: a set keeps the last of equal keys, and a map the first with the last value. */
function stored({ isMap, isMulti }, rows) {
  const merged = (group) => ({ ...group.at(-1), key: group.at(isMap ? 0 : -1).key });
  return sorted(isMulti ? rows : [...groupsOf(rows).values()].map(merged));
}

/** Decides each group of equal keys by itself. */
function byGroup(mine, theirs, decide) {
  const [a, b] = [groupsOf(mine), groupsOf(theirs)];
  return [...groupsOf(sorted([...mine, ...theirs])).keys()].flatMap((rank) =>
    decide(a.get(rank) ?? [], b.get(rank) ?? []),
  );
}

/** The rows of one group that find no partner in another. Rule: the very same keys pair first, and the rest in order. */
function unpaired(rows, others) {
  const left = [...others];
  const strangers = rows.filter(({ key }) => {
    const at = left.findIndex((other) => other.key === key);
    return at < 0 || !left.splice(at, 1);
  });
  return strangers.slice(left.length);
}

const ALGEBRA = {
  union: (a, b) => [...a, ...unpaired(b, a)],
  intersection: (a, b) => a.filter((row) => !unpaired(a, b).includes(row)),
  difference: unpaired,
  symmetricDifference: (a, b) => [...unpaired(a, b), ...unpaired(b, a)],
  sum: (a, b) => [...a, ...b],
};

const RELATIONS = {
  isSubsetOf: ({ onlyMine }) => !onlyMine,
  isProperSubsetOf: ({ onlyMine, onlyTheirs }) => !onlyMine && onlyTheirs,
  isSupersetOf: ({ onlyTheirs }) => !onlyTheirs,
  isProperSupersetOf: ({ onlyMine, onlyTheirs }) => onlyMine && !onlyTheirs,
  isEqualTo: ({ onlyMine, onlyTheirs }) => !onlyMine && !onlyTheirs,
  isDisjointFrom: ({ common }) => !common,
};

/**
 * Every form of an operand. `rows` is what it stands for in algebra, and `listed` is the order in which it iterates them,
 * which is what a bulk change takes. `gives` says whether that iteration gives keys or entries.
 */
function formsOf(rows, { key, comparer }, wantsEntries) {
  const plain = wantsEntries ? entriesOf(rows) : keysOf(rows);
  const gives = wantsEntries ? 'entries' : 'keys';
  // Rule: a native collection tells keys apart by identity, so it may hold several that are equal.
  const native = [...groupsOf(rows, (row) => row.key).values()].map((group) => group.at(-1));
  const distinct = stored(map, rows);
  const holds = (sought) =>
    distinct.some((row) =>
      comparer ? comparer(row.key, sought) === 0 : !(row.key < sought || row.key > sought),
    );
  const forms = {
    array: { make: () => plain, rows, gives },
    iterator: { make: () => plain.values(), rows, gives },
    Set: { make: () => new Set(keysOf(rows)), rows: native, gives: 'keys', hasKeys: true },
    Map: { make: () => new Map(entriesOf(rows)), rows: native, gives: 'entries', hasKeys: true },
    // Rule: a bulk change takes only iterables.
    'set-like': {
      make: () => ({ size: distinct.length, has: holds, keys: () => keysOf(distinct).values() }),
      rows: distinct,
      hasKeys: true,
    },
  };
  for (const [build, library] of [
    ['', { unionOf, RangeSet }],
    ["another build's ", otherBuild],
  ]) {
    for (const flavour of allFlavours) {
      const Class = library[flavour.Class.name] ?? flavour.Class;
      const make = (more = []) => new Class(itemsOf(flavour, [...rows, ...more]), comparer);
      const form = { rows: stored(flavour, rows), gives: flavour.isMap ? 'entries' : 'keys', hasKeys: true };
      const outside = [-5, 9000].map((rank) => ({ key: key(rank, 0) }));
      forms[build + flavour.name] = { ...form, make };
      forms[`${build}${flavour.name}'s view`] = {
        ...form,
        make: () => make(outside).range(key(0, 0), key(9000, 0)),
      };
      // Rule: algebra reads a reversed view forwards, and a bulk change as it runs.
      forms[`${build}reversed ${flavour.name}`] = {
        ...form,
        make: () => make().reversed(),
        listed: form.rows.toReversed(),
      };
    }
    const Bag = library.OrderedMultiSet ?? multiset.Class;
    const halves = [rows.slice(0, 2), rows.slice(2)].map((half) => new Bag(keysOf(half), comparer));
    forms[`${build}lazy set`] = {
      make: () => library.unionOf(...halves),
      rows: distinct,
      gives: 'keys',
      hasKeys: true,
    };
    // Rule: ranges hold every item in them, and endlessly many others. So they only serve members that take no key from them.
    if (rows.length > 0) {
      const make = () =>
        new library.RangeSet(
          rows.map(({ rank }) => [key(rank, 0), key(rank + 1, 0)]),
          comparer,
        );
      forms[`${build}ranges`] = { make, rows: distinct, hasKeys: true, isEndless: true };
    }
  }
  return forms;
}

/** Each call that takes a form, with what the model says that it gives. A change in place gives its receiver. */
function* callsFor(flavour, mine, { rows, listed = rows, gives, hasKeys, isEndless }, kind) {
  const theirs = isEndless ? byGroup(mine, rows, (a, b) => (b.length ? a : [])) : stored(flavour, rows);
  const items = (result) => itemsOf(flavour, result);
  const givesItems = gives === (flavour.isMap ? 'entries' : 'keys');
  if (givesItems) {
    yield [`${flavour.adder}Many`, items(stored(flavour, [...mine, ...listed]))];
    yield [
      'constructor',
      items(stored(flavour, listed)),
      (_, other) => new flavour.Class(other, kind.comparer),
    ];
  }
  if (isEndless || gives === 'keys' || (gives && hasKeys)) {
    // Rule: a multiset deletes the very item, or else the last of its equals. Ranges name them all.
    const fromGroup = (a, b) =>
      b.reduce(
        (left, { key }) =>
          left.toSpliced(
            left.findLastIndex((row) => row.key === key),
            1,
          ),
        a,
      );
    const decide = flavour !== multiset || isEndless ? (a, b) => (b.length ? [] : a) : fromGroup;
    const left = byGroup(mine, listed, decide);
    yield [
      'deleteMany',
      [mine.length - left.length, items(left)],
      (c, other) => [c.deleteMany(other), [...c]],
    ];
  }
  if (flavour === map) {
    if (hasKeys || givesItems)
      for (const name of ['intersection', 'difference'])
        yield [name, items(byGroup(mine, theirs, ALGEBRA[name]))];
    if (givesItems) yield* callsOnEntries(mine, theirs, listed);
  } else if (flavour !== multimap && (hasKeys || givesItems)) {
    for (const name of isEndless ? ['intersection', 'difference'] : Object.keys(ALGEBRA)) {
      if (name === 'sum' && flavour === set) continue;
      for (const form of [name, `${name}With`]) yield [form, items(byGroup(mine, theirs, ALGEBRA[name]))];
    }
    const facts = {
      common: byGroup(mine, theirs, ALGEBRA.intersection).length > 0,
      onlyMine: byGroup(mine, theirs, ALGEBRA.difference).length > 0,
      onlyTheirs: !!isEndless || byGroup(theirs, mine, ALGEBRA.difference).length > 0,
    };
    for (const [name, holds] of Object.entries(RELATIONS)) yield [name, holds(facts)];
  }
}

function* callsOnEntries(mine, theirs, listed) {
  const join = (a, b) => `${a} ${b}`;
  const joined = (group) => [[group[0].key, group.map(({ value }) => value).reduce(join)]];
  yield ['union', entriesOf(byGroup(mine, theirs, ALGEBRA.union))];
  // Rule: `combine` takes in every value of a key.
  yield [
    'union with combine',
    byGroup(mine, listed, (a, b) => joined([...a, ...b])),
    (c, other) => c.union(other, join),
  ];
  yield [
    'intersection with combine',
    byGroup(mine, listed, (a, b) => (a.length && b.length ? joined([...a, ...b]) : [])),
    (c, other) => c.intersection(other, join),
  ];
  const changes = byGroup(mine, theirs, ([a], [b]) =>
    a?.value === b?.value ? [] : [[(a ?? b).key, a?.value, b?.value]],
  );
  yield [
    'diff',
    changes,
    (c, other) => [...c.diff(other)].map(({ key, before, after }) => [key, before, after]),
  ];
  yield ['isEqualTo', changes.length === 0];
}

/** Rows for a receiver and an operand. By the round, one side lies within the other, or in a cluster, or anywhere. */
function draw({ key }, random, sizes, round) {
  const most = Math.max(...sizes);
  const rowsAt = (ranks) =>
    ranks.map((rank) => ({ rank: 2 * rank, key: key(2 * rank, random(4)), value: random(2) }));
  const ranksFor = [
    (size) => shuffled(range(size), size),
    (size) => range(size).map(() => random(size)),
    (size) => range(size).map(() => random(2 * most)),
    (size) => shuffled(range(2 * most), random(99)).slice(0, size),
  ][round % 4];
  return sizes.map((size) => rowsAt(ranksFor(size)));
}

describe.each(allFlavours)('a $name', (flavour) => {
  it.each(Object.entries(KINDS))('of %s gives one answer for every form of an operand', (_, kind) => {
    const random = randomSource(Number(process.env.SEED ?? 1));
    for (const sizes of SIZES) {
      for (const round of effort(range(4), [random(4)])) {
        const [given, rows] = draw(kind, random, sizes, round);
        const mine = stored(flavour, given);
        const receiver = new flavour.Class(itemsOf(flavour, mine), kind.comparer);
        const forms = Object.entries(formsOf(rows, kind, flavour.isMap));
        if (flavour.isMap) forms.push(...Object.entries(formsOf(rows, kind, false)).slice(0, 2));
        for (const [formName, form] of forms) {
          for (const [name, expected, call] of callsFor(flavour, mine, form, kind)) {
            const result = call ? call(receiver.clone(), form.make()) : receiver.clone()[name](form.make());
            result.validate?.();
            const title = `${name} of ${sizes} with ${formName}, in round ${round}`;
            deepStrictEqual([title, result.toArray?.() ?? result], [title, expected]);
          }
        }
      }
    }
  });
});

it("reads the equal items of another build's multiset as one key of a set", () => {
  const twice = new otherBuild.OrderedMultiSet([1, 1]);
  const holding = Object.keys(RELATIONS).filter((name) => set.of([1])[name](twice));
  deepStrictEqual(holding, ['isSubsetOf', 'isSupersetOf', 'isEqualTo']);
});
