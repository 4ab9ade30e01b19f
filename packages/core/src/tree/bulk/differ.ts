// Reading two versions of a map side by side, past the storage that they share.
import { detached } from '../../support/iteration.js';
import { isSameKey } from '../../order/same-key.js';
import { type SlotOrder, slotOrder } from '../keyed/compare.js';
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';

/** One difference between two maps. */
export type MapChange<K, V> =
  | { kind: 'added'; key: K; before: undefined; after: V }
  | { kind: 'removed'; key: K; before: V; after: undefined }
  | { kind: 'changed'; key: K; before: V; after: V };

/**
 * The part of a tree that is yet to be read: the rest of a run, then a subtree, then each waiting node with its right
 * subtree. A merge's `Reader` goes by index and descends from the root for each run, which makes a diff twice as slow.
 */
class Remainder {
  run: Node | null = null;
  slot: number = 0;
  /** The slot after the run's last item. */
  stop: number = 0;
  /** The ancestors of `subtree` whose runs come after it, with the nearest last. */
  private waiting: Node[] = [];

  constructor(public subtree: Node | null) {}

  /** A number that is greater for a subtree than for any subtree inside it. */
  get rank(): number {
    return this.subtree === null ? 0 : 2 * this.subtree.height + +this.subtree.red + 1;
  }

  /** Breaks the next subtree up, so that its left part comes next. */
  open(): void {
    this.waiting.push(this.subtree!);
    this.subtree = this.subtree!.left;
  }

  /** Whether an item is left. It goes on to the next run if this one is used up. */
  findItem(): boolean {
    if (this.slot < this.stop) return true;
    while (this.subtree !== null) this.open();
    const run = (this.run = this.waiting.pop() ?? null);
    if (run === null) return false;
    this.slot = run.start;
    this.stop = run.start + run.count;
    this.subtree = run.right;
    return true;
  }

  /** Makes a shallow copy independent of its original. */
  detach(): void {
    this.waiting = [...this.waiting];
  }
}

/** Finds the differences between two trees with values and distinct keys. Neither may change meanwhile. */
export class Differ {
  private mine: Remainder;
  private theirs: Remainder;
  private readonly orderOf: SlotOrder;

  constructor(
    before: Tree,
    after: Tree,
    isLookUp: boolean,
    private readonly equals: (before: unknown, after: unknown) => unknown,
  ) {
    this.mine = new Remainder(before.root);
    this.theirs = new Remainder(after.root);
    const { order } = before;
    this.orderOf = slotOrder(before, after, isLookUp, (a, b) => {
      if (isSameKey(a, b)) return 0;
      order.test(a, b);
      return order.compare(a, b);
    });
  }

  /** Makes a shallow copy independent of its original. */
  detach(): void {
    this.mine = detached(this.mine);
    this.theirs = detached(this.theirs);
  }

  next(): MapChange<unknown, unknown> | undefined {
    const { mine, theirs, equals } = this;
    for (;;) {
      if (mine.slot === mine.stop && theirs.slot === theirs.stop) this.skipSharedSubtree();
      const hasMine = mine.findItem();
      const hasTheirs = theirs.findItem();
      if (!hasMine && !hasTheirs) return undefined;
      // A node that was copied on the way to an edit still shares its run with the original.
      if (hasMine && hasTheirs && mine.run!.refs === theirs.run!.refs && mine.slot === theirs.slot) {
        mine.slot = mine.stop;
        theirs.slot = theirs.stop;
        continue;
      }
      const sign = !hasMine
        ? 1
        : !hasTheirs
          ? -1
          : this.orderOf(mine.run!, mine.slot, theirs.run!, theirs.slot);
      const before = sign > 0 ? undefined : valueIn(mine.run!, mine.slot);
      const after = sign < 0 ? undefined : valueIn(theirs.run!, theirs.slot);
      if (sign > 0)
        return { kind: 'added', key: keyIn(theirs.run!, theirs.slot++), before: undefined, after };
      if (sign < 0) return { kind: 'removed', key: keyIn(mine.run!, mine.slot++), before, after: undefined };
      const isSame = equals(before, after);
      mine.slot++;
      theirs.slot++;
      if (!isSame) return { kind: 'changed', key: keyIn(mine.run!, mine.slot - 1), before, after };
    }
  }

  /** Opens the taller of the two next subtrees until they are the same one, or both are empty, and passes that. */
  private skipSharedSubtree(): void {
    const { mine, theirs } = this;
    while (mine.subtree !== theirs.subtree) (mine.rank >= theirs.rank ? mine : theirs).open();
    mine.subtree = theirs.subtree = null;
  }
}
