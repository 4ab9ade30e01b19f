// The default of `cloneContents`. It copies what `structuredClone` would, and in the same way, but keeps the
// collections and Temporal values that it meets. It needs `structuredClone` itself only for rare kinds of object.
import { describe } from './describe.js';
import { newError } from './stack.js';

// Not part of ECMAScript, so some engines lack it.
declare const structuredClone: ((value: unknown) => unknown) | undefined;

/**
 * The key of the method by which a collection or view copies itself, given a function that copies an item. The symbol
 * is registered, so that the ESM and CommonJS builds can copy each other's collections.
 */
export const COPY_DEEPLY = Symbol.for('ordered-collections.copyDeeply');

export type Copy = (item: unknown) => unknown;

export interface Copyable {
  [COPY_DEEPLY](copy: Copy): unknown;
}

type Fields = Record<string, unknown>;

// `structuredClone` copies or refuses these whole, and does not look at any fields that were put on them.
const OPAQUE_TAGS =
  'Boolean Number String BigInt Symbol ArrayBuffer SharedArrayBuffer Promise WeakMap WeakSet WeakRef'.split(
    ' ',
  );

const ERROR_TYPES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

/** What kind of object this is. Unlike `instanceof`, it holds for one from another realm, as under Jest. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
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
    // A collection cannot be made before its items, so an item that leads back to it gets one with the same items.
    if (collections.get(collection) === null)
      collections.set(
        collection,
        collection[COPY_DEEPLY]((item) => item),
      );
    if (!collections.has(collection)) {
      collections.set(collection, null);
      collections.set(collection, collection[COPY_DEEPLY](copyItem));
    }
    return collections.get(collection);
  };

  const copyItem: Copy = (item) => {
    if (isImmutable(item)) return item;
    const { clone } = item as { clone?: unknown };
    return typeof clone === 'function' ? clone.call(item) : copyData(item, copyCollection);
  };

  return copyItem;
}

/** Copies all that can be reached from one item. An object that is reached twice is copied once. */
function copyData(item: unknown, copyCollection: (collection: Copyable) => unknown): unknown {
  const copies = new Map<unknown, unknown>();
  // Each copy starts empty and is filled later, so that cycles close and a long chain needs no deep recursion.
  const fillings: (() => void)[] = [];
  const copy: Copy = (value) => {
    if (isImmutable(value)) return value;
    if (isCopyable(value)) return copyCollection(value);
    if (!copies.has(value))
      copies.set(
        value,
        startCopy(value as object, copy, (fill) => fillings.push(fill)),
      );
    return copies.get(value);
  };
  const result = copy(item);
  for (const fill of fillings) fill();
  return result;
}

/** A copy of one object. If it holds others, it is still empty, and `later` gets the function that fills it. */
function startCopy(value: object, copy: Copy, later: (fill: () => void) => void): unknown {
  const tag = tagOf(value);
  if (tag === 'Map' || value instanceof Map) {
    const map = new Map<unknown, unknown>();
    later(() => Map.prototype.forEach.call(value, (field, key) => map.set(copy(key), copy(field))));
    return map;
  }
  if (tag === 'Set' || value instanceof Set) {
    const set = new Set<unknown>();
    later(() => Set.prototype.forEach.call(value, (element) => set.add(copy(element))));
    return set;
  }
  if (tag === 'Error' || (value instanceof Error && tag !== 'DOMException')) {
    const error = copyOfError(value as Error);
    if (Object.hasOwn(value, 'cause'))
      later(() => define(error, 'cause', copy((value as Error).cause), false));
    return error;
  }
  if (tag === 'Date' || value instanceof Date) return new Date(Date.prototype.getTime.call(value));
  if (tag === 'RegExp') return new RegExp(value as RegExp);
  if (tag === 'ArrayBuffer' && isFixed(value)) return (value as ArrayBuffer).slice(0);
  if (ArrayBuffer.isView(value) && isFixed(value.buffer)) return copyOfView(value, tag, copy(value.buffer));
  if (isOpaque(value, tag)) return copyOfOpaque(value);
  const made = Array.isArray(value) ? new Array<unknown>(value.length) : {};
  later(() => {
    for (const key of Object.keys(value)) {
      const field = copy((value as Fields)[key]);
      // Assigning to an inherited name could call a setter, as `__proto__` does, or fail on a frozen prototype.
      if (key in made) define(made, key, field, true);
      else (made as Fields)[key] = field;
    }
  });
  return made;
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** As in `structuredClone`, an error keeps its standard type, its message and its stack. */
function copyOfError({ name, message, stack }: Error): Error {
  const error = new (ERROR_TYPES.find((Type) => Type.name === name) ?? Error)(message || undefined);
  error.stack = stack;
  return error;
}

function isFixed(buffer: object): boolean {
  return !(buffer as { resizable?: boolean }).resizable;
}

/** A typed array or `DataView` like another, over a copy of its buffer that other views may share. */
function copyOfView(view: ArrayBufferView, tag: string, buffer: unknown): unknown {
  const View = Reflect.get(globalThis, tag) as new (...args: unknown[]) => unknown;
  return new View(buffer, view.byteOffset, (view as Uint8Array).length ?? view.byteLength);
}

/** Whether an object keeps its state elsewhere than in fields, as a Blob does. Any other is copied field by field. */
function isOpaque(value: object, tag: string): boolean {
  if (typeof value === 'function' || ArrayBuffer.isView(value) || OPAQUE_TAGS.includes(tag)) return true;
  return tag !== 'Object' && !Array.isArray(value) && Object.keys(value).length === 0;
}

function copyOfOpaque(value: object): unknown {
  const made = typeof structuredClone === 'function' ? structuredClone(value) : {};
  // Some hosts give an empty object for what they cannot copy, as Node does for a URL.
  if (tagOf(made) !== 'Object') return made;
  throw newError(
    TypeError,
    `${describe(value)} could not be cloned. Pass cloneContents a function that copies an item, or give the item a clone().`,
  );
}

/**
 * A list or queue of some items, in the class of `original` if that can be done. A subclass's constructor may take
 * other arguments than the items, and then the result is of the class `Base`.
 */
export function rebuilt(
  original: object,
  Base: new (items: unknown[]) => Iterable<unknown>,
  items: unknown[],
): unknown {
  if (original.constructor === Base) return new Base(items);
  try {
    const made = new (original.constructor as typeof Base)([...items]);
    const held = [...made];
    if (held.length === items.length && held.every((item, i) => Object.is(item, items[i]))) return made;
  } catch {
    // The constructor did not take the items, so the base class must hold them.
  }
  return new Base(items);
}
