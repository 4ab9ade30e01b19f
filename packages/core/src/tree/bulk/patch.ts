// Merging a few items into many by plain edits. Rebuilding the tree around each would take several times as long.
import { NO_CODE } from '../../order/coding.js';
import { isSameKey } from '../../order/same-key.js';
import { removeAt, replaceValue } from '../edit/edit.js';
import { insertWithCode, replaceWithCode } from '../keyed/put.js';
import { keyIn, type Node, valueIn } from '../nodes/node.js';
import { keyOf, type Place, placeAt, placeBefore, valueOf } from '../nodes/place.js';
import { asOneChange, assertSize, type Tree } from '../tree.js';
import type { Matcher } from './matcher.js';
import type { Combine, Rule } from './rule.js';

/** What the small side's item in one slot does at an index of the large side. */
interface Edit {
  readonly run: Node;
  readonly slot: number;
  readonly index: number;
  /** 1 if it is added there, -1 if it deletes the item there, and 0 if it takes that one's place. */
  readonly gain: number;
}

/**
 * The edits that turn the large side of a merge into its result. Finding them calls the comparer, and making them does
 * not. So a collection can be patched in place, and the change is still all or nothing.
 */
export class Patch {
  private readonly edits: Edit[] = [];
  private readonly isFewMine: boolean;
  private growth: number = 0;

  /** The rule must keep the large side's unpaired items, and the small side's codes must suit the large one. */
  constructor(
    matcher: Matcher,
    private readonly rule: Rule,
    private readonly combine: Combine | undefined,
  ) {
    const { few, many, isFewMine } = matcher;
    this.isFewMine = isFewMine;
    const addsUnpaired = isFewMine ? rule.mine : rule.theirs;
    const changesPairs = rule.pairs !== 'mine' || isFewMine || combine !== undefined;
    while (matcher.next()) {
      if (!(matcher.isPaired ? changesPairs : addsUnpaired)) continue;
      const gain = !matcher.isPaired ? 1 : rule.pairs === 'neither' ? -1 : 0;
      this.edits.push({ run: few.node, slot: few.slot, index: many.index, gain });
      this.growth += gain;
    }
  }

  /**
   * Makes the edits in the large side's tree, or in a copy.
   *
   * @param start - The index of the large side at which `tree` starts.
   */
  applyTo(tree: Tree, start: number): void {
    if (this.edits.length === 0) return;
    assertSize(tree.size + this.growth);
    asOneChange(tree, (record) => {
      let gained = 0;
      for (const { run, slot, index, gain } of this.edits) {
        const at = index - start + gained;
        if (gain < 0) {
          removeAt(tree, at);
        } else {
          const code = tree.coding === null ? NO_CODE : run.codes![slot];
          const value = tree.flavour.hasValues ? valueIn(run, slot) : undefined;
          if (gain > 0) insertWithCode(tree, placeBefore(tree, at), code, keyIn(run, slot), value);
          else this.overwrite(tree, placeAt(tree, at), code, keyIn(run, slot), value);
        }
        record?.add(index, gain);
        gained += gain;
      }
    });
  }

  /** Gives a paired item what the rule takes from the small side. A map always keeps the receiver's key. */
  private overwrite(tree: Tree, place: Place, code: number, key: unknown, value: unknown): void {
    const { combine, isFewMine } = this;
    const { hasValues } = tree.flavour;
    if (combine !== undefined)
      value = isFewMine ? combine(value, valueOf(place), key) : combine(valueOf(place), value, keyOf(place));
    if (hasValues && !isFewMine) replaceValue(tree, place, value);
    else if (hasValues || this.rule.stores || !isSameKey(keyOf(place), key))
      replaceWithCode(tree, place, code, key, value);
  }
}
