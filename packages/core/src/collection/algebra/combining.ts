// Operations that merge two collections. Those in place build the result aside and commit it with `adopt`, so
// that a failure changes nothing.
import { assertFunction } from '../../support/arguments.js';
import { loadToStore } from '../../tree/bulk/load.js';
import { oneOfEachGroup, merge, mergeWithin } from '../../tree/bulk/merge.js';
import { Patch } from '../../tree/bulk/patch.js';
import {
  APPEND,
  type Combine,
  COMMON,
  ONLY_MINE,
  OVERWRITE,
  type Rule,
  SUM,
  SYMMETRIC,
  UNION,
} from '../../tree/bulk/rule.js';
import { ChangeRecord } from '../../tree/change-record.js';
import { replaceValue } from '../../tree/edit/edit.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { addAfter, searchToStore } from '../../tree/keyed/put.js';
import { keyAt, keyOf, valueOf } from '../../tree/nodes/place.js';
import { adopt, type Tree } from '../../tree/tree.js';
import { cloneScope } from '../changing/cloning.js';
import { tryPutEach } from '../changing/plain-keys.js';
import { visitAll } from '../reading/traversal.js';
import { assertInBounds } from '../views/bounds.js';
import { countOf, endOf, isBounded, Scope, startOf } from '../views/scope.js';
import {
  loadOverlap,
  lockingBoth,
  mergeableScope,
  readerOver,
  readEveryEntry,
  readOperand,
  scopeOfOperand,
} from './operand.js';

/** An operation of set algebra, by the name of its public member. */
export type AlgebraMember = 'union' | 'intersection' | 'difference' | 'symmetricDifference' | 'sum';

const RULES: Record<AlgebraMember, Rule> = {
  union: UNION,
  intersection: COMMON,
  difference: ONLY_MINE,
  symmetricDifference: SYMMETRIC,
  sum: SUM,
};

/** A new collection's scope, with the result of an operation. */
export function combined(scope: Scope, other: unknown, operation: AlgebraMember, combine?: Combine): Scope {
  const rule = RULES[operation];
  if (combine !== undefined) assertFunction(combine);
  return lockingBoth(scope.tree, other, () => {
    if (combine !== undefined && operation === 'union') return combinedUnion(scope, other, combine);
    const theirs = rule.theirs
      ? readOperand(scope.tree, other)
      : loadOverlap(scope, other, combine ? 'entries' : 'keys');
    return new Scope(merge(readerOver(scope), readerOver(theirs), rule, combine));
  });
}

/** The union of two maps. Every entry of the operand reaches `combine`, even if it has a key several times. */
function combinedUnion(scope: Scope, other: unknown, combine: Combine): Scope {
  const entries = readEveryEntry(scope.tree, other);
  const { repeats } = entries.tree.flavour;
  const distinct = repeats ? new Scope(oneOfEachGroup(scope.tree, readerOver(entries))) : entries;
  if (countOf(distinct) === countOf(entries))
    return new Scope(merge(readerOver(scope), readerOver(distinct), UNION, combine));
  // A merge pairs each of the receiver's entries with one other at most, so repeated keys go in one by one.
  const result = cloneScope(scope);
  const { tree } = result;
  visitAll(entries, (value, key) => {
    const code = codeOf(tree, key);
    const place = searchToStore(tree, code, key);
    if (place.found) replaceValue(tree, place, combine(valueOf(place), value, keyOf(place)));
    else addAfter(tree, place, code, key, value);
  });
  return result;
}

export function combineInPlace(scope: Scope, other: unknown, operation: AlgebraMember): void {
  const rule = RULES[operation];
  mergeInto(scope, other, rule, () =>
    rule.theirs ? readOperand(scope.tree, other) : loadOverlap(scope, other, 'keys'),
  );
}

/** Stores each item of a source, as `add` or `set` would. */
export function addAll(
  scope: Scope,
  items: unknown,
  rule: Rule = scope.tree.flavour.repeats ? APPEND : OVERWRITE,
): void {
  const { tree } = scope;
  if (tryPutEach(scope, items)) return;
  mergeInto(scope, items, rule, () => {
    const theirs = mergeableScope(tree, items);
    // A reversed view gives equal items in the opposite order, so it must be read item by item, and not merged as a
    // tree.
    const isReordered = theirs?.reversed && theirs.tree.flavour.repeats;
    return theirs?.tree.flavour.hasValues === tree.flavour.hasValues && !isReordered
      ? readOperand(tree, items)
      : new Scope(loadToStore(tree, items));
  });
}

function mergeInto(scope: Scope, other: unknown, rule: Rule, read: () => Scope): void {
  const { tree } = scope;
  let record = null as ChangeRecord | null;
  let hasItems = false;
  const result = lockingBoth(tree, other, (): Patch | Tree => {
    const theirs = read();
    if (tree.journal !== null) record = new ChangeRecord();
    hasItems = rule.theirs && countOf(theirs) > 0;
    if (hasItems && isBounded(scope)) {
      assertInBounds(scope, keyAt(theirs.tree, startOf(theirs)));
      assertInBounds(scope, keyAt(theirs.tree, endOf(theirs) - 1));
    }
    const wasLoaded = theirs.tree !== scopeOfOperand(other)?.tree;
    if (hasItems && tree.size === 0 && wasLoaded && record === null) return theirs.tree;
    return mergeWithin(readerOver(scope), readerOver(theirs), rule, record);
  });
  if (result instanceof Patch) return result.applyTo(tree, 0);
  // A change shows in the size, except that a symmetric difference can add and delete in equal numbers.
  const isChanged = result.size !== tree.size || (hasItems && rule.pairs === 'neither');
  // No record was kept if the tree had no cursor. If a comparer has made one meanwhile, it is told that every item was
  // replaced.
  if (isChanged) adopt(tree, result, record ?? new ChangeRecord(0, result.size).add(0, -tree.size));
  else if (hasItems && rule.pairs === 'theirs') adopt(tree, result);
}
