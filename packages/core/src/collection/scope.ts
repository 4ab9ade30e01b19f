import { wrongArgument } from '../arguments.js';
import type { Flavour } from '../tree/flavour.js';
import { bisect } from '../tree/point/search.js';
import type { Side } from '../tree/point/side.js';
import type { Tree } from '../tree/tree.js';

/** The key under which a collection keeps its scope. A `#private` field would not work through a proxy. */
export const SCOPE = Symbol('scope');

// All that a read may write is #private here, beyond the reach of a recursive freeze or comparison.

/** A boundary in the order, on one side of a key's equals. */
export class Cut {
  /** Where the cut fell when the tree's count of changes was `#stamp`. */
  #index: number = 0;
  #stamp: number = -1;
  readonly #key: unknown;
  readonly #side: Side;

  constructor(key: unknown, side: Side) {
    this.#key = key;
    this.#side = side;
  }

  get key(): unknown {
    return this.#key;
  }

  get side(): Side {
    return this.#side;
  }

  indexIn(tree: Tree): number {
    if (this.#stamp !== tree.changes) {
      this.#index = bisect(tree, this.#key, this.#side);
      this.#stamp = tree.changes;
    }
    return this.#index;
  }
}

/** What sets a view apart from its collection. */
export interface View {
  readonly low: Cut | null;
  readonly high: Cut | null;
  readonly reversed: boolean;
}

export const WHOLE: View = { low: null, high: null, reversed: false };

/** The part of a tree that a collection or a view shows. */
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

export function refuseReceiver(receiver: unknown): never {
  throw wrongArgument('the method to be called on its own kind of collection', receiver);
}

export function isBounded({ view }: Scope): boolean {
  return view.low !== null || view.high !== null;
}

/** The tree index at which the scope starts. */
export function startOf(scope: Scope): number {
  const low = scope.view.low;
  return low === null ? 0 : low.indexIn(scope.tree);
}

/** The tree index after the scope's end. Never below its start. */
export function endOf(scope: Scope): number {
  const high = scope.view.high;
  return high === null ? scope.tree.size : Math.max(startOf(scope), high.indexIn(scope.tree));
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
