import { relativeIndex } from '../arguments.js';
import { exposeContents } from './contents.js';
import { itemOrUndefined, placeForAt, sliceIn } from './positions.js';
import { countOf, SCOPE, type Scope } from './scope.js';
import { indexIn } from './searching.js';
import type { ReadonlyList } from './types.js';

function toIndex(property: string | symbol): number {
  return typeof property === 'string' && /^(0|[1-9]\d*)$/.test(property) ? +property : -1;
}

function refuse(): never {
  throw new TypeError('This list is read-only. Change its collection, or copy it with slice().');
}

/** A live list over a scope. Only a proxy can answer `list[i]` for every i. */
export function listOver(scope: Scope, items: Iterable<unknown>): ReadonlyList<unknown> {
  const list: ReadonlyList<unknown> = {
    get length() {
      return countOf(scope);
    },
    at: (index) => itemOrUndefined(scope, placeForAt(scope, index)),
    indexOf(key, fromIndex = 0) {
      fromIndex = Math.trunc(fromIndex);
      const first = indexIn(scope, key, 'first');
      const from = relativeIndex(fromIndex, countOf(scope));
      return first < 0 || from <= first ? first : from <= indexIn(scope, key, 'last') ? from : -1;
    },
    includes: (key, fromIndex) => list.indexOf(key, fromIndex) >= 0,
    slice: (start, end) => sliceIn(scope, start, end),
    [Symbol.iterator]: () => items[Symbol.iterator](),
  };
  // The members are inherited, so that they do not count as contents in a test for equality.
  const target = Object.assign(Object.create(list) as typeof list, { [SCOPE]: scope });
  exposeContents(target);
  return new Proxy(target, {
    get: (target, key) => (toIndex(key) < 0 ? (Reflect.get(target, key) as unknown) : list.at(toIndex(key))),
    has: (target, key) => (toIndex(key) < 0 ? key in target : toIndex(key) < list.length),
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
  });
}
