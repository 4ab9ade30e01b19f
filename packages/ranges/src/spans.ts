// Ranges are stored as spans, which never overlap, in a tree whose key for each span is its start.
//
// An open start is no key that a comparer could take. Such a span is always the first, and has its end for its key.
// The next span may start there, so the tree lets keys repeat. A span that is open on both sides has no key at all,
// but it is then the only span, and is never compared.
import type { ItemIterator } from '@ordered-collections/core';
import {
  type Place,
  Scope,
  spliceValues,
  type Tree,
  valueNear,
  valuesBetween,
} from '@ordered-collections/core/internal';

/** A half-open range and its value. An end that is `undefined` is open. It never changes, so clones can share it. */
export interface Span {
  readonly from: unknown;
  readonly to: unknown;
  readonly value: unknown;
}

export type SpanTree = Tree<unknown, Span>;

export type Equals = (a: unknown, b: unknown) => unknown;

/** The scope of a collection of ranges. */
export class Spans extends Scope<unknown, Span> {
  readonly #equals: Equals;
  readonly #isBounded: boolean;

  constructor(tree: Tree, equals: Equals, isBounded: boolean) {
    super(tree as SpanTree);
    this.#equals = equals;
    this.#isBounded = isBounded;
  }

  /** Whether two touching spans join. */
  get equals(): Equals {
    return this.#equals;
  }

  /** Whether an open end is refused. */
  get isBounded(): boolean {
    return this.#isBounded;
  }

  /** The scope of another collection like this one. */
  over(tree: Tree): Spans {
    return new Spans(tree, this.#equals, this.#isBounded);
  }
}

export const EVERYTHING: Span = { from: undefined, to: undefined, value: undefined };

/** The spans from index `start` up to `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** A place close to them, which holds until the tree changes. */
  readonly near: Place<unknown, Span> | null;
}

export const keyOfSpan = (span: Span): unknown => span.from ?? span.to;

export function allSpans(tree: SpanTree): ItemIterator<Span> {
  return valuesBetween(tree, 0, tree.size);
}

/** The range from the start of a tree's first span to the end of its last, or null if it is empty. */
export function hullOf(tree: SpanTree): Span | null {
  if (tree.size === 0) return null;
  return {
    from: valueNear(tree, null, 0).from,
    to: valueNear(tree, null, tree.size - 1).to,
    value: undefined,
  };
}

/** Whether the tree's one span is open on both sides. */
export function holdsEverything(tree: SpanTree): boolean {
  return tree.size === 1 && keyOfSpan(valueNear(tree, null, 0)) === undefined;
}

/** Replaces a stretch with spans that belong there, all or nothing. */
export function splice(tree: SpanTree, { start, end, near }: Stretch, spans: Span[]): void {
  spliceValues(tree, start, end, spans, keyOfSpan, near);
}
