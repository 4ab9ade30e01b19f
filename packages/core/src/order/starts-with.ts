import { wrongArgument } from '../support/arguments.js';
import { newError } from '../support/stack.js';
import { isBytes, isPlainArray, naturalOrder } from './natural.js';
import type { Order } from './order.js';

/** A probe that matches the strings, arrays or byte arrays that start with `prefix`. */
export function prefixProbe({ compare, natural }: Order, prefix: unknown): (key: unknown) => number {
  if (!natural)
    throw newError(TypeError, 'A prefix needs the natural order or its reverse. Use rangeBy with a probe.');
  if (typeof prefix === 'string')
    return (key) => (typeof key === 'string' && key.startsWith(prefix) ? 0 : compare(key, prefix));
  const isSameKind = isBytes(prefix) ? isBytes : isPlainArray;
  if (!isSameKind(prefix)) throw wrongArgument('a string, an array or a Uint8Array as the prefix', prefix);
  const parts = [...prefix];
  return (key) =>
    isSameKind(key) &&
    key.length >= parts.length &&
    parts.every((part, i) => naturalOrder(key[i], part) === 0)
      ? 0
      : compare(key, prefix);
}
