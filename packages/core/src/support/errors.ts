// A registered symbol, so that the ESM and CommonJS builds recognise each other's errors.
const BRAND = Symbol.for('ordered-collections.error');

/** Sets an error class up. Its `instanceof` goes by the brand, but that of a user's subclass is the ordinary test. */
function registerError(Class: { readonly prototype: object }, brand: string): void {
  const isInstance = function (this: unknown, value: Record<symbol, unknown> | null | undefined): boolean {
    return this === Class
      ? value?.[BRAND] === brand
      : Function.prototype[Symbol.hasInstance].call(this, value);
  };
  Object.defineProperty(Class, Symbol.hasInstance, { value: isInstance, writable: true, configurable: true });
  // An instance could not be given its name if the one that it inherits were read-only, as on a frozen Error.prototype.
  Object.defineProperties(Class.prototype, {
    [BRAND]: { value: brand },
    name: { value: 'Error', writable: true, configurable: true },
  });
}

/**
 * Thrown by an iterator's next step after an item was added or deleted, and by a change that a comparer or
 * callback makes to the collection that called it.
 */
export class ConcurrentModificationError extends Error {
  /** Always `'ConcurrentModificationError'`. */
  override name: string = 'ConcurrentModificationError';
}

registerError(ConcurrentModificationError, 'modification');

/** Thrown by set algebra between two ordered collections that have different comparers. */
export class ComparerMismatchError extends Error {
  /** Always `'ComparerMismatchError'`. */
  override name: string = 'ComparerMismatchError';
}

registerError(ComparerMismatchError, 'mismatch');

// The most frames of the library that may lie between a user's call and an error. The deepest are those of a sort.
const OWN_FRAMES = 64;

/**
 * Makes an error whose stack reaches the user's call. V8 and JavaScriptCore keep only `Error.stackTraceLimit` frames,
 * by default ten in V8, and a comparer is often called deeper in the library than that. So the limit is raised for as
 * long as it takes to make the error. Where `Error` is frozen, `Reflect.set` does nothing, and the stack is the usual.
 */
export function newError<E extends Error>(
  Type: new (message: string, options?: ErrorOptions) => E,
  message: string,
  options?: ErrorOptions,
): E {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // Other engines have no limit to raise, and a limit of 0 means that the application wants no stacks.
  if (typeof limit !== 'number' || limit <= 0) return new Type(message, options);
  Reflect.set(Error, 'stackTraceLimit', limit + OWN_FRAMES);
  try {
    return new Type(message, options);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}
