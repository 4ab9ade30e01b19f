// Operations that merge two collections. Those in place build the result aside and commit it with `adopt`, so
// that a failure changes nothing.
import { assertFunction } from '../arguments.js';
import { merge, mergeWithin } from '../tree/bulk/merge.js';
import { type Combine, OVERWRITE, type Rule, SUM, SYMMETRIC } from '../tree/bulk/rule.js';
import { keyAt } from '../tree/point/place.js';
import { adopt, type Tree } from '../tree/tree.js';
import { assertInBounds } from './bounds.js';
import { loadScope, lockingBoth, mergeableScope, readerOver, readOperand } from './operand.js';
import { withOverlap } from './overlap.js';
import { countOf, endOf, isBounded, Scope, startOf } from './scope.js';

/** A new collection's scope, with the items that `rule` keeps. */
export function combined(scope: Scope, other: unknown, rule: Rule, combine?: Combine): Scope {
  if (combine !== undefined) assertFunction(combine);
  const mergeWith = (theirs: Scope): Scope =>
    new Scope(merge(readerOver(scope), readerOver(theirs), rule, combine));
  return lockingBoth(scope.tree, other, () =>
    rule.theirs
      ? mergeWith(readOperand(scope.tree, other))
      : withOverlap(scope, other, combine ? 'entries' : 'keys', mergeWith),
  );
}

export function combineInPlace(scope: Scope, other: unknown, rule: Rule): void {
  const tree = scope.tree;
  if (rule.theirs) return mergeInto(scope, other, rule, () => readOperand(tree, other));
  const result = lockingBoth(tree, other, () =>
    withOverlap(scope, other, 'keys', (theirs) => mergeWithin(readerOver(scope), readerOver(theirs), rule)),
  );
  if (result.size !== tree.size) adopt(tree, result);
}

export function addAll(scope: Scope, items: unknown): void {
  const tree = scope.tree;
  mergeInto(scope, items, tree.flavour.repeats ? SUM : OVERWRITE, () => {
    const theirs = mergeableScope(tree, items);
    // Reversal changes the order in which equal items arrive.
    const isReordered = theirs?.reversed && theirs.tree.flavour.repeats;
    return theirs?.tree.flavour.hasValues === tree.flavour.hasValues && !isReordered
      ? readOperand(tree, items)
      : loadScope(tree, items);
  });
}

/** Merges under a rule that takes the operand's items. */
function mergeInto(scope: Scope, other: unknown, rule: Rule, read: () => Scope): void {
  const tree = scope.tree;
  let hasItems = false;
  const result = lockingBoth(tree, other, (): Tree => {
    const theirs = read();
    hasItems = countOf(theirs) > 0;
    if (hasItems && isBounded(scope)) {
      assertInBounds(scope, keyAt(theirs.tree, startOf(theirs)));
      assertInBounds(scope, keyAt(theirs.tree, endOf(theirs) - 1));
    }
    // A tree that was only just made, and that nothing has locked, can be taken as it is.
    if (tree.size === 0 && theirs.tree.locked === 0) return theirs.tree;
    return mergeWithin(readerOver(scope), readerOver(theirs), rule);
  });
  // Only a symmetric difference can add and delete in equal numbers.
  const changed = result.size !== tree.size || (rule === SYMMETRIC && hasItems);
  if (changed || (hasItems && rule === OVERWRITE)) adopt(tree, result, changed);
}
