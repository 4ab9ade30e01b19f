// The default of `cloneContents`. A copy is what `structuredClone` gives, except that it keeps collections and Temporal
// values, and takes only a pooled Buffer's own bytes. To find those, this file walks through the objects that hold
// others. `shells.ts` says what each object becomes.
import { tagOf } from './describe.js';
import { type Copy, shellMaker } from './shells.js';

/**
 * The key of the method by which a collection or view copies itself, given a function that copies an item. The symbol
 * is registered, so that the ESM and CommonJS builds can copy each other's collections.
 */
export const COPY_DEEPLY = Symbol.for('ordered-collections.copyDeeply');

export type { Copy };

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
  const shellOf = shellMaker();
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
    const fillings: (() => void)[] = [];
    const copy: Copy = (value) => {
      if (isImmutable(value)) return value;
      if (isCopyable(value)) return copyCollection(value);
      if (!copies.has(value)) {
        const { made, fill } = shellOf(value as object, copy);
        copies.set(value, made);
        if (fill) fillings.push(fill);
      }
      return copies.get(value);
    };
    const result = copy(item);
    for (const fill of fillings) fill();
    return result;
  };

  return copyItem;
}
