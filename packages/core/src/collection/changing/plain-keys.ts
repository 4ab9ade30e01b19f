// Bulk changes in which no user code can run, and so nothing can fail halfway. They need not be worked out aside first,
// and take what the user's own loop does.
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

/** Stores a short array of numbers among numbers, or of strings among strings. For any other, it gives false. */
export function tryPutEach(scope: Scope, items: unknown): boolean {
  const { tree } = scope;
  const { root, size, flavour } = tree;
  if (!isPlain(scope, items) || items.length > Math.min(MOST_TO_PUT, size, MAX_SIZE - size)) return false;
  // A cursor among equal keys must see one change, and not many.
  if (root === null || (flavour.repeats && tree.journal !== null)) return false;
  const type = typeof keyIn(root, root.start);
  if (type !== 'number' && type !== 'string') return false;
  // An element may be a getter, so all are read before the first is stored.
  const parts: unknown[] = [];
  const fits = whileLocked(tree, () => {
    for (const item of items) {
      if (flavour.hasValues && !Array.isArray(item)) return false;
      const key = flavour.hasValues ? (item as unknown[])[0] : item;
      if (typeof key !== type || key !== key) return false;
      parts.push(key, flavour.hasValues ? (item as unknown[])[1] : undefined);
    }
    return true;
  });
  for (let i = 0; fits && i < parts.length; i += 2) put(tree, parts[i], parts[i + 1], 'replace');
  return fits;
}

/** Deletes an array of numbers or strings from distinct keys. For any other, it gives false. */
export function tryDeleteEach(scope: Scope, keys: unknown): boolean {
  const { tree } = scope;
  if (!isPlain(scope, keys) || tree.flavour.repeats) return false;
  if (!keys.every((key) => typeof key === 'number' || typeof key === 'string')) return false;
  for (const key of keys) removeKey(tree, key);
  return true;
}
