import { relativeIndex } from '../../support/arguments.js';
import { exposeContents } from '../../support/contents.js';
import { type Copy, type Copyable, COPY_DEEPLY } from '../../support/deep-copy.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from '../../support/format.js';
import { newError } from '../../support/errors.js';
import type { ReadonlyList } from '../types.js';
import { countOf, type Scope } from '../views/scope.js';
import { itemOrUndefined, placeForAt, sliceIn } from './positions.js';
import { indexIn } from './searching.js';

/** The index that a property's name stands for, or -1. As on arrays, '01' and '1.0' are no indexes. */
function toIndex(property: string | symbol): number {
  const index = typeof property === 'string' ? Number(property) : -1;
  return Number.isInteger(index) && index >= 0 && String(index) === property ? index : -1;
}

function refuse(): never {
  throw newError(TypeError, 'This list is read-only. Change its collection, or copy it with slice().');
}

// Node's inspector can look behind a proxy at its target, which has none of the list's members. This leads from there
// back to the list.
const listsByTarget = new WeakMap<object, ReadonlyList<unknown>>();

/** What tools see behind a list's proxy. It has none of the members, which would count in a test for equality. */
class List {
  [Symbol.iterator](): Iterator<unknown> {
    return listsByTarget.get(this)![Symbol.iterator]();
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const items = listsByTarget.get(this) ?? (this as unknown as ReadonlyList<unknown>);
    return inspectItems(
      this,
      { name: 'ReadonlyList', items, count: () => items.length },
      depth,
      options,
      inspect,
    );
  }
}

/** A live list over a scope. Only a proxy can answer `list[i]` for every i. */
export function listOver(
  scope: Scope,
  items: Iterable<unknown> & Copyable & { toJSON(): unknown[] },
): ReadonlyList<unknown> {
  const list: ReadonlyList<unknown> & Copyable = {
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
    toJSON: () => items.toJSON(),
    [Symbol.iterator]: () => items[Symbol.iterator](),
    [COPY_DEEPLY]: (copy: Copy) => (items[COPY_DEEPLY](copy) as { asList(): unknown }).asList(),
  };
  const target = new List() as unknown as typeof list;
  listsByTarget.set(target, list);
  exposeContents(target);
  return new Proxy(target, {
    get(target, key, proxy) {
      if (toIndex(key) >= 0) return list.at(toIndex(key));
      return Reflect.get(Object.hasOwn(list, key) ? list : target, key, proxy) as unknown;
    },
    has: (target, key) => (toIndex(key) < 0 ? key in list || key in target : toIndex(key) < list.length),
    set: refuse,
    defineProperty: refuse,
    deleteProperty: refuse,
  });
}
