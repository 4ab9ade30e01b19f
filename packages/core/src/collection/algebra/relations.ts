// The subset, superset and disjointness tests.
import { keepsAny } from '../../tree/bulk/merge.js';
import { COMMON, ONLY_MINE, ONLY_THEIRS, type Rule } from '../../tree/bulk/rule.js';
import { firstEqual, search } from '../../tree/keyed/search.js';
import { findIn } from '../reading/searching.js';
import { keysIn } from '../reading/traversal.js';
import { countOf, covers, type Scope } from '../views/scope.js';
import { type Asker, askerFor, isNative, isSurelyLarger } from './asking.js';
import { readerOver } from './loading.js';
import {
  BESIDE,
  type Classified,
  classifyForAlgebra,
  keysOf,
  type LazySide,
  lockingBoth,
} from './operand.js';

// So many questions to a native set take about as long as one search of a tree.
const ASKS_PER_LOOK_UP = 4;

/**
 * Whether a merge under the rule `absent` would keep nothing and, if `present` is given, one under that rule
 * would keep something. It stops at the first key that decides.
 */
export function relates(scope: Scope, other: unknown, absent: Rule, present?: Rule): boolean {
  return lockingBoth(scope.tree, other, () => {
    const operand = classifyForAlgebra(scope.tree, other, false);
    if (operand.kind === 'tree') return relatesToScope(scope, operand.scope, absent, present);
    const holds = (keeps: (rule: Rule) => boolean): boolean => !keeps(absent) && (!present || keeps(present));
    if (operand.kind === 'lazy') return holds((rule) => keepsOfLazy(scope, operand, rule));
    if (operand.kind === 'set-like' && absent.mine && operand.size >= 0 && operand.size < countOf(scope))
      return false;
    const asker = askerFor(scope, operand, true);
    if (asker !== null) return holds((rule) => keepsOfAsked(scope, operand, asker, rule));
    return relatesToStream(scope, keysOf(operand), absent, present);
  });
}

function keepsOfLazy(scope: Scope, { source }: Classified & { kind: 'lazy' }, rule: Rule): boolean {
  const count = (side: LazySide, limit: number): number => source[BESIDE](scope, side).count(limit);
  if (rule === COMMON) return count('common', 1) > 0;
  // A lazy set has each key once, so the second of two equal items has no partner either.
  const hasRepeats = (): boolean =>
    scope.tree.flavour.repeats && count('common', countOf(scope)) < countOf(scope);
  return (
    (rule.mine && (count('only mine', 1) > 0 || hasRepeats())) || (rule.theirs && count('only theirs', 1) > 0)
  );
}

function keepsOfAsked(scope: Scope, operand: Classified, hasPartner: Asker, rule: Rule): boolean {
  if (rule.theirs && isSurelyLarger(scope, operand)) return true;
  // A native set's own keys may decide sooner, so one of those is looked up after every few questions.
  const theirs = rule !== ONLY_MINE && isNative(operand.source) ? operand.source.keys() : null;
  let asked = 0;
  for (const key of rule === ONLY_THEIRS ? [] : keysIn(scope)) {
    if (hasPartner(key) ? rule === COMMON : rule.mine) return true;
    if (theirs === null || asked++ % ASKS_PER_LOOK_UP !== 0) continue;
    const { done, value } = theirs.next();
    if (done && rule === COMMON) return false;
    if (!done && (findIn(scope, value).found ? rule === COMMON : rule.theirs)) return true;
  }
  // Asking cannot show what only the operand has, unless it has just as many keys as have found a partner.
  if (rule.mine && operand.kind === 'set-like' && operand.size === countOf(scope)) return false;
  return rule.theirs && operand.kind !== 'ranges' && !relatesToStream(scope, keysOf(operand), ONLY_THEIRS);
}

function relatesToScope(scope: Scope, theirs: Scope, absent: Rule, present?: Rule): boolean {
  const keeps = (rule: Rule): boolean => keepsAny(readerOver(scope), readerOver(theirs), rule);
  const surplus = countOf(scope) - countOf(theirs);
  if (surplus > 0 && absent.mine) return false;
  // A set reads a multiset's equal items as one. So a larger multiset may have no more distinct keys, and the sizes
  // decide nothing further.
  if (theirs.tree.flavour.repeats && !scope.tree.flavour.repeats)
    return !keeps(absent) && (!present || keeps(present));
  return !(surplus === 0 ? present : surplus < 0 && absent.theirs) && !keeps(absent);
}

/** As `relates`, for keys that come in any order. It stops reading them as soon as the answer is known. */
function relatesToStream(scope: Scope, keys: Iterable<unknown>, absent: Rule, present?: Rule): boolean {
  const tree = scope.tree;
  // How many of each group of equals have been paired, by the group's last index.
  const paired = new Map<number, number>();
  let unpaired = countOf(scope);
  let hasTheirs = false;
  const isDecided = (): boolean =>
    unpaired === 0 && (absent === ONLY_MINE ? hasTheirs || present === undefined : present === ONLY_MINE);
  if (!isDecided()) {
    for (const key of keys) {
      const place = search(tree, key, 'equal');
      const { found, index } = place;
      const stored = found && covers(scope, index) ? index + 1 - firstEqual(tree, key, place) : 0;
      const used = paired.get(index) ?? 0;
      if (used < stored) {
        if (absent === COMMON) return false;
        paired.set(index, used + 1);
        unpaired--;
      } else if (stored === 0 || tree.flavour.repeats) {
        if (absent.theirs) return false;
        hasTheirs = true;
      }
      if (isDecided()) break;
    }
  }
  if (unpaired > 0 && absent.mine) return false;
  return present === undefined || (present === ONLY_THEIRS ? hasTheirs : unpaired > 0);
}
