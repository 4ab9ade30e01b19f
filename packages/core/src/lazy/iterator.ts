import { CHANGES } from '../collection/views/scope.js';
import { ConcurrentModificationError } from '../support/errors.js';
import { BuiltinIterator } from '../support/iteration.js';
import type { Order } from '../order/order.js';
import { newError } from '../support/stack.js';
import { Watch } from '../tree/lock.js';
import { open } from './open.js';
import { after, type Plan } from './plan.js';
import type { Sources } from './query.js';
import type { Stream } from './stream.js';

/** A count that rises whenever one of the collections gains or loses an item. */
export function changesOf({ trees, foreign }: Sources): number {
  return trees.reduce(
    (sum, tree) => sum + tree.changes,
    foreign.reduce((sum, each) => sum + (each[CHANGES] ?? 0), 0),
  );
}

/** A count that rises whenever an item of one of the collections may have moved in memory. */
function versionOf({ trees }: Sources): number {
  return trees.reduce((sum, tree) => sum + tree.version, 0);
}

/** Iterates the keys of a plan. It works out each only when that is asked for. */
export class LazyIterator extends BuiltinIterator {
  /** Null once finished, so that the iterator keeps nothing alive. */
  private read: { readonly plan: Plan; readonly sources: Sources; readonly watch: Watch } | null;
  /** It stands on the key that was given last. Null if it must be opened, at first or again. */
  private stream: Stream | null = null;
  private hasStarted: boolean = false;
  private lastKey: unknown = undefined;
  private readonly changes: number;
  private version: number;

  constructor(
    plan: Plan,
    sources: Sources,
    private readonly order: Order,
    private readonly isReversed: boolean,
    private limit: number,
  ) {
    super();
    this.read = { plan, sources, watch: new Watch(sources.trees) };
    this.changes = changesOf(sources);
    this.version = versionOf(sources);
  }

  next(): IteratorResult<unknown> {
    const done = this.read === null || this.limit === 0 || !this.step(this.read);
    if (done) this.read = this.stream = this.lastKey = null;
    return { value: done ? undefined : this.lastKey, done };
  }

  override detach(): void {
    this.read &&= { ...this.read, watch: new Watch(this.read.sources.trees) };
    this.stream = null;
  }

  /** Finds the next key, and says whether there is one. */
  private step({ plan, sources, watch }: NonNullable<LazyIterator['read']>): boolean {
    if (watch.isStale || sources.foreign.length > 0) this.checkSources(sources);
    watch.lock();
    try {
      if (this.stream === null) this.stream = this.reopened(plan);
      else this.stream.next();
    } catch (error) {
      // A comparer has left the streams halfway through a step, so the next one starts again from the last key.
      this.stream = null;
      watch.unlock();
      throw error;
    }
    watch.unlock();
    if (this.stream === null || this.stream.isDone) return false;
    this.hasStarted = true;
    this.limit--;
    this.lastKey = this.stream.key;
    return true;
  }

  private checkSources(sources: Sources): void {
    if (changesOf(sources) !== this.changes) {
      throw newError(
        ConcurrentModificationError,
        'An operand gained or lost an item during iteration. Iterate over toSet() or toArray().',
      );
    }
    // Replacing an item or a value is allowed, but may move the runs that the streams hold.
    const version = versionOf(sources);
    if (version !== this.version) this.stream = null;
    this.version = version;
  }

  /** A new stream, on the first key after the last that was given. */
  private reopened(plan: Plan): Stream | null {
    const { order, isReversed, lastKey } = this;
    return open(this.hasStarted ? after(plan, lastKey, isReversed) : plan, order, isReversed);
  }
}
