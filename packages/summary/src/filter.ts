import {
  BuiltinIterator,
  changedWhileIterating,
  detached,
  itemOf,
  type Sieve,
  upsetsOf,
  whileLocked,
} from '@ordered-collections/core/internal';

/** Iterates the items at which a sieve stops. */
export class FilterIterator<S> extends BuiltinIterator {
  /** Null once finished, so that the iterator keeps nothing alive. */
  private sieve: Sieve<S> | null;
  private readonly upsets: number;

  constructor(
    sieve: Sieve<S>,
    private readonly isRange: boolean,
  ) {
    super();
    this.sieve = sieve;
    this.upsets = upsetsOf(sieve.tree, isRange);
  }

  next(): IteratorResult<unknown> {
    const { sieve } = this;
    if (sieve !== null) {
      const { tree } = sieve;
      if (upsetsOf(tree, this.isRange) !== this.upsets) throw changedWhileIterating('Filter a clone().');
      const place = whileLocked(tree, () => sieve.next());
      if (place.found) return { value: itemOf(tree, place), done: false };
    }
    this.sieve = null;
    return { value: undefined, done: true };
  }

  override detach(): void {
    this.sieve &&= detached(this.sieve);
  }
}
