import { format, inspect } from 'node:util';
import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { set } from '../support/collections.js';

const CLASSES = Object.values(library).filter((each) => each.prototype?.toJSON);
const filled = (Class) => new Class([Class.name.startsWith('Range') ? [71, 72, 73] : [71, 72]]);

it.each(CLASSES)('prints a $name for a tool that passes no inspector', (Class) => {
  const collection = filled(Class);
  const shown = [collection, collection[Symbol.iterator](), collection.asList?.(), collection.cursorAt?.()];
  for (const value of shown.filter(Boolean)) {
    expect(value[inspect.custom](2, {})).toMatch(/71.*72/);
    expect(value[inspect.custom](2, { inspect: () => 'shown' })).toContain('shown');
    expect(value[inspect.custom]()).toMatch(/71.*72/);
  }
});

it('prints a list for a tool that looks behind its proxy', () => {
  const list = set.of([71, 72]).asList();
  expect(format('%o', list)).toContain('ReadonlyList(2) { 71, 72 }');
  expect(inspect(list, { showProxy: true, customInspect: false, getters: true })).toMatch(/71,\s+72/);
});

it.each([-1, 0, 1, 2, 3, null, Infinity])(
  'shows as many items as a Set does with maxArrayLength %s',
  (most) => {
    const shown = (value) => inspect(value, { maxArrayLength: most }).replace(/^\w+/, '');
    expect(shown(set.of([1, 2, 3]))).toBe(shown(new Set([1, 2, 3])));
  },
);

it('shows the error of a read that fails, and never throws it', () => {
  const mixed = library.unionOf(set.of([1]), set.of(['a']));
  for (const value of [mixed, mixed.values()])
    expect(inspect(value)).toMatch(/<TypeError: Cannot order 1 and "a"/);

  let isBroken = false;
  const compare = (a, b) => {
    if (isBroken) throw 'broken';
    return a.n - b.n;
  };
  const whole = set.of([{ n: 1 }, { n: 2 }], compare);
  const view = whole.rangeFrom({ n: 1 });
  const values = [view, view.asList(), view.cursorAt(), library.unionOf(view)];
  whole.add({ n: 3 });
  isBroken = true;
  for (const value of values) expect(inspect(value)).toContain('{ <threw "broken"> }');
});

it.each([9, 40])('breaks the lines of %i items as a Set does, also in colour', (size) => {
  const digits = Array.from({ length: size }, (_, i) => i);
  for (const options of [{ colors: true }, { colors: true, breakLength: 20 }, { compact: false }]) {
    const shown = (value) => inspect({ value }, options).replace('OrderedSet', 'Set');
    expect(shown(set.of(digits))).toBe(shown(new Set(digits)));
  }
});
