// Set algebra on two readers. The caller locks both trees.
import type { ChangeRecord } from '../change-record.js';
import { alignCodes, mendCodes } from '../keyed/codes.js';
import { compareKeys } from '../keyed/compare.js';
import { slotOrder } from '../keyed/slot-order.js';
import { keyAt } from '../nodes/place.js';
import type { Tree } from '../tree.js';
import { Builder } from './builder.js';
import { gallop, type IsBefore } from './gallop.js';
import { Merger } from './merger.js';
import { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';

/** A new tree with the items that `rule` keeps. */
export function merge(mine: Reader, theirs: Reader, rule: Rule, combine?: Combine): Tree {
  const merger = prepare(mine, theirs, rule, null, combine);
  const added = theirs.remaining;
  merger.run();
  return finish(merger.builder!, rule, added);
}

/** As `merge`, but it also keeps the receiver's items outside its reader's range. It lists what changed in `record`. */
export function mergeWithin(mine: Reader, theirs: Reader, rule: Rule, record: ChangeRecord | null): Tree {
  const merger = prepare(mine, theirs, rule, record);
  const { tree, index, end } = merger.a;
  const builder = merger.builder!;
  const added = theirs.remaining;
  builder.addRange(tree, 0, index);
  merger.run();
  builder.addRange(tree, end, tree.size);
  return finish(builder, rule, added);
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(mine: Reader, theirs: Reader, rule: Rule): boolean {
  return new Merger(mine, theirs, rule, null, null, undefined).run();
}

/** Sets a merge up. Its result has codes if all the items that can reach it have the same coding. */
function prepare(a: Reader, b: Reader, rule: Rule, record: ChangeRecord | null, combine?: Combine): Merger {
  let { coding } = a.tree;
  if (rule.theirs && b.remaining > 0) {
    if (a.remaining > 0) a.tree.order.test(a.key, b.key);
    if (coding !== b.tree.coding) {
      const aligned = alignCodes(a.tree, b.tree, () => rule.stores === true || doOverlap(a, b));
      a = new Reader(aligned[0], a.index, a.end);
      b = new Reader(aligned[1], b.index, b.end);
      coding = aligned[2];
    }
  }
  const unpaired = rule.mine ? 0 : Math.max(0, a.remaining - b.remaining);
  const most = a.tree.size - unpaired + (rule.theirs ? b.remaining : 0);
  return new Merger(a, b, rule, new Builder(a.tree, coding, most), record, combine);
}

/** Whether the keys of two readers overlap. If not, their merge must take no more than O(log n). */
function doOverlap(a: Reader, b: Reader): boolean {
  const reaches = (low: Reader, high: Reader): boolean =>
    compareKeys(a.tree, keyAt(low.tree, low.end - 1), high.key) >= 0;
  return a.remaining > 0 && reaches(a, b) && reaches(b, a);
}

function finish(builder: Builder, rule: Rule, added: number): Tree {
  return rule.theirs ? mendCodes(builder.finish(), added) : builder.finish();
}

/** A tree like `like`, with the last of each group of equal items. O(log n) for each group. */
export function lastOfEachGroup(like: Tree, source: Reader): Tree {
  const { tree, end } = source;
  const builder = new Builder(like, tree.coding);
  const orderOf = slotOrder(tree, tree, tree.order.compare);
  // The items from here to the current group have no equals.
  let single = source.index;
  while (source.remaining > 0) {
    const { index, node, slot } = source;
    const isInGroup: IsBefore = (other, at) => orderOf(other, at, node, slot) <= 0;
    source.step();
    if (source.remaining === 0 || !isInGroup(source.node, source.slot)) continue;
    gallop(source, isInGroup, 1);
    builder.addRange(tree, single, index);
    single = source.index - 1;
  }
  builder.addRange(tree, single, end);
  return builder.finish();
}
