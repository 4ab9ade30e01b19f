import { assertFunction } from '../arguments.js';
import { keyAt } from '../tree/locate.js';
import { type Combine, merge, ONLY_THEIRS, REPLACE, SYMMETRIC } from '../tree/merge.js';
import { adopt } from '../tree/tree.js';
import { cursorOver, readOperand } from './operand.js';
import { assertInBounds, countOf, endOf, isBounded, Scope, startOf } from './scope.js';

/** A new collection's scope, with the items that `rule` keeps. */
export function combined(scope: Scope, other: unknown, rule: number, combine?: Combine): Scope {
  if (combine !== undefined) assertFunction(combine);
  const theirs = readOperand(scope.tree, other, (rule & ONLY_THEIRS) !== 0 || combine !== undefined);
  return new Scope(merge(cursorOver(scope), cursorOver(theirs), rule, false, combine));
}

export function combineInPlace(scope: Scope, other: unknown, rule: number): void {
  mergeInto(scope, readOperand(scope.tree, other, (rule & ONLY_THEIRS) !== 0), rule);
}

/** Builds the result aside and commits it in one step, so that a failure changes nothing. */
export function mergeInto(scope: Scope, theirs: Scope, rule: number): void {
  const tree = scope.tree;
  const hasItems = countOf(theirs) > 0;
  if (hasItems && rule & ONLY_THEIRS && isBounded(scope)) {
    assertInBounds(scope, keyAt(theirs.tree, startOf(theirs)));
    assertInBounds(scope, keyAt(theirs.tree, endOf(theirs) - 1));
  }
  const result = merge(cursorOver(scope), cursorOver(theirs), rule, true);
  // Only a symmetric difference can add and delete in equal numbers.
  const changed = result.size !== tree.size || (rule === SYMMETRIC && hasItems);
  if (changed || (hasItems && rule & REPLACE)) adopt(tree, result, changed);
}
