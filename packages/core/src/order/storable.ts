// JSON writes an infinity as null, which would load as another key.
import { describe } from '../support/describe.js';
import { newError } from '../support/errors.js';
import type { Order } from './order.js';

/** Throws if a key would come back from JSON at another place in an order. The order's tree must be locked. */
export function assertStorable(order: Order, key: unknown): void {
  const stored = withNulls(key, []);
  try {
    if (Object.is(stored, key) || order.compare(key, stored) === 0) return;
  } catch {
    // The order has no place for what would come back.
  }
  throw newError(
    RangeError,
    `JSON cannot say ${describe(key)}: it writes an infinity as null, which would load at another place. ` +
      'Use finite numbers, or store toArray() with a replacer.',
  );
}

/** A value with null for each number in it that is not finite, or itself if it has none. */
function withNulls(value: unknown, parents: unknown[]): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  const isData = Array.isArray(value) || (value as object | null | undefined)?.constructor === Object;
  if (!isData || parents.includes(value)) return value;
  const fields = value as Record<string, unknown>;
  let copy: typeof fields | undefined;
  parents.push(value);
  for (const name of Object.keys(fields)) {
    const stored = withNulls(fields[name], parents);
    if (!Object.is(stored, fields[name]))
      (copy ??= Object.assign(Array.isArray(value) ? [] : {}, fields))[name] = stored;
  }
  parents.pop();
  return copy ?? value;
}
