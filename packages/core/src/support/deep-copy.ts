// The default of `cloneContents`. It walks through the objects that hold others, to find the collections and Temporal
// values that `structuredClone` would spoil or refuse, and leaves the rest to that.
import { describe, isDate, tagOf } from './describe.js';
import { newError } from './errors.js';

declare function structuredClone(value: object): object;

/**
 * The key of the method by which a collection or view copies itself, given a function that copies an item. The symbol
 * is registered, so that the ESM and CommonJS builds can copy each other's collections.
 */
export const COPY_DEEPLY = Symbol.for('ordered-collections.copyDeeply');

export type Copy = (value: unknown) => unknown;

export interface Copyable {
  [COPY_DEEPLY](copy: Copy): unknown;
}

/** Primitives and Temporal values cannot change, so they need no copy. */
function isImmutable(value: unknown): boolean {
  return Object(value) !== value || tagOf(value).startsWith('Temporal.');
}

function isCopyable(value: unknown): value is Copyable {
  return typeof (value as Partial<Copyable>)[COPY_DEEPLY] === 'function';
}

/** Makes a function that copies an item, through its own `clone()` if it has one. */
export function deepCopier(): Copy {
  // The copy of each collection that has been met, or null while it is being made.
  const collections = new Map<Copyable, unknown>();

  const copyCollection = (collection: Copyable): unknown => {
    if (collections.get(collection)) return collections.get(collection);
    // A collection cannot be made before its items, so an item that leads back to it gets one with the same items.
    const copy: Copy = collections.has(collection) ? (item) => item : copyItem;
    collections.set(collection, null);
    collections.set(collection, collection[COPY_DEEPLY](copy));
    return collections.get(collection);
  };

  const copyItem: Copy = (item) => {
    if (isImmutable(item)) return item;
    const { clone } = item as { clone?: unknown };
    if (typeof clone === 'function') return clone.call(item);
    // An object that is reached twice is copied once.
    const copies = new Map<unknown, object>();
    // Each copy starts empty and is filled later, so that cycles close and a long chain needs no deep recursion.
    const unfilled: object[] = [];
    const copy: Copy = (value) => {
      if (isImmutable(value)) return value;
      if (isCopyable(value)) return copyCollection(value);
      if (!copies.has(value)) {
        const empty = blankFor(value as object);
        if (empty !== null) unfilled.push(value as object);
        copies.set(value, empty ?? copyWhole(value as object));
      }
      return copies.get(value);
    };
    const result = copy(item);
    for (const original of unfilled) fillFrom(copies.get(original)!, original, copy);
    return result;
  };

  return copyItem;
}

/** An empty array, Map, Set or object for one of those. It is null for anything else. */
function blankFor(value: object): object | null {
  const tag = tagOf(value);
  if (Array.isArray(value)) return new Array<unknown>(value.length);
  if (value instanceof Map || tag === 'Map') return new Map();
  if (value instanceof Set || tag === 'Set') return new Set();
  // Some of a host's classes have no tag, and keep all their state out of sight. So does a proxy of a built-in object.
  const mayHideState =
    Object.keys(value).length === 0 || [Date, Error, RegExp].some((Class) => value instanceof Class);
  return tag === 'Object' && (value.constructor === Object || !mayHideState) ? {} : null;
}

function fillFrom(made: object, original: object, copy: Copy): void {
  if (made instanceof Map)
    return made.forEach.call(original, (value, key) => made.set(copy(key), copy(value)));
  if (made instanceof Set) return made.forEach.call(original, (element) => made.add(copy(element)));
  for (const [key, field] of Object.entries(original)) {
    const value = copy(field);
    // Assigning to an inherited name could call a setter, as `__proto__` does, or fail on a frozen prototype.
    if (key in made)
      Object.defineProperty(made, key, { value, enumerable: true, writable: true, configurable: true });
    else (made as Record<string, unknown>)[key] = value;
  }
}

function copyWhole(value: object): object {
  if (isDate(value)) return new Date(Date.prototype.getTime.call(value));
  // All typed arrays share this `slice`. It takes only a Buffer's own bytes, where the Buffer's own would copy none.
  if (ArrayBuffer.isView(value) && 'length' in value) return Uint8Array.prototype.slice.call(value);
  const made = structuredClone(value);
  // Node 20 gives an empty object for some classes of its own, such as URL, which the standard says to refuse.
  if (tagOf(made) !== 'Object' || tagOf(value) === 'Object' || Object.keys(made).length > 0) return made;
  throw newError(
    TypeError,
    `${describe(value)} could not be cloned. Pass cloneContents a function that copies an item.`,
  );
}
