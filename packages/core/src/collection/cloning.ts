import { assertFunction } from '../arguments.js';
import { keepRanges } from '../tree/builder.js';
import { fork, MAP, whileBusy } from '../tree/tree.js';
import { loadScope } from './operand.js';
import { endOf, isBounded, Scope, startOf } from './scope.js';
import { visitAll } from './traversal.js';

// Not part of ECMAScript, but every host has it.
declare function structuredClone(value: unknown): unknown;

export function cloneScope(scope: Scope): Scope {
  const tree = scope.tree;
  return new Scope(isBounded(scope) ? keepRanges(tree, [startOf(scope), endOf(scope)]) : fork(tree));
}

function copyByDefault(item: unknown): unknown {
  if (Object(item) !== item) return item;
  const cloneable = item as { clone?: unknown };
  return typeof cloneable.clone === 'function' ? (cloneable.clone as () => unknown)() : structuredClone(item);
}

/** Copies a map's values, or any other collection's items. Copies are placed anew, in case they sort otherwise. */
export function cloneDeeply(scope: Scope, copy: (item: never) => unknown = copyByDefault): Scope {
  assertFunction(copy);
  const tree = scope.tree;
  const copies: unknown[] = [];
  whileBusy(tree, () =>
    visitAll(new Scope(tree, scope.low, scope.high), (value, key) => {
      copies.push(tree.flavour === MAP ? [key, copy(value)] : copy(value));
    }),
  );
  return loadScope(tree, copies);
}
