// Working out all of a lazy set, by merging two trees at a time. An intersection starts from its smallest operand, and
// that limits all the others, so a large union inside it is never built.
import { distinctIn } from '../collection/reading/groups.js';
import { keysIn } from '../collection/reading/traversal.js';
import { cloneScope } from '../collection/changing/cloning.js';
import { readerOver } from '../collection/algebra/operand.js';
import { Scope } from '../collection/views/scope.js';
import { load } from '../tree/bulk/load.js';
import { merge } from '../tree/bulk/merge.js';
import { COMMON, ONLY_MINE, type Rule, UNION } from '../tree/bulk/rule.js';
import { adopt, emptyLike, type Tree } from '../tree/tree.js';
import { type Plan, smallestFirst } from './plan.js';

/** Fills the empty tree of a set with the keys of a plan that has no bounds. The plan's trees must be locked. */
export function build(tree: Tree, plan: Plan): void {
  // The result can share storage only with trees whose runs may be as long as its own.
  let first = plan;
  while (first.operation !== null && first.parts.length > 0) first = first.parts[0];
  if (first.operation === null) tree.capacity = first.scope.tree.capacity;
  adopt(tree, cloneScope(keysOf(tree, plan, null, true)).tree);
}

/**
 * The keys of a plan, in a scope of a tree like `like`.
 *
 * @param limit - If it is given, only keys that it has too are wanted.
 * @param takesOwn - Whether the plan's own keys must be taken, and not the equal ones of `limit`.
 */
function keysOf(like: Tree, plan: Plan, limit: Scope | null, takesOwn: boolean): Scope {
  if (plan.operation === null) {
    if (limit === null) return asSet(like, plan.scope);
    return takesOwn ? asSet(like, merged(plan.scope, limit, COMMON)) : merged(limit, plan.scope, COMMON);
  }
  const { operation, parts } = plan;
  if (operation === 'union') {
    const pieces = parts.map((part) => keysOf(like, part, limit, takesOwn));
    return pieces.length === 0 ? new Scope(emptyLike(like)) : byHalves(pieces, (a, b) => merged(a, b, UNION));
  }
  const [first, ...others] = parts;
  if (operation === 'difference')
    return others.reduce((kept, part) => without(like, kept, part), keysOf(like, first, limit, takesOwn));
  for (const part of smallestFirst(parts)) limit = keysOf(like, part, limit, takesOwn && part === first);
  return limit!;
}

/** The keys of a scope that a plan lacks. */
function without(like: Tree, kept: Scope, plan: Plan): Scope {
  if (plan.operation === 'union') return plan.parts.reduce((left, part) => without(like, left, part), kept);
  return merged(kept, plan.operation === null ? plan.scope : keysOf(like, plan, kept, false), ONLY_MINE);
}

function merged(mine: Scope, theirs: Scope, rule: Rule): Scope {
  return new Scope(merge(readerOver(mine), readerOver(theirs), rule));
}

/** The distinct keys of any collection, in a scope of a tree like `like`. A set's scope usually is that already. */
function asSet(like: Tree, scope: Scope): Scope {
  const { flavour, capacity } = scope.tree;
  if (flavour === like.flavour && capacity === like.capacity) return scope;
  return new Scope(load(like, flavour.repeats ? distinctIn(scope) : keysIn(scope)));
}

/** Joins one part or more, in their order, so that each goes through O(log k) joins where a fold would take O(k). */
export function byHalves<T>(parts: T[], join: (earlier: T, later: T) => T): T {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return join(byHalves(parts.slice(0, half), join), byHalves(parts.slice(half), join));
}
