import { BuiltinIterator, detached } from '../support/iteration.js';
import { type Sources, Watch } from './watch.js';

/** Finds items one by one, in trees that are locked while it does. */
export interface ItemReader {
  /** The item that was found last. */
  readonly item: unknown;
  /** Finds the next item, and says whether there is one. If it throws, the next call takes up where this one was. */
  next(): boolean;
  /** Goes on from where it is with new streams. That also makes a shallow copy independent of its original. */
  detach(): void;
}

/** Iterates over many collections. It works out each item only when that is asked for. */
export class LazyIterator extends BuiltinIterator {
  /** This and the reader are null once finished, so that the iterator keeps nothing alive. */
  private watch: Watch | null;

  constructor(
    sources: Sources,
    private reader: ItemReader | null,
    private limit: number,
  ) {
    super();
    this.watch = new Watch(sources);
  }

  next(): IteratorResult<unknown> {
    const done = this.reader === null || !this.step(this.reader, this.watch!);
    if (done) this.reader = this.watch = null;
    return { value: this.reader?.item, done };
  }

  override detach(): void {
    this.reader &&= detached(this.reader);
    this.watch &&= detached(this.watch);
  }

  private step(reader: ItemReader, watch: Watch): boolean {
    const hasSameCodes = watch.startStep();
    try {
      if (!hasSameCodes) reader.detach();
      const isFound = this.limit > 0 && reader.next();
      this.limit--;
      watch.endStep();
      return isFound;
    } catch (error) {
      watch.endStep();
      throw error;
    }
  }
}
