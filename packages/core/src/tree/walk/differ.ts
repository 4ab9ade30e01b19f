// Walking two versions of a map side by side, past the storage that they share.
import { compareChecked } from '../../order/checked.js';
import { commonCoding } from '../../order/coding.js';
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
    private readonly before: Tree,
    private readonly after: Tree,
    private readonly equals: (before: unknown, after: unknown) => unknown,
    private readonly a: Remainder = new Remainder(before.root),
    private readonly b: Remainder = new Remainder(after.root),
  ) {}

  copy(): Differ {
    return new Differ(this.before, this.after, this.equals, this.a.copy(), this.b.copy());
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
      const order = !hasA ? 1 : !hasB ? -1 : this.compare(a.run!, a.slot, b.run!, b.slot);
      const before = order > 0 ? undefined : valueIn(a.run!, a.slot);
      const after = order < 0 ? undefined : valueIn(b.run!, b.slot);
      if (order > 0) return { kind: 'added', key: keyIn(b.run!, b.slot++), before: undefined, after };
      if (order < 0) return { kind: 'removed', key: keyIn(a.run!, a.slot++), before, after: undefined };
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

  private compare(mine: Node, slot: number, theirs: Node, otherSlot: number): number {
    const { order, coding } = this.before;
    const common = coding === this.after.coding ? coding : commonCoding(coding, this.after.coding);
    if (common !== null) {
      const x = mine.codes![slot];
      const y = theirs.codes![otherSlot];
      if (x !== y || common.ties === null) return +(x > y) - +(x < y);
    }
    const key = keyIn(mine, slot);
    const otherKey = keyIn(theirs, otherSlot);
    if (key === otherKey) return 0;
    if (!order.proven) order.test(key, otherKey);
    return compareChecked(order.compare, key, otherKey);
  }
}
