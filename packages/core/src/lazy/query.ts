// What a lazy set was asked to be: an operation on operands, each of which is a collection or another query.
//
// Queries form a graph, because a lazy set may be an operand in many places. Every read must take care to work on each
// shared part once.
import {
  assertSameOrder,
  comparerOf,
  isLazy,
  isOrdered,
  scopeOfOperand,
} from '../collection/algebra/operand.js';
import { reverse } from '../collection/views/bounds.js';
import { Scope } from '../collection/views/scope.js';
import type { Compare } from '../order/types.js';
import { describe } from '../support/describe.js';
import { newError } from '../support/errors.js';
import { Foreign } from './foreign.js';
import type { Sources } from './watch.js';

export type Operation = 'union' | 'intersection' | 'difference' | 'filter';
export type Predicate = (key: unknown) => unknown;
export type Operand = Query | Scope | Foreign;

export interface Query {
  readonly operation: Operation;
  /** A filter has one. */
  readonly operands: Operand[];
  /** A filter's, in the order in which they are to be asked. */
  readonly predicates: Predicate[];
  /** The operands' comparer. Null if there is no collection among them, as in a union of nothing. */
  compare: Compare | null;
  /** Whether there is a filter in it, at any depth. */
  hasFilter: boolean;
  /** How many levels of queries it has. One that only continues its parent is no level. */
  depth: number;
  /** Which step of a fold it is: 1, unless an operand continues it. */
  steps: number;
  /** Inside a flattened query: whether this part is an operand in more than one place. */
  isShared: boolean;
  /** What the first read has made of it, if that was worth keeping. */
  flattened: Flattened | null;
}

/** A copy of a query in which each fold over many sets is one operation, with all the collections that it covers. */
export interface Flattened extends Sources {
  readonly root: Query;
}

/** The key under which a lazy set keeps its query. A `#private` field would not work through a proxy. */
export const QUERY = Symbol('query');

/** Holds a query where tools that freeze or compare objects cannot reach it, nor the trees in it. */
export class Sealed {
  readonly #query: Query;

  constructor(query: Query) {
    this.#query = query;
  }

  get query(): Query {
    return this.#query;
  }
}

export function isQuery(operand: Operand): operand is Query {
  return !(operand instanceof Scope || operand instanceof Foreign);
}

/** Checks the operands, without reading them. */
export function newQuery(operation: Operation, given: unknown[], predicates: Predicate[] = []): Query {
  const query: Query = {
    operation,
    operands: given.map(toOperand),
    predicates,
    compare: null,
    hasFilter: operation === 'filter',
    depth: 1,
    steps: 1,
    isShared: false,
    flattened: null,
  };
  query.operands.forEach((operand, index) => {
    const compare =
      operand instanceof Scope ? operand.tree.order.comparer : comparerOf(given[index] as never);
    query.compare ??= compare;
    if (compare !== null) assertSameOrder(query.compare!, compare, '');
    if (!isQuery(operand)) return;
    const isStep = continues(operation, operand, index);
    query.hasFilter ||= operand.hasFilter;
    query.depth = Math.max(query.depth, operand.depth + +!isStep);
    if (isStep) query.steps = Math.max(query.steps, operand.steps + 1);
  });
  return query;
}

function toOperand(given: unknown): Operand {
  const scope = given instanceof Scope ? given : scopeOfOperand(given);
  if (scope !== undefined) return scope.reversed ? reverse(scope) : scope;
  if (isLazy(given) || isOrdered(given))
    return (given as { [QUERY]?: Sealed })[QUERY]?.query ?? new Foreign(given);
  throw newError(
    TypeError,
    `Expected a collection that is sorted by key, or a lazy set, but got ${describe(given)}. ` +
      'Make an OrderedSet of it, or spread an array of operands.',
  );
}

/** How deeply queries may be nested. Every read recurses that deep, and must not overflow the stack. */
const MAX_DEPTH = 100;

export function assertDepth(query: Query): Query {
  if (query.depth <= MAX_DEPTH) return query;
  throw newError(RangeError, `Lazy sets can be nested only ${MAX_DEPTH} deep. Call toSet() on an inner one.`);
}

/** Whether a key passes all of a filter's predicates. */
export function passes({ predicates }: Query, key: unknown): boolean {
  for (const predicate of predicates) if (!predicate(key)) return false;
  return true;
}

// If each step of a fold kept its flattened form, which lists all the earlier steps' operands or predicates, the memory
// would be quadratic. So a query keeps that form only if it is larger than the query itself by at most this many parts.
const MOST_KEPT = 128;

/** The large query that was flattened last. It is a WeakMap so that it does not keep that query alive. */
let lastLarge = new WeakMap<Query, Flattened>();

export function flatten(query: Query): Flattened {
  const known = query.flattened ?? lastLarge.get(query);
  if (known !== undefined) return known;
  const { trees, foreign }: Sources = { trees: [], foreign: [] };
  // Whether each query is given more than once. Iterating a map also meets what is added to it meanwhile.
  const isRepeated = new Map<Query, boolean>().set(query, false);
  for (const { operands } of isRepeated.keys()) {
    for (const operand of operands) {
      if (operand instanceof Scope) trees.push(operand.tree);
      else if (operand instanceof Foreign) foreign.push(operand);
      else isRepeated.set(operand, isRepeated.has(operand));
    }
  }
  const copies = new Map<Query, Query>();
  const copyOf = (part: Query): Query => {
    let copy = copies.get(part);
    if (copy !== undefined) {
      copy.isShared = true;
    } else {
      const { operands, predicates } = writeOut(part, isRepeated);
      const inner = operands.map((operand) => (isQuery(operand) ? copyOf(operand) : operand));
      copies.set(part, (copy = { ...part, operands: inner, predicates, flattened: null }));
    }
    return copy;
  };
  const flattened = { root: copyOf(query), trees, foreign };
  if (isRepeated.size + trees.length + foreign.length <= query.operands.length + MOST_KEPT)
    query.flattened = flattened;
  else lastLarge = new WeakMap([[query, flattened]]);
  return flattened;
}

/** Whether an operand at an index could be written out in its place, as in (a ∪ b) ∪ c or (a − b) − c. */
function continues(operation: Operation, operand: Query, index: number): boolean {
  return operand.operation === operation && (operation !== 'difference' || index === 0);
}

/** A query's operands, with those that continue it replaced by their own. A fold may be too long for recursion. */
function writeOut(
  query: Query,
  isRepeated: Map<Query, boolean>,
): { operands: Operand[]; predicates: Predicate[] } {
  const operands: Operand[] = [];
  const predicates: Predicate[] = [];
  let opened: Set<Query> | undefined;
  // A stack of what is yet to be listed, with the earliest on top.
  const pending: Operand[] = [query];
  while (pending.length > 0) {
    const operand = pending.pop()!;
    if (!(isQuery(operand) && continues(query.operation, operand, operands.length))) {
      operands.push(operand);
      continue;
    }
    if (operand !== query && isRepeated.get(operand)) {
      if (opened?.has(operand)) continue;
      (opened ??= new Set()).add(operand);
      if (staysWhole(operand, query)) {
        operands.push(operand);
        continue;
      }
    }
    predicates.push(...operand.predicates);
    for (let i = operand.operands.length - 1; i >= 0; i--) pending.push(operand.operands[i]);
  }
  return { operands, predicates: predicates.reverse() };
}

/**
 * Whether an earlier step of a fold, which is used elsewhere too, remains a part of its own in a later one. If every
 * step is used, writing each out in full would be quadratic, and writing none out would nest too deep. So, as in a
 * Fenwick tree, a step stops at one whose number has more factors of two: step 7 at step 6, and that at step 4.
 */
function staysWhole({ steps: earlier }: Query, { steps: later }: Query): boolean {
  return (earlier & -earlier) > (later & -later);
}
