// What the public classes need to set themselves up, and to make their clones and views. Those are instances of the
// library's class, even from one of a subclass.
import { assertFunction, assertIterable, wrongArgument } from '../../support/arguments.js';
import { isComparer } from '../../order/comparer.js';
import { orderOf } from '../../order/order.js';
import { exposeContents } from '../../support/contents.js';
import { toEntry } from '../../tree/bulk/load.js';
import { SUM, UNION } from '../../tree/bulk/rule.js';
import type { Flavour } from '../../tree/flavour.js';
import { Tree } from '../../tree/tree.js';
import { addAll } from '../algebra/batches.js';
import { Scope, SCOPE, type Settings, SETTINGS } from '../views/scope.js';

/** The scope for a constructor's arguments: an empty one, unless the library itself passed one. */
export function scopeFor(flavour: Flavour, first: unknown, second: unknown): Scope {
  if (first === null) return new Scope(new Tree(orderOf(second), flavour));
  if (first instanceof Scope) return first as Scope;
  if (isComparer(first) && second !== undefined)
    throw wrongArgument('the items before the comparer (null for none)', first);
  const comparer = isComparer(first) ? first : (second ?? settingsOf(first, flavour)?.[1]);
  return new Scope(new Tree(orderOf(comparer), flavour));
}

/** The settings of a constructor's items, if they are a collection or view of its own class. */
export function settingsOf(items: unknown, { name }: Flavour): Settings | undefined {
  const settings = (items as { [SETTINGS]?: Settings } | null | undefined)?.[SETTINGS];
  return settings?.[0] === name ? settings : undefined;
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

const CLASS = Symbol('class');
const VIEW = Symbol('view');

type Wrapping<Self> = Record<typeof CLASS | typeof VIEW, new (scope: Scope) => Self>;

/** Every class that is ordered by key calls this once. Its constructor must take a scope for its first argument. */
export function registerClass(Class: { readonly prototype: object }): void {
  // Views are made by this one flat constructor, because the class's own chain of `super` calls would cost as much as a
  // short read.
  const View = function (this: Iterable<unknown> & { [SCOPE]: Scope }, scope: Scope): void {
    this[SCOPE] = scope;
    exposeContents(this);
  };
  View.prototype = Class.prototype;
  Object.defineProperties(Class.prototype, { [CLASS]: { value: Class }, [VIEW]: { value: View } });
}

/** A new collection of the receiver's class, around a tree of its own. */
export function wrapLike<Self>(receiver: object, scope: Scope): Self {
  return new (receiver as Wrapping<Self>)[CLASS](scope);
}

/** A view of the receiver's class. */
export function viewLike<Self>(receiver: object, scope: Scope): Self {
  return new (receiver as Wrapping<Self>)[VIEW](scope);
}
