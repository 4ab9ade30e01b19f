// What tools see that go through an object's own properties: equality testers, `structuredClone`, state stores.

/** A collection's one enumerable property. The name is no identifier, so that no subclass's field clashes. */
export const ITEMS = '[[Items]]';

/** The key of a collection's own test for whether two readings gave the same item, if it copies what it gives. */
export const SAME_ITEM = Symbol('same item');

// Redux Toolkit takes a new array for a change, so an unchanged collection gives the same one while it is in use.
const snapshots = new WeakMap<object, WeakRef<unknown[]>>();

let isHidden = false;

/** A map makes its entries anew for each reader. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  return (
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((part, i) => Object.is(part, b[i]))
  );
}

// Not a declaration, which the build would turn into an arrow.
const contents = function (this: Iterable<unknown> & { [SAME_ITEM]?: typeof isSame }): unknown[] {
  if (isHidden) return [];
  const items = [...this];
  const known = snapshots.get(this)?.deref();
  const matches = this[SAME_ITEM] ?? isSame;
  if (known?.length === items.length && items.every((item, i) => matches(item, known[i]))) return known;
  snapshots.set(this, new WeakRef(items));
  return items;
};

// An engine need not have this old method. It is faster than the new one, and this is a constructor's main cost.
const defineGetter = ({} as { __defineGetter__?: (name: string, get: unknown) => void }).__defineGetter__;

export function exposeContents(collection: Iterable<unknown>): void {
  if (defineGetter !== undefined) defineGetter.call(collection, ITEMS, contents);
  else Reflect.defineProperty(collection, ITEMS, { get: contents, enumerable: true, configurable: true });
}

/** Runs an action during which every collection shows as empty. */
export function hidingContents<R>(action: () => R): R {
  const wasHidden = isHidden;
  isHidden = true;
  try {
    return action();
  } finally {
    isHidden = wasHidden;
  }
}
