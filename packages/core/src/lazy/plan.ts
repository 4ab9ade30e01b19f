// A query as it stands at one read: which items of each collection take part, and how many keys each part may hold.
import { clamp } from '../support/arguments.js';
import { readOperand } from '../collection/algebra/operand.js';
import { equalIn } from '../collection/reading/searching.js';
import { findExtent } from '../collection/views/extent.js';
import { Scope, WHOLE } from '../collection/views/scope.js';
import { orderOf } from '../order/order.js';
import { makeFlavour } from '../tree/flavour.js';
import { searchByComparer } from '../tree/keyed/by-comparer.js';
import { hasKey } from '../tree/keyed/search.js';
import { keyOf } from '../tree/nodes/place.js';
import { Tree } from '../tree/tree.js';
import { type Foreign, type Operation, Query, type QueryOperand } from './query.js';

/** The items of a collection from the tree index `start` up to `end`. */
export interface Leaf {
  readonly operation: null;
  readonly scope: Scope;
  readonly start: number;
  readonly end: number;
  readonly most: number;
}

export interface Branch {
  readonly operation: Operation;
  /** In the order in which they were given. */
  readonly parts: Plan[];
  /** It has no more keys than this. */
  readonly most: number;
}

export type Plan = Leaf | Branch;

/** The plan for the keys of an operand, or for those within `bounds` if that is an object. */
export function planOf(operand: QueryOperand, bounds?: unknown): Plan {
  if (!(operand instanceof Query)) {
    const scope = operand instanceof Scope ? operand : copyOfForeign(operand);
    let found!: Leaf;
    findExtent({ cover: (_, start, end) => (found = leaf(scope, start, end)) }, scope, bounds);
    return found;
  }
  return branch(
    operand.operation,
    operand.operands.map((each) => planOf(each, bounds)),
  );
}

/** The part of a plan that comes after a key, or before it if `isReversed`. */
export function after(plan: Plan, key: unknown, isReversed: boolean): Plan {
  if (plan.operation !== null)
    return branch(
      plan.operation,
      plan.parts.map((part) => after(part, key, isReversed)),
    );
  const { scope, start, end } = plan;
  const boundary =
    searchByComparer(scope.tree, key, isReversed ? 'before' : 'after', scope.tree.order.lookUp).index + 1;
  const cut = clamp(boundary, start, end);
  return isReversed ? leaf(scope, start, cut) : leaf(scope, cut, end);
}

function leaf(scope: Scope, start: number, end: number): Leaf {
  return { operation: null, scope, start, end, most: end - start };
}

function branch(operation: Operation, parts: Plan[]): Branch {
  if (operation === 'union')
    return { operation, parts, most: parts.reduce((sum, { most }) => sum + most, 0) };
  return { operation, parts, most: (operation === 'difference' ? parts : smallestFirst(parts))[0].most };
}

export function smallestFirst(parts: Plan[]): Plan[] {
  return [...parts].sort((a, b) => a.most - b.most);
}

const KEYS = makeFlavour({ repeats: true });

/** The tree of another copy of the library must not be touched, so its keys are read into one of ours, in O(n). */
function copyOfForeign(operand: Foreign): Scope {
  return readOperand(new Tree(orderOf(operand.comparer), KEYS), operand);
}

/** Whether an operand has a key. It needs no plan, because it stops at the first collection that decides. */
export function holds(operand: QueryOperand, key: unknown): boolean {
  if (operand instanceof Scope)
    return operand.view === WHOLE ? hasKey(operand.tree, key) : equalIn(operand, key, 'last').index >= 0;
  if (!(operand instanceof Query)) return operand.has(key);
  const { operation, operands } = operand;
  if (operation === 'union') return operands.some((each) => holds(each, key));
  return operands.every((each, i) => holds(each, key) === (operation === 'intersection' || i === 0));
}

/** What `storedKey` gives for a key that is not held. */
export const ABSENT = Symbol('absent');

/** The key of a plan that equals one within its bounds, as the earliest operand has it. Else `ABSENT`. */
export function storedKey(plan: Plan, key: unknown): unknown {
  if (plan.operation === null) {
    const place = equalIn(plan.scope, key, 'first');
    return place.index < 0 ? ABSENT : keyOf(place);
  }
  const { operation, parts } = plan;
  if (operation === 'union') {
    for (const part of parts) {
      const stored = storedKey(part, key);
      if (stored !== ABSENT) return stored;
    }
    return ABSENT;
  }
  const stored = storedKey(parts[0], key);
  const passes = (part: Plan, i: number): boolean =>
    i === 0 || (storedKey(part, key) === ABSENT) === (operation === 'difference');
  return stored !== ABSENT && parts.every(passes) ? stored : ABSENT;
}
