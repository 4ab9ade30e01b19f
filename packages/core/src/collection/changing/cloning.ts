import { assertFunction } from '../../support/arguments.js';
import { deepCopier } from '../../support/deep-copy.js';
import { Builder, keepRanges } from '../../tree/bulk/builder.js';
import { load } from '../../tree/bulk/load.js';
import { Reader } from '../../tree/bulk/reader.js';
import { put } from '../../tree/keyed/put.js';
import { whileLocked } from '../../tree/lock.js';
import { fork, type Tree } from '../../tree/tree.js';
import { visitAll } from '../reading/traversal.js';
import { endOf, isBounded, madeFrom, Scope, startOf } from '../views/scope.js';

export function cloneScope(scope: Scope): Scope {
  const tree = scope.tree;
  return madeFrom(scope, isBounded(scope) ? keepRanges(tree, [startOf(scope), endOf(scope)]) : fork(tree));
}

/** A clone's scope, after a key is stored in it as `add` or `set` would. */
export function cloneWith(scope: Scope, key: unknown, value: unknown): Scope {
  const copy = cloneScope(scope);
  whileLocked(scope.tree, () => put(copy.tree, key, value, 'replace'));
  return copy;
}

/** Copies a map's values, or any other collection's items. Copies are placed anew, in case they sort otherwise. */
export function cloneDeeply(scope: Scope, copy: (item: never) => unknown = deepCopier()): Scope {
  assertFunction(copy);
  const tree = scope.tree;
  const copies: unknown[] = [];
  return whileLocked(tree, () => {
    visitAll(new Scope(tree, { ...scope.view, reversed: false }), (value, key) => {
      copies.push(tree.flavour.hasValues ? [key, copy(value)] : copy(value));
    });
    return madeFrom(scope, load(tree, copies));
  });
}

/** A new map's scope, with the same keys and the values that `change(value, key)` gives. */
export function changeValues(scope: Scope, change: (value: never, key: never) => unknown): Scope {
  assertFunction(change);
  const values: unknown[] = [];
  whileLocked(scope.tree, () => visitAll(scope, (value, key) => values.push(change(value, key))));
  return madeFrom(scope, withValues(scope.tree, startOf(scope), scope.reversed ? values.reverse() : values));
}

/** A new tree with the keys of `source` from index `start` on, one for each of the new values. */
function withValues(source: Tree, start: number, values: unknown[]): Tree {
  const builder = new Builder(source, source.coding);
  const reader = new Reader(source, start, start + values.length);
  for (const value of values) {
    builder.addEntry(reader.node, reader.slot, value);
    reader.skip(1);
  }
  return builder.finish();
}
