import { lastSlotUpTo, runByCode } from '../keyed/by-code.js';
import { codeOf } from '../keyed/codes.js';
import { compareKeys } from '../keyed/compare.js';
import { searchFrom, startOfEquals } from '../keyed/search-from.js';
import { keyIn, type Node } from '../nodes/node.js';
import { NOWHERE, Place, placeAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';

/** A position that moves forward through a range of a tree. The tree must be locked meanwhile. */
export class Reader {
  index: number = 0;
  node: Node = NOWHERE.node;
  slot: number = 0;

  constructor(
    readonly tree: Tree,
    start: number,
    readonly end: number,
  ) {
    this.moveTo(start);
  }

  /** The number of items from here to the end. */
  get remaining(): number {
    return this.end - this.index;
  }

  get key(): unknown {
    return keyIn(this.node, this.slot);
  }

  /** The slot after the last one to read in this run. */
  get stopSlot(): number {
    return Math.min(this.node.start + this.node.count, this.slot + this.remaining);
  }

  moveTo(index: number): void {
    this.index = index;
    if (index >= this.end) return;
    const { node, offset } = placeAt(this.tree, index);
    this.node = node;
    this.slot = node.start + offset;
  }

  /** Moves on by a number of items, with no descent if that stays in this run. */
  skip(count: number): void {
    const { node } = this;
    const slot = (this.slot + count) | 0;
    if (slot >= node.start + node.count) return this.moveTo(this.index + count);
    this.slot = slot;
    this.index = (this.index + count) | 0;
  }

  /**
   * Moves on to the first item that does not come before another reader's, and says whether the two are equal. Neither
   * may be at its end.
   *
   * @param stride - How many items ahead that is likely to be.
   * @param passesEquals - Whether to go on past the equal items too. The result then means nothing.
   */
  seek(other: Reader, stride: number, isLookUp: boolean, passesEquals: boolean): boolean {
    const { tree, node, index } = this;
    const { coding, flavour } = tree;
    const isCodeShared = coding !== null && coding === other.tree.coding && coding.isGuess === false;
    if (isCodeShared && coding.isExact === true && flavour.repeats === false)
      return this.seekCode(other, passesEquals);
    const { key } = other;
    // Among many equal keys, a search would pass them all, only to come back.
    if (flavour.repeats && !passesEquals && compareKeys(tree, key, this.key, true) === 0) return true;
    const code = isCodeShared ? other.node.codes![other.slot] : codeOf(tree, key);
    const passed = new Place(node, (this.slot - node.start - 1) | 0, (index - 1) | 0, 0);
    const place = searchFrom(tree, passed, stride, code, key, isLookUp ? 'equal' : 'after');
    const wanted = passesEquals ? place.index + 1 : startOfEquals(tree, place, code, key);
    return this.land(place.node, place.index - place.offset, wanted) && place.found === 1;
  }

  /** `seek` among distinct keys with exact codes. With no key to read and no `Place` to make, it is a sixth faster. */
  private seekCode(other: Reader, passesEquals: boolean): boolean {
    const code = other.node.codes![other.slot];
    let run = this.node;
    let runIndex = (this.index - this.slot + run.start) | 0;
    if (code > run.codes![run.start + run.count - 1])
      ({ node: run, index: runIndex } = runByCode(this.tree, code, undefined, 'equal'));
    const slot = lastSlotUpTo(run, code);
    const nearest = run.codes![slot];
    const wanted = (runIndex + slot - run.start + +(passesEquals ? nearest <= code : nearest < code)) | 0;
    return this.land(run, runIndex, wanted) && nearest === code;
  }

  /**
   * Moves to an index in or next to a run. It never goes back, even under a comparer that lies, nor beyond the end. It
   * gives false if that has stopped it.
   */
  private land(run: Node, runIndex: number, index: number): boolean {
    if (index < this.index) return false;
    const offset = (index - runIndex) | 0;
    if (index < this.end && offset >= 0 && offset < run.count) {
      this.node = run;
      this.slot = (run.start + offset) | 0;
      this.index = index;
    } else {
      this.moveTo(Math.min(index, this.end));
    }
    return index < this.end;
  }
}
