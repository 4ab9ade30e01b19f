import { isBytes, isPlainArray, timeOf } from './natural.js';

/** A copy of a Date, an array or a byte array, which can all be changed in place. Any other key is given back. */
export function copyKey(key: unknown): unknown {
  if (typeof key !== 'object' || key?.constructor === Object) return key;
  if (isPlainArray(key)) return key.map(copyKey);
  // Buffer's own slice does not copy.
  if (isBytes(key)) return Uint8Array.prototype.slice.call(key);
  const time = timeOf(key);
  return time === time ? new Date(time) : key;
}
