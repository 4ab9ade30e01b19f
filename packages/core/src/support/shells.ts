// What one object becomes in a deep copy. A tag or a prototype can be faked, and a host has kinds of its own. So only
// a few kinds are recognised here, by checks that cannot be fooled, and `structuredClone` is asked about the rest.
import { describe, tagOf } from './describe.js';
import { newError } from './errors.js';

// Not part of ECMAScript, so some engines lack it.
declare const structuredClone: ((value: object) => object) | undefined;

export type Copy = (value: unknown) => unknown;
type Fields = Record<string, unknown>;

/** The copy of one object. If that holds others, the copy lacks them until `fill` is called. */
export interface Shell {
  readonly made: object;
  readonly fill?: () => void;
}

const ERROR_TYPES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];

// The tags of the language's own objects that have state outside their fields, which only a host could copy.
const OPAQUE_TAGS =
  'Boolean Number String BigInt Symbol ArrayBuffer SharedArrayBuffer Promise WeakMap WeakSet WeakRef'.split(
    ' ',
  );

/** Makes a function that gives an object's shell. Its `copy` copies what the object holds. */
export function shellMaker(): (value: object, copy: Copy) => Shell {
  // The prototypes whose instances are only their fields, each with their tag. The host is asked once about a class,
  // because it copies all that the instance holds.
  const ordinary = new Map<unknown, string>();
  const copiedCauses = new Map<unknown, object>();

  return (value, copy) => {
    if (Array.isArray(value) || isPlain(value)) return ofFields(value, copy);
    const known = ofKnownKind(value, copy);
    if (known) return known;
    const prototype: unknown = Object.getPrototypeOf(value);
    if (ordinary.get(prototype) !== tagOf(value) || mayHideState(value)) {
      const made = copiedCauses.get(value) ?? (mayBeSpecial(value) ? byHost(value) : undefined);
      if (made) return tagOf(made) === 'Error' ? ofError(value, made, copy, copiedCauses) : { made };
      ordinary.set(prototype, tagOf(value));
    }
    return ofFields(value, copy);
  };
}

/** Whether it is an object literal of any realm, or has no prototype. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (prototype === null || Object.getPrototypeOf(prototype) === null) && tagOf(value) === 'Object';
}

/** Whether an object is truly of a built-in class, which is so if a getter or method of the class accepts it. */
function isReally(value: object, Class: { name: string; prototype: object }, member: string): boolean {
  if (tagOf(value) !== Class.name && !Object.prototype.isPrototypeOf.call(Class.prototype, value))
    return false;
  try {
    const found: unknown = Reflect.get(Class.prototype, member, value);
    if (typeof found === 'function') found.call(value);
    return true;
  } catch {
    return false;
  }
}

function ofKnownKind(value: object, copy: Copy): Shell | undefined {
  if (isReally(value, Map, 'size')) {
    const made = new Map<unknown, unknown>();
    const add = (field: unknown, key: unknown): unknown => made.set(copy(key), copy(field));
    return { made, fill: () => Map.prototype.forEach.call(value, add) };
  }
  if (isReally(value, Set, 'size')) {
    const made = new Set<unknown>();
    return { made, fill: () => Set.prototype.forEach.call(value, (element) => made.add(copy(element))) };
  }
  if (isReally(value, Date, 'getTime')) return { made: new Date(Date.prototype.getTime.call(value)) };
  return ArrayBuffer.isView(value) && isFixed(value.buffer) ? { made: copyOfView(value, copy) } : undefined;
}

function ofFields(value: object, copy: Copy): Shell {
  const made = Array.isArray(value) ? new Array<unknown>(value.length) : {};
  const fill = (): void => {
    for (const key of Object.keys(value)) {
      const field = copy((value as Fields)[key]);
      // Assigning to an inherited name could call a setter, as `__proto__` does, or fail on a frozen prototype.
      if (key in made) define(made, key, field, true);
      else (made as Fields)[key] = field;
    }
  };
  return { made, fill };
}

/**
 * An error's cause is copied again, because it may hold a collection, or an object that the item shares. If that is an
 * error too, the host's copy is passed on in `copiedCauses`, so that a chain of errors goes to the host only once.
 */
function ofError(error: object, made: Partial<Error>, copy: Copy, copiedCauses: Map<unknown, object>): Shell {
  const cause = Object.getOwnPropertyDescriptor(error, 'cause');
  if (!cause || !('value' in cause)) return { made };
  const fill = (): void => {
    if (tagOf(made.cause) === 'Error') copiedCauses.set(cause.value, made.cause as object);
    define(made, 'cause', copy(cause.value), false);
    copiedCauses.delete(cause.value);
  };
  return { made, fill };
}

function define(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function isFixed(buffer: object): boolean {
  return !(buffer as { resizable?: boolean }).resizable;
}

function copyOfView(view: ArrayBufferView, copy: Copy): object {
  const { buffer, byteOffset, byteLength } = view;
  // Node cuts each Buffer of under half its `poolSize` from a shared pool, whose other bytes are not the item's.
  const { poolSize } = view.constructor as { poolSize?: number };
  if (buffer.byteLength === poolSize && byteLength < poolSize / 2)
    return new Uint8Array(buffer, byteOffset, byteLength).slice();
  // The getter that all typed arrays inherit gives the true class, whatever a subclass calls itself.
  const name: string = Reflect.get(Int8Array.prototype, Symbol.toStringTag, view) ?? 'DataView';
  const View = Reflect.get(globalThis, name) as Uint8ArrayConstructor;
  return new View(copy(buffer) as ArrayBuffer, byteOffset, byteLength / (View.BYTES_PER_ELEMENT ?? 1));
}

/** False for an ordinary class's instance with some fields. A host's classes have tags or, in Node, members under symbols of its own. */
function mayBeSpecial(value: object): boolean {
  for (let each: unknown = value; each !== null; each = Object.getPrototypeOf(each))
    if (Object.getOwnPropertySymbols(each).some((symbol) => symbol !== Symbol.iterator)) return true;
  return tagOf(value) !== 'Object' || mayHideState(value) || Object.keys(value).length === 0;
}

/** Whether an object seems to have state outside its fields. A proxy of such an object has no tag to show that. */
function mayHideState(value: object): boolean {
  if (value instanceof Error)
    return (
      Object.getOwnPropertyDescriptor(value, 'message')?.enumerable === false ||
      Object.keys(value).length === 0
    );
  return [Date, RegExp, Number, String, Boolean].some((Class) => value instanceof Class);
}

/** The host's copy of an object, or undefined if the object is only its fields. */
function byHost(value: object): object | undefined {
  if (typeof structuredClone !== 'function') return withoutHost(value);
  let made: object;
  try {
    made = structuredClone(value);
  } catch (error) {
    // The host also refuses an object for what it holds, such as a Temporal value, and a proxy, as state stores make.
    // Any other refusal stands.
    const mayBeItsParts = (tagOf(value) === 'Object' && !mayHideState(value)) || isError(value);
    if (!mayBeItsParts && !refusesFields(value)) throw error;
    return withoutHost(value);
  }
  if (!isPlain(made)) return made;
  // Node 20 gives an empty object for some classes of its own, such as URL, which the standard says to refuse.
  const isHostClass =
    value.constructor === Reflect.get(globalThis, tagOf(value)) && tagOf(value) !== 'Object';
  return isHostClass && Object.keys(made).length === 0 ? refuseToCopy(value) : undefined;
}

function refusesFields(value: object): boolean {
  try {
    structuredClone!({ ...value });
    return false;
  } catch {
    return true;
  }
}

/** An error of any realm has the tag, unless its class has a tag of its own. */
function isError(value: object): value is Error {
  if (!(Symbol.toStringTag in value)) return tagOf(value) === 'Error';
  return value instanceof Error && tagOf(value) !== 'DOMException';
}

/** As `byHost`, by what the language alone can tell. */
function withoutHost(value: object): object | undefined {
  if (isError(value)) {
    const error = new (ERROR_TYPES.find(({ name }) => name === value.name) ?? Error)(
      value.message || undefined,
    );
    error.stack = value.stack;
    return error;
  }
  if (isReally(value, RegExp, 'source')) return new RegExp(value as RegExp);
  if (isReally(value, ArrayBuffer, 'byteLength') && isFixed(value)) return (value as ArrayBuffer).slice(0);
  const tag = tagOf(value);
  const isOpaque = typeof value === 'function' || ArrayBuffer.isView(value) || OPAQUE_TAGS.includes(tag);
  return isOpaque || ((tag !== 'Object' || mayHideState(value)) && Object.keys(value).length === 0)
    ? refuseToCopy(value)
    : undefined;
}

export function refuseToCopy(value: object): never {
  const reason = typeof structuredClone === 'function' ? '' : ' This engine has no structuredClone.';
  throw newError(
    TypeError,
    `${describe(value)} could not be cloned. Pass cloneContents a function that copies an item, or give the item a clone().${reason}`,
  );
}
