// Working out all of a lazy set. That is fastest by merging two trees at a time. An intersection starts from its smallest
// operand, and that limits all the others, so a large union inside it is never built.
import { merged, readerOver } from '../collection/algebra/loading.js';
import { cloneScope } from '../collection/changing/cloning.js';
import { keepMatching } from '../collection/changing/deleting.js';
import { countOf, Scope } from '../collection/views/scope.js';
import { isNullish } from '../order/natural.js';
import { Builder } from '../tree/bulk/builder.js';
import { hasEqualNext, takeGroup } from '../tree/bulk/partners.js';
import { COMMON, ONLY_MINE, UNION } from '../tree/bulk/rule.js';
import { codeOf } from '../tree/keyed/codes.js';
import { endKeys } from '../tree/keyed/compare.js';
import { addAfter } from '../tree/keyed/put.js';
import { placeBefore } from '../tree/nodes/place.js';
import { adopt, emptyLike, type Tree } from '../tree/tree.js';
import { KeyReader } from './key-reader.js';
import { byHalves, isFiltered, type Plan, smallestFirst, type Term, weightOf } from './plan.js';
import { passes } from './query.js';

// Merging works a shared part out anew wherever it is used. It is still the faster if that doubles the work.
const MOST_REPEATS = 2;

/** Fills the empty tree of a set with the keys of a plan that has no bounds. The plan's trees must be locked. */
export function build(tree: Tree, plan: Plan): void {
  if (suitsMerging(plan)) return adopt(tree, cloneScope(asSet(tree, keysOfPlan(tree, plan))).tree);
  for (const reader = new KeyReader(plan, false); reader.next();)
    addAfter(tree, placeBefore(tree, tree.size), codeOf(tree, reader.item), reader.item, undefined);
}

/** How many keys a plan has, up to a limit. Its trees must be locked, and `like` is the empty tree of a set. */
export function countKeys(like: Tree, plan: Plan, limit: number): number {
  if (limit >= plan.root.most && suitsMerging(plan)) return countOf(distinct(like, keysOfPlan(like, plan)));
  let count = 0;
  for (const reader = new KeyReader(plan, false); count < limit && reader.next();) count++;
  return count;
}

/** Only streams can share a part, or pass over keys of clashing kinds that an inner filter leaves out. */
function suitsMerging({ root, leaves, order }: Plan): boolean {
  if (order.natural && root.terms.some(isFiltered)) {
    const keys = leaves.flatMap(({ scope }) => endKeys(scope.tree)).filter((key) => !isNullish(key));
    if (keys.some((key) => order.clashes(key, keys[0]))) return false;
  }
  return root.unfolded <= MOST_REPEATS * leaves.reduce((sum, leaf) => sum + weightOf(leaf), 0);
}

function keysOfPlan(like: Tree, { root, leaves }: Plan): Scope {
  // The result can share storage only with trees whose runs may be as long as its own.
  if (leaves.length > 0) like.capacity = leaves[0].scope.tree.capacity;
  return keysOf(like, root, null, true, true);
}

/**
 * The keys of a term, in a scope of any kind of tree. Copying those of a map into a set is left until they are fewest.
 *
 * @param limit - If it is given, only keys that it has too are wanted.
 * @param takesOwn - Whether the term's own keys must be taken, and not the equal ones of `limit`.
 * @param asks - Whether to ask the filters. If not, the result has every key that they might let through.
 */
function keysOf(like: Tree, term: Term, limit: Scope | null, takesOwn: boolean, asks: boolean): Scope {
  if (term.operation === null) {
    if (limit === null) return term.scope;
    return takesOwn ? merged(term.scope, limit, COMMON) : merged(limit, term.scope, COMMON);
  }
  const { operation, part, terms } = term;
  if (operation === 'union') {
    const unite = (pieces: Scope[]): Scope => byHalves(pieces, (a, b) => merged(a, b, UNION));
    let pieces: Scope[] = [];
    for (const each of terms) {
      let wanted = limit;
      // A filter is not asked about the keys that an earlier operand has given.
      if (asks && isFiltered(each) && pieces.length > 0) {
        pieces = [unite(pieces)];
        wanted = merged(distinct(like, keysOf(like, each, limit, false, false)), pieces[0], ONLY_MINE);
      }
      pieces.push(asSet(like, keysOf(like, each, wanted, takesOwn, asks)));
    }
    return pieces.length === 0 ? new Scope(emptyLike(like)) : unite(pieces);
  }
  const [first, ...others] = terms;
  if (operation === 'intersection') {
    // The filters wait for a second round, so that they are asked only about keys that every operand may have. Beside
    // just one collection, a part with a filter can skip the first round, which would only repeat its work. But if that
    // part is smaller than both the collection and the limit, merging those two would cost more.
    const sorted = inMergingOrder(terms);
    const isCheap = limit === null || sorted[0].operation === null || countOf(limit) <= term.most;
    const lone =
      asks &&
      isCheap &&
      terms.length === 2 &&
      terms.some(isFiltered) &&
      terms.find((each) => each.operation === null);
    for (const each of lone ? [lone] : sorted)
      limit = keysOf(like, each, limit, takesOwn && each === first, false);
    for (const each of asks ? sorted.filter(isFiltered) : [])
      limit = keysOf(like, each, limit, takesOwn && each === first, true);
    return limit!;
  }
  if (operation === 'difference') {
    const keys = distinct(like, keysOf(like, first, limit, takesOwn, asks));
    return others.reduce(
      (kept, each) => (asks || !isFiltered(each) ? without(like, kept, each) : kept),
      keys,
    );
  }
  if (!asks) return keysOf(like, first, limit, takesOwn, false);
  // A predicate gets its own operand's key, and never the equal one of `limit`.
  const passed = keepMatching(distinct(like, keysOf(like, first, limit, true, true)), (_, key) =>
    passes(part, key),
  );
  return takesOwn || limit === null ? passed : merged(limit, passed, COMMON);
}

/**
 * The operands of an intersection, with the smallest first. A part may have far fewer keys than its size says. So it waits
 * only until as many operands have been merged as it has collections, which at most doubles its own cost.
 */
function inMergingOrder(terms: Term[]): Term[] {
  const turnOf = (term: Term, rank: number): number =>
    term.operation === null ? rank : Math.min(rank, term.width);
  const turns = new Map(smallestFirst(terms).map((term, rank) => [term, turnOf(term, rank)]));
  return [...turns.keys()].sort((a, b) => turns.get(a)! - turns.get(b)!);
}

/** Those of some distinct keys that a term lacks. */
function without(like: Tree, kept: Scope, term: Term): Scope {
  if (term.operation === 'union') return term.terms.reduce((left, each) => without(like, left, each), kept);
  return merged(
    kept,
    term.operation === null ? term.scope : keysOf(like, term, kept, false, true),
    ONLY_MINE,
  );
}

function distinct(like: Tree, scope: Scope): Scope {
  return scope.tree.flavour.repeats ? asSet(like, scope) : scope;
}

/** The distinct keys of any collection, in a scope of a tree like `like`. A set's scope usually is that already. */
function asSet(like: Tree, scope: Scope): Scope {
  const { flavour, capacity } = scope.tree;
  if (flavour === like.flavour && capacity === like.capacity) return scope;
  const builder = new Builder(like, scope.tree.coding);
  for (const reader = readerOver(scope); reader.remaining > 0;) {
    builder.addItem(reader.node, reader.slot);
    if (flavour.repeats && hasEqualNext(reader)) takeGroup(reader);
    else reader.skip(1);
  }
  return new Scope(builder.finish());
}
