// Reading a constructor's arguments.
import { wrongArgument } from '../arguments.js';
import { isComparer, toCompare } from '../order/comparer.js';
import { orderOf } from '../order/order.js';
import type { Flavour } from '../tree/flavour.js';
import { Tree } from '../tree/tree.js';
import { Scope } from './scope.js';

/** The scope for a constructor's arguments: an empty one, unless the library itself passed one. */
export function scopeFor(flavour: Flavour, first: unknown, second: unknown): Scope {
  if (first instanceof Scope) return first as Scope;
  if (isComparer(first) && second !== undefined) throw wrongArgument('the items before the comparer', first);
  return new Scope(new Tree(orderOf(toCompare(isComparer(first) ? first : second)), flavour));
}

/** Whether a constructor's first argument is items to add. */
export function isSource(first: unknown): first is Iterable<unknown> {
  return first !== undefined && first !== null && !(first instanceof Scope) && !isComparer(first);
}
