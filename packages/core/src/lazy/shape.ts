// A query, put in the form that a read wants. A query is a graph, because a lazy set may be an operand in many places.
// So is its shape, and every read must take care to work on each shared part once.
import { Scope } from '../collection/views/scope.js';
import {
  continues,
  type Foreign,
  type Operation,
  type Predicate,
  Query,
  type QueryOperand,
} from './query.js';
import type { Sources } from './watch.js';

/** A query in which each nested one that only continues it is written out. So a fold over many sets is one part. */
export class Part {
  /** Whether it is an operand in more than one place. */
  isShared: boolean = false;
  /** Whether there is a filter in it, at any depth. */
  readonly hasFilter: boolean;

  /** @param predicates - A filter's, in the order in which they are to be asked. */
  constructor(
    readonly operation: Operation,
    readonly operands: PartOperand[],
    readonly predicates: Predicate[],
  ) {
    this.hasFilter = operation === 'filter' || operands.some(hasFilter);
  }
}

export type PartOperand = Part | Scope | Foreign;

export interface Shape extends Sources {
  readonly root: Part;
}

export function hasFilter(operand: PartOperand): boolean {
  return operand instanceof Part && operand.hasFilter;
}

/** Whether a key passes all of a filter's predicates. */
export function passes(predicates: Predicate[], key: unknown): boolean {
  for (const predicate of predicates) if (!predicate(key)) return false;
  return true;
}

// A shape lists every collection below its query. If each step of a fold kept its own, the memory would be quadratic.
// So a query keeps its shape only if that has at most this many collections, beyond its own operands.
const MOST_KEPT = 64;

/** The shape of the large query that was read last. It is a WeakMap so that it does not keep that query alive. */
let lastLarge = new WeakMap<Query, Shape>();

export function shapeOf(query: Query): Shape {
  let shape = query.shape ?? lastLarge.get(query);
  if (shape !== undefined) return shape;
  shape = makeShape(query);
  if (shape.trees.length + shape.foreign.length <= query.operands.length + MOST_KEPT) query.shape = shape;
  else lastLarge = new WeakMap([[query, shape]]);
  return shape;
}

function makeShape(root: Query): Shape {
  const sources: Sources = { trees: [], foreign: [] };
  // Whether each query is given more than once. Iterating a map also meets what is added to it meanwhile.
  const isRepeated = new Map<Query, boolean>().set(root, false);
  for (const query of isRepeated.keys()) {
    for (const operand of query.operands) {
      if (operand instanceof Query) isRepeated.set(operand, isRepeated.has(operand));
      else if (operand instanceof Scope) sources.trees.push(operand.tree);
      else sources.foreign.push(operand);
    }
  }

  const parts = new Map<Query, Part>();
  const partOf = (query: Query): Part => {
    let part = parts.get(query);
    if (part !== undefined) {
      part.isShared = true;
    } else {
      const { operands, predicates } = writeOut(query, isRepeated);
      const inner = operands.map((operand) => (operand instanceof Query ? partOf(operand) : operand));
      parts.set(query, (part = new Part(query.operation, inner, predicates)));
    }
    return part;
  };
  return { root: partOf(root), trees: sources.trees, foreign: sources.foreign };
}

/** A query's operands, with those that continue it replaced by their own. A fold may be too long for recursion. */
function writeOut(
  query: Query,
  isRepeated: Map<Query, boolean>,
): { operands: QueryOperand[]; predicates: Predicate[] } {
  const operands: QueryOperand[] = [];
  const predicates: Predicate[] = [];
  let opened: Set<Query> | undefined;
  // A stack of what is yet to be listed, with the earliest on top.
  const pending: QueryOperand[] = [query];
  while (pending.length > 0) {
    const operand = pending.pop()!;
    if (!(operand instanceof Query && continues(query, operand, operands.length))) {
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
    if (operand.predicate !== null) predicates.push(operand.predicate);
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
