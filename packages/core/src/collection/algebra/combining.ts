// Operations that merge two collections. Those in place build the result aside and commit it with `adopt`, so
// that a failure changes nothing.
import { assertFunction } from '../../support/arguments.js';
import { load } from '../../tree/bulk/load.js';
import { mergeWithin, oneOfEachGroup } from '../../tree/bulk/merge.js';
import { Patch } from '../../tree/bulk/patch.js';
import { type Combine, COMMON, ONLY_MINE, type Rule, SUM, SYMMETRIC, UNION } from '../../tree/bulk/rule.js';
import { ChangeRecord } from '../../tree/change-record.js';
import { makeFlavour } from '../../tree/flavour.js';
import { replaceValue } from '../../tree/edit/edit.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { addAfter, searchToStore } from '../../tree/keyed/put.js';
import { searchWithCode } from '../../tree/keyed/search.js';
import { keyAt, keyOf, valueOf } from '../../tree/nodes/place.js';
import { adopt, type Tree } from '../../tree/tree.js';
import { cloneScope } from '../changing/cloning.js';
import { visitAll } from '../reading/traversal.js';
import { assertInBounds } from '../views/bounds.js';
import { countOf, endOf, isBounded, Scope, startOf } from '../views/scope.js';
import { isAlike, merged, overlapOf, readerOver, wholeOf } from './loading.js';
import { type Classified, classifyForAlgebra, lockingBoth, scopeOfOperand } from './operand.js';

/** The rule of each operation, by the name of its public member. */
const RULES = {
  union: UNION,
  intersection: COMMON,
  difference: ONLY_MINE,
  symmetricDifference: SYMMETRIC,
  sum: SUM,
};
type AlgebraMember = keyof typeof RULES;

const EVERY_ENTRY = makeFlavour({ hasValues: true, repeats: true });

function ruleFor({ flavour }: Tree, operation: AlgebraMember): Rule {
  return flavour.repeats ? { ...RULES[operation], prefersIdentical: true } : RULES[operation];
}

/** A new collection's scope, with the result of an operation. */
export function combined(scope: Scope, other: unknown, operation: AlgebraMember, combine?: Combine): Scope {
  const { tree } = scope;
  const rule = ruleFor(tree, operation);
  if (combine !== undefined) assertFunction(combine);
  return lockingBoth(tree, other, () => {
    if (combine === undefined) return merged(scope, sideFor(scope, other, rule), rule);
    return combinedMaps(scope, classifyForAlgebra(tree, other, true), rule, combine);
  });
}

function sideFor(scope: Scope, other: unknown, rule: Rule): Scope {
  const operand = classifyForAlgebra(scope.tree, other, rule.theirs);
  return rule.theirs ? wholeOf(scope.tree, operand) : overlapOf(scope, operand);
}

/** The union or intersection of two maps. Each of the operand's values reaches `combine`, even if it has a key twice. */
function combinedMaps(scope: Scope, operand: Classified, rule: Rule, combine: Combine): Scope {
  const { tree: like } = scope;
  const entries = isAlike(like, operand)
    ? operand.scope
    : new Scope(load(like, operand.source, EVERY_ENTRY, !rule.theirs));
  const { repeats } = entries.tree.flavour;
  const distinct = repeats ? new Scope(oneOfEachGroup(like, readerOver(entries))) : entries;
  if (countOf(distinct) === countOf(entries)) return merged(scope, distinct, rule, combine);
  // A merge pairs each of the receiver's entries with one other at most, so repeated keys go in one by one.
  const result = rule.theirs ? cloneScope(scope) : merged(scope, distinct, rule);
  const { tree } = result;
  visitAll(entries, (value, key) => {
    const code = codeOf(tree, key);
    const place = rule.theirs ? searchToStore(tree, code, key) : searchWithCode(tree, code, key, 'equal');
    if (place.found) replaceValue(tree, place, combine(valueOf(place), value, keyOf(place)));
    else if (rule.theirs) addAfter(tree, place, code, key, value);
  });
  return result;
}

export function combineInPlace(scope: Scope, other: unknown, operation: AlgebraMember): void {
  const rule = ruleFor(scope.tree, operation);
  mergeInto(scope, other, rule, () => sideFor(scope, other, rule));
}

/** Merges the scope that `read` makes of `other` into the receiver. Both are locked until the change is decided. */
export function mergeInto(scope: Scope, other: unknown, rule: Rule, read: () => Scope): void {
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
