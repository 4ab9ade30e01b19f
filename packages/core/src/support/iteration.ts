import { ConcurrentModificationError, newError } from './errors.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';

/** An iterator of a collection's items. It is TypeScript's `SetIterator`, under a name that also works before 5.6. */
export type ItemIterator<T> = ReturnType<Set<T>['values']>;
/**
 * An iterator of a map's keys, values or entries. It is TypeScript's `MapIterator`, under a name that also works before
 * 5.6.
 */
export type MapItemIterator<T> = ReturnType<Map<unknown, T>['values']>;

/** The base of every iterator. */
export abstract class BuiltinIterator {
  get [Symbol.toStringTag](): string {
    return 'Collection Iterator';
  }

  /** `detached` calls this on its shallow copy. An iterator that has state in other objects must copy those here. */
  detach?(): void;

  /** Shows the items that are still to come, and consumes none. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const copy = detached(this) as this & Iterable<unknown>;
    const name = `[${this[Symbol.toStringTag]}]`;
    return inspectItems(this, { name, items: copy }, depth, options, inspect);
  }
}

// The engine's iterator prototype brings [Symbol.iterator], and any iterator helpers.
Object.setPrototypeOf(
  BuiltinIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object,
);

/** What an iteration watches for changes. */
export interface Watched {
  readonly changes: number;
  /** How many of the changes put an unequal key in the place of another. */
  readonly moves: number;
  /** What to advise after a change. */
  readonly waysOut: string;
}

/**
 * Counts the changes that end an iteration. A move, in which a cursor puts an unequal key in the place of another,
 * counts only for an iteration over a range, because the new key may lie outside its bounds.
 */
export function changeCount(source: Watched, isRange: boolean): number {
  return isRange ? source.changes : source.changes - source.moves;
}

/** Throws unless a source's `changeCount` is as it was. */
export function assertUnchanged(source: Watched, count: number, isRange: boolean): void {
  if (changeCount(source, isRange) !== count) refuseToGoOn(source);
}

function refuseToGoOn({ waysOut }: Watched): never {
  throw newError(ConcurrentModificationError, `An item was added or deleted during iteration. ${waysOut}`);
}

/** The base of the iterators that throw from their next step after a change. */
export abstract class FailFastIterator<Source extends Watched> extends BuiltinIterator {
  /** Null once finished, so that the iterator keeps nothing alive. */
  protected source: Source | null = null;
  private changeCount: number = 0;
  private isRange: boolean = false;

  /** Starts to watch a source. The constructor takes no arguments, because passing them up would slow a short read. */
  watch(source: Source, isRange: boolean): this {
    this.source = source;
    this.changeCount = changeCount(source, isRange);
    this.isRange = isRange;
    return this;
  }

  /** The source, which must not have changed, or null once finished. */
  protected checkedSource(): Source | null {
    const { source } = this;
    if (source !== null) assertUnchanged(source, this.changeCount, this.isRange);
    return source;
  }
}

class MappedIterator<T> extends BuiltinIterator {
  private index: number = 0;

  constructor(
    private source: Iterator<T>,
    private convert: ((item: T, index: number) => unknown) | null,
  ) {
    super();
  }

  next(): IteratorResult<unknown> {
    const step = this.source.next();
    // The closure may refer to the collection, which a finished iterator must not keep alive.
    if (step.done) this.convert = null;
    return step.done ? step : { value: this.convert!(step.value, this.index++), done: false };
  }

  override detach(): void {
    this.source = detached(this.source);
  }
}

/** Converts each item of one of our own iterators. */
export function mapped<T, R>(
  source: Iterator<T>,
  convert: (item: T, index: number) => R,
): MapItemIterator<R> {
  return new MappedIterator(source, convert) as unknown as MapItemIterator<R>;
}

/** A copy of one of our iterators, or of a part of one, that can be advanced without moving the original. */
export function detached<T extends object>(original: T): T {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(original) as object) as T, original);
  (copy as BuiltinIterator).detach?.();
  return copy;
}
