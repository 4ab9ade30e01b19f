import {
  addAll,
  MULTIMAP,
  MULTISET,
  reverse,
  SCOPE,
  type Scope,
  scopeFor,
  wrongArgument,
} from '@ordered-collections/core/internal';

/** Any sorted collection or view. A set's items count as both its values and its keys. */
export interface Summarisable<Value, Key, Item = unknown> {
  /** Shows the types of the values and keys. */
  forEach(callback: (value: Value, key: Key) => void): void;
  /** Shows the type of the items. */
  toArray(): Item[];
  /** Tells it from the unsorted collections. */
  reversed(): unknown;
}

interface Foreign extends Summarisable<unknown, unknown> {
  [SCOPE]?: Scope;
  clone(): Foreign;
}

const allEqual = (): number => 0;

/** A collection's scope. One from another copy of the library is copied into a tree of ours, in O(n). */
export function scopeToSummarise(source: Summarisable<unknown, unknown>): Scope {
  const collection = Object(source) as Foreign;
  const own = collection[SCOPE];
  if (own !== undefined) return own;
  if (typeof collection.reversed !== 'function' || typeof collection.clone !== 'function') {
    throw wrongArgument('an ordered collection or a view of one', source);
  }
  const hasValues = 'keyAt' in collection;
  // A clone undoes any reversal.
  const ascending = collection.clone().toArray();
  const scope = scopeFor(hasValues ? MULTIMAP : MULTISET, null, allEqual);
  addAll(scope, ascending);
  const [shown, sorted] = [collection.toArray(), ascending].map((items) =>
    hasValues ? items.flat() : items,
  );
  return shown.every((part, i) => Object.is(part, sorted[i])) ? scope : reverse(scope);
}
