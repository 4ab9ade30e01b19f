import { ConcurrentModificationError } from './errors.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';

/** As `SetIterator`, which TypeScript has only from 5.6 on. */
export type ItemIterator<T> = ReturnType<Set<T>['values']>;
/** As `MapIterator`, which TypeScript has only from 5.6 on. */
export type MapItemIterator<T> = ReturnType<Map<unknown, T>['values']>;

/** The base of every iterator. */
export abstract class BuiltinIterator {
  get [Symbol.toStringTag](): string {
    return 'Collection Iterator';
  }

  /** Called on a shallow copy, if that would not go on by itself. */
  detach?(): void;

  /** Shows the items that are still to come, and consumes none. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const copy = detached(this) as this & Iterable<unknown>;
    const name = `[${this[Symbol.toStringTag]}]`;
    try {
      return inspectItems(this, { name, items: copy }, depth, options, inspect);
    } catch (error) {
      if (error instanceof ConcurrentModificationError) return `${name} { <ended by a change> }`;
      throw error;
    }
  }
}

// The engine's iterator prototype brings [Symbol.iterator], and any iterator helpers.
Object.setPrototypeOf(
  BuiltinIterator.prototype,
  Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object,
);

export function changedWhileIterating(
  waysOut: string = 'Use deleteWhere, or iterate over clone() or cursorAt().',
): ConcurrentModificationError {
  return new ConcurrentModificationError(`An item was added or deleted during iteration. ${waysOut}`);
}

class MappedIterator<T> extends BuiltinIterator {
  constructor(
    private source: Iterator<T>,
    private convert: ((item: T) => unknown) | null,
  ) {
    super();
  }

  next(): IteratorResult<unknown> {
    const step = this.source.next();
    // It may hold the collection.
    if (step.done) this.convert = null;
    return step.done ? step : { value: this.convert!(step.value), done: false };
  }

  override detach(): void {
    this.source = detached(this.source);
  }
}

/** Converts each item of one of our own iterators. */
export function mapped<T, R>(source: Iterator<T>, convert: (item: T) => R): MapItemIterator<R> {
  return new MappedIterator(source, convert) as unknown as MapItemIterator<R>;
}

/** A copy of one of our iterators, or of its state, that goes on by itself. */
export function detached<T extends object>(original: T): T {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(original) as object) as T, original);
  (copy as BuiltinIterator).detach?.();
  return copy;
}
