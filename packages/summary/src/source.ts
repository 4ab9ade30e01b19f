import {
  addAll,
  makeFlavour,
  reverse,
  REVERSED,
  type Scope,
  SCOPE,
  scopeFor,
  wrongArgument,
} from '@ordered-collections/core/internal';

/**
 * The members from which TypeScript infers the types of a collection's values, keys and items. The items of a set or a
 * list count as both its values and its keys.
 */
export interface Listing<Value, Key, Item> {
  /** Shows the types of the values and keys. */
  forEach(callback: (value: Value, key: Key) => void): void;
  /** Shows the type of the items. */
  toArray(): Item[];
}

/** The members from which TypeScript infers the types of a range collection. Each range counts as a value. */
export interface RangeListing<Value, Item> {
  /** Shows the type of the values. */
  rangeAt(key: never): Value | undefined;
  /** Shows the type of the items. */
  toArray(): Item[];
}

/** Any sorted collection or view. Or a `BigList`, a `RangeSet` or a `RangeMap`, whose measure gets no key. */
export type Summarisable<Value, Key, Item = unknown> =
  | (Listing<Value, Key, Item> & {
      /** Every sorted collection has this member. */
      reversed(): unknown;
      /** A list has `reversed` too, so lacking this member is what sets a sorted collection apart from one. */
      sublist?: never;
    })
  | (Listing<Value, unknown, Item> & {
      /** Only a list has this member. */ sublist(): unknown;
    } & (undefined extends Key ? unknown : never))
  | (RangeListing<Value, Item> & (undefined extends Key ? unknown : never));

interface Foreign extends Listing<unknown, unknown, unknown> {
  [SCOPE]?: Scope;
  [REVERSED]?: boolean;
}

const allEqual = (): number => 0;

/** A collection's scope. One from another copy of the library is copied into a tree of ours, in O(n). */
export function scopeToSummarise(source: unknown): Scope {
  const collection = Object(source) as Foreign;
  const own = collection[SCOPE];
  if (own !== undefined) return own;
  const reversed = collection[REVERSED];
  if (reversed === undefined)
    throw wrongArgument('an ordered collection, a view of one or a BigList, or ranges', source);
  const scope = scopeFor(makeFlavour({ hasValues: 'keyAt' in collection, repeats: true }), null, allEqual);
  addAll(scope, reversed ? collection.toArray().reverse() : collection.toArray());
  return reversed ? reverse(scope) : scope;
}
