// Bulk changes in which no user code can run, and so nothing can fail halfway. They need not be worked out aside first,
// and take what the user's own loop does.
import { toEntry } from '../../tree/bulk/load.js';
import { put, removeKey } from '../../tree/keyed/put.js';
import { whileLocked } from '../../tree/lock.js';
import { keyIn } from '../../tree/nodes/node.js';
import { MAX_SIZE } from '../../tree/tree.js';
import { type Scope, WHOLE } from '../views/scope.js';

// From about this many items on, sorting them first costs little, and pays if they are clustered.
const MOST_TO_PUT = 64;

/** Whether the items are in an ordinary array, and their order is the natural one. */
function isPlain({ tree, view }: Scope, items: unknown): items is unknown[] {
  const isArray = Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values;
  return isArray && view === WHOLE && tree.order.natural;
}

/** What a function here gives if it has made the change. */
export const DONE = Symbol('done');

/**
 * Stores a short array of numbers among numbers, or of strings among strings. Otherwise it gives back the items, which
 * are a copy if it has read them, because an element may be a getter.
 */
export function putIfPlain(scope: Scope, items: unknown): unknown {
  const { tree } = scope;
  const { root, size, flavour } = tree;
  if (!isPlain(scope, items) || items.length > Math.min(MOST_TO_PUT, size, MAX_SIZE - size)) return items;
  // A cursor among equal keys must see one change, and not many.
  if (root === null || (flavour.repeats && tree.journal !== null)) return items;
  const type = typeof keyIn(root, root.start);
  if (type !== 'number' && type !== 'string') return items;
  const fits = (key: unknown): boolean => typeof key === type && key === key;
  if (flavour.hasValues) {
    const entries = whileLocked(tree, () => [...items].map((item) => [toEntry(item)[0], toEntry(item)[1]]));
    if (!entries.every((entry) => fits(entry[0]))) return entries;
    for (const entry of entries) put(tree, entry[0], entry[1], 'replace');
  } else {
    const keys = whileLocked(tree, () => [...items]);
    if (!keys.every(fits)) return keys;
    for (const key of keys) put(tree, key, undefined, 'replace');
  }
  return DONE;
}

/** Deletes an array of numbers or strings from distinct keys. Otherwise it gives back the keys, as `putIfPlain` does. */
export function deleteIfPlain(scope: Scope, source: Iterable<unknown>): Iterable<unknown> | typeof DONE {
  const { tree } = scope;
  if (!isPlain(scope, source) || tree.flavour.repeats) return source;
  const keys = [...source];
  if (!keys.every((key) => typeof key === 'number' || typeof key === 'string')) return keys;
  for (const key of keys) removeKey(tree, key);
  return DONE;
}
