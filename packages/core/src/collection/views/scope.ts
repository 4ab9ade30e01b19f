import { newError } from '../../support/errors.js';
import type { Flavour } from '../../tree/flavour.js';
import type { Tree } from '../../tree/tree.js';
import type { Cut } from './cut.js';

/** The key under which a collection keeps its scope. A `#private` field would not work through a proxy. */
export const SCOPE = Symbol('scope');

/** Marks the collections that are ordered by key, also those of another build, whose trees we must not touch. */
export const ORDERED = Symbol.for('ordered-collections.collection');

/** The key of a count of additions and deletions. With it, a lazy set can watch an operand from another build. */
export const CHANGES = Symbol.for('ordered-collections.changes');

/** The key of whether a view is reversed. It is registered, so that another build can read the view forwards. */
export const REVERSED = Symbol.for('ordered-collections.reversed');

/** The key of a collection's {@link Settings}. It is registered, so that another build's constructor can take them. */
export const SETTINGS = Symbol.for('ordered-collections.settings');

/** The name of a collection's class, and what its constructor took after the items. */
export type Settings = readonly [name: string, comparer: unknown, third?: unknown];

/** What sets a view apart from its collection. */
export interface View {
  readonly low: Cut | null;
  readonly high: Cut | null;
  readonly reversed: boolean;
}

export const WHOLE: View = { low: null, high: null, reversed: false };

/**
 * The part of a tree that a collection or a view shows. Its fields are `#private`, so that tools which freeze or
 * compare objects recursively do not reach the tree.
 */
export class Scope<K = unknown, V = unknown> {
  readonly #tree: Tree<K, V>;
  readonly #view: View;

  constructor(tree: Tree<K, V>, view: View = WHOLE) {
    this.#tree = tree;
    this.#view = view;
  }

  get tree(): Tree<K, V> {
    return this.#tree;
  }

  get view(): View {
    return this.#view;
  }

  get reversed(): boolean {
    return this.#view.reversed;
  }
}

/** The scope of a member's receiver, which must be a collection, and one of `flavour` if that is given. */
export function scopeOf<K, V>(receiver: { readonly [SCOPE]: Scope<K, V> }, flavour?: Flavour): Scope<K, V> {
  const scope = receiver[SCOPE] as Scope<K, V> | undefined;
  if (scope === undefined || (flavour !== undefined && scope.tree.flavour !== flavour))
    refuseReceiver(receiver);
  return scope;
}

/** As `scopeOf`, for a member that takes a key. */
export function keyedScopeOf<K, V>(receiver: {
  readonly [SCOPE]: Scope<K, V>;
  readonly [ORDERED]: true;
}): Scope<K, V> {
  return receiver[ORDERED] === true ? scopeOf(receiver) : refuseReceiver(receiver);
}

export function refuseReceiver(receiver: unknown): never {
  const tag = Object.prototype.toString.call(receiver);
  throw newError(
    TypeError,
    `A collection's member was called on ${tag}. Call it on its own collection, or bind it.`,
  );
}

/** The scope of a new collection that is made from another. It shows all of its own tree, in the other's direction. */
export function madeFrom({ reversed }: Scope, tree: Tree): Scope {
  return new Scope(tree, reversed ? { ...WHOLE, reversed } : WHOLE);
}

export function isBounded({ view }: Scope): boolean {
  return view.low !== null || view.high !== null;
}

/** The tree index at which the scope starts. */
export function startOf(scope: Scope): number {
  const low = scope.view.low;
  return low === null ? 0 : low.indexIn(scope.tree, Math.max);
}

/** The tree index after the scope's end. Never below its start. */
export function endOf(scope: Scope): number {
  const high = scope.view.high;
  return high === null ? scope.tree.size : Math.max(startOf(scope), high.indexIn(scope.tree, Math.min));
}

export function countOf(scope: Scope): number {
  return scope.view === WHOLE ? scope.tree.size : endOf(scope) - startOf(scope);
}

/** Whether the item at a tree index is in the scope. */
export function covers(scope: Scope, treeIndex: number): boolean {
  return scope.view === WHOLE || (treeIndex >= startOf(scope) && treeIndex < endOf(scope));
}

/** Turns an index in the scope into one in the tree. */
export function toTreeIndex(scope: Scope, index: number): number {
  return scope.reversed ? endOf(scope) - 1 - index : startOf(scope) + index;
}

/** Turns the tree index of an item into its index in the scope. */
export function fromTreeIndex(scope: Scope, treeIndex: number): number {
  return scope.reversed ? endOf(scope) - 1 - treeIndex : treeIndex - startOf(scope);
}
