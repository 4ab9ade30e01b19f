import { ConcurrentModificationError } from './errors.js';

/** Gives an iterator class the engine's iterator prototype, and with it any iterator helpers. */
export abstract class BuiltinIterator {}

Object.setPrototypeOf(
  BuiltinIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object,
);

export function changedWhileIterating(
  waysOut: string = 'Use deleteWhere, or iterate over clone().',
): ConcurrentModificationError {
  return new ConcurrentModificationError(`An item was added or deleted during iteration. ${waysOut}`);
}
