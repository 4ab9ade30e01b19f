import type { ItemIterator, OwnComparer, ReversedView } from '@ordered-collections/core';
import {
  assertFunction,
  assertNoBounds,
  Backwards,
  type Copy,
  COPY_DEEPLY,
  deleteRanges,
  type Flavour,
  fork,
  IndexedCollection,
  isRanges,
  makeFlavour,
  mapped,
  newError,
  refuseReceiver,
  SAME_ITEM,
  scopeFor,
  scopeOf,
  SETTINGS,
  type Settings,
  settingsOf,
  validateStructure,
  validateTree,
  whileLocked,
} from '@ordered-collections/core/internal';
import { clipOf } from './algebra.js';
import type { Length } from './distance.js';
import {
  assertArguments,
  assertCanHold,
  isSameCopy,
  precedes,
  readChange,
  readSpan,
  toPair,
} from './ends.js';
import { gapsIn } from './gaps.js';
import { assertEndStorable } from './infinities.js';
import { advanceIn, firstGapIn, measuring, totalLengthIn } from './lengths.js';
import { indexBeside, overlapping, overlapsAny, spanHolding } from './locating.js';
import { ownSpansOf, rangesIn } from './operands.js';
import { coversAll } from './relations.js';
import { allSpans, type Equals, holdsEverything, type Span, Spans, type SpanTree } from './spans.js';
import type { End, KeyedBy } from './types.js';
import { erase } from './writing.js';

/** The flavour of the set (`toItem` gives pairs) or the map (triples). */
export function flavourOfRanges(name: string, toItem: (span: Span) => unknown[]): Flavour {
  const toText = ([from = '…', to = '…', ...value]: unknown[]): string =>
    [`[${String(from)}, ${String(to)})`, ...value.map(String)].join(' => ');
  const waysOut = 'Iterate over clone() or toArray().';
  return makeFlavour({ name, hasValues: true, repeats: true, showsEntries: false, toItem, toText, waysOut });
}

/** The spans of a member's receiver, which must be a collection of ranges, and one of `flavour` if that is given. */
export function spansIn(receiver: object, flavour?: Flavour): Spans {
  const scope = scopeOf(receiver as IndexedCollection<unknown>, flavour);
  return scope instanceof Spans ? scope : refuseReceiver(receiver);
}

/** The key of the method that wraps spans in a collection. */
export const WRAP = Symbol('wrap');

/**
 * The spans that a new collection starts with. If `first` is a collection like it, they share its storage. If the
 * library itself passed spans as `first`, they are those. Otherwise they are empty.
 */
export function spansFor(
  flavour: Flavour,
  first: unknown,
  comparer: unknown,
  givenEquals: unknown,
  isBounded: boolean,
): Spans {
  if (first instanceof Spans) return first;
  const inherited = comparer ? undefined : settingsOf(first, flavour);
  const equals = (givenEquals === undefined ? (inherited?.[2] ?? Object.is) : givenEquals) as Equals;
  assertFunction(equals);
  const empty = new Spans(scopeFor(flavour, null, comparer ?? inherited?.[1]).tree, equals, isBounded);
  const source = ownSpansOf(empty.tree, first);
  if (source?.tree.flavour !== flavour || source.equals !== equals) return empty;
  assertCanHold(empty, source.tree);
  return empty.over(fork(source.tree));
}

/** The ranges that a constructor has yet to store in the spans that `spansFor` gave. */
export function rangesToStore(spans: Spans, first: unknown, length: number): Iterable<unknown[]> {
  return first === null || first instanceof Spans || spans.tree.size > 0 ? [] : rangesIn(first, length);
}

/** A clone's spans, after a change. */
export function changedCopy(spans: Spans, change: (copy: Spans) => unknown): Spans {
  const copy = spans.over(fork(spans.tree));
  whileLocked(spans.tree, () => change(copy));
  return copy;
}

/**
 * What the set and the map of ranges have in common. A range is half open: from ≤ key < to.
 *
 * A member that takes a range throws `RangeError` if its ends are the wrong way round, and `TypeError` if the order
 * cannot place one. It passes on whatever the comparer throws, and a change is all or nothing.
 *
 * @typeParam Item - A stored range: `[from, to]`, or `[from, to, value]`. An open end is `undefined`.
 * @typeParam Self - The type of clones.
 */
export abstract class RangeCollection<K, Item, Self> extends IndexedCollection<Item> {
  /** @internal */
  abstract [WRAP](spans: Spans): Self;

  /** @internal */
  abstract [COPY_DEEPLY](copy: Copy): Self;

  /** @internal */
  get [SETTINGS](): Settings {
    const { tree, equals } = spansIn(this);
    return [tree.flavour.name, this.comparer, equals];
  }

  /** The order, as a function. O(1). */
  get comparer(): OwnComparer<K> {
    return spansIn(this).tree.order.comparer;
  }

  /**
   * Whether a range holds the key. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  has(key: K): boolean {
    return spanHolding(spansIn(this).tree, key) !== undefined;
  }

  /**
   * The range that holds the key, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  rangeAt(key: K): Item | undefined {
    const { tree } = spansIn(this);
    const span = spanHolding(tree, key);
    return span && (tree.flavour.toItem!(span as never) as Item);
  }

  /**
   * The last range that ends at or before the key, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  rangeBefore(key: K): Item | undefined {
    const index = indexBeside(spansIn(this).tree, key, -1);
    return index < 0 ? undefined : super.at(index);
  }

  /**
   * The first range that starts after the key, or `undefined`. O(log n).
   *
   * @throws TypeError if the order cannot place `key`.
   */
  rangeAfter(key: K): Item | undefined {
    return super.at(indexBeside(spansIn(this).tree, key, 1));
  }

  /** Whether any key of a range is held. O(log n). */
  overlaps(from: End<K>, to: End<K>): boolean {
    const { tree } = spansIn(this);
    const range = readQuery(tree, from, to, '!set.isDisjointFrom(other)');
    return range !== null && overlapsAny(tree, range);
  }

  /** Whether every key of a range is held. O(log n); on a map, also O(1) for each range passed. */
  covers(from: End<K>, to: End<K>): boolean {
    const { tree } = spansIn(this);
    return coversAll(tree, readQuery(tree, from, to, 'set.isSupersetOf(other)'));
  }

  /**
   * Iterates, lazily and whole, the k stored ranges that overlap a range. O(log n + k).
   *
   * @throws ConcurrentModificationError from the next step, after a change.
   */
  overlapping(from: End<K>, to: End<K>): ItemIterator<Item> {
    const { tree } = spansIn(this);
    return itemsOf(tree, overlapping(tree, readSpan(tree, from, to)));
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
    const { tree } = spansIn(this);
    return mapped(gapsIn(tree, readSpan(tree, from, to)), toPair);
  }

  /**
   * How much of a range is held, by default of all. Keys must be numbers, bigints or Dates that rise with the order.
   * The length is a bigint for bigints, milliseconds for Dates, and `Infinity` if what is held has no end. An empty
   * collection has no key to tell the kind by, so it gives `0n` only if `from` or `to` is a bigint, and else 0.
   *
   * The first query by length may take O(n). Later ones take O(log n), plus O(log n) for each edit since the last.
   *
   * @throws TypeError for any other key. Measure those with a `Summary`.
   * @throws RangeError if the keys are bigints and the length is infinite.
   * @example
   * ```ts
   * const open = new RangeSet([[9, 12], [13, 17]]);
   * [open.totalLength(), open.totalLength(10, 14)]; // => [7, 3]
   * ```
   * @example
   * ```ts
   * new RangeMap([[9, 12, 'Ada'], [13, 17, 'Bo']]).totalLength(10, 14); // => 3
   * ```
   */
  totalLength<Key>(this: KeyedBy<Key>, from?: End<K>, to?: End<K>): Length<Key> {
    const spans = spansIn(this);
    return measuring(spans, () => totalLengthIn(spans, from, to)) as Length<Key>;
  }

  /**
   * The first of {@link gaps} that is at least `length` long, whole, or `undefined`. Keys and costs are as for
   * {@link totalLength}.
   *
   * @throws TypeError for keys that have no length.
   * @throws RangeError if `length` is negative or NaN.
   * @example
   * ```ts
   * new RangeSet([[9, 12], [13, 17], [20, 21]]).firstGap(2, 9, 24); // => [17, 20]
   * ```
   * @example
   * ```ts
   * new RangeMap([[9, 12, 'Ada'], [13, 17, 'Bo']]).firstGap(2, 9, 24); // => [17, 24]
   * ```
   */
  firstGap<Key>(
    this: KeyedBy<Key>,
    length: Length<Key>,
    from: NonNullable<K>,
    to: NonNullable<K>,
  ): [from: K, to: K] | undefined;
  /** The same, from a key on. A gap with an open end is long enough. */
  firstGap<Key>(
    this: KeyedBy<Key>,
    length: Length<Key>,
    from: NonNullable<K>,
    to?: End<K>,
  ): [from: K, to: K | undefined] | undefined;
  /** The same, where either end may be open. */
  firstGap<Key>(
    this: KeyedBy<Key>,
    length: Length<Key>,
    from?: End<K>,
    to?: End<K>,
  ): [from: K | undefined, to: K | undefined] | undefined;
  firstGap<Key>(this: KeyedBy<Key>, length: Length<Key>, from?: End<K>, to?: End<K>): unknown {
    const spans = spansIn(this);
    const gap = measuring(spans, () => firstGapIn(spans, length, from, to));
    return gap && toPair(gap);
  }

  /**
   * The held key that has exactly `length` of held keys between `from` and itself, or `undefined` if too little is
   * held. So where the length ends with a range, this is the start of the next one. With an open `from`, it counts from
   * the first range. Keys and costs are as for {@link totalLength}.
   *
   * @throws TypeError for keys that have no length.
   * @throws RangeError if `length` is negative or NaN, or there is no start to count from.
   * @example
   * ```ts
   * const workingHours = new RangeSet([[9, 12], [13, 17]]);
   * workingHours.advance(11, 2); // => 14
   * ```
   * @example
   * ```ts
   * new RangeMap([[9, 12, 'Ada'], [13, 17, 'Bo']]).advance(11, 2); // => 14
   * ```
   */
  advance<Key>(this: KeyedBy<Key>, from: End<K>, length: Length<Key>): K | undefined {
    const spans = spansIn(this);
    return measuring(spans, () => advanceIn(spans, from, length)) as K | undefined;
  }

  /** An independent collection with the same ranges. O(1), as the two share storage until one changes. */
  clone(): Self {
    const spans = spansIn(this);
    return this[WRAP](spans.over(fork(spans.tree)));
  }

  /**
   * A new collection with only the parts that lie inside a range. The two share storage. O(log n).
   *
   * @example
   * ```ts
   * new RangeSet([[9, 12], [13, 17]]).clip(10, 14).toArray(); // => [[10, 12], [13, 14]]
   * ```
   * @example
   * ```ts
   * new RangeMap([[9, 12, 'Ada'], [13, 17, 'Bo']]).clip(undefined, 10).toArray(); // => [[9, 10, 'Ada']]
   * ```
   */
  clip(from: End<K>, to: End<K>): Self {
    const spans = spansIn(this);
    const { tree } = spans;
    return this[WRAP](spans.over(whileLocked(tree, () => clipOf(tree, readSpan(tree, from, to)))));
  }

  /**
   * A clone from which the keys of a range are deleted. This collection stays as it is. O(log n).
   *
   * @throws TypeError if an argument is missing.
   */
  without(from: End<K>, to: End<K>): Self {
    const spans = spansIn(this);
    assertArguments(arguments.length, 2);
    return this[WRAP](changedCopy(spans, (copy) => deleteRange(copy, from, to)));
  }

  /**
   * A live, read-only view from the last range to the first. O(1).
   *
   * @example
   * ```ts
   * new RangeSet([[9, 12], [13, 17], [20, 21]]).clip(undefined, 14).reversed().toArray(); // => [[13, 14], [9, 12]]
   * ```
   * @example
   * ```ts
   * new RangeMap([[9, 12, 'Ada'], [13, 17, 'Bo']]).reversed().first(); // => [13, 17, 'Bo']
   * ```
   */
  reversed(): ReversedView<Item> {
    spansIn(this);
    return new Backwards(this);
  }

  /**
   * Deletes the keys of a range, and says whether any was held. O(log n), however many ranges go.
   *
   * @throws TypeError if an argument is missing.
   */
  delete(from: End<K>, to: End<K>): boolean {
    const spans = spansIn(this);
    assertArguments(arguments.length, 2);
    return deleteRange(spans, from, to);
  }

  /**
   * Deletes every range. O(1).
   *
   * @throws TypeError if it is given bounds. Use {@link delete}.
   */
  clear(...extra: []): void {
    assertNoBounds(extra, 'delete(from, to)');
    const { tree } = spansIn(this);
    deleteRanges(tree, [0, tree.size]);
  }

  /**
   * Iterates the stored ranges in order, lazily. O(log n + k) for k ranges.
   *
   * @throws ConcurrentModificationError from the next step, after a change.
   */
  [Symbol.iterator](): ItemIterator<Item> {
    const { tree } = spansIn(this);
    return itemsOf(tree, allSpans(tree));
  }

  /**
   * The ranges as an array, which the constructor accepts. JSON writes an open end as `null`, and an infinity too,
   * which therefore loads as an open end. O(n).
   *
   * @throws RangeError if that would change a range: for an infinity inside an end, or in the middle of the order.
   */
  override toJSON(): Item[] {
    const { tree } = spansIn(this);
    for (const { from, to } of allSpans(tree)) {
      assertEndStorable(tree, from, -1);
      assertEndStorable(tree, to, 1);
    }
    return [...this];
  }

  /**
   * Checks the structure and the order: the way to find an end that was changed in place. O(n).
   *
   * @throws Error that gives the index at fault.
   */
  validate(): void {
    const { tree } = spansIn(this);
    (holdsEverything(tree) ? validateStructure : validateTree)(tree);
    [...allSpans(tree)].forEach(({ from, to }, index, all) => {
      const next = all[index + 1] as Span | undefined;
      if (!precedes(tree, from, to) || (next && precedes(tree, next.from, to))) {
        throw newError(
          Error,
          `Out of order at index ${index}. An end was changed in place, or the comparer is inconsistent.`,
        );
      }
    });
  }

  /** @internal */
  [SAME_ITEM](a: unknown[], b: unknown[]): boolean {
    return isSameCopy(a[0], b[0]) && isSameCopy(a[1], b[1]) && Object.is(a[2], b[2]);
  }
}

function deleteRange(spans: Spans, from: unknown, to: unknown): boolean {
  const range = readChange(spans, from, to);
  return range !== null && erase(spans.tree, range);
}

/**
 * As `readSpan`, for `overlaps` and `covers`. Users may take those for tests between two collections, so the error for
 * a collection as `from` names the member to use.
 */
function readQuery(tree: SpanTree, from: unknown, to: unknown, alternative: string): Span | null {
  if (isRanges(from))
    throw newError(
      TypeError,
      `Expected the two ends of a range, but got a whole collection. Use ${alternative}.`,
    );
  return readSpan(tree, from, to);
}

function itemsOf<Item>(tree: SpanTree, spans: Iterator<Span>): ItemIterator<Item> {
  return mapped(spans, tree.flavour.toItem as (span: Span) => Item);
}
