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

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** These cannot change, so they need no copy. */
function isTemporal(value: unknown): boolean {
  return tagOf(value).startsWith('[object Temporal.');
}

/** As `structuredClone`, but a collection or a Temporal value becomes a plain object. */
function cloneData(item: unknown): unknown {
  try {
    return hidingContents(() => structuredClone(item));
  } catch {
    // It refuses the engine's own Temporal values. Any other cause makes it throw again.
    return hidingContents(() => structuredClone(withoutTemporals(item, new Map())));
  }
}

function withoutTemporals(value: unknown, seen: Map<unknown, unknown>): unknown {
  if (isTemporal(value)) return {};
  if (seen.has(value) || !/^.object (Map|Set|Array|Object)]/.test(tagOf(value)))
    return seen.get(value) ?? value;
  const made =
    value instanceof Map
      ? new Map()
      : value instanceof Set
        ? new Set()
        : Array.isArray(value)
          ? value.slice()
          : {};
  seen.set(value, made);
  const strip = (part: unknown): unknown => withoutTemporals(part, seen);
  if (made instanceof Map || made instanceof Set)
    refill(made, strip([...(value as Set<unknown>).entries()]) as unknown[][]);
  else for (const [key, part] of Object.entries(value as object)) (made as Fields)[key] = strip(part);
  return made;
}

function refill(made: Map<unknown, unknown> | Set<unknown>, entries: unknown[][]): void {
  made.clear();
  for (const [key, value] of entries) {
    if (made instanceof Map) made.set(key, value);
    else made.add(key);
  }
}

/** The default of `cloneContents`: an item's own `clone()`, or else `structuredClone` with nested collections kept. */
export function deepCopier(): (item: unknown) => unknown {
  const collections = new Map<object, unknown>();

  const copy = (item: unknown): unknown => {
    if (Object(item) !== item || isTemporal(item)) return item;
    if (typeof (item as Nested).clone === 'function') return (item as Nested).clone();
    return restore(item, cloneData(item), new Set());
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

  /** Puts back the collections and Temporal values that `structuredClone` has made into plain objects. */
  const restore = (original: unknown, made: unknown, seen: Set<unknown>): unknown => {
    if (Object(original) !== original || Object(made) !== made || ArrayBuffer.isView(made)) return made;
    if (isTemporal(original)) return original;
    if (Object.hasOwn(made as object, ITEMS) && 'clone' in (original as object))
      return copyCollection(original as Nested);
    if (seen.has(made)) return made;
    seen.add(made);
    if (made instanceof Map || made instanceof Set)
      refill(
        made,
        restore([...(original as Set<unknown>).entries()], [...made.entries()], seen) as unknown[][],
      );
    for (const key of Object.keys(made as object)) {
      const field = (made as Fields)[key];
      if (typeof field === 'object') (made as Fields)[key] = restore((original as Fields)[key], field, seen);
    }
    return made;
  };

  return copy;
}
