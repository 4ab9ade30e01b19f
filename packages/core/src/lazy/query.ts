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
import type { Tree } from '../tree/tree.js';

export type Operation = 'union' | 'intersection' | 'difference';

/** A collection or a lazy set from another copy of the library. Only its public members may be used. */
export interface Foreign {
  readonly comparer: Compare;
  /** A release that has no lazy sets lacks this. */
  readonly [CHANGES]?: number;
  has(key: unknown): boolean;
}

export type QueryOperand = Query | Scope | Foreign;

/** The collections that a query reads, however deeply they are nested. */
export interface Sources {
  readonly trees: Tree[];
  readonly foreign: Foreign[];
}

/** The key under which a lazy set keeps its query. A `#private` field would not work through a proxy. */
export const QUERY = Symbol('query');

/** How deeply queries may be nested. Every read recurses that deep, and must not overflow the stack. */
const MAX_DEPTH = 100;

/** It never changes. Its fields are `#private`, so that tools which freeze or compare objects do not reach the trees. */
export class Query {
  readonly #operation: Operation;
  readonly #given: QueryOperand[];
  readonly #compare: Compare | null = null;
  readonly #depth: number = 1;
  #operands: QueryOperand[] | undefined;
  #sources: Sources | undefined;

  /** Checks the operands, without reading them. */
  constructor(operation: Operation, operands: unknown[]) {
    this.#operation = operation;
    this.#given = operands.map(toOperand);
    for (const [index, operand] of this.#given.entries()) {
      const compare = comparerOf(operand);
      this.#compare ??= compare;
      if (compare !== null) assertSameComparers(this.#compare!, compare, 'Share one comparer between them.');
      if (operand instanceof Query)
        this.#depth = Math.max(this.#depth, operand.#depth + +!continues(this, operand, index));
    }
    if (this.#depth > MAX_DEPTH)
      throw newError(
        RangeError,
        `Lazy sets can be nested only ${MAX_DEPTH} deep. Call toSet() on an inner one.`,
      );
  }

  get operation(): Operation {
    return this.#operation;
  }

  /** The operands' comparer. Null if there is no collection among them, as in a union of nothing. */
  get compare(): Compare | null {
    return this.#compare;
  }

  /**
   * The operands, with each nested query that only continues this one replaced by its own. So a fold over any number of
   * sets is one level deep. That is done at the first read, because doing it at each step of a fold would be quadratic.
   */
  get operands(): QueryOperand[] {
    if (this.#operands !== undefined) return this.#operands;
    const operands: QueryOperand[] = [];
    const opened = new Set<Query>();
    // A stack of what is yet to be listed, with the earliest on top.
    const pending: QueryOperand[] = [this];
    while (pending.length > 0) {
      const operand = pending.pop()!;
      if (!(operand instanceof Query && continues(this, operand, operands.length))) {
        operands.push(operand);
      } else if (!opened.has(operand)) {
        opened.add(operand);
        for (let i = operand.#given.length - 1; i >= 0; i--) pending.push(operand.#given[i]);
      }
    }
    return (this.#operands = operands);
  }

  get sources(): Sources {
    if (this.#sources !== undefined) return this.#sources;
    const sources: Sources = { trees: [], foreign: [] };
    // Iterating a set also meets what is added to it meanwhile.
    const reached = new Set<QueryOperand>([this]);
    for (const operand of reached) {
      if (operand instanceof Query) for (const inner of operand.#given) reached.add(inner);
      else if (operand instanceof Scope) sources.trees.push(operand.tree);
      else sources.foreign.push(operand);
    }
    return (this.#sources = sources);
  }
}

/** Whether a query's operand at an index could be written out in its place, as in (a ∪ b) ∪ c or (a − b) − c. */
function continues({ operation }: Query, operand: Query, index: number): boolean {
  return operand.operation === operation && (operation !== 'difference' || index === 0);
}

function toOperand(operand: unknown): QueryOperand {
  const scope = scopeOfOperand(operand);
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
