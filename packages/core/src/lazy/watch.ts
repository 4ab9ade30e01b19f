// An iteration over thousands of collections must lock them all at each step, and know whether one has changed since the
// last. Looking at each would take O(k) a step. So it leaves a watcher with each tree. A tree that is about to change
// refuses if a watcher's iteration is taking a step, and otherwise drops its watchers and tells them so. The next step
// then looks at that tree alone.
import { ConcurrentModificationError, newError } from '../support/errors.js';
import { type Inbox, refuseChange, WATCHED } from '../tree/lock.js';
import type { Tree } from '../tree/tree.js';
import type { Foreign } from './foreign.js';

/** The collections that a read covers. */
export interface Sources {
  readonly trees: Tree[];
  readonly foreign: Foreign[];
}

// Nothing says when an iteration has been abandoned. So a tree drops its idle watchers once this many new iterations have
// joined it. Those still in use come back at their next step, and each that does makes room for one more. However many
// there are, coming back then takes no more work in all than starting did, and the abandoned ones stay as few.
const ROOM_FOR_NEW = 32;

/** A count that rises whenever one of the collections gains or loses an item. */
export function changesOf({ trees, foreign }: Sources): number {
  return trees.reduce((sum, tree) => sum + tree.changes, changesOfForeign(foreign));
}

function changesOfForeign(foreign: Foreign[]): number {
  return foreign.reduce((sum, each) => sum + each.changes, 0);
}

export class Watch {
  private readonly changes: number[];
  private codings!: Tree['coding'][];
  private readonly foreignChanges: number;
  private inbox!: Inbox;
  private isNew: boolean = true;

  constructor(private readonly sources: Sources) {
    this.changes = sources.trees.map((tree) => tree.changes);
    this.foreignChanges = changesOfForeign(sources.foreign);
    this.detach();
  }

  /** Starts afresh, as if every tree had dropped this watch. That also makes a shallow copy independent of its original. */
  detach(): void {
    this.isNew = true;
    this.codings = this.sources.trees.map((tree) => tree.coding);
    this.inbox = { isStepping: false, dropped: this.changes.map((_, index) => index) };
  }

  /**
   * Locks the trees until `endStep`. It throws instead if a collection has gained or lost an item. It gives false if a
   * tree has changed its codes, which even replacing 1 with 1n can do.
   */
  startStep(): boolean {
    const { inbox } = this;
    // A comparer that steps the iterator which called it would find that halfway through a step.
    if (inbox.isStepping) refuseChange();
    const hasSameCodes =
      (inbox.dropped.length === 0 && this.sources.foreign.length === 0) || this.watchAgain();
    inbox.isStepping = true;
    return hasSameCodes;
  }

  endStep(): void {
    this.inbox.isStepping = false;
  }

  private watchAgain(): boolean {
    const { inbox, changes, codings } = this;
    const { trees, foreign } = this.sources;
    const isChanged = inbox.dropped.some((index) => trees[index].changes !== changes[index]);
    if (isChanged || changesOfForeign(foreign) !== this.foreignChanges) {
      throw newError(
        ConcurrentModificationError,
        'An operand gained or lost an item during iteration. Iterate over toSet() or an array of the items.',
      );
    }
    let hasSameCodes = true;
    for (const index of inbox.dropped.splice(0)) {
      hasSameCodes &&= trees[index].coding === codings[index];
      codings[index] = trees[index].coding;
      // A tree that is locked in the usual way will get its old state back, so it must wait for a later step.
      if (trees[index].locked === 1) inbox.dropped.push(index);
      else addWatcher(trees[index], index, inbox, this.isNew);
    }
    this.isNew &&= inbox.dropped.length > 0;
    return hasSameCodes;
  }
}

function addWatcher(tree: Tree, index: number, inbox: Inbox, isNew: boolean): void {
  let watchers = tree.watchers ?? [];
  const last = watchers.length === 0 ? undefined : watchers[watchers.length - 1];
  // One watcher is enough for a tree that is given several times.
  if (last?.inbox === inbox) return;
  let room = last?.room ?? ROOM_FOR_NEW;
  if (isNew && room === 0) {
    for (const idle of watchers) if (!idle.inbox.isStepping) idle.inbox.dropped.push(idle.index);
    watchers = watchers.filter((each) => each.inbox.isStepping);
    room = ROOM_FOR_NEW;
  }
  watchers.push({ index, inbox, room: isNew ? room - 1 : room + 1 });
  tree.watchers = watchers;
  tree.locked = WATCHED;
}
