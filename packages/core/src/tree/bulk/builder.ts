import type { Coding } from '../../order/coding.js';
import { blacken, join } from '../nodes/balance.js';
import { cacheFirst, heightOf, keyIn, lastRun, type Node, own, valueIn } from '../nodes/node.js';
import { NOWHERE, placeAt } from '../nodes/place.js';
import { appendItems, blankRun, copyRun, writeItem } from '../nodes/run.js';
import { assertSize, emptyLike, MAX_SIZE, maxFill, minFill, share, startAfresh, type Tree } from '../tree.js';

// A builder makes its buffer only when it gets a loose item, which most merges of whole ranges never give it. Until
// then it has this empty node.
const NO_BUFFER: Node = NOWHERE.node;

/** A subtree, and the run after it that will join it to the next. */
interface Part {
  readonly subtree: Node | null;
  readonly size: number;
  readonly pivot: Node;
  /** The index after the pivot's items. */
  readonly end: number;
}

/**
 * The indexes of a source that are to be added, and the narrower range within which a subtree can be shared as it is.
 */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly wholeFrom: number;
  readonly wholeTo: number;
}

/**
 * Assembles a tree from left to right, out of single items and ranges of other trees. A range is split off by
 * position and joined on in O(log n), with its inner subtrees shared. Loose items gather in a buffer, which is
 * also where the short runs at each cut are brought up to the fill rule.
 */
export class Builder {
  readonly tree: Tree;
  readonly maxFill: number;
  private readonly minFill: number;
  private buffer: Node = NO_BUFFER;
  /** The subtrees that are waiting to be joined, from left to right. Each is shorter than the one before it. */
  private readonly parts: Part[] = [];
  /** A subtree that no run has followed yet. */
  private tail: Node | null = null;

  /** @param most - No more items than this will be added, so the buffer need be no longer. */
  constructor(
    like: Tree,
    coding: Coding | null,
    private readonly most: number = MAX_SIZE,
  ) {
    this.tree = emptyLike(like, coding);
    this.maxFill = maxFill(this.tree);
    this.minFill = minFill(this.tree);
  }

  /** The buffer, with room for at least one more item, and a spare slot beyond its capacity. */
  bufferWithSpace(): Node {
    if (this.buffer === NO_BUFFER) this.buffer = blankRun(this.tree, Math.min(this.most, this.maxFill) + 1);
    else if (this.buffer.count === this.maxFill) this.flush();
    return this.buffer;
  }

  /** Adds the item in one slot. */
  addItem(source: Node, slot: number): void {
    this.addEntry(source, slot, this.tree.flavour.hasValues ? valueIn(source, slot) : undefined);
  }

  /** Adds the key in one slot, with `value` if the tree has values. */
  addEntry(source: Node, slot: number, value: unknown): void {
    const buffer = this.bufferWithSpace();
    const code = buffer.codes === null ? 0 : source.codes![slot];
    writeItem(buffer, buffer.count++, code, buffer.layout.sign === 0 ? keyIn(source, slot) : 0, value);
  }

  /** Adds an item that is in no tree yet. The tree must have neither codes nor values, as a list's has. */
  addLoose(item: unknown): void {
    const buffer = this.bufferWithSpace();
    buffer.refs![buffer.count++] = item;
  }

  /** Adds the items of `source` from index `from` up to `to`. */
  addRange(source: Tree, from: number, to: number): void {
    if (from >= to) return;
    const { node, offset } = placeAt(source, from);
    if (to - from < node.count && to - from <= node.count - offset) {
      this.copyItems(node, node.start + offset, to - from);
    } else {
      share(source);
      // The source's first and last runs may be underfull. Subtrees that hold such a run have to be opened.
      const fill = this.minFill;
      const isEmpty = this.tree.size + this.buffer.count === 0;
      const wholeFrom = from === 0 && !isEmpty && node.count < fill ? 1 : from;
      const wholeTo = to === source.size && lastRun(source.root!).count < fill ? to - 1 : to;
      this.addSubtree(source.root, 0, source.size, { from, to, wholeFrom, wholeTo });
    }
  }

  /** As `addRange`, but it shares no storage. */
  copyRange(source: Tree, from: number, to: number): void {
    while (from < to) {
      const { node, offset } = placeAt(source, from);
      const count = Math.min(to - from, node.count - offset);
      this.copyItems(node, node.start + offset, count);
      from += count;
    }
  }

  finish(): Tree {
    const { tree, buffer } = this;
    // A small result is the buffer itself, if that is not mostly spare.
    if (tree.size === 0 && this.most < this.maxFill && buffer.count > this.most >> 2) {
      cacheFirst(buffer);
      tree.root = buffer;
      tree.size = buffer.count;
      return tree;
    }
    this.flush();
    assertSize(tree.size);
    if (tree.size === 0) startAfresh(tree);
    else tree.root = blacken(tree.owner, this.fold(this.tail, Infinity));
    return tree;
  }

  private addSubtree(node: Node | null, base: number, end: number, stretch: Stretch): void {
    const { from, to, wholeFrom, wholeTo } = stretch;
    if (node === null || base >= to || end <= from) return;
    if (base >= wholeFrom && end <= wholeTo && this.tryFlush() && this.tail === null) {
      this.tail = node;
      this.tree.size += end - base;
      return;
    }
    const runStart = base + node.leftSize;
    this.addSubtree(node.left, base, runStart, stretch);
    const skipped = Math.max(from - runStart, 0);
    const count = Math.min(to - runStart, node.count) - skipped;
    if (count === node.count && count >= this.minFill && this.tryFlush()) {
      this.addRun(own(this.tree.owner, node));
    } else if (count > 0) {
      this.copyItems(node, node.start + skipped, count);
    }
    this.addSubtree(node.right, runStart + node.count, end, stretch);
  }

  private copyItems(source: Node, slot: number, count: number): void {
    for (let space = this.maxFill - this.bufferWithSpace().count; count > space; space = this.maxFill) {
      // Leave enough for a valid run, or the shortfall would force a copy of every run that follows.
      const taken = Math.max(0, Math.min(space, count - this.minFill));
      appendItems(this.buffer, source, slot, taken);
      this.flush();
      slot += taken;
      count -= taken;
    }
    appendItems(this.buffer, source, slot, count);
  }

  /** Empties the buffer unless that would break the fill rule. */
  private tryFlush(): boolean {
    if (this.buffer.count >= this.minFill || this.tree.size === 0) this.flush();
    return this.buffer.count === 0;
  }

  private flush(): void {
    const buffer = this.buffer;
    if (buffer.count === 0) return;
    this.addRun(copyRun(this.tree, buffer, 0, buffer.count, 0, 0));
    buffer.count = 0;
  }

  /** Adds a whole run. The buffer must be empty. */
  addRun(run: Node): void {
    const { parts, tree } = this;
    const subtree = this.fold(this.tail, 0);
    const size = tree.size - (parts.length > 0 ? parts[parts.length - 1].end : 0);
    parts.push({ subtree, size, pivot: run, end: (tree.size += run.count) });
    this.tail = null;
  }

  /** Joins `right` to the waiting subtrees that are no taller than it, or than `height`. */
  private fold(right: Node | null, height: number): Node | null {
    const { parts } = this;
    const owner = this.tree.owner;
    while (this.topIsBelow(Math.max(height, heightOf(right)) + 1)) {
      const top = parts.pop()!;
      let { subtree: left, size: leftSize } = top;
      // Short subtrees join each other first, so that a tall one is descended only once.
      while (this.topIsBelow(heightOf(right))) {
        const { subtree, size, pivot } = parts.pop()!;
        left = join(owner, subtree, size, pivot, left);
        leftSize += size + pivot.count;
      }
      right = blacken(owner, join(owner, left, leftSize, top.pivot, right));
    }
    return right;
  }

  private topIsBelow(height: number): boolean {
    const { parts } = this;
    return parts.length > 0 && heightOf(parts[parts.length - 1].subtree) < height;
  }
}

/** A new tree with the items of `source` in the given ranges: pairs of a start and an end, in order. */
export function keepRanges(source: Tree, edges: number[]): Tree {
  const builder = new Builder(source, source.coding, source.size);
  for (let i = 0; i < edges.length; i += 2) builder.addRange(source, edges[i], edges[i + 1]);
  return builder.finish();
}
