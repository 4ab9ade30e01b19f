// Summaries of runs and subtrees. The code that edits a tree knows nothing of them. Before a tree is measured it takes
// a new owner mark, so it must copy any node that it changes later. A measured node therefore never changes, and the
// nodes that are new since the last query are the ones to measure.
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import { itemIn } from '../nodes/place.js';
import { share, type Tree } from '../tree.js';

/** A run keeps a summary of each chunk of this many items, so that a query measures few items. */
export const CHUNK = 16;

export interface RunTotals<S> {
  readonly total: S;
  readonly chunks: S[];
}

/** The summaries of a subtree, in its shape. */
export interface Totals<S> {
  readonly node: Node;
  readonly total: S;
  readonly run: RunTotals<S>;
  readonly left: Totals<S> | null;
  readonly right: Totals<S> | null;
  /** Whether this record, and so all below it, is in the measurer's WeakMaps, where its node can find it. */
  isFiled: boolean;
}

/** The tree that was measured last, as it was then. */
interface Latest<S> {
  tree: Tree;
  totals: Totals<S> | null;
}

/** The array that stands for a run. The copies of a node share it. */
function columnOf(node: Node): object {
  return node.refs ?? node.codes!;
}

/**
 * Remembers one kind of summary for any trees, for as long as their nodes live.
 *
 * Putting each new node in a WeakMap, which is called filing it, would be most of the cost of an edit. So for the tree
 * that was measured last, it keeps the totals of that version, and matches new nodes to them by position. It files them
 * only when that fails, or when another tree is measured.
 */
export class Measurer<S> {
  private readonly subtrees: WeakMap<Node, Totals<S>> = new WeakMap();
  private readonly runs: WeakMap<object, RunTotals<S>> = new WeakMap();
  /**
   * Holds the tree that was measured last, and no other. It is a WeakMap so that the measurer does not keep that tree
   * alive.
   */
  private readonly latestByTree: WeakMap<Tree, Latest<S>> = new WeakMap();
  private latest: WeakRef<Latest<S>> | undefined;

  constructor(
    readonly empty: S,
    readonly measure: (value: unknown, key?: unknown) => S,
    readonly combine: (a: S, b: S) => S,
  ) {}

  /** The totals of a tree as it is now, after measuring whatever is new. The tree must be locked. */
  totalsOf(tree: Tree): Totals<S> | null {
    if (tree.root?.owner === tree.owner) share(tree);
    const last = this.latestFor(tree).totals;
    if (last?.node === tree.root) return last;
    const totals = this.ofSubtree(tree, tree.root, last);
    // A first query measures the most. Filing it now keeps that work for a clone that outlives this tree.
    if (last === null) this.file(totals);
    // The user's callbacks may have measured another tree meanwhile, so the latest record is asked for again.
    return (this.latestFor(tree).totals = totals);
  }

  /** For a query that needs no totals: lets go of the tree's last version, if the tree has changed since. */
  release(tree: Tree): void {
    const latest = this.latestByTree.get(tree);
    if (latest === undefined || latest.totals?.node === tree.root) return;
    this.file(latest.totals);
    latest.totals = null;
  }

  ofItem(tree: Tree, run: Node, slot: number): S {
    const { measure } = this;
    const { hasValues, toItem, showsEntries } = tree.flavour;
    if (toItem === null)
      return hasValues === true ? measure(valueIn(run, slot), keyIn(run, slot)) : measure(keyIn(run, slot));
    const item = itemIn(tree, run, slot) as unknown[];
    return showsEntries ? measure(item[1], item[0]) : measure(item);
  }

  private latestFor(tree: Tree): Latest<S> {
    let latest = this.latestByTree.get(tree);
    if (latest !== undefined) return latest;
    // The one record is reused for each tree in turn. Every target of a WeakRef lives until the current job ends, so a
    // new record for each would keep all the trees of a long loop alive.
    latest = this.latest?.deref();
    if (latest === undefined) this.latest = new WeakRef((latest = { tree, totals: null }));
    this.file(latest.totals);
    this.latestByTree.delete(latest.tree);
    this.latestByTree.set((latest.tree = tree), latest);
    return latest;
  }

  private file(totals: Totals<S> | null): void {
    if (totals === null || totals.isFiled) return;
    totals.isFiled = true;
    this.subtrees.set(totals.node, totals);
    this.runs.set(columnOf(totals.node), totals.run);
    this.file(totals.left);
    this.file(totals.right);
  }

  /** @param old - What lay at this position in the last version. */
  private ofSubtree(tree: Tree, node: Node | null, old: Totals<S> | null): Totals<S> | null {
    if (node === null) return null;
    if (old?.node === node) return old;
    let run = old !== null && columnOf(old.node) === columnOf(node) ? old.run : undefined;
    if (
      run === undefined &&
      !(old !== null && old.node.left === node.left && old.node.right === node.right)
    ) {
      this.file(old);
      old = null;
      const filed = this.subtrees.get(node);
      if (filed !== undefined) return filed;
    }
    const { combine } = this;
    const left = this.ofSubtree(tree, node.left, old && old.left);
    run ??= this.runs.get(columnOf(node)) ?? this.ofRun(tree, node);
    const right = this.ofSubtree(tree, node.right, old && old.right);
    const upToRun = left === null ? run.total : combine(left.total, run.total);
    return {
      node,
      total: right === null ? upToRun : combine(upToRun, right.total),
      run,
      left,
      right,
      isFiled: false,
    };
  }

  private ofRun(tree: Tree, run: Node): RunTotals<S> {
    const { combine } = this;
    const chunks = new Array<S>(Math.ceil(run.count / CHUNK));
    const end = run.start + run.count;
    for (let slot = run.start, i = 0; slot < end; i++) {
      const stop = Math.min(slot + CHUNK, end);
      let chunk = this.ofItem(tree, run, slot);
      while (++slot < stop) chunk = combine(chunk, this.ofItem(tree, run, slot));
      chunks[i] = chunk;
    }
    let total = chunks[0];
    for (let i = 1; i < chunks.length; i++) total = combine(total, chunks[i]);
    return { total, chunks };
  }
}
