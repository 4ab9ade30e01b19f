import { type Copy, type Copyable, COPY_DEEPLY } from '../../support/deep-copy.js';
import { type ItemIterator, mapped } from '../../support/iteration.js';
import { valuesBetween } from '../reading/traversal.js';
import { reverse } from '../views/bounds.js';
import { type Scope, SCOPE, scopeOf, SETTINGS } from '../views/scope.js';
import { IndexedCollection } from './indexed-collection.js';

/** A live, read-only view of a list or of ranges, from the last item to the first. */
export interface ReversedView<Item> extends Pick<
  IndexedCollection<Item>,
  'size' | 'at' | 'first' | 'last' | 'slice' | 'toArray'
> {
  /**
   * Iterates the items from the last to the first, lazily. O(log n + k) for k items.
   *
   * @throws ConcurrentModificationError from the next step, after the collection has changed.
   */
  [Symbol.iterator](): ItemIterator<Item>;
}

// Each view's collection. It is not a field, because tools that compare two views would look into it.
const sources = new WeakMap<Scope, IndexedCollection<unknown> & Copyable>();

export class Backwards<Item> extends IndexedCollection<Item> implements ReversedView<Item> {
  constructor(source: IndexedCollection<Item> & Copyable) {
    super(reverse(scopeOf(source)));
    sources.set(this[SCOPE], source);
  }

  [Symbol.iterator](): ItemIterator<Item> {
    const { tree } = scopeOf(this);
    const stored = valuesBetween(tree, 0, tree.size, null, true);
    return mapped(stored, (tree.flavour.toItem ?? ((item) => item)) as (stored: unknown) => Item);
  }

  get [SETTINGS](): unknown {
    return Reflect.get(sources.get(scopeOf(this))!, SETTINGS) as unknown;
  }

  [COPY_DEEPLY](copy: Copy): unknown {
    return (sources.get(scopeOf(this))![COPY_DEEPLY](copy) as { reversed(): unknown }).reversed();
  }

  /** It goes through the collection's own `toJSON`, which for ranges refuses an end that JSON cannot say. */
  override toJSON(): Item[] {
    return sources.get(scopeOf(this))!.toJSON().reverse() as Item[];
  }
}
