// Walking two versions of a map side by side, past the storage that they share.
import type { Compare } from '../../order/types.js';
import { type SlotOrder, slotOrder } from '../keyed/slot-order.js';
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';

/** One difference between two maps. */
export type MapChange<K, V> =
  | { kind: 'added'; key: K; before: undefined; after: V }
  | { kind: 'removed'; key: K; before: V; after: undefined }
  | { kind: 'changed'; key: K; before: V; after: V };

/** What is left of a tree: the rest of a run, then a subtree, then each waiting node with its right subtree. */
class Remainder {
  run: Node | null = null;
  slot: number = 0;
  stop: number = 0;
  waiting: Node[] = [];

  constructor(public subtree: Node | null) {}

  /** Taller subtrees have greater ranks. */
  get rank(): number {
    return this.subtree === null ? 0 : 2 * this.subtree.height + +this.subtree.red + 1;
  }

  open(): void {
    this.waiting.push(this.subtree!);
    this.subtree = this.subtree!.left;
  }

  /** Goes on to the next run if this one is used up. False if there is none. */
  fill(): boolean {
    if (this.slot < this.stop) return true;
    while (this.subtree !== null) this.open();
    const run = (this.run = this.waiting.pop() ?? null);
    if (run === null) return false;
    this.slot = run.start;
    this.stop = run.start + run.count;
    this.subtree = run.right;
    return true;
  }

  copy(): Remainder {
    return Object.assign(new Remainder(null), this, { waiting: [...this.waiting] });
  }
}

/** Finds the differences between two trees with values and distinct keys. Neither may change meanwhile. */
export class Differ {
  constructor(
    private readonly orderOf: SlotOrder,
    private readonly equals: (before: unknown, after: unknown) => unknown,
    private readonly a: Remainder,
    private readonly b: Remainder,
  ) {}

  copy(): Differ {
    return new Differ(this.orderOf, this.equals, this.a.copy(), this.b.copy());
  }

  next(): MapChange<unknown, unknown> | undefined {
    const { a, b, equals } = this;
    for (;;) {
      if (a.slot === a.stop && b.slot === b.stop) this.skipSubtrees();
      const hasA = a.fill();
      const hasB = b.fill();
      if (!hasA && !hasB) return undefined;
      if (hasA && hasB && a.run!.refs === b.run!.refs && a.slot === b.slot) {
        a.slot = a.stop;
        b.slot = b.stop;
        continue;
      }
      const sign = !hasA ? 1 : !hasB ? -1 : this.orderOf(a.run!, a.slot, b.run!, b.slot);
      const before = sign > 0 ? undefined : valueIn(a.run!, a.slot);
      const after = sign < 0 ? undefined : valueIn(b.run!, b.slot);
      if (sign > 0) return { kind: 'added', key: keyIn(b.run!, b.slot++), before: undefined, after };
      if (sign < 0) return { kind: 'removed', key: keyIn(a.run!, a.slot++), before, after: undefined };
      const isSame = equals(before, after);
      a.slot++;
      b.slot++;
      if (!isSame) return { kind: 'changed', key: keyIn(a.run!, a.slot - 1), before, after };
    }
  }

  /** Opens the taller of the two next subtrees until they are the same one, and passes that. */
  private skipSubtrees(): void {
    const { a, b } = this;
    while (a.subtree !== b.subtree) (a.rank >= b.rank ? a : b).open();
    a.subtree = b.subtree = null;
  }
}

export function differOf(before: Tree, after: Tree, compare: Compare, equals: Differ['equals']): Differ {
  const { order } = before;
  const compareUnlessSame: Compare = (a, b) => (a === b ? 0 : (order.test(a, b), compare(a, b)));
  const orderOf = slotOrder(before, after, compareUnlessSame);
  return new Differ(orderOf, equals, new Remainder(before.root), new Remainder(after.root));
}
