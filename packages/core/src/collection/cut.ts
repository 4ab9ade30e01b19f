import { probeChecked } from '../order/checked.js';
import { whileLocked } from '../tree/lock.js';
import { searchByComparer } from '../tree/point/by-comparer.js';
import { bisect, compareKeys } from '../tree/point/search.js';
import type { Side } from '../tree/point/side.js';
import type { Tree } from '../tree/tree.js';

/** Negative for a key below its matches, and positive for one above. */
export type Probe = (key: never) => number;

/** The index of the boundary on one side of a probe's matches. */
export function bisectBy(tree: Tree, probe: Probe, side: Side): number {
  const compare = (_: unknown, key: unknown): number => -probeChecked(probe, key as never);
  return whileLocked(tree, () => searchByComparer(tree, compare, undefined, side)).index + 1;
}

/** One end of a view: a boundary on one side of a key's equals, or of a probe's matches. */
export class Cut {
  /** Where the cut fell when the tree's count of changes was `stamp`. */
  private index: number = 0;
  private stamp: number = -1;

  constructor(
    readonly key: unknown,
    readonly side: Side,
    readonly probe: Probe | null = null,
    /** A cut at the same end that applies too, because a probe cannot be compared with it. */
    readonly outer: Cut | null = null,
  ) {}

  /** @param tighter - Chooses between this cut's index and an outer one's. */
  indexIn(tree: Tree, tighter: (a: number, b: number) => number): number {
    if (this.stamp !== tree.changes) {
      const index =
        this.probe === null ? bisect(tree, this.key, this.side) : bisectBy(tree, this.probe, this.side);
      this.index = this.outer === null ? index : tighter(index, this.outer.indexIn(tree, tighter));
      this.stamp = tree.changes;
    }
    return this.index;
  }

  /** Whether the boundary on one side of a key lies beyond this cut. A stored key counts as on its `'after'` side. */
  isPassedBy(tree: Tree, key: unknown, side: Side): boolean {
    const { probe } = this;
    const order =
      probe === null
        ? compareKeys(tree, key, this.key)
        : whileLocked(tree, () => probeChecked(probe, key as never));
    return order === 0 ? side === 'after' && this.side === 'before' : order > 0;
  }
}
