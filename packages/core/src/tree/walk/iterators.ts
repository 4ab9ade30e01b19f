import { FailFastIterator } from '../../support/iteration.js';
import type { Node } from '../nodes/node.js';
import { placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** Whatever is to read a range of a tree. It is told the range by a call, so that a short read makes no other object. */
export interface Extent {
  /**
   * @param isRange - Whether the items are those within some bounds.
   * @param run - A run that a search has just found, which starts at `runIndex`. If it has the first item to read, that
   * spares a descent.
   */
  cover(
    tree: Tree,
    start: number,
    end: number,
    reversed: boolean,
    isRange: boolean,
    run: Node | null,
    runIndex: number,
  ): void;
}

/** Steps through a range run by run. It holds an index, not a path, so it survives copying on write. */
abstract class RunIterator extends FailFastIterator<Tree> implements Extent {
  protected slot: number = 0;
  /** The slot after the last one to read in this run. */
  protected stop: number = 0;
  protected step: number = 1;
  protected version: number = 0;
  protected codes: number[] | null = null;
  protected refs: unknown[] | null = null;
  protected sign: number = 0;
  protected width: number = 0;
  /** The tree index that the iterator will have reached when `slot` reaches `stop`. */
  private index: number = 0;
  private endIndex: number = 0;

  cover(
    tree: Tree,
    start: number,
    end: number,
    reversed: boolean,
    isRange: boolean,
    run: Node | null,
    runIndex: number,
  ): void {
    this.watch(tree, isRange);
    this.step = reversed ? -1 : 1;
    this.index = reversed ? end - 1 : start;
    this.endIndex = reversed ? start - 1 : end;
    const offset = this.index - runIndex;
    if (run !== null && start < end && offset >= 0 && offset < run.count)
      this.enter(tree, run, offset, this.index);
  }

  /** Finds the run of the next item. False if there is none. */
  protected seek(): boolean {
    const tree = this.checkedSource();
    if (tree === null) return false;
    const index = this.index - (this.stop - this.slot);
    if (index === this.endIndex) {
      this.source = this.codes = this.refs = null;
      return false;
    }
    const { node, offset } = placeAt(tree, index);
    this.enter(tree, node, offset, index);
    return true;
  }

  private enter(tree: Tree, run: Node, offset: number, index: number): void {
    this.index =
      this.step > 0
        ? Math.min(index - offset + run.count, this.endIndex)
        : Math.max(index - offset - 1, this.endIndex);
    this.slot = run.start + offset;
    this.stop = this.slot + this.index - index;
    this.version = tree.version;
    this.codes = run.codes;
    this.refs = run.refs;
    this.sign = run.layout.sign;
    this.width = run.layout.width;
  }
}

// Each `next` is small and has a single result literal, so that V8 inlines it and allocates nothing.

export class KeyIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.source!.version) && !this.seek();
    let value: unknown;
    if (!done) {
      const slot = this.slot;
      this.slot = (slot + this.step) | 0;
      value = this.sign === 0 ? this.refs![slot << (this.width - 1)] : this.codes![slot] * this.sign;
    }
    return { value, done };
  }
}

export class ValueIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.source!.version) && !this.seek();
    let value: unknown;
    if (!done) {
      value = this.refs![((this.slot + 1) << (this.width - 1)) - 1];
      this.slot = (this.slot + this.step) | 0;
    }
    return { value, done };
  }
}

/** Gives `[key, value]`, or `[key, key]` where there are no values. */
export class EntryIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.source!.version) && !this.seek();
    let value: unknown;
    if (!done) {
      const { slot, refs, width } = this;
      this.slot = (slot + this.step) | 0;
      const key =
        width === 2 ? refs![slot << 1] : this.sign === 0 ? refs![slot] : this.codes![slot] * this.sign;
      value = [key, width === 2 ? refs![(slot << 1) | 1] : width === 1 ? refs![slot] : key];
    }
    return { value, done };
  }
}
