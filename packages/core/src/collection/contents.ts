// What tools see that go through an object's own properties: equality testers, `structuredClone`, state stores.
import { sliceIn } from './positions.js';
import { SCOPE, type Scope } from './scope.js';

// Redux Toolkit takes a new array for a change, so an unchanged collection gives the same one while it is in use.
const snapshots = new WeakMap<Scope, WeakRef<unknown[]>>();

function isSame(a: unknown, b: unknown, isEntry: boolean): boolean {
  if (!isEntry) return Object.is(a, b);
  return (
    Object.is((a as unknown[])[0], (b as unknown[])[0]) && Object.is((a as unknown[])[1], (b as unknown[])[1])
  );
}

function snapshotOf(scope: Scope): unknown[] {
  const items = sliceIn(scope);
  const known = snapshots.get(scope)?.deref();
  const { hasValues } = scope.tree.flavour;
  if (known?.length === items.length && items.every((item, i) => isSame(item, known[i], hasValues)))
    return known;
  snapshots.set(scope, new WeakRef(items));
  return items;
}

const CONTENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: { [SCOPE]: Scope }): unknown[] {
    return snapshotOf(this[SCOPE]);
  },
};

/** Gives a collection its one enumerable property. The name is no identifier, so that no subclass's field clashes. */
export function exposeContents(collection: object): void {
  Reflect.defineProperty(collection, '[[Items]]', CONTENTS);
}
