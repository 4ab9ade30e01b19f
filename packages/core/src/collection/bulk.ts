// Changes to many items. Each works on a draft and commits with `adopt`, so it is all or nothing.
import { assertFunction, assertIterable, wrongArgument } from '../arguments.js';
import { isComparer, toCompare } from '../order/comparer.js';
import { keepRanges } from '../tree/builder.js';
import { deleteAt } from '../tree/edit.js';
import { ONLY_MINE, REPLACE, SUM, UNION } from '../tree/merge.js';
import { adopt, emptyLike, fork, MAP, MULTISET, SET, Tree, whileBusy } from '../tree/tree.js';
import { mergeInto } from './algebra.js';
import { findToDelete } from './changing.js';
import { loadScope, mergeableScope } from './operand.js';
import { endOf, isBounded, Scope, startOf } from './scope.js';
import { visitAll } from './traversal.js';

/** The scope for a constructor's arguments: an empty one, unless the library itself passed one. */
export function scopeFor(flavour: number, first: unknown, second: unknown): Scope {
  if (first instanceof Scope) return first;
  if (isComparer(first) && second !== undefined) throw wrongArgument('the items before the comparer', first);
  return new Scope(new Tree(toCompare(isComparer(first) ? first : second), flavour));
}

/** Whether a constructor's first argument is items to add. */
export function isSource(first: unknown): first is Iterable<unknown> {
  return first !== undefined && first !== null && !(first instanceof Scope) && !isComparer(first);
}

export function addAll(scope: Scope, items: unknown): void {
  const tree = scope.tree;
  let theirs = mergeableScope(tree, items);
  // Reversal changes the order in which equal items arrive.
  if (theirs?.tree.flavour !== tree.flavour || (theirs.reversed && tree.flavour === MULTISET)) {
    theirs = loadScope(tree, items);
    if (tree.size === 0 && !isBounded(scope)) return adopt(tree, theirs.tree);
  }
  mergeInto(scope, theirs, tree.flavour === MULTISET ? SUM : UNION | REPLACE);
}

/** Deletes one item for each key, and returns how many went. */
export function deleteEach(scope: Scope, keys: unknown): number {
  assertIterable(keys);
  const tree = scope.tree;
  const size = tree.size;
  const theirs = mergeableScope(tree, keys);
  if (theirs && (tree.flavour === MAP || (tree.flavour === SET && theirs.tree.flavour !== MAP))) {
    mergeInto(scope, theirs, ONLY_MINE);
    return size - tree.size;
  }
  const start = startOf(scope);
  const after = size - endOf(scope);
  const draft = fork(tree);
  whileBusy(tree, () => {
    for (const key of keys) {
      const index = findToDelete(draft, key);
      if (index >= start && index < draft.size - after) deleteAt(draft, index);
    }
  });
  if (draft.size < size) adopt(tree, draft);
  return size - tree.size;
}

/** Deletes the items that `predicate(value, key)` accepts, and returns how many went. */
export function deleteMatching(scope: Scope, predicate: (value: never, key: never) => unknown): number {
  assertFunction(predicate);
  const { tree, reversed } = scope;
  // The edges of the stretches to delete, in the order of the visit.
  const edges: number[] = [];
  const step = reversed ? -1 : 1;
  let edge = reversed ? endOf(scope) : startOf(scope);
  whileBusy(tree, () =>
    visitAll(scope, (value, key) => {
      if (predicate(value, key)) {
        if (edges.at(-1) === edge) edges.pop();
        else edges.push(edge);
        edges.push(edge + step);
      }
      edge += step;
    }),
  );
  return deleteRanges(tree, reversed ? edges.reverse() : edges);
}

/** Deletes ranges of tree indexes, given as pairs of a start and an end in order. Returns how many items went. */
export function deleteRanges(tree: Tree, edges: number[]): number {
  const size = tree.size;
  if (edges[0] === edges[1]) return 0;
  const isWhole = edges[0] === 0 && edges[1] === size;
  adopt(tree, isWhole ? emptyLike(tree) : keepRanges(tree, [0].concat(edges, size)));
  return size - tree.size;
}
