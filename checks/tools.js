// The built collections among the real tools of users: equality testers, a state store and classes of keys.
import { Temporal } from '@js-temporal/polyfill';
import { configureStore } from '@reduxjs/toolkit';
import * as chai from 'chai';
import chai4 from 'chai-4';
import * as chai5 from 'chai-5';
import Decimal from 'decimal.js';
import { expect as jest } from 'expect';
import fastDeepEqual from 'fast-deep-equal';
import { DateTime } from 'luxon';
import * as mobx from 'mobx';
import assert from 'node:assert';
import { format, inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import * as library from '../dist/index.js';
import { checkTemporalKeys } from './fixtures/temporal-keys.js';
import { fixture, ROOT, run } from './support.js';

const { OrderedSet, OrderedMap } = library;

const passes = (check) => (a, b) => {
  try {
    check(a, b);
    return true;
  } catch {
    return false;
  }
};
// These must find equal contents equal. vitest has its turn in the contract suite.
const EXACT = {
  toEqual: passes((a, b) => jest(a).toEqual(b)),
  toStrictEqual: passes((a, b) => jest(a).toStrictEqual(b)),
  chai: passes((a, b) => chai.expect(a).to.deep.equal(b)),
  deepEqual: passes(assert.deepEqual),
  deepStrictEqual: passes(assert.deepStrictEqual),
  mobx: (a, b) => (mobx.compareStructural ?? mobx.comparer.structural)(a, b),
};
const TESTERS = { ...EXACT, fastDeepEqual };

const range = (count) => Array.from({ length: count }, (_, i) => i);

const removeFirst = (collection) =>
  collection.removeAt ? collection.removeAt(0) : collection.delete(...collection.first());

function checkEquality(Class) {
  const isMap = Class.name.endsWith('Map');
  const itemOf = (n, note = 'same') => {
    if (Class.name.startsWith('Range'))
      return isMap ? [9 * n, 9 * n + 1, [note]] : [9 * n, 9 * n + note.length];
    return isMap ? [n, [n, [note]]] : [n, [note]];
  };
  const build = (numbers) => new Class(numbers.map((n) => itemOf(n)));
  const all = range(700);
  const edited = build([-1, ...all]);
  removeFirst(edited);
  const same = [[build(all), edited]];
  const different = [
    [build([1]), build([2])],
    [build([]), build([1])],
    [build(all), build(all.slice(1))],
    [build([1]), new Class([itemOf(1, 'other')])],
  ];
  if (edited.reversed) {
    same.push([edited.reversed(), build(all).reversed()]);
    different.push([edited, edited.reversed()], [build([1]).reversed(), build([2]).reversed()]);
  }
  // Only a collection that is sorted by key or value gives a full collection for its reverse.
  if (edited.reversed?.().reversed) same.push([edited.reversed().reversed(), build(all)]);
  if (edited.asList) {
    same.push([edited.asList(), build(all).asList()]);
    different.push([build([1]).asList(), build([2]).asList()]);
  }
  for (const [name, isEqual] of Object.entries(TESTERS)) {
    for (const [a, b] of different)
      assert(!isEqual(a, b), `${name} finds two different ${Class.name}s equal.`);
    if (name in EXACT)
      for (const [a, b] of same) assert(isEqual(a, b), `${name} finds two equal ${Class.name}s different.`);
  }
  return edited;
}

function checkRedux(collection) {
  const store = configureStore({
    reducer: (state = { collection }) => state,
    middleware: (defaults) => defaults({ serializableCheck: false, immutableCheck: { warnAfter: Infinity } }),
  });
  store.dispatch({ type: 'nothing' });
  store.dispatch({ type: 'nothing' });
  removeFirst(collection);
  assert.throws(() => store.dispatch({ type: 'nothing' }), /mutation was detected/);
}

/** These tools print a value even when the assertion passes, each through Node's hook in its own way. */
function checkPrinting(collection) {
  const iterator = collection[Symbol.iterator]();
  for (const value of [collection, iterator, collection.asList?.(), collection.cursorAt?.()].filter(
    Boolean,
  )) {
    for (const { expect } of [chai4, chai5, chai]) {
      expect([value]).to.include(value);
      assert.throws(() => expect([]).to.include(value), { name: 'AssertionError' });
    }
    for (const text of [format('%o', value), inspect(value, { showProxy: true })])
      assert.match(text, /\b0\b/);
  }
}

for (const Class of Object.values(library).filter((each) => each.prototype?.toJSON)) {
  const collection = checkEquality(Class);
  checkPrinting(collection);
  checkRedux(collection);
}
for (const [name, isEqual] of Object.entries(TESTERS)) {
  const [one, same, other] = [[1], [1], [2]].map((keys) =>
    library.unionOf(new OrderedSet(keys), new OrderedSet([0])),
  );
  assert(!isEqual(one, other), `${name} finds two different lazy sets equal.`);
  if (name in EXACT) assert(isEqual(one, same), `${name} finds two equal lazy sets different.`);
}
checkPrinting(library.unionOf(new OrderedSet([0])));
// Its matchers and Jest's cannot share a process.
run(ROOT, process.execPath, fixture('vitest-3.js'));
assert(!fastDeepEqual(new OrderedMap([[1, { a: 1 }]]), new OrderedMap([[1, { a: 2 }]])));

const instants = [2, 1].map((time) => Temporal.Instant.fromEpochMilliseconds(time));
assert.equal(new OrderedSet(instants, Temporal.Instant).first(), instants[1]);
const day = Temporal.PlainDate.from('2026-03-01');
const byClass = new OrderedSet([day], Temporal.PlainDate);
assert.equal(byClass.union(new OrderedSet([day.add({ days: 1 })], Temporal.PlainDate.compare)).size, 2);
assert.equal(byClass.cloneContents().first(), day);
assert.equal(new OrderedMap([[1, { days: [day] }]]).cloneContents().get(1).days[0], day);
checkTemporalKeys(library, Temporal);
// The comparer that an error advises must sort the values that it was advised for.
for (const values of [
  ['02-29', '11-01'].map((text) => Temporal.PlainMonthDay.from(text)),
  ['PT1H', 'P1W', 'P1M'].map((text) => Temporal.Duration.from(text)),
]) {
  const followsAdvice = ({ message }) => {
    const comparer = runInNewContext(/such as (.*)\.$/.exec(message)[1], { ...library });
    return new OrderedSet(values.toReversed(), comparer).toArray().every((value, i) => value === values[i]);
  };
  assert.throws(() => new OrderedSet(values), followsAdvice);
}
assert.throws(() => new OrderedSet([new Decimal(1)]), /Decimal .*a\.comparedTo\(b\)/);
assert.throws(
  () => new OrderedSet([DateTime.fromMillis(0)]),
  /DateTime .*compareBy\(\(x\) => x\.valueOf\(\)\)/,
);
