import {
  assertFunction,
  assertIterable,
  exposeContents,
  type Inspect,
  INSPECT,
  inspectItems,
  type InspectOptions,
  type ItemIterator,
  makeFlavour,
  mapped,
  orderOf,
  type OwnComparer,
  refuseReceiver,
  relativeIndex,
  SAME_ITEM,
  Tree,
  unlessCircular,
  validateTree,
  wrongArgument,
} from '@ordered-collections/core/internal';
import { assertArguments, isSameCopy, precedes, readSpan, toPair } from './ends.js';
import { gapsIn } from './gaps.js';
import { assertStorable } from './infinities.js';
import { deleteNearby } from './nearby.js';
import { type Equals, type Span, Spans } from './spans.js';
import { write } from './writing.js';

/** An end of a range as it is given. `undefined` or `null` means that there is no end on that side. */
export type End<K> = K | null | undefined;

// A `#private` field would not work through a proxy.
export const SPANS = Symbol('spans');

/** What sets a map apart from a set. */
export interface Shape {
  readonly toItem: (span: Span) => unknown;
}
export const SHAPE = Symbol('shape');

/** The spans of a member's receiver, which must be a collection of ranges, and one of `shape` if that is given. */
export function spansIn(receiver: RangeCollection<unknown, unknown>, shape?: Shape): Spans {
  const spans = receiver[SPANS] as Spans | undefined;
  return spans === undefined || (shape !== undefined && receiver[SHAPE] !== shape)
    ? refuseReceiver(receiver)
    : spans;
}

/** The spans for a constructor's arguments: none yet, unless the library itself passed some. */
export function spansFor(first: unknown, comparer: unknown, equals: Equals): Spans {
  assertFunction(equals);
  return first instanceof Spans
    ? first
    : new Spans(new Tree(orderOf(comparer), makeFlavour({ hasValues: true })), equals);
}

/** Iterates a constructor's ranges, each an array of at least `length` parts. */
export function* rangesIn(source: unknown, length: number): Generator<unknown[]> {
  if (source === null || source instanceof Spans) return;
  assertIterable(source);
  for (const item of source) {
    if (!Array.isArray(item) || item.length < length)
      throw wrongArgument(length > 2 ? '[from, to, value]' : '[from, to]', item);
    yield item;
  }
}

/**
 * What the set and the map of ranges have in common. A range is half open: from ≤ key < to.
 *
 * A member that takes a range throws `RangeError` if its ends are the wrong way round, and `TypeError` if the order
 * cannot place one. It passes on whatever the comparer throws, and a change is all or nothing.
 *
 * @typeParam Item - A stored range: `[from, to]`, or `[from, to, value]`. An open end is `undefined`.
 */
export abstract class RangeCollection<K, Item> {
  /** @internal */
  readonly [SPANS]: Spans;

  /** @internal */
  constructor(spans: Spans) {
    this[SPANS] = spans;
    exposeContents(this);
  }

  /** @internal */
  abstract get [SHAPE](): Shape;

  /** The order, as a function. O(1). */
  get comparer(): OwnComparer<K> {
    return spansIn(this).tree.order.compare;
  }

  /** The number of stored ranges. O(1). */
  get size(): number {
    return spansIn(this).size;
  }

  /** The range at an index, or `undefined`. A negative index counts from the end. O(log n). */
  at(index: number): Item | undefined {
    return itemAt(this, Math.trunc(index));
  }

  /** The first range, or `undefined` when empty. O(log n). */
  first(): Item | undefined {
    return itemAt(this, 0);
  }

  /** The last range, or `undefined` when empty. O(log n). */
  last(): Item | undefined {
    return itemAt(this, -1);
  }

  /** Whether a range holds the key. False for a value that the natural order cannot place. O(log n). */
  has(key: K): boolean {
    return spansIn(this).holding(key) !== undefined;
  }

  /** The range that holds the key, or `undefined`. O(log n). */
  rangeAt(key: K): Item | undefined {
    const span = spansIn(this).holding(key);
    return span && (this[SHAPE].toItem(span) as Item);
  }

  /** Whether any key of a range is held. O(log n). */
  overlaps(from: End<K>, to: End<K>): boolean {
    const [start, end] = overlapOf(spansIn(this), from, to);
    return start < end;
  }

  /** Whether every key of a range is held. O(log n); on a map, also O(1) for each range passed. */
  covers(from: End<K>, to: End<K>): boolean {
    const spans = spansIn(this);
    return gapsIn(spans, readSpan(spans.tree, from, to)).next().done === true;
  }

  /**
   * Iterates, lazily and whole, the k stored ranges that overlap a range. O(log n + k).
   *
   * @throws ConcurrentModificationError from the next step, after a change.
   */
  overlapping(from: End<K>, to: End<K>): ItemIterator<Item> {
    const spans = spansIn(this);
    return mapped(spans.between(...overlapOf(spans, from, to)), this[SHAPE].toItem) as ItemIterator<Item>;
  }

  /**
   * Iterates, lazily, the parts of a range that are not held. O(log n), and O(1) for each range passed.
   *
   * @throws ConcurrentModificationError from the next step, after a change.
   * @example
   * ```ts
   * [...new RangeSet([[9, 11], [14, 15]]).gaps(8, 18)]; // => [[8, 9], [11, 14], [15, 18]]
   * ```
   * @example
   * ```ts
   * [...new RangeMap([[9, 11, 'Ada']]).gaps(8, 18)]; // => [[8, 9], [11, 18]]
   * ```
   */
  gaps(from: K, to: K): ItemIterator<[from: K, to: K]>;
  /** The same, where an end may be open, and a gap's is then too. */
  gaps(from?: End<K>, to?: End<K>): ItemIterator<[from: K | undefined, to: K | undefined]>;
  gaps(from?: End<K>, to?: End<K>): unknown {
    const spans = spansIn(this);
    return mapped(gapsIn(spans, readSpan(spans.tree, from, to)), toPair);
  }

  /**
   * Deletes the keys of a range, and says whether any was held. O(log n), however many ranges go.
   *
   * @throws TypeError if an argument is missing.
   */
  delete(from: End<K>, to: End<K>): boolean {
    const spans = spansIn(this);
    assertArguments(arguments.length, 2);
    const range = readSpan(spans.tree, from, to);
    return range !== null && (spans.editNearby(deleteNearby, range) ?? write(spans, range, []));
  }

  /** Deletes every range. O(1). */
  clear(): void {
    const spans = spansIn(this);
    if (spans.size > 0) spans.splice(0, spans.size, []);
  }

  /**
   * Iterates the stored ranges in order, lazily. O(log n + k) for k ranges.
   *
   * @throws ConcurrentModificationError from the next step, after a change.
   */
  [Symbol.iterator](): ItemIterator<Item> {
    const spans = spansIn(this);
    return mapped(spans.between(0, spans.size), this[SHAPE].toItem) as ItemIterator<Item>;
  }

  /** The ranges, as a new array. O(n). */
  toArray(): Item[] {
    spansIn(this);
    return [...this];
  }

  /**
   * The ranges as an array, which the constructor accepts. JSON writes an open end as `null`, and an infinity too,
   * which therefore loads as an open end. O(n).
   *
   * @throws RangeError if that would change a range: for an infinity inside an end, or in the middle of the order.
   */
  toJSON(): Item[] {
    const spans = spansIn(this);
    for (const { from, to } of spans.between(0, spans.size)) {
      assertStorable(spans.tree, from, -1);
      assertStorable(spans.tree, to, 1);
    }
    return [...this];
  }

  /** The ranges as text: `{[1, 3), [5, …)}`, or `{[1, 3) => a}` for a map. O(n). */
  toString(): string {
    spansIn(this);
    const show = ([from = '…', to = '…', ...value]: unknown[]): string =>
      [`[${String(from)}, ${String(to)})`, ...value.map(String)].join(' => ');
    return unlessCircular(this, '[Circular]', () => `{${([...this] as unknown[][]).map(show).join(', ')}}`);
  }

  /** Without this, fast-deep-equal would compare the results of `toString`. @internal */
  valueOf(): this {
    spansIn(this);
    return this;
  }

  /**
   * Checks the structure and the order: the way to find an end that was changed in place. O(n).
   *
   * @throws Error that gives the index at fault.
   */
  validate(): void {
    const spans = spansIn(this);
    const { tree } = spans;
    validateTree(tree);
    [...spans.between(0, spans.size)].forEach(({ from, to }, index, all) => {
      const next = all[index + 1] as Span | undefined;
      if (!precedes(tree, from, to) || (next && precedes(tree, next.from, to))) {
        throw new Error(
          `Out of order at index ${index}. An end was changed in place, or the comparer is inconsistent.`,
        );
      }
    });
  }

  /** @internal */
  [SAME_ITEM](a: unknown[], b: unknown[]): boolean {
    return isSameCopy(a[0], b[0]) && isSameCopy(a[1], b[1]) && Object.is(a[2], b[2]);
  }

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    return inspectItems(
      this,
      { name: this.constructor.name, items: this, size: this.size },
      depth,
      options,
      inspect,
    );
  }
}

function itemAt<Item>(collection: RangeCollection<unknown, Item>, index: number): Item | undefined {
  const spans = spansIn(collection);
  const absolute = relativeIndex(index, spans.size);
  return absolute >= 0 && absolute < spans.size
    ? (collection[SHAPE].toItem(spans.at(absolute)) as Item)
    : undefined;
}

function overlapOf(spans: Spans, from: unknown, to: unknown): [start: number, end: number] {
  const range = readSpan(spans.tree, from, to);
  return range === null ? [0, 0] : spans.locate(range.from, range.to, false);
}
