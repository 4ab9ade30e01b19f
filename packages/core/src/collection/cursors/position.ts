import { clamp } from '../../arguments.js';
import { UnorderableError } from '../../order/natural.js';
import { keyOf, NOWHERE, type Place, placeNear, shiftPlace } from '../../tree/point/place.js';
import { search } from '../../tree/point/search.js';
import type { Tree } from '../../tree/tree.js';
import { endOf, type Scope, startOf } from '../scope.js';
import { findAmongEquals, markOf, type TieMark } from './ties.js';

/** On an item; in the gap that a key left; or in the gap at the low or the high end, whatever is added later. */
type Footing = 'item' | 'gap' | 'low' | 'high';

/** Where a cursor is, and what it must remember to find that place again after a change. */
export abstract class Position {
  protected readonly tree: Tree;
  protected footing: Footing = 'low';
  /** The tree index of the item, or of the one after the gap. */
  protected at: number = 0;
  /** The view's edges, kept here so that the cursor's own changes need no search for them. */
  protected start: number = 0;
  protected end: number = 0;
  /** The item's place, which no other cursor shares. In a gap, some place nearby. */
  protected place: Place = NOWHERE;
  protected ownKey: unknown = undefined;
  /** Only where keys repeat. */
  private mark: TieMark | null = null;
  private changes: number = -1;
  private version: number = -1;

  constructor(protected readonly scope: Scope) {
    this.tree = scope.tree;
  }

  /** Catches up with the tree, and says whether the cursor is on an item. */
  protected sync(): boolean {
    if (this.version !== this.tree.version) this.catchUp();
    return this.footing === 'item';
  }

  /** Starts afresh on the item at a tree index. One that lies outside the view gives the gap at that end. */
  protected jumpTo(index: number, near: Place = NOWHERE): boolean {
    this.readEdges();
    this.acceptChanges();
    this.place = near;
    this.mark = null;
    return this.stepTo(index);
  }

  /** As `jumpTo`, for a cursor that has caught up. */
  protected stepTo(index: number): boolean {
    if (index < this.start || index >= this.end) {
      this.footing = index < this.start ? 'low' : 'high';
      this.at = index < this.start ? this.start : this.end;
      this.ownKey = this.mark = null;
      return false;
    }
    const place = (this.place = placeNear(this.tree, this.place, index));
    if (this.tree.flavour.repeats)
      this.mark = markOf(this.tree, place, this.footing === 'item' ? this.mark : null);
    this.footing = 'item';
    this.at = index;
    this.ownKey = keyOf(place);
    return true;
  }

  /** The common step from an item, which allocates no place and is half as fast again. False if it does not apply. */
  protected stepInRun(step: number): boolean {
    const index = (this.at + step) | 0;
    if (this.mark !== null || index < this.start || index >= this.end || !shiftPlace(this.place, step))
      return false;
    this.at = index;
    this.ownKey = keyOf(this.place);
    return true;
  }

  /** The tree index that a step up (1) or down (-1) would reach. */
  protected beside(step: number): number {
    return step < 0 ? this.at - 1 : this.footing === 'item' ? this.at + 1 : this.at;
  }

  /** Notes a change that the cursor has made itself. */
  protected acceptChanges(): void {
    this.changes = this.tree.changes;
    this.version = this.tree.version;
    this.place = NOWHERE;
  }

  /** As `acceptChanges`, after it has replaced its item or value. */
  protected acceptReplacement(): void {
    this.acceptChanges();
    this.mark = null;
    this.stepTo(this.at);
  }

  private readEdges(): void {
    const start = startOf(this.scope);
    this.end = endOf(this.scope);
    this.start = start;
  }

  /** If user code throws in here, the cursor is still behind, and tries again at its next use. */
  private catchUp(): void {
    if (this.changes !== this.tree.changes) this.findAgain();
    if (this.footing === 'item') this.acceptReplacement();
    else this.acceptChanges();
  }

  private findAgain(): void {
    const { tree, footing, mark, ownKey } = this;
    this.readEdges();
    if (footing === 'low' || footing === 'high') {
      this.at = footing === 'low' ? this.start : this.end;
      return;
    }
    try {
      const { found, index } =
        mark === null
          ? search(tree, ownKey, 'after')
          : findAmongEquals(tree, ownKey, mark, footing === 'item');
      const isOnItem = found && index >= this.start && index < this.end;
      this.footing = isOnItem ? 'item' : 'gap';
      this.at = isOnItem ? index : clamp(index + 1, this.start, this.end);
    } catch (error) {
      if (!(error instanceof UnorderableError)) throw error;
      // The collection was emptied, and filled with another kind of key.
      this.stepTo(this.scope.reversed ? Infinity : -1);
    }
  }
}
