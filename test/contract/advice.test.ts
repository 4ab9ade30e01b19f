import { expect, it } from 'vitest';
import * as library from '../../src/index.js';

const CLASSES = Object.values(library).filter((each) => each.prototype?.toJSON);

it.each(CLASSES)('advises only members that a $name has, after a change during iteration', (Class) => {
  const loops = [(c) => Array.from(c, () => c.clear()), (c) => c.forEach(() => c.clear())];
  for (const loop of loops.slice(0, Class.prototype.forEach ? 2 : 1)) {
    const collection = new Class([[1, 2, 3]]);
    let message = '';
    try {
      loop(collection);
    } catch (error) {
      ({ message } = error);
    }
    const advised = message.match(/deleteWhere|\w+(?=\(\))/g);
    expect(advised.length).toBeGreaterThan(1);
    expect(advised.filter((name) => !(name in collection))).toEqual([]);
  }
});
