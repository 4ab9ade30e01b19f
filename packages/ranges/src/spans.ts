import {
  bisect,
  BuiltinIterator,
  changedWhileIterating,
  compareKeys,
  detached,
  fork,
  isClash,
  isOrderable,
  type ItemIterator,
  keyOf,
  NOWHERE,
  type Place,
  placeAt,
  placeNear,
  search,
  spliceValues,
  type Tree,
  ValueIterator,
  valueOf,
} from '@ordered-collections/core/internal';

/** A half-open range and its value. An end that is `undefined` is open. It never changes, so clones can share it. */
export interface Span<K = unknown, V = unknown> {
  readonly from: K | undefined;
  readonly to: K | undefined;
  readonly value: V;
}

const startOfSpan = (span: Span): unknown => span.from;

export type Equals = (a: unknown, b: unknown) => unknown;

/**
 * Spans in order that do not overlap, in a map by their starts. One with an open start has no key that a comparer
 * could take, so it is kept aside as the head. Only this class knows that; to all others it is at index 0.
 */
export class Spans {
  // These are #private, beyond a recursive freeze or comparison.
  readonly #tree: Tree<unknown, Span>;
  readonly #equals: Equals;
  #head: Span | undefined;
  #changes: number = 0;

  constructor(tree: Tree, equals: Equals, head?: Span) {
    this.#tree = tree as Tree<unknown, Span>;
    this.#equals = equals;
    this.#head = head;
  }

  /** For its order and its lock. */
  get tree(): Tree {
    return this.#tree;
  }

  /** Whether two touching spans join. */
  get equals(): Equals {
    return this.#equals;
  }

  get changes(): number {
    return this.#changes;
  }

  get size(): number {
    return this.#tree.size + this.headCount;
  }

  private get headCount(): number {
    return this.#head === undefined ? 0 : 1;
  }

  clone(): Spans {
    return new Spans(fork(this.#tree), this.#equals, this.#head);
  }

  /** The span at an index, which must be in range. */
  at(index: number): Span {
    return index < this.headCount ? this.#head! : valueOf(placeAt(this.#tree, index - this.headCount));
  }

  /** The span that holds a key. To the natural order, a key that it cannot place is in none. */
  holding(key: unknown): Span | undefined {
    const tree = this.#tree;
    const { natural, lookUp } = tree.order;
    const place = search(tree, key, 'equal');
    const span = place.index < 0 ? this.#head : valueOf(place);
    if (span === undefined || (span.to !== undefined && compareKeys(tree, key, span.to, lookUp) >= 0))
      return undefined;
    return natural && (!isOrderable(key) || isClash(lookUp(key, span.from ?? span.to))) ? undefined : span;
  }

  /** The indexes of the spans that overlap a range that is not empty, or also of those that only touch it. */
  locate(from: unknown, to: unknown, touching: boolean): [start: number, end: number] {
    const tree = this.#tree;
    const skipped = this.headCount;
    let place: Place<unknown, Span> = NOWHERE;
    let start = 0;
    if (from !== undefined) {
      place = search(tree, from, 'before');
      const earlier = place.index < 0 ? this.#head : valueOf(place);
      const reach =
        earlier === undefined ? -1 : earlier.to === undefined ? 1 : compareKeys(tree, earlier.to, from);
      start = place.index + skipped + (reach > 0 || (reach === 0 && touching) ? 0 : 1);
    }
    if (to === undefined) return [start, tree.size + skipped];
    // An end of another kind must be refused, even if no stored key is there to clash with it.
    if (tree.size === 0 && this.#head?.to !== undefined) compareKeys(tree, to, this.#head.to);
    // Most ranges are short, so a step or two spares a second search.
    for (let end = place.index + 1; end <= place.index + 2; end++) {
      const order = end === tree.size ? -1 : compareKeys(tree, to, keyOf(placeNear(tree, place, end)));
      if (order < 0 || (order === 0 && !touching)) return [start, end + skipped];
    }
    return [start, Math.max(start, bisect(tree, to, touching ? 'after' : 'before') + skipped)];
  }

  /** Iterates the spans between two indexes. */
  between(start: number, end: number): ItemIterator<Span> {
    const skipped = this.headCount;
    const rest = new ValueIterator(
      this.#tree,
      Math.max(start - skipped, 0),
      Math.max(end - skipped, 0),
      false,
      false,
    );
    return new SpanIterator(
      this,
      start < Math.min(skipped, end) ? this.#head : undefined,
      rest as Iterator<Span>,
    ) as unknown as ItemIterator<Span>;
  }

  /** Replaces the spans between two indexes with others that belong there, all or nothing. */
  splice(start: number, end: number, spans: Span[]): void {
    const skipped = this.headCount;
    const head = spans.length > 0 && spans[0].from === undefined ? spans[0] : undefined;
    spliceValues(
      this.#tree,
      Math.max(start - skipped, 0),
      Math.max(end - skipped, 0),
      head ? spans.slice(1) : spans,
      startOfSpan,
    );
    if (head !== undefined || (start === 0 && end > 0)) this.#head = head;
    this.#changes++;
  }

  /** Offers a range to an edit of `nearby.ts`. Those need two ends, and an order whose codes are sure and cannot throw. */
  editNearby(
    edit: (tree: Tree<unknown, Span>, range: Span) => boolean | undefined,
    range: Span,
  ): boolean | undefined {
    const tree = this.#tree;
    if (!tree.order.natural || tree.locked !== 0 || range.from === undefined || range.to === undefined)
      return undefined;
    const isChanged = edit(tree, range);
    if (isChanged === true) this.#changes++;
    return isChanged;
  }
}

class SpanIterator extends BuiltinIterator {
  private readonly changes: number;

  /** @param spans - Null once finished, so that the iterator keeps nothing alive. */
  constructor(
    private spans: Spans | null,
    private head: Span | undefined,
    private rest: Iterator<Span>,
  ) {
    super();
    this.changes = spans!.changes;
  }

  next(): IteratorResult<Span> {
    const { spans, head } = this;
    if (spans !== null && spans.changes !== this.changes)
      throw changedWhileIterating('Iterate over clone() or toArray().');
    this.head = undefined;
    const step = head === undefined ? this.rest.next() : { value: head, done: false as const };
    if (step.done) this.spans = null;
    return step;
  }

  override detach(): void {
    this.rest = detached(this.rest);
  }
}
