import { hidingContents, ITEMS } from './contents.js';

// Not part of ECMAScript, but every host has it.
declare function structuredClone(value: unknown): unknown;

/** The key of the method by which a collection with no `cloneContents` copies itself and its values. */
export const COPY_DEEPLY = Symbol('copy deeply');

interface Nested extends Iterable<unknown> {
  constructor: new (items: unknown[]) => unknown;
  clone(): unknown;
  cloneContents?(copy: (item: unknown) => unknown): unknown;
  [COPY_DEEPLY]?: Nested['cloneContents'];
}

type Fields = Record<string, unknown>;

/** The default of `cloneContents`: an item's own `clone()`, or else `structuredClone` with nested collections kept. */
export function deepCopier(): (item: unknown) => unknown {
  const collections = new Map<object, unknown>();

  const copy = (item: unknown): unknown => {
    if (Object(item) !== item) return item;
    if (typeof (item as Nested).clone === 'function') return (item as Nested).clone();
    return restore(
      item,
      hidingContents(() => structuredClone(item)),
      new Set(),
    );
  };

  const copyCollection = (nested: Nested): unknown => {
    if (!collections.has(nested)) {
      // An item that leads back to its own collection gets a plain clone of it.
      collections.set(nested, nested.clone());
      collections.set(
        nested,
        (nested.cloneContents ?? nested[COPY_DEEPLY])?.call(nested, copy) ??
          new nested.constructor([...nested].map(copy)),
      );
    }
    return collections.get(nested);
  };

  /** Puts back the collections that `structuredClone` has made into plain objects. */
  const restore = (original: unknown, made: unknown, seen: Set<unknown>): unknown => {
    if (Object(original) !== original || Object(made) !== made || ArrayBuffer.isView(made)) return made;
    if (Object.hasOwn(made as object, ITEMS) && 'clone' in (original as object))
      return copyCollection(original as Nested);
    if (seen.has(made)) return made;
    seen.add(made);
    if (made instanceof Map || made instanceof Set) {
      const entries = restore(
        [...(original as Set<unknown>).entries()],
        [...made.entries()],
        seen,
      ) as unknown[][];
      made.clear();
      for (const [key, value] of entries) {
        if (made instanceof Map) made.set(key, value);
        else made.add(key);
      }
    }
    for (const key of Object.keys(made as object)) {
      const field = (made as Fields)[key];
      if (typeof field === 'object') (made as Fields)[key] = restore((original as Fields)[key], field, seen);
    }
    return made;
  };

  return copy;
}
