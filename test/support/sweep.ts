// A sweep gives every stored key of a collection, and a missing one beside it, to every point operation. It finds the
// faults that need one particular key, which random calls miss. The model is a sorted array and the comparer alone.
import { deepStrictEqual } from 'node:assert';
import { grown, shuffled } from './collections.js';

/** Ways to build a collection of the `early` keys and then the `late` ones. `make(keys)` builds one in bulk. */
export const WAYS = {
  'one by one': ({ flavour, early, late, capacity, comparer }) =>
    grown(flavour, [...shuffled(early), ...shuffled(late)], capacity, comparer),
  'in order': ({ flavour, early, late, capacity, comparer, compare }) =>
    grown(flavour, [...early, ...late].sort(compare), capacity, comparer),
  'in bulk': ({ make, early, late }) => make(shuffled([...early, ...late])),
  'in two bulks': ({ flavour, make, early, late }) => flavour.addMany(make(early), flavour.items(late)),
  'in many bulks': ({ flavour, make, early, late }) =>
    late.reduce((built, key) => flavour.addMany(built, flavour.items([key])), make(early)),
  'by algebra': ({ flavour, make, early, late }) => {
    const join = (a, b) => (a.union ? a.union(b) : flavour.addMany(a, b));
    return late.reduce(
      (built, key, i) => (i % 2 ? join(built, make([key])) : join(make([key]), built)),
      make(early),
    );
  },
  'by the union of halves': ({ flavour, make, early, late }) =>
    flavour.isMulti ? flavour.addMany(make(late), make(early)) : make(late).union(make(early)),
  'by replacement': ({ flavour, make, early, late, standIns }) => {
    const built = make([...early, ...standIns]);
    standIns.forEach((standIn, i) => {
      if (!flavour.isMap) return built.cursor(standIn).replace(late[i]);
      built.delete(standIn);
      flavour.add(built, late[i]);
    });
    return built;
  },
  'through cursors': ({ flavour, make, early, late }) => {
    const built = make(early);
    for (const key of late) built[`${flavour.adder}Cursor`](key, 'v');
    return built;
  },
};

/** Checks every point operation on each of `probes`, in a collection that must hold the sorted keys `stored`. */
export function sweep(flavour, collection, stored, probes) {
  const compare = collection.comparer;
  const { isMap, isMulti, item } = flavour;
  const itemAt = (index) => (index >= 0 && index < stored.length ? item(stored[index]) : undefined);
  collection.validate();
  deepStrictEqual([...collection.keys()], stored);

  for (const key of probes) {
    const below = stored.filter((each) => compare(each, key) < 0).length;
    const through = stored.filter((each) => compare(each, key) <= 0).length;
    const isStored = through > below;
    const expectSame = (name, actual, expected) =>
      deepStrictEqual([name, key, actual], [name, key, expected]);
    const reads = {
      has: isStored,
      indexOf: isStored ? below : -1,
      binarySearch: isStored ? below : ~below,
      bisectLeft: below,
      bisectRight: through,
      tryGetItem: isStored ? itemAt(below) : undefined,
      lower: itemAt(below - 1),
      floor: itemAt(through - 1),
      ceiling: itemAt(below),
      higher: itemAt(through),
      ...(isMap && { get: isStored ? 'v' : undefined }),
      ...(isMulti && { count: through - below }),
    };
    for (const [name, expected] of Object.entries(reads)) expectSame(name, collection[name](key), expected);
    expectSame('cursor', collection.cursor(key).item, itemAt(below));
    const bounded = [{ gte: key }, { gt: key }, { lt: key, reverse: true }, { lte: key, reverse: true }];
    expectSame(
      'keys',
      bounded.map((bounds) => collection.keys(bounds).next().value),
      [below, through, below - 1, through - 1].map((index) => stored[index]),
    );
    // The second end of a range is sought from the first, which may lie in the same run, in another, or beyond it.
    for (const other of [0, below - 3, below, through + 2].flatMap((index) =>
      stored.slice(index, index + 1),
    )) {
      // As a bound, undefined is an open end.
      if (other === undefined) continue;
      const [before, upTo] = [collection.bisectLeft(other), collection.bisectRight(other)];
      const ranges = [
        [{ gte: other, lt: key }, before, below],
        [{ gt: other, lte: key }, upTo, through],
        [{ gte: key, lte: other }, below, upTo],
      ];
      for (const [bounds, start, end] of ranges) {
        const view = collection.within(bounds);
        const ends = [view.keys().next().value, collection.keys({ ...bounds, reverse: true }).next().value];
        const expected =
          start < end ? [stored[start], stored[end - 1], end - start] : [undefined, undefined, 0];
        expectSame('a range', [...ends, view.size], expected);
      }
    }
    expectSame('rangeFrom', collection.rangeFrom(key).size, stored.length - below);

    // Each write goes to a clone, which shares every run, and then to one that owns the run.
    const write = (name, act, index, lost, gained) => {
      for (const ownsRun of [false, true]) {
        const copy = collection.clone();
        const held = Math.min(index + lost, stored.length - 1);
        if (ownsRun && isMap) copy.cursorAt(held).setValue('v');
        else if (ownsRun) copy.cursorAt(held).replace(stored[held]);
        const cursor = copy.cursorAt(held);
        const expected = stored.toSpliced(index, lost, ...gained);
        const result = act(copy);
        const keys = [...result.keys()];
        if (keys.length !== expected.length || keys.some((each, i) => !Object.is(each, expected[i])))
          expectSame(name, keys, expected);
        const isHeldGone = held >= index && held < index + lost;
        if (result === copy && !isHeldGone)
          expectSame(
            `the cursor after ${name}`,
            cursor.index,
            held < index ? held : held - lost + gained.length,
          );
      }
    };
    const inPlace = (act) => (copy) => (act(copy), copy);
    const added = isMulti || !isStored ? [through, 0, [key]] : [below, 1, [isMap ? stored[below] : key]];
    write('add', (copy) => flavour.add(copy, key), ...added);
    write('with', (copy) => copy.with(key, 'v'), ...added);
    write(
      'addCursor',
      inPlace((copy) => copy[`${flavour.adder}Cursor`](key, 'v')),
      ...added,
    );
    if (flavour.name === 'map')
      write(
        'update',
        inPlace((copy) => copy.update(key, () => 'v')),
        ...added,
      );

    const identical = stored.lastIndexOf(key);
    const one = [identical >= below && isStored ? identical : through - +isStored, +isStored, []];
    const deleted = flavour.name === 'multiset' ? one : [below, through - below, []];
    write(
      'delete',
      inPlace((copy) => expectSame('delete', copy.delete(key), isStored)),
      ...deleted,
    );
    write('without', (copy) => copy.without(key), ...deleted);
    write(
      'deleteMany',
      inPlace((copy) => copy.deleteMany([key])),
      ...deleted,
    );
  }
  deepStrictEqual([...collection.keys()], stored);
}

/**
 * Builds a collection in one way and sweeps it. `key(rank)` gives keys that a guess fits, and `odd(rank)` one near it
 * in the comparer's order that the guess does not.
 */
export function sweepBuilt(flavour, way, { comparer, key, odd = key }, size, capacity) {
  const make = (keys) => flavour.of(keys, comparer, capacity);
  const compare = make([]).comparer;
  const ranks = Array.from({ length: size }, (_, i) => 2 * i);
  const lateRanks = ranks.filter((rank) => rank % 14 === 6);
  const early = ranks.filter((rank) => !lateRanks.includes(rank)).map((rank) => key(rank));
  const [late, standIns] = [odd, key].map((keyOf) => lateRanks.map((rank) => keyOf(rank)));
  const collection = WAYS[way]({ flavour, make, early, late, standIns, capacity, comparer, compare });
  const stored = [...early, ...late].sort(compare);
  const missing = [-1, ...ranks.map((rank) => rank + 1)].map((rank) => (rank % 3 ? key : odd)(rank));
  sweep(flavour, collection, stored, [...stored, ...standIns, ...missing]);
}
