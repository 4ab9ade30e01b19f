import { keyIn, type Node } from '../tree/nodes/node.js';
import { itemIn, NOWHERE, Place, placeAt } from '../tree/nodes/place.js';
import type { Tree } from '../tree/tree.js';

/**
 * An item of a tree, by its index. Between two steps of an iteration, an item or a value may be replaced, which can move
 * its run. A bookmark notices that for itself, so such a change costs the other operands nothing.
 */
export class Bookmark {
  index: number = 0;
  /** The key's code, if its tree had codes. An equal key that replaces it has the same. */
  code: number = NaN;
  private storedKey: unknown = undefined;
  private run: Node = NOWHERE.node;
  /** The tree index at which the run starts. */
  private runIndex: number = 0;
  /** The tree's version when the run was found. */
  private version: number = -1;

  constructor(public tree: Tree) {}

  get key(): unknown {
    if (this.version !== this.tree.version) this.moveTo(this.index);
    return this.storedKey;
  }

  /** The item, as its collection's own iteration gives it. */
  get item(): unknown {
    const { node, offset } = this.place;
    return itemIn(this.tree, node, node.start + offset);
  }

  get place(): Place {
    if (this.version !== this.tree.version) this.moveTo(this.index);
    return new Place(this.run, (this.index - this.runIndex) | 0, this.index, 0);
  }

  moveTo(index: number): void {
    if (this.version !== this.tree.version || (index - this.runIndex) >>> 0 >= this.run.count)
      this.enter(placeAt(this.tree, index));
    const { run } = this;
    const slot = (run.start + index - this.runIndex) | 0;
    this.index = index;
    this.storedKey = keyIn(run, slot);
    if (run.codes !== null) this.code = run.codes[slot];
  }

  /** Takes the run of a place that a search has just found, so that a move within it needs no descent. */
  enter({ node, offset, index }: Place): void {
    this.run = node;
    this.runIndex = (index - offset) | 0;
    this.version = this.tree.version;
  }

  copy({ tree, index, code, storedKey, run, runIndex, version }: Bookmark): void {
    this.tree = tree;
    this.index = index;
    this.code = code;
    this.storedKey = storedKey;
    this.run = run;
    this.runIndex = runIndex;
    this.version = version;
  }
}
