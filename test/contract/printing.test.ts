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
