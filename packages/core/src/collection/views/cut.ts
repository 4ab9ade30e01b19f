import { probeChecked } from '../../order/checked.js';
import { timeOf } from '../../order/natural.js';
import { Clash, type Compare } from '../../order/types.js';
import { searchByComparer } from '../../tree/keyed/by-comparer.js';
import { compareKeys } from '../../tree/keyed/compare.js';
import { bisect } from '../../tree/keyed/search.js';
import type { Side } from '../../tree/keyed/side.js';
import { whileLocked } from '../../tree/lock.js';
import type { Tree } from '../../tree/tree.js';

/** Negative for a key below its matches, and positive for one above. One of our own may give a clash. */
export type Probe = (key: never) => number | Clash;

/** The index of the boundary on one side of a probe's matches. */
export function bisectBy(tree: Tree, probe: Probe, side: Side): number {
  // The comparer never returns 0, because a search among distinct keys would stop at the first match, and a probe may
  // match many.
  const compare: Compare = (_, key) => -probeChecked(probe, key as never) || (side === 'after' ? 1 : -1);
  return searchByComparer(tree, undefined, side, compare).index + 1;
}

/** One end of a view: a boundary on one side of a key's equals, or of a probe's matches. */
export class Cut {
  /** Where the cut fell when the tree's version was `stamp`. */
  private index: number = 0;
  private stamp: number = -1;

  constructor(
    private bound: unknown,
    readonly side: Side,
    readonly probe: Probe | null = null,
    /** A cut at the same end that applies too, because a probe cannot be compared with it. */
    readonly outer: Cut | null = null,
    /** If the bound is a user's own Date, its time when it was given. Keeping that is far faster than copying the Date. */
    readonly time: number | null = null,
  ) {}

  // The step for Dates is a method of its own, so that V8 can inline the rest into a short read.
  get key(): unknown {
    return this.time === null ? this.bound : this.dateAt(this.time);
  }

  /** The user's Date, or a new one if that has been changed since. */
  private dateAt(time: number): unknown {
    return timeOf(this.bound) === time ? this.bound : (this.bound = new Date(time));
  }

  /** Whether this is the only cut at its end, and its index is yet to be found. */
  needsSearch(tree: Tree): boolean {
    return this.stamp !== tree.version && this.outer === null;
  }

  /** As `needsSearch`, but only for a cut at a key, and not at a probe. */
  isUnsoughtKey(tree: Tree): boolean {
    return this.probe === null && this.needsSearch(tree);
  }

  remember(tree: Tree, index: number): void {
    this.index = index;
    this.stamp = tree.version;
  }

  /**
   * The tree index of the first item after this cut.
   *
   * @param tighter - Chooses between this cut's index and an outer one's.
   */
  indexIn(tree: Tree, tighter: (a: number, b: number) => number): number {
    if (this.stamp !== tree.version) this.refresh(tree, tighter);
    return this.index;
  }

  /** A view of a view of a view may have thousands of outer cuts. Starting at the outermost keeps the recursion short. */
  private refreshOuter(tree: Tree, tighter: (a: number, b: number) => number): void {
    const stale: Cut[] = [];
    for (let cut = this.outer; cut !== null && cut.stamp !== tree.version; cut = cut.outer) stale.push(cut);
    for (const cut of stale.reverse()) cut.refresh(tree, tighter);
  }

  private refresh(tree: Tree, tighter: (a: number, b: number) => number): void {
    const { key, side, probe, outer } = this;
    const index = probe === null ? bisect(tree, key, side) : bisectBy(tree, probe, side);
    if (outer !== null) this.refreshOuter(tree, tighter);
    this.remember(tree, outer === null ? index : tighter(index, outer.index));
  }

  /** Whether the natural order refuses to compare a key with this cut. */
  clashesWith(tree: Tree, key: unknown): boolean {
    const { probe } = this;
    return probe === null ? tree.order.clashes(key, this.key) : probe(key as never) instanceof Clash;
  }

  /** Whether the boundary on one side of a key lies above this cut. To ask about the key itself, pass `'after'`. */
  isPassedBy(tree: Tree, key: unknown, side: Side): boolean {
    const { probe } = this;
    const sign =
      probe === null
        ? compareKeys(tree, key, this.key)
        : whileLocked(tree, () => probeChecked(probe, key as never));
    return sign === 0 ? side === 'after' && this.side === 'before' : sign > 0;
  }
}
