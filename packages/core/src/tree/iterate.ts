import { BuiltinIterator, changedWhileIterating } from '../iteration.js';
import { locate, slotOf } from './locate.js';
import { keyIn } from './node.js';
import type { Tree } from './tree.js';

/** Steps through a range run by run. It holds an index, not a path, so it survives copying on write. */
abstract class RunIterator extends BuiltinIterator {
  protected slot: number = 0;
  /** The slot after the last one to read in this run. */
  protected stop: number = 0;
  protected readonly step: number;
  protected version: number;
  protected readonly tree: Tree;
  protected codes: number[] | null = null;
  protected keys: unknown[] | null = null;
  protected values: unknown[] | null = null;
  /** The index that `stop` stands for. */
  private index: number;
  private readonly endIndex: number;
  /** The tree's count of changes at the start, or -1 once finished. */
  private changes: number;

  constructor(tree: Tree, start: number, end: number, reversed: boolean) {
    super();
    this.step = reversed ? -1 : 1;
    this.version = tree.version;
    this.tree = tree;
    this.index = reversed ? end - 1 : start;
    this.endIndex = reversed ? start - 1 : end;
    this.changes = tree.changes;
  }

  /** Finds the run of the next item. False if there is none. */
  protected seek(): boolean {
    const tree = this.tree;
    if (this.changes < 0) return false;
    if (this.changes !== tree.changes) throw changedWhileIterating();
    const index = this.index - (this.stop - this.slot);
    if (index === this.endIndex) {
      this.changes = -1;
      this.codes = this.keys = this.values = null;
      return false;
    }
    const node = locate(tree, index);
    this.index =
      this.step > 0
        ? Math.min(tree.fingerStart + node.count, this.endIndex)
        : Math.max(tree.fingerStart - 1, this.endIndex);
    this.slot = slotOf(tree, node, index);
    this.stop = slotOf(tree, node, this.index);
    this.version = tree.version;
    this.codes = node.codes;
    this.keys = node.keys;
    this.values = node.values;
    return true;
  }
}

// Each `next` is small and has a single result literal, so that V8 inlines it and allocates nothing.

export class KeyIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.tree.version) && !this.seek();
    let value: unknown;
    if (!done) {
      const slot = this.slot;
      this.slot = slot + this.step;
      value = this.keys !== null ? this.keys[slot] : this.codes![slot];
    }
    return { value, done };
  }
}

export class ValueIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.tree.version) && !this.seek();
    let value: unknown;
    if (!done) {
      value = this.values![this.slot];
      this.slot += this.step;
    }
    return { value, done };
  }
}

/** Gives `[key, value]`, or `[key, key]` where there are no values. */
export class EntryIterator extends RunIterator {
  next(): IteratorResult<unknown> {
    const done = (this.slot === this.stop || this.version !== this.tree.version) && !this.seek();
    let value: unknown;
    if (!done) {
      const slot = this.slot;
      this.slot = slot + this.step;
      const key = this.keys !== null ? this.keys[slot] : this.codes![slot];
      value = [key, this.values !== null ? this.values[slot] : key];
    }
    return { value, done };
  }
}

/** Calls `visit(value, key, collection)` for each item of a range. Without values, the key stands in. */
export function forEachIn(
  tree: Tree,
  start: number,
  end: number,
  reversed: boolean,
  visit: (value: unknown, key: unknown, collection: unknown) => void,
  collection?: unknown,
): void {
  const changes = tree.changes;
  const step = reversed ? -1 : 1;
  for (let left = end - start; left > 0;) {
    const index = reversed ? start + left - 1 : end - left;
    const node = locate(tree, index);
    const { version } = tree;
    const { values } = node;
    let slot = slotOf(tree, node, index);
    const stop = Math.max(0, left - (reversed ? slot - node.start + 1 : node.start + node.count - slot));
    do {
      const key = keyIn(node, slot);
      visit(values !== null ? values[slot] : key, key, collection);
      slot += step;
    } while (--left > stop && tree.version === version);
    if (tree.changes !== changes) throw changedWhileIterating();
  }
}
