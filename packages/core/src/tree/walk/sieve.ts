import type { Node } from '../nodes/node.js';
import { NOWHERE, Place } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { CHUNK, type Measurer, type RunTotals, type Totals } from './totals.js';

/**
 * Finds the items of a range of indexes whose measure `opens` accepts. It asks `opens` about the summary of each whole
 * subtree, run or chunk first, and passes over those that it rejects. So a range with no such item takes O(log n)
 * calls. The tree must be locked meanwhile.
 */
export class Sieve<S> {
  /** The last item that was accepted, with the summaries of its run. */
  private last: Place = NOWHERE;
  private lastTotals: RunTotals<S> | null = null;
  private version: number = -1;

  constructor(
    readonly tree: Tree,
    private readonly measurer: Measurer<S>,
    private from: number,
    private to: number,
    private readonly reversed: boolean,
    private readonly opens: (summary: S) => unknown,
  ) {}

  /** The place of the next item that is accepted, or `NOWHERE`. */
  next(): Place {
    const { tree, last } = this;
    let place = NOWHERE as Place;
    if (this.version === tree.version) {
      const runStart = last.index - last.offset;
      place = this.inRun(last.node, this.lastTotals!, runStart);
      if (place === NOWHERE) this.pass(this.reversed ? runStart : runStart + last.node.count - 1);
    }
    if (place === NOWHERE && this.from < this.to)
      place = this.inSubtree(tree.root, this.measurer.totalsOf(tree), 0, tree.size);
    else if (place === NOWHERE) this.measurer.release(tree);
    if (place === NOWHERE) return place;
    this.pass(place.index);
    this.version = tree.version;
    return (this.last = place);
  }

  /** Takes an index, and all before it, out of the range. */
  private pass(index: number): void {
    if (this.reversed) this.to = index;
    else this.from = index + 1;
  }

  private inSubtree(node: Node | null, totals: Totals<S> | null, start: number, end: number): Place {
    const { from, to, reversed, opens } = this;
    if (node === null || start >= to || end <= from) return NOWHERE;
    const { total, left, run, right } = totals!;
    if (start >= from && end <= to && !opens(total)) return NOWHERE;
    const runStart = start + node.leftSize;
    const runEnd = runStart + node.count;
    let place = reversed
      ? this.inSubtree(node.right, right, runEnd, end)
      : this.inSubtree(node.left, left, start, runStart);
    if (place === NOWHERE) place = this.inRun(node, run, runStart);
    if (place !== NOWHERE) return place;
    return reversed
      ? this.inSubtree(node.left, left, start, runStart)
      : this.inSubtree(node.right, right, runEnd, end);
  }

  private inRun(run: Node, totals: RunTotals<S>, runStart: number): Place {
    const { tree, measurer, reversed, opens } = this;
    const low = Math.max(this.from - runStart, 0);
    const high = Math.min(this.to - runStart, run.count);
    if (low >= high || (high - low === run.count && !opens(totals.total))) return NOWHERE;
    const step = reversed ? -1 : 1;
    for (let offset = reversed ? high - 1 : low; offset >= low && offset < high;) {
      const chunkStart = offset - (offset % CHUNK);
      const chunkEnd = Math.min(chunkStart + CHUNK, run.count);
      const stop = reversed ? Math.max(chunkStart, low) - 1 : Math.min(chunkEnd, high);
      if (chunkStart >= low && chunkEnd <= high && !opens(totals.chunks[chunkStart / CHUNK])) offset = stop;
      for (; offset !== stop; offset += step) {
        if (opens(measurer.ofItem(tree, run, run.start + offset))) {
          this.lastTotals = totals;
          return new Place(run, offset, runStart + offset, 1);
        }
      }
    }
    return NOWHERE;
  }
}
