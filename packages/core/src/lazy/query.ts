// What a lazy set was asked to be: an operation on operands, each of which is a collection or another query.
import {
  assertSameComparers,
  isLazy,
  isOrdered,
  LAZY,
  scopeOfOperand,
} from '../collection/algebra/operand.js';
import { reverse } from '../collection/views/bounds.js';
import { type CHANGES, Scope } from '../collection/views/scope.js';
import { describe } from '../support/describe.js';
import type { Compare } from '../order/types.js';
import { newError } from '../support/stack.js';
import type { Shape } from './shape.js';

export type Operation = 'union' | 'intersection' | 'difference' | 'filter';

export type Predicate = (key: unknown) => unknown;

/** A collection or a lazy set from another copy of the library. Only its public members may be used. */
export interface Foreign {
  readonly comparer: Compare;
  /** A release that has no lazy sets lacks this. */
  readonly [CHANGES]?: number;
  has(key: unknown): boolean;
}

export type QueryOperand = Query | Scope | Foreign;

/** The key under which a lazy set keeps its query. A `#private` field would not work through a proxy. */
export const QUERY = Symbol('query');

/** It never changes. Its fields are `#private`, so that tools which freeze or compare objects do not reach the trees. */
export class Query {
  readonly #operation: Operation;
  readonly #operands: QueryOperand[];
  readonly #predicate: Predicate | null;
  readonly #compare: Compare | null = null;
  readonly #depth: number = 1;
  readonly #steps: number = 1;
  #shape: Shape | undefined;

  /** Checks the operands, without reading them. A filter has one operand, and a predicate. */
  constructor(operation: Operation, operands: unknown[], predicate: Predicate | null = null) {
    this.#operation = operation;
    this.#operands = operands.map(toOperand);
    this.#predicate = predicate;
    for (const [index, operand] of this.#operands.entries()) {
      const compare = comparerOf(operand);
      this.#compare ??= compare;
      if (compare !== null) assertSameComparers(this.#compare!, compare, 'Share one comparer between them.');
      if (!(operand instanceof Query)) continue;
      const isStep = continues(this, operand, index);
      this.#depth = Math.max(this.#depth, operand.#depth + +!isStep);
      if (isStep) this.#steps = Math.max(this.#steps, operand.#steps + 1);
    }
  }

  get operation(): Operation {
    return this.#operation;
  }

  get operands(): QueryOperand[] {
    return this.#operands;
  }

  get predicate(): Predicate | null {
    return this.#predicate;
  }

  /** The operands' comparer. Null if there is no collection among them, as in a union of nothing. */
  get compare(): Compare | null {
    return this.#compare;
  }

  /** How many levels of queries it has. One that only continues its parent is no level. */
  get depth(): number {
    return this.#depth;
  }

  /** What the first read has made of it, if that was worth keeping. */
  get shape(): Shape | undefined {
    return this.#shape;
  }

  set shape(shape: Shape | undefined) {
    this.#shape = shape;
  }

  /** Which step of a fold it is: 1, unless an operand continues it. */
  get steps(): number {
    return this.#steps;
  }
}

/** How deeply queries may be nested. Every read recurses that deep, and must not overflow the stack. */
const MAX_DEPTH = 100;

export function assertDepth(query: Query): Query {
  if (query.depth <= MAX_DEPTH) return query;
  throw newError(RangeError, `Lazy sets can be nested only ${MAX_DEPTH} deep. Call toSet() on an inner one.`);
}

/** Whether a query's operand at an index could be written out in its place, as in (a ∪ b) ∪ c or (a − b) − c. */
export function continues({ operation }: Query, operand: Query, index: number): boolean {
  return operand.operation === operation && (operation !== 'difference' || index === 0);
}

function toOperand(operand: unknown): QueryOperand {
  const scope = operand instanceof Scope ? operand : scopeOfOperand(operand);
  if (scope !== undefined) return scope.reversed ? reverse(scope) : scope;
  if (isLazy(operand) || isOrdered(operand))
    return (operand as { [QUERY]?: Query })[QUERY] ?? (operand as Foreign);
  throw newError(
    TypeError,
    `Expected a collection that is sorted by key, or a lazy set, but got ${describe(operand)}. ` +
      'Make an OrderedSet of it, or spread an array of operands.',
  );
}

function comparerOf(operand: QueryOperand): Compare | null {
  if (operand instanceof Scope) return operand.tree.order.compare;
  if (operand instanceof Query) return operand.compare;
  return isLazy(operand) ? operand[LAZY] : operand.comparer;
}
