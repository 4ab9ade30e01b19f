import { exposeContents } from './contents.js';
import { INSPECT, type Inspect, inspectItems, type InspectOptions } from './format.js';

/** The key of the method by which a collection says that its items are a map's entries. */
export const SHOWS_ENTRIES = Symbol('shows entries');

/** The base of every collection. It shows the items to consoles, test tools and state stores. */
export abstract class Listed<Item> {
  /** @internal */
  constructor() {
    exposeContents(this);
  }

  /** The number of items. */
  abstract get size(): number;

  /** Iterates the items in order. */
  abstract [Symbol.iterator](): IterableIterator<Item>;

  /** @internal */
  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const display = {
      name: this.constructor.name,
      items: this,
      count: () => this.size,
      entries: this[SHOWS_ENTRIES]?.(),
    };
    return inspectItems(this, display, depth, options, inspect);
  }

  /** @internal */
  [SHOWS_ENTRIES]?(): boolean;
}
