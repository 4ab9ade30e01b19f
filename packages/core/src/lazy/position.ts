import { keyIn, type Node } from '../tree/nodes/node.js';
import { itemIn, NOWHERE, Place, placeAt } from '../tree/nodes/place.js';
import type { Tree } from '../tree/tree.js';

/**
 * An item of a tree, by its index. Between two steps of an iteration, an item or a value may be replaced, which can move
 * its run. A position notices that for itself, so such a change costs the other operands nothing.
 */
export class Position {
  index: number = 0;
  /** The key's code, if its tree had codes. An equal key that replaces it has the same. */
  code: number = NaN;
  private run: Node = NOWHERE.node;
  /** The tree index at which the run starts. */
  private runIndex: number = 0;
  /** The tree's version when the run was found. */
  private version: number = -1;

  constructor(public tree: Tree) {}

  get key(): unknown {
    const slot = this.findSlot();
    return keyIn(this.run, slot);
  }

  /** The item, as its collection's own iteration gives it. */
  get item(): unknown {
    const slot = this.findSlot();
    return itemIn(this.tree, this.run, slot);
  }

  get place(): Place {
    this.findSlot();
    return new Place(this.run, (this.index - this.runIndex) | 0, this.index, 0);
  }

  moveTo(index: number): void {
    this.index = index;
    if (index < this.runIndex || index >= this.runIndex + this.run.count) this.version = -1;
    const slot = this.findSlot();
    const { codes } = this.run;
    if (codes !== null) this.code = codes[slot];
  }

  /** As `moveTo`, with no descent if the index lies in the run of a place that a search has just found. */
  moveNear({ node, offset, index: found }: Place, index: number): void {
    this.run = node;
    this.runIndex = (found - offset) | 0;
    this.version = this.tree.version;
    this.moveTo(index);
  }

  copy({ tree, index, code, run, runIndex, version }: Position): void {
    this.tree = tree;
    this.index = index;
    this.code = code;
    this.run = run;
    this.runIndex = runIndex;
    this.version = version;
  }

  private findSlot(): number {
    if (this.version !== this.tree.version) this.findRun();
    return (this.run.start + this.index - this.runIndex) | 0;
  }

  private findRun(): void {
    const { node, offset } = placeAt(this.tree, this.index);
    this.run = node;
    this.runIndex = (this.index - offset) | 0;
    this.version = this.tree.version;
  }
}
