import { FailFastIterator } from '../../iteration.js';
import { placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** Steps through a range run by run. It holds an index, not a path, so it survives copying on write. */
abstract class RunIterator extends FailFastIterator<Tree> {
  protected slot: number = 0;
  /** The slot after the last one to read in this run. */
  protected stop: number = 0;
  protected readonly step: number;
  protected version: number = 0;
  protected codes: number[] | null = null;
  protected refs: unknown[] | null = null;
  protected sign: number = 0;
  protected width: number = 0;
  /** The index that `stop` stands for. */
  private index: number;
  private readonly endIndex: number;

  constructor(tree: Tree, start: number, end: number, reversed: boolean, isRange: boolean) {
    super(tree, isRange);
    this.step = reversed ? -1 : 1;
    this.index = reversed ? end - 1 : start;
    this.endIndex = reversed ? start - 1 : end;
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
    this.index =
      this.step > 0
        ? Math.min(index - offset + node.count, this.endIndex)
        : Math.max(index - offset - 1, this.endIndex);
    this.slot = node.start + offset;
    this.stop = this.slot + this.index - index;
    this.version = tree.version;
    this.codes = node.codes;
    this.refs = node.refs;
    this.sign = node.layout.sign;
    this.width = node.layout.width;
    return true;
  }
}

// Each `next` is small and has a single result literal, so that V8 inlines it and allocates nothing.

export class KeyIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.source!.version) && !this.seek();
    let value: unknown;
    if (!done) {
      const slot = this.slot;
      this.slot = slot + this.step;
      value = this.sign === 0 ? this.refs![slot * this.width] : this.codes![slot] * this.sign;
    }
    return { value, done };
  }
}

export class ValueIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.source!.version) && !this.seek();
    let value: unknown;
    if (!done) {
      value = this.refs![(this.slot + 1) * this.width - 1];
      this.slot += this.step;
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
