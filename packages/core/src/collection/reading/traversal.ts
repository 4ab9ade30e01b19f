import { assertFunction } from '../../support/arguments.js';
import type { ItemIterator } from '../../support/iteration.js';
import type { Place } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { EntryIterator, KeyIterator, ValueIterator } from '../../tree/walk/iterators.js';
import { forEachIn } from '../../tree/walk/visit.js';
import { findExtent } from '../views/extent.js';
import { endOf, isBounded, type Scope, startOf } from '../views/scope.js';

// The iterators inherit [Symbol.iterator] and any helpers at run time, where the compiler cannot see them, hence the
// casts. Each kind is made by a function of its own, so that V8 can inline its constructor there.

export function keysIn<T>(scope: Scope, bounds?: unknown): ItemIterator<T> {
  return findExtent(new KeyIterator(), scope, bounds) as unknown as ItemIterator<T>;
}

export function valuesIn<T>(scope: Scope, bounds?: unknown): ItemIterator<T> {
  return findExtent(new ValueIterator(), scope, bounds) as unknown as ItemIterator<T>;
}

export function entriesIn<T>(scope: Scope, bounds?: unknown): ItemIterator<T> {
  return findExtent(new EntryIterator(), scope, bounds) as unknown as ItemIterator<T>;
}

/**
 * Iterates the values between two tree indexes, or a list's items. It takes no bounds, so a bundle that has only a list
 * needs no search by key.
 */
export function valuesBetween<V>(
  tree: Tree<unknown, V>,
  start: number,
  end: number,
  near: Place | null = null,
  reversed: boolean = false,
): ItemIterator<V> {
  const iterator = new ValueIterator();
  const runIndex = near === null ? 0 : near.index - near.offset;
  iterator.cover(tree, start, end, reversed, false, near && near.node, runIndex);
  return iterator as unknown as ItemIterator<V>;
}

/** `forEach`, as Set and Map have it. */
export function visitAll(
  scope: Scope,
  callback: (value: never, key: never, collection: never) => void,
  thisArg?: unknown,
  collection?: unknown,
): void {
  assertFunction(callback);
  const visit = (thisArg === undefined ? callback : Function.prototype.bind.call(callback, thisArg)) as (
    ...args: unknown[]
  ) => void;
  forEachIn(scope.tree, startOf(scope), endOf(scope), scope.reversed, visit, collection, isBounded(scope));
}
