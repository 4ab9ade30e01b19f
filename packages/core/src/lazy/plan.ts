// A query as it stands at one read: which items of each collection take part, and how many keys each part may hold.
import type { Bounds } from '../collection/types.js';
import { coverBounds } from '../collection/views/extent.js';
import { assertNoneMeantOpen } from '../collection/views/options.js';
import { Scope } from '../collection/views/scope.js';
import type { Order } from '../order/order.js';
import { endKeys } from '../tree/keyed/compare.js';
import type { Tree } from '../tree/tree.js';
import type { Extent } from '../tree/walk/iterators.js';
import { isQuery, type Operand, type Operation, type Query } from './query.js';

/** The items of a collection from the tree index `start` up to `end`. */
export interface LeafRange {
  readonly scope: Scope;
  readonly start: number;
  readonly end: number;
}

export class Leaf implements LeafRange, Extent {
  readonly operation: null = null;
  readonly width: number = 1;
  start: number = 0;
  end: number = 0;
  most: number = 0;

  constructor(readonly scope: Scope) {}

  cover(_: Tree, start: number, end: number): void {
    this.start = start;
    this.end = end;
    this.most = end - start;
  }
}

export interface Branch {
  readonly operation: Operation;
  readonly part: Query;
  /** In the order in which they were given. */
  readonly terms: Term[];
  /** It has no more keys than this. */
  readonly most: number;
  /** The weight of its leaves, if each shared part were written out wherever it is used. */
  readonly unfolded: number;
  /** The number of those leaves. */
  readonly width: number;
}

/** What an operand is in a plan. */
export type Term = Leaf | Branch;

export interface Plan {
  readonly root: Branch;
  readonly order: Order;
  /** Those of a shared part are listed once. */
  readonly leaves: Leaf[];
}

/** The plan for the keys of a flattened query, or for those within some checked bounds. Its trees must be locked. */
export function planOf(root: Query, order: Order, bounds: Bounds<unknown> = {}): Plan {
  const leaves: Leaf[] = [];
  let shared: Map<Query, Branch> | undefined;

  const termFor = (operand: Operand): Term => {
    if (isQuery(operand)) return shared?.get(operand) ?? branchFor(operand);
    const scope = operand instanceof Scope ? operand : operand.copyOfKeys();
    const leaf = new Leaf(scope);
    coverBounds(leaf, scope, bounds);
    leaves.push(leaf);
    return leaf;
  };

  const branchFor = (part: Query): Branch => {
    const { operation } = part;
    const terms = part.operands.map(termFor);
    const unfolded = terms.reduce(
      (sum, term) => sum + (term.operation === null ? weightOf(term) : term.unfolded),
      0,
    );
    const width = terms.reduce((sum, term) => sum + term.width, 0);
    const branch = { operation, part, terms, most: mostOf(operation, terms), unfolded, width };
    if (part.isShared) (shared ??= new Map()).set(part, branch);
    return branch;
  };

  const plan = { root: branchFor(root), order, leaves };
  const endsOfAll = (): unknown[] => leaves.flatMap(({ scope }) => endKeys(scope.tree));
  if (leaves.length > 0) assertNoneMeantOpen(leaves[0].scope.tree, bounds, endsOfAll);
  return plan;
}

/** The work of merging a leaf, counted in items. An empty one counts as one item, because it takes a call too. */
export function weightOf({ most }: Leaf): number {
  return most + 1;
}

function mostOf(operation: Operation, terms: Term[]): number {
  if (operation === 'intersection') return terms.reduce((least, { most }) => Math.min(least, most), Infinity);
  if (operation !== 'union') return terms[0].most;
  // Shared parts are counted wherever they are used, so the sum could grow without end.
  return terms.reduce((sum, { most }) => Math.min(sum + most, Number.MAX_SAFE_INTEGER), 0);
}

export function smallestFirst(terms: Term[]): Term[] {
  return [...terms].sort((a, b) => a.most - b.most);
}

export function isFiltered(term: Term): boolean {
  return term.operation !== null && term.part.hasFilter;
}

/** Joins one part or more, in their order, so that each goes through O(log k) joins where a fold would take O(k). */
export function byHalves<T>(parts: T[], join: (earlier: T, later: T) => T): T {
  const joined = (from: number, to: number): T => {
    const middle = (from + to) >> 1;
    return middle === from ? parts[from] : join(joined(from, middle), joined(middle, to));
  };
  return joined(0, parts.length);
}
