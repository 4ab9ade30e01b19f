// Turning an operand into a scope that can be merged with the receiver's. The table in `operand.ts` has the ways.
import { load } from '../../tree/bulk/load.js';
import { merge, oneOfEachGroup } from '../../tree/bulk/merge.js';
import { Reader } from '../../tree/bulk/reader.js';
import type { Combine, Rule } from '../../tree/bulk/rule.js';
import { makeFlavour } from '../../tree/flavour.js';
import type { Tree } from '../../tree/tree.js';
import { keepMatching } from '../changing/deleting.js';
import { endOf, madeFrom, Scope, SCOPE, startOf } from '../views/scope.js';
import { askerFor } from './asking.js';
import { BESIDE, type Classified, forwards, keysOf } from './operand.js';

const KEYS = makeFlavour({});

export function readerOver(scope: Scope): Reader {
  return new Reader(scope.tree, startOf(scope), endOf(scope));
}

export function merged(mine: Scope, theirs: Scope, rule: Rule, combine?: Combine): Scope {
  return madeFrom(mine, merge(readerOver(mine), readerOver(theirs), rule, combine));
}

/** Whether an operand is a tree that stores what the receiver's does: items, or entries. */
export function isAlike(tree: Tree, operand: Classified): operand is Classified & { kind: 'tree' } {
  return operand.kind === 'tree' && operand.scope.tree.flavour.hasValues === tree.flavour.hasValues;
}

/**
 * All of an operand, as the receiver would store it.
 *
 * @param isLookUp - Whether its keys will only be looked up. Then one that the natural order cannot place is no error.
 */
export function wholeOf(tree: Tree, operand: Classified, isLookUp: boolean = false): Scope {
  const { flavour } = tree;
  if (isAlike(tree, operand)) {
    const collapses = operand.scope.tree.flavour.repeats && !flavour.repeats;
    return collapses ? new Scope(oneOfEachGroup(tree, readerOver(operand.scope))) : operand.scope;
  }
  return new Scope(
    load(tree, flavour.hasValues ? forwards(operand.source) : keysOf(operand), flavour, isLookUp),
  );
}

/** An operand's keys, of which it may leave out those that the receiver lacks. */
export function overlapOf(mine: Scope, operand: Classified): Scope {
  const { tree } = mine;
  if (operand.kind === 'tree') return operand.scope;
  if (operand.kind === 'lazy') return operand.source[BESIDE](mine, 'common').toSet()[SCOPE]!;
  const hasPartner = askerFor(mine, operand, false);
  if (hasPartner !== null) return keepMatching(mine, (_, key) => hasPartner(key));
  // To a map, a plain iterable gives entries.
  if (!tree.flavour.hasValues) return wholeOf(tree, operand, true);
  return new Scope(load(tree, keysOf(operand), operand.kind === 'iterable' ? tree.flavour : KEYS, true));
}
