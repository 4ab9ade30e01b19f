import { clamp } from '../../support/arguments.js';
import { JOURNAL_LENGTH, nextPage, type Page } from '../../tree/journal.js';
import { clashesWithStored } from '../../tree/keyed/compare.js';
import { search } from '../../tree/keyed/search.js';
import { keyIn, type Node } from '../../tree/nodes/node.js';
import { keyOf, NOWHERE, Place, placeAt, placeNear, unlinked } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { boundsClash } from '../views/bounds.js';
import { endOf, type Scope, startOf } from '../views/scope.js';
import { countEqualsBefore, findAmongEquals, identityAt, tieAfterStep } from './ties.js';
import type { Footing } from './types.js';

/**
 * Where a cursor is. After changes made elsewhere it follows its item by index, through the tree's journal. Only if
 * it has fallen off that does it search for the item.
 */
export abstract class Position {
  protected readonly tree: Tree;
  protected footing: Footing = 'low';
  /** The tree index of the item, or of the one after the gap. */
  protected at: number = 0;
  /** The view's edges, kept here so that the cursor's own changes need no search for them. */
  protected start: number = 0;
  protected end: number = 0;
  /**
   * The run in which the cursor last stood, and the tree index at which that starts. The node is a copy with no links,
   * so that an idle cursor does not keep an old tree alive.
   */
  protected run: Node = NOWHERE.node;
  protected runIndex: number = 0;
  protected ownKey: unknown = undefined;
  private readonly keysRepeat: boolean;
  /** Where keys repeat: what tells the item from its equals, and how many of those come before it. */
  private identity: unknown = undefined;
  private tie: number = 0;
  private changes: number = 0;
  private version: number = 0;
  private page: Page | null = null;

  constructor(protected readonly scope: Scope) {
    this.tree = scope.tree;
    this.keysRepeat = scope.tree.flavour.repeats;
  }

  clone(): this {
    return Object.assign(new (this.constructor as new (scope: Scope) => this)(this.scope), this);
  }

  /** The place of a tree index, with no descent if it lies in the cursor's run. */
  protected placeOf(index: number): Place {
    const offset = index - this.runIndex;
    return offset >= 0 && offset < this.run.count
      ? new Place(this.run, offset, index, 1)
      : placeAt(this.tree, index);
  }

  /** The slot of the cursor's item in its run. */
  protected get slot(): number {
    return this.run.start + this.at - this.runIndex;
  }

  /** Catches up with the tree, and says whether the cursor is on an item. */
  protected sync(): boolean {
    if (this.version !== this.tree.version) this.catchUp();
    return this.footing === 'item';
  }

  /** Starts afresh on the item at a tree index. One that lies outside the view gives the gap at that end. */
  protected jumpTo(index: number, near: Place = NOWHERE): boolean {
    const start = startOf(this.scope);
    const end = endOf(this.scope);
    const isOnItem = index >= start && index < end;
    const place = isOnItem ? placeNear(this.tree, near, index) : NOWHERE;
    const tie = isOnItem ? this.equalsBefore(place, keyOf(place)) : 0;
    this.start = start;
    this.end = end;
    this.acceptChanges();
    return isOnItem ? this.standOn(place, tie) : this.stopAtEnd(index < start);
  }

  /** Steps up (1) or down (-1) the tree, for a cursor that has caught up. */
  protected step(step: number): boolean {
    const index = this.beside(step);
    if (index < this.start || index >= this.end) return this.stopAtEnd(index < this.start);
    const offset = index - this.runIndex;
    // Most steps stay in the run, and among distinct keys there is nothing else to keep track of.
    if (offset >= 0 && offset < this.run.count && this.keysRepeat === false) {
      this.footing = 'item';
      this.at = index;
      this.ownKey = keyIn(this.run, this.slot);
      return true;
    }
    const place = this.placeOf(index);
    const tie = this.keysRepeat
      ? tieAfterStep(this.tree, place, step, this.footing, this.ownKey, this.tie)
      : 0;
    return this.standOn(place, tie);
  }

  /** The tree index that a step up (1) or down (-1) would reach. */
  protected beside(step: number): number {
    return step < 0 ? this.at - 1 : this.footing === 'item' ? this.at + 1 : this.at;
  }

  /** Takes the tree as it is now, after a change that the cursor has made itself or has caught up with. */
  protected acceptChanges(): void {
    this.changes = this.tree.changes;
    this.version = this.tree.version;
    this.run = NOWHERE.node;
    this.page = nextPage(this.tree);
  }

  /** As `acceptChanges`, after it has stored an item that has `tie` equals before it. */
  protected acceptItem(index: number, tie: number = this.tie): void {
    this.acceptChanges();
    this.standOn(placeAt(this.tree, index), tie);
  }

  /** How many keys in a row, just before a place, equal `key`. */
  protected equalsBefore(place: Place, key: unknown): number {
    return this.keysRepeat ? countEqualsBefore(this.tree, place, key) : 0;
  }

  private standOn(place: Place, tie: number): true {
    this.footing = 'item';
    this.at = place.index;
    this.run = unlinked(place).node;
    this.runIndex = place.index - place.offset;
    this.ownKey = keyOf(place);
    this.identity = this.keysRepeat ? identityAt(this.tree, place) : undefined;
    this.tie = tie;
    return true;
  }

  private stopAtEnd(isLow: boolean): false {
    this.footing = isLow ? 'low' : 'high';
    this.at = isLow ? this.start : this.end;
    this.ownKey = this.identity = undefined;
    return false;
  }

  /** If user code throws in here, the cursor is still behind, and tries again at its next use. */
  private catchUp(): void {
    try {
      if (this.footing === 'item' || this.footing === 'gap') this.findAgain();
      else this.jumpTo(this.footing === 'low' ? -1 : Infinity);
    } catch (error) {
      // The collection may have been emptied, and filled with keys that cannot be compared with the cursor's own or
      // with the view's bounds. The cursor then goes to the gap before the first item. Any other error is passed on.
      const hasNoEdges = boundsClash(this.scope);
      if (!hasNoEdges && !(this.ownKey !== undefined && clashesWithStored(this.tree, this.ownKey)))
        throw error;
      this.start = hasNoEdges ? 0 : startOf(this.scope);
      this.end = hasNoEdges ? 0 : endOf(this.scope);
      this.acceptChanges();
      this.stopAtEnd(!this.scope.reversed);
    }
  }

  /** Finds the item's index, or the complement of its gap's, by key alone. */
  private searchForItem(wasOnItem: boolean): number {
    const { tree, ownKey } = this;
    const { found, index } = search(tree, ownKey, 'after');
    if (!found) return ~(index + 1);
    return this.keysRepeat ? findAmongEquals(tree, ownKey, index, this.tie, wasOnItem, this.identity) : index;
  }

  private findAgain(): void {
    const { tree, scope, ownKey } = this;
    const start = startOf(scope);
    const end = endOf(scope);
    const wasOnItem = this.footing === 'item';
    const index =
      tree.changes - this.changes <= JOURNAL_LENGTH
        ? followJournal(tree, this.page!, wasOnItem ? this.at : ~this.at, ownKey)
        : this.searchForItem(wasOnItem);
    if (index >= start && index < end) return void this.jumpTo(index);
    const at = clamp(index < 0 ? ~index : index, start, end);
    this.tie = this.equalsBefore(new Place(NOWHERE.node, 0, at, 0), ownKey);
    this.footing = 'gap';
    this.at = at;
    this.start = start;
    this.end = end;
    this.acceptChanges();
  }
}

/**
 * Follows a cursor through the changes from a page of the journal on. Both `spot` and the result are the tree index of an
 * item, or the complement (`~`) of that of a gap.
 */
function followJournal(tree: Tree, page: Page, spot: number, key: unknown): number {
  let isOnItem = spot >= 0;
  // The item is at `low`. A gap lies somewhere from `low` to `high`, among the items that have since been put in it.
  let low = isOnItem ? spot : ~spot;
  let high = low;
  for (; page.record !== null; page = page.next!) {
    isOnItem &&= !page.record.deletes(low);
    low = page.record.follow(low, isOnItem ? 'after' : 'before');
    high = page.record.follow(high, 'after');
  }
  if (isOnItem) return low;
  if (low === high) return ~low;
  // Items have been added in the gap. In a set or a map, the cursor stands on its key if that is one of them. Where
  // keys repeat, an equal key is a new entry, and lies after the gap.
  const { found, index } = search(tree, key, tree.flavour.repeats ? 'before' : 'after');
  return found && index >= low && index < high ? index : ~clamp(index + 1, low, high);
}
