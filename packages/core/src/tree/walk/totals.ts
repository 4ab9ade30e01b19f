// Summaries of runs and subtrees. The edits know nothing of them: a tree gives up its mark before it is measured,
// so a measured node never changes again, and an edit leaves new nodes to measure.
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import { share, type Tree } from '../tree.js';

/** A run keeps a summary of each chunk of this many items, so that a query measures few items. */
export const CHUNK = 16;

export interface RunTotals<S> {
  readonly total: S;
  readonly chunks: S[];
}

/** The summaries of a subtree, in its shape. */
export interface Totals<S> {
  readonly total: S;
  readonly run: RunTotals<S>;
  readonly left: Totals<S> | null;
  readonly right: Totals<S> | null;
}

/** Remembers one kind of summary for any trees, for as long as their nodes live. */
export class Measurer<S> {
  private readonly subtrees: WeakMap<Node, Totals<S>> = new WeakMap();
  /** By the run's array, which the copies of a node share. */
  private readonly runs: WeakMap<object, RunTotals<S>> = new WeakMap();

  constructor(
    readonly measure: (value: unknown, key?: unknown) => S,
    readonly combine: (a: S, b: S) => S,
  ) {}

  /** The tree must be locked. */
  totalsOf(tree: Tree): Totals<S> | null {
    if (tree.root?.owner === tree.owner) share(tree);
    return this.ofSubtree(tree, tree.root);
  }

  ofItem({ flavour }: Tree, run: Node, slot: number): S {
    const { measure } = this;
    const key = keyIn(run, slot);
    if (flavour.hasValues) return measure(valueIn(run, slot), key);
    if (flavour.toEntry === null) return measure(key);
    const entry = flavour.toEntry(key);
    return measure(entry[1], entry[0]);
  }

  private ofSubtree(tree: Tree, node: Node | null): Totals<S> | null {
    if (node === null) return null;
    let totals = this.subtrees.get(node);
    if (totals === undefined) {
      const { combine } = this;
      const left = this.ofSubtree(tree, node.left);
      const run = this.ofRun(tree, node);
      const right = this.ofSubtree(tree, node.right);
      const upToRun = left === null ? run.total : combine(left.total, run.total);
      totals = { total: right === null ? upToRun : combine(upToRun, right.total), run, left, right };
      this.subtrees.set(node, totals);
    }
    return totals;
  }

  private ofRun(tree: Tree, run: Node): RunTotals<S> {
    const column = run.refs ?? run.codes!;
    let totals = this.runs.get(column);
    if (totals === undefined) {
      const { combine } = this;
      const chunks: S[] = [];
      for (let slot = run.start, end = slot + run.count; slot < end;) {
        const stop = Math.min(slot + CHUNK, end);
        let chunk = this.ofItem(tree, run, slot);
        while (++slot < stop) chunk = combine(chunk, this.ofItem(tree, run, slot));
        chunks.push(chunk);
      }
      totals = { total: chunks.reduce((a, b) => combine(a, b)), chunks };
      this.runs.set(column, totals);
    }
    return totals;
  }
}
