// `addMany`, `deleteMany` and the constructors: changes that do what a loop over their argument would, all or nothing.
import { assertIterable } from '../../support/arguments.js';
import { load } from '../../tree/bulk/load.js';
import { APPEND, ONLY_MINE, OVERWRITE, type Rule } from '../../tree/bulk/rule.js';
import { whileLocked } from '../../tree/lock.js';
import { deleteRanges, rangesOfKeys } from '../changing/deleting.js';
import { deleteIfPlain, DONE, putIfPlain } from '../changing/plain-keys.js';
import { keysIn } from '../reading/traversal.js';
import { Scope } from '../views/scope.js';
import { mergeInto } from './combining.js';
import { isAlike, overlapOf, wholeOf } from './loading.js';
import { classify, lockingBoth } from './operand.js';

/** Stores each item of a source, as `add` or `set` would. */
export function addAll(scope: Scope, source: unknown, rule?: Rule): void {
  const { tree } = scope;
  const items = putIfPlain(scope, source);
  if (items === DONE) return;
  mergeInto(scope, items, rule ?? (tree.flavour.repeats ? APPEND : OVERWRITE), () => {
    const operand = classify(tree, items);
    // A reversed view gives equal items in the opposite order to its tree's, so it must be read item by item.
    const isMergeable =
      isAlike(tree, operand) && !(operand.scope.reversed && operand.scope.tree.flavour.repeats);
    return isMergeable ? wholeOf(tree, operand) : new Scope(load(tree, items));
  });
}

/** Deletes all the equals of each key, and returns how many items went. */
export function deleteEach(scope: Scope, source: unknown): number {
  const { tree } = scope;
  const { size } = tree;
  const named = keysToDelete(scope, source);
  if (named instanceof Scope && !tree.flavour.repeats) {
    mergeInto(scope, source, ONLY_MINE, () => named);
  } else {
    const keys = named instanceof Scope ? keysIn(named) : deleteIfPlain(scope, named);
    const edges = keys === DONE ? [] : lockingBoth(tree, source, () => rangesOfKeys(scope, keys));
    deleteRanges(tree, edges);
  }
  return size - tree.size;
}

/** Passes the keys in an argument of `deleteMany` to `choose`, with both collections locked. */
export function chooseFrom<R>(scope: Scope, source: unknown, choose: (keys: unknown[]) => R): R {
  const named = keysToDelete(scope, source);
  return lockingBoth(scope.tree, source, () => choose([...(named instanceof Scope ? keysIn(named) : named)]));
}

/** The keys that an argument of `deleteMany` names, in a scope if they are sorted already. */
function keysToDelete(scope: Scope, source: unknown): Scope | Iterable<unknown> {
  assertIterable(source);
  const { tree } = scope;
  const operand = classify(tree, source);
  if (operand.kind === 'lazy' || operand.kind === 'ranges')
    return whileLocked(tree, () => overlapOf(scope, operand));
  if (operand.kind === 'tree') return operand.scope;
  // A map stands for its keys, though it iterates entries.
  const map = source as Map<unknown, unknown>;
  return typeof map.get === 'function' && typeof map.keys === 'function' ? map.keys() : source;
}
