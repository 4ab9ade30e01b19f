// What the public classes need to set themselves up.
import { assertFunction, assertIterable, wrongArgument } from '../../support/arguments.js';
import { isComparer } from '../../order/comparer.js';
import { orderOf } from '../../order/order.js';
import { toEntry } from '../../tree/bulk/load.js';
import { SUM, UNION } from '../../tree/bulk/rule.js';
import type { Flavour } from '../../tree/flavour.js';
import { Tree } from '../../tree/tree.js';
import { addAll } from '../algebra/batches.js';
import { Scope, SCOPE } from '../views/scope.js';

/** The scope for a constructor's arguments: an empty one, unless the library itself passed one. */
export function scopeFor(flavour: Flavour, first: unknown, second: unknown): Scope {
  if (first === null) return new Scope(new Tree(orderOf(second), flavour));
  if (first instanceof Scope) return first as Scope;
  if (isComparer(first) && second !== undefined)
    throw wrongArgument('the items before the comparer (null for none)', first);
  return new Scope(new Tree(orderOf(isComparer(first) ? first : second), flavour));
}

/**
 * Fills a new collection from its constructor's first argument, if that is items. As with the built-in collections,
 * an `adder` that is not the class's own sees each item.
 */
export function fill(
  collection: { readonly [SCOPE]: Scope },
  items: unknown,
  adder: unknown,
  ownAdder?: unknown,
): void {
  if (items instanceof Scope || isComparer(items)) return;
  const scope = collection[SCOPE];
  if (ownAdder !== undefined && adder === ownAdder)
    return addAll(scope, items, scope.tree.flavour.repeats ? SUM : UNION);
  assertFunction(adder);
  assertIterable(items);
  for (const item of items) {
    const args = scope.tree.flavour.showsEntries ? [toEntry(item)[0], toEntry(item)[1]] : [item];
    Reflect.apply(adder as () => unknown, collection, args);
  }
}

/** Makes several names one function, as `keys` and `values` are on `Set`. */
export function shareMethod<T extends object>(prototype: T, name: keyof T, ...aliases: (keyof T)[]): void {
  for (const alias of aliases) prototype[alias] = prototype[name];
}
