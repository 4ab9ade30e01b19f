// Equality testers, `structuredClone` and state stores look at an object's own properties. A collection keeps its items
// out of their reach, so it shows them through one enumerable getter.

/** A collection's one enumerable property. The name is no identifier, so that no subclass's field clashes. */
export const ITEMS = '[[Items]]';

/**
 * The key of a method that says whether two readings of a collection gave the same item. A collection needs one if it
 * hands out copies, as the ranges do with their Dates.
 */
export const SAME_ITEM = Symbol('same item');

// Redux Toolkit would take a new array for a change. So an unchanged collection gives the same array again, for as long
// as anything holds on to it.
const snapshots = new WeakMap<object, WeakRef<unknown[]>>();

/**
 * Whether two readings gave the same item. A map makes a new `[key, value]` array each time, so those go by their
 * parts.
 */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  return (
    Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((part, i) => Object.is(part, b[i]))
  );
}

// This is an expression because it needs `this`, and the build turns function declarations into arrows.
const contents = function (this: Iterable<unknown> & { [SAME_ITEM]?: typeof isSame }): unknown[] {
  const items = [...this];
  const known = snapshots.get(this)?.deref();
  const matches = this[SAME_ITEM] ?? isSame;
  if (known?.length === items.length && items.every((item, i) => matches(item, known[i]))) return known;
  snapshots.set(this, new WeakRef(items));
  return items;
};

// `__defineGetter__` is faster than `defineProperty`, and defining the getter is the main cost of making a view.
const defineGetter = ({} as { __defineGetter__: (name: string, get: unknown) => void }).__defineGetter__;

/** Gives a collection the enumerable getter that lists its items. */
export function exposeContents(collection: Iterable<unknown>): void {
  defineGetter.call(collection, ITEMS, contents);
}
