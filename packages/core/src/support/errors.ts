// A registered symbol, so that the ESM and CommonJS builds recognise each other's errors.
const BRAND = Symbol.for('ordered-collections.error');

/**
 * `instanceof` for the error class `branded`. It goes by the brand, unless the class that was `asked` is a user's
 * subclass, which gets the ordinary test.
 */
function isInstance(value: unknown, asked: unknown, branded: unknown, brand: string): boolean {
  return asked === branded
    ? (value as Record<symbol, unknown> | null | undefined)?.[BRAND] === brand
    : Function.prototype[Symbol.hasInstance].call(asked, value);
}

/**
 * Thrown by an iterator's next step after an item was added or deleted, and by a change that a comparer or
 * callback makes to the collection that called it.
 */
export class ConcurrentModificationError extends Error {
  /** Always `'ConcurrentModificationError'`. */
  override name: string = 'ConcurrentModificationError';

  /** @internal */
  get [BRAND](): string {
    return 'modification';
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, ConcurrentModificationError, 'modification');
  }
}

/** Thrown by set algebra between two ordered collections that have different comparers. */
export class ComparerMismatchError extends Error {
  /** Always `'ComparerMismatchError'`. */
  override name: string = 'ComparerMismatchError';

  /** @internal */
  get [BRAND](): string {
    return 'mismatch';
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, ComparerMismatchError, 'mismatch');
  }
}
