import { ConcurrentModificationError } from './errors.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';

/** As `SetIterator`, which TypeScript has only from 5.6 on. */
export type ItemIterator<T> = ReturnType<Set<T>['values']>;
/** As `MapIterator`, which TypeScript has only from 5.6 on. */
export type MapItemIterator<T> = ReturnType<Map<unknown, T>['values']>;

/** The base of every iterator. Its state must be its own fields, so that a shallow copy goes on by itself. */
export abstract class BuiltinIterator {
  static {
    // The engine's iterator prototype brings [Symbol.iterator], and any iterator helpers.
    Object.setPrototypeOf(
      this.prototype,
      Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())) as object,
    );
  }

  get [Symbol.toStringTag](): string {
    return 'Collection Iterator';
  }

  /** Shows the items that are still to come, and consumes none. */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const copy = Object.assign(
      Object.create(Object.getPrototypeOf(this) as object),
      this,
    ) as Iterable<unknown>;
    const name = `[${this[Symbol.toStringTag]}]`;
    try {
      return inspectItems(this, { name, items: copy }, depth, options, inspect);
    } catch (error) {
      if (error instanceof ConcurrentModificationError) return `${name} { <ended by a change> }`;
      throw error;
    }
  }
}

export function changedWhileIterating(
  waysOut: string = 'Use deleteWhere, or iterate over clone().',
): ConcurrentModificationError {
  return new ConcurrentModificationError(`An item was added or deleted during iteration. ${waysOut}`);
}
