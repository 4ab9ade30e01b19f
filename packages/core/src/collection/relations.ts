// The subset, superset and disjointness tests.
import { COMMON, keepsAny, ONLY_MINE, ONLY_THEIRS } from '../tree/merge.js';
import { bisect, search } from '../tree/search.js';
import { MULTISET, whileBusy } from '../tree/tree.js';
import { cursorOver, inOwnOrder, keysOf, mergeableScope } from './operand.js';
import { countOf, covers, type Scope } from './scope.js';

/**
 * Whether there is no item of the `absent` classes, and at least one of the `present` class, if that is given.
 * The classes are those of a merge: ONLY_MINE, ONLY_THEIRS and COMMON.
 */
export function relates(scope: Scope, other: unknown, absent: number, present: number = 0): boolean {
  const tree = scope.tree;
  const theirs = mergeableScope(tree, other);
  // A set reads a multiset's equal items as one, which a merge would not.
  if (!theirs || (theirs.tree.flavour === MULTISET && tree.flavour !== MULTISET)) {
    const keys = keysOf(inOwnOrder(tree, other));
    return whileBusy(tree, () => relatesToStream(scope, keys, absent, present));
  }
  const surplus = countOf(scope) - countOf(theirs);
  if (surplus === 0 ? present : absent & (surplus > 0 ? ONLY_MINE : ONLY_THEIRS)) return false;
  return !keepsAny(cursorOver(scope), cursorOver(theirs), absent);
}

function relatesToStream(scope: Scope, keys: Iterable<unknown>, absent: number, present: number): boolean {
  const tree = scope.tree;
  // How many of each group of equals have been paired, by the group's first index.
  const paired = new Map<number, number>();
  let unpaired = countOf(scope);
  let seen = 0;
  const isDecided = (): boolean =>
    unpaired === 0 && (absent === ONLY_MINE ? (seen & present) === present : present === ONLY_MINE);
  if (!isDecided()) {
    for (const key of keys) {
      const first = search(tree, key, true);
      const stored = !covers(scope, first)
        ? 0
        : tree.flavour === MULTISET
          ? bisect(tree, key, true) - first
          : 1;
      const used = paired.get(first) ?? 0;
      if (used < stored) {
        paired.set(first, used + 1);
        unpaired--;
        seen |= COMMON;
      } else if (stored === 0 || tree.flavour === MULTISET) {
        seen |= ONLY_THEIRS;
      }
      if (seen & absent || isDecided()) break;
    }
  }
  if (unpaired > 0) seen |= ONLY_MINE;
  return (seen & absent) === 0 && (seen & present) === present;
}
