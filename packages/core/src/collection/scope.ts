import { wrongArgument } from '../arguments.js';
import { describe } from '../describe.js';
import { assertOrderable } from '../order/natural.js';
import { keyIn } from '../tree/node.js';
import { bisect, compareKeys } from '../tree/search.js';
import { kindFor, ANY, type Tree } from '../tree/tree.js';

/** The key under which a collection keeps its scope. Equality testers that compare contents pass over symbols. */
export const SCOPE = Symbol('scope');

/** A boundary in the order: just before a key's equals, or just after them. */
export class Cut {
  /** Where the cut fell when the tree's count of changes was `stamp`. */
  index: number = 0;
  stamp: number = -1;

  constructor(
    readonly key: unknown,
    readonly after: boolean,
  ) {}
}

/** The part of a tree that a collection shows. A view has cuts or is reversed; a collection has neither. */
export class Scope {
  constructor(
    readonly tree: Tree,
    readonly low: Cut | null = null,
    readonly high: Cut | null = null,
    readonly reversed: boolean = false,
  ) {}
}

function indexOfCut(tree: Tree, cut: Cut): number {
  if (cut.stamp !== tree.changes) {
    cut.index = bisect(tree, cut.key, cut.after);
    cut.stamp = tree.changes;
  }
  return cut.index;
}

export function isBounded(scope: Scope): boolean {
  return scope.low !== null || scope.high !== null;
}

/** The tree index at which the scope starts. */
export function startOf(scope: Scope): number {
  return scope.low === null ? 0 : indexOfCut(scope.tree, scope.low);
}

/** The tree index after the scope's end. Never below its start. */
export function endOf(scope: Scope): number {
  return scope.high === null ? scope.tree.size : Math.max(startOf(scope), indexOfCut(scope.tree, scope.high));
}

export function countOf(scope: Scope): number {
  return endOf(scope) - startOf(scope);
}

export function covers(scope: Scope, treeIndex: number): boolean {
  return treeIndex >= 0 && treeIndex >= startOf(scope) && treeIndex < endOf(scope);
}

/** Turns an index in the scope into one in the tree. */
export function toTreeIndex(scope: Scope, index: number): number {
  return scope.reversed ? endOf(scope) - 1 - index : startOf(scope) + index;
}

/** Turns the tree index of an item into its index in the scope. */
export function fromTreeIndex(scope: Scope, treeIndex: number): number {
  return scope.reversed ? endOf(scope) - 1 - treeIndex : treeIndex - startOf(scope);
}

function isPast(tree: Tree, key: unknown, cut: Cut, ifEqual: boolean): boolean {
  const order = compareKeys(tree, key, cut.key);
  return order === 0 ? ifEqual : order > 0;
}

/** Throws unless a view may store the key. */
export function assertInBounds({ tree, low, high }: Scope, key: unknown): void {
  if ((low && !isPast(tree, key, low, !low.after)) || (high && isPast(tree, key, high, !high.after))) {
    throw new RangeError(`${describe(key)} is outside this view's range. Add it to the collection itself.`);
  }
}

/** Reads a range's options, which are easy to mistake for positional flags. */
export function readOptions<T>(options: T | undefined): Partial<T> {
  if (options !== undefined && typeof options !== 'object') throw wrongArgument('an options object', options);
  return options ?? {};
}

/** The part of a scope between two more cuts. */
export function narrow(scope: Scope, low: Cut | null, high: Cut | null): Scope {
  const tree = scope.tree;
  if (tree.natural) {
    if (low) assertPlaceable(tree, low.key);
    if (high) assertPlaceable(tree, high.key);
    if (low && high && (tree.size === 0 || tree.kind === ANY)) compareKeys(tree, low.key, high.key);
  }
  if (!low || (scope.low && !isPast(tree, low.key, scope.low, low.after))) low = scope.low;
  if (!high || (scope.high && isPast(tree, high.key, scope.high, high.after))) high = scope.high;
  return new Scope(tree, low, high, scope.reversed);
}

/** Makes a bad bound fail where it is given, and not at the view's first use. */
function assertPlaceable(tree: Tree, key: unknown): void {
  if (tree.kind !== ANY && tree.kind === kindFor(tree, key)) return;
  assertOrderable(key);
  const root = tree.root;
  if (root !== null) compareKeys(tree, key, keyIn(root, root.start + root.count - 1));
}
