import { keysOf } from '../collection/algebra/operand.js';
import { CHANGES, REVERSED, Scope, WHOLE } from '../collection/views/scope.js';
import { orderOf } from '../order/order.js';
import type { Compare } from '../order/types.js';
import { load } from '../tree/bulk/load.js';
import { makeFlavour } from '../tree/flavour.js';
import { Tree } from '../tree/tree.js';

interface Source extends Iterable<unknown> {
  readonly comparer: Compare;
  readonly [CHANGES]: number;
  /** A lazy set lacks this, but only a collection is asked for it. */
  readonly [REVERSED]: boolean;
  has(key: unknown): boolean;
  keys(): Iterable<unknown>;
}

const KEYS = makeFlavour({ repeats: true });
/** Holds each item as the value of its key. */
const ITEMS_BY_KEY = makeFlavour({ hasValues: true, repeats: true, toItem: (item) => item });

/**
 * A collection or a lazy set from another copy of the library. Its tree may be laid out differently, and must not be
 * touched. So it is asked through its public members, or read into a tree of ours in O(n).
 */
export class Foreign {
  private readonly source: Source;

  constructor(source: unknown) {
    this.source = source as Source;
  }

  /** A count that rises whenever it gains or loses an item. */
  get changes(): number {
    return this.source[CHANGES];
  }

  has(key: unknown): boolean {
    return this.source.has(key);
  }

  /** Its keys as they are now, in the comparer's order. */
  copyOfKeys(): Scope {
    const { source } = this;
    return new Scope(load(new Tree(orderOf(source.comparer), KEYS), keysOf({ kind: 'iterable', source })));
  }

  /** Its items as they are now, in its own direction. */
  copyOfItems(): Scope {
    const { source } = this;
    const reversed = source[REVERSED];
    const items = [...source];
    const entries = Array.from(source.keys(), (key, i) => [key, items[i]]);
    const tree = load(
      new Tree(orderOf(source.comparer), ITEMS_BY_KEY),
      reversed ? entries.reverse() : entries,
    );
    return new Scope(tree, { ...WHOLE, reversed });
  }
}
