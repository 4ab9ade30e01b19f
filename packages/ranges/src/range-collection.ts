import {
  assertFunction,
  assertIterable,
  deleteRanges,
  type Flavour,
  IndexedCollection,
  type ItemIterator,
  makeFlavour,
  mapped,
  type OwnComparer,
  refuseReceiver,
  SAME_ITEM,
  scopeFor,
  scopeOf,
  validateStructure,
  validateTree,
  wrongArgument,
} from '@ordered-collections/core/internal';
import { assertArguments, isSameCopy, precedes, readSpan, toPair } from './ends.js';
import { gapsIn } from './gaps.js';
import { assertStorable } from './infinities.js';
import { locate, overlapping, spanHolding } from './locating.js';
import { allSpans, type Equals, holdsEverything, type Span, Spans, type SpanTree } from './spans.js';
import { erase } from './writing.js';

/** An end of a range as it is given. `undefined` or `null` means that there is no end on that side. */
export type End<K> = K | null | undefined;

/** The flavour of the set (`toItem` gives pairs) or the map (triples). */
export function flavourOfRanges(toItem: (span: Span) => unknown[]): Flavour {
  const toText = ([from = '…', to = '…', ...value]: unknown[]): string =>
    [`[${String(from)}, ${String(to)})`, ...value.map(String)].join(' => ');
  const waysOut = 'Iterate over clone() or toArray().';
  return makeFlavour({ hasValues: true, repeats: true, showsEntries: false, toItem, toText, waysOut });
}

/** The spans of a member's receiver, which must be a collection of ranges, and one of `flavour` if that is given. */
export function spansIn(receiver: RangeCollection<unknown, unknown>, flavour?: Flavour): Spans {
  const scope = scopeOf(receiver, flavour);
  return scope instanceof Spans ? scope : refuseReceiver(receiver);
}

/** The spans for a constructor's arguments: none yet, unless the library itself passed some. */
export function spansFor(flavour: Flavour, first: unknown, comparer: unknown, equals: Equals): Spans {
  assertFunction(equals);
  return first instanceof Spans ? first : new Spans(scopeFor(flavour, null, comparer).tree, equals);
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
export abstract class RangeCollection<K, Item> extends IndexedCollection<Item> {
  /** The order, as a function. O(1). */
  get comparer(): OwnComparer<K> {
    return spansIn(this).tree.order.compare;
  }

  /** Whether a range holds the key. False for a value that the natural order cannot place. O(log n). */
  has(key: K): boolean {
    return spanHolding(spansIn(this).tree, key) !== undefined;
  }

  /** The range that holds the key, or `undefined`. O(log n). */
  rangeAt(key: K): Item | undefined {
    const { tree } = spansIn(this);
    const span = spanHolding(tree, key);
    return span && (tree.flavour.toItem!(span as never) as Item);
  }

  /** Whether any key of a range is held. O(log n). */
  overlaps(from: End<K>, to: End<K>): boolean {
    const { tree } = spansIn(this);
    const range = readSpan(tree, from, to);
    const stretch = range && locate(tree, range, false);
    return stretch !== null && stretch.start < stretch.end;
  }

  /** Whether every key of a range is held. O(log n); on a map, also O(1) for each range passed. */
  covers(from: End<K>, to: End<K>): boolean {
    const { tree } = spansIn(this);
    return gapsIn(tree, readSpan(tree, from, to)).next().done === true;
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
   * Deletes the keys of a range, and says whether any was held. O(log n), however many ranges go.
   *
   * @throws TypeError if an argument is missing.
   */
  delete(from: End<K>, to: End<K>): boolean {
    const { tree } = spansIn(this);
    assertArguments(arguments.length, 2);
    const range = readSpan(tree, from, to);
    return range !== null && erase(tree, range);
  }

  /** Deletes every range. O(1). */
  clear(): void {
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
      assertStorable(tree, from, -1);
      assertStorable(tree, to, 1);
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
}

function itemsOf<Item>(tree: SpanTree, spans: Iterator<Span>): ItemIterator<Item> {
  return mapped(spans, tree.flavour.toItem as (span: Span) => Item);
}
