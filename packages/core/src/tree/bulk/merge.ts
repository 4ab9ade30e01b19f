// Set algebra on two readers. The caller locks both trees. There are three ways to do it:
//
//     sides of like sizes, or keys in clusters      a `Merger` builds the result
//     a few and many, where the many stay           a `Patch` edits the many, or a copy of them
//     a few and many, where the many go             `pick` builds the result from what a `Matcher` finds
import type { Coding } from '../../order/coding.js';
import type { ChangeRecord } from '../change-record.js';
import { alignCodes, mendCodes } from '../keyed/codes.js';
import { compareKeys } from '../keyed/compare.js';
import { slotOrder } from '../keyed/slot-order.js';
import { valueIn } from '../nodes/node.js';
import { keyAt, placeAt, valueOf } from '../nodes/place.js';
import { fork, type Tree } from '../tree.js';
import { Builder } from './builder.js';
import { Matcher } from './matcher.js';
import { Merger } from './merger.js';
import { Patch } from './patch.js';
import { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';

/** A side that has this many times the other's items is searched for each of those, and not merged with them. */
const SKEW = 16;
// In place, a merge would replace runs that edits can keep. So this many items are edited in at a quarter of that skew.
const FEW_EDITS = 16;

/** A new tree with the items that `rule` keeps. */
export function merge(mine: Reader, theirs: Reader, rule: Rule, combine?: Combine): Tree {
  const [a, b, coding] = align(mine, theirs, rule);
  const matcher = matcherFor(a, b, rule, rule.theirs, SKEW);
  const { tree, index, end } = matcher?.many ?? a;
  const patch =
    matcher !== null && keepsMany(matcher, rule) ? patchFor(matcher, rule, coding, combine) : null;
  if (patch !== null) {
    const result = copyOfRange(a.tree, tree, index, end);
    patch.applyTo(result, index);
    return result;
  }
  const builder = builderFor(a, b, rule, coding);
  const added = b.remaining;
  const isDone = matcher !== null && !keepsMany(matcher, rule) && pick(matcher, rule, builder, combine);
  if (!isDone) new Merger(a, b, rule, builder, null, combine).run();
  return finish(builder, rule, added);
}

/**
 * As `merge`, but it also keeps the receiver's items outside its reader's range. It gives a patch for the receiver's
 * tree, or else a tree to take its place, and then lists what changed in `record`.
 */
export function mergeWithin(
  mine: Reader,
  theirs: Reader,
  rule: Rule,
  record: ChangeRecord | null,
): Patch | Tree {
  const { tree, index, end } = mine;
  const skew = theirs.remaining <= FEW_EDITS ? SKEW / 4 : SKEW;
  const isPatchable = rule.mine && theirs.remaining * skew <= mine.remaining;
  if (!isPatchable && record === null && mine.remaining === tree.size) return merge(mine, theirs, rule);
  const [a, b, coding] = align(mine, theirs, rule);
  // A patch reads the operand while it edits, so that must be another tree.
  const matcher =
    isPatchable && a.tree === tree && b.tree !== tree ? matcherFor(a, b, rule, rule.theirs, skew) : null;
  const patch = matcher && patchFor(matcher, rule, coding, undefined);
  if (patch !== null) return patch;
  const builder = builderFor(a, b, rule, coding);
  const added = b.remaining;
  builder.addRange(a.tree, 0, index);
  new Merger(a, b, rule, builder, record, undefined).run();
  builder.addRange(a.tree, end, tree.size);
  return finish(builder, rule, added);
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(mine: Reader, theirs: Reader, rule: Rule): boolean {
  const matcher = matcherFor(mine, theirs, rule, false, SKEW);
  if (matcher !== null && !keepsMany(matcher, rule)) {
    while (matcher.next()) if (matcher.isPaired === (rule.pairs !== 'neither')) return true;
    if (matcher.few.remaining === 0) return false;
  }
  return new Merger(mine, theirs, rule, null, null, undefined).run();
}

/**
 * A matcher for two sides, if one has at least `skew` times the other's items.
 *
 * @param isStrict - Whether keys that the natural order cannot compare are an error.
 */
function matcherFor(a: Reader, b: Reader, rule: Rule, isStrict: boolean, skew: number): Matcher | null {
  const isFewMine = a.remaining < b.remaining;
  const few = isFewMine ? a : b;
  const many = isFewMine ? b : a;
  if (few.remaining === 0 || few.remaining * skew > many.remaining) return null;
  // A set reads a multiset's equal items as one, and a matcher would give all but the first as unpaired.
  if (rule.theirs && b.tree.flavour.repeats && !a.tree.flavour.repeats) return null;
  return new Matcher(few, many, isFewMine, rule, isStrict ? 'after' : 'equal');
}

function keepsMany({ isFewMine }: Matcher, rule: Rule): boolean {
  return isFewMine ? rule.theirs : rule.mine;
}

/** A patch for the large side. If merging is better, it gives null, and leaves the readers where they were. */
function patchFor(
  matcher: Matcher,
  rule: Rule,
  coding: Coding | null,
  combine: Combine | undefined,
): Patch | null {
  const { few, many, isFewMine } = matcher;
  if (coding !== many.tree.coding || (isFewMine && rule.stores)) return null;
  const fewStart = few.index;
  const manyStart = many.index;
  const patch = new Patch(matcher, rule, combine);
  if (few.remaining === 0) return patch;
  few.moveTo(fewStart);
  many.moveTo(manyStart);
  return null;
}

/** A tree like `like`, which shares the items of `source` between two indexes. */
function copyOfRange(like: Tree, source: Tree, start: number, end: number): Tree {
  if (end - start === source.size) return fork(source, like);
  const builder = new Builder(like, source.coding, end - start);
  builder.addRange(source, start, end);
  return builder.finish();
}

/**
 * Feeds a builder the items of an intersection, or of the small side's difference. It gives false if it has left a
 * cluster, and all after that, to be merged.
 */
function pick(matcher: Matcher, rule: Rule, builder: Builder, combine: Combine | undefined): boolean {
  const { few, many, isFewMine } = matcher;
  const a = isFewMine ? few : many;
  const b = isFewMine ? many : few;
  const keepsPairs = rule.pairs !== 'neither';
  while (matcher.next()) {
    if (matcher.isPaired !== keepsPairs) continue;
    if (combine === undefined) builder.addItem(a.node, a.slot);
    else builder.addEntry(a.node, a.slot, combine(valueIn(a.node, a.slot), valueIn(b.node, b.slot), a.key));
  }
  return few.remaining === 0;
}

/** Readies two sides for a merge. Its result has codes if all the items that can reach it have the same coding. */
function align(a: Reader, b: Reader, rule: Rule): [a: Reader, b: Reader, coding: Coding | null] {
  if (!rule.theirs || b.remaining === 0) return [a, b, a.tree.coding];
  if (a.remaining > 0) a.tree.order.test(a.key, b.key);
  if (a.tree.coding === b.tree.coding) return [a, b, a.tree.coding];
  const [mine, theirs, coding] = alignCodes(a.tree, b.tree, () => rule.stores === true || doOverlap(a, b));
  return [new Reader(mine, a.index, a.end), new Reader(theirs, b.index, b.end), coding];
}

function builderFor(a: Reader, b: Reader, rule: Rule, coding: Coding | null): Builder {
  const unpaired = rule.mine ? 0 : Math.max(0, a.remaining - b.remaining);
  return new Builder(a.tree, coding, a.tree.size - unpaired + (rule.theirs ? b.remaining : 0));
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

/**
 * A tree like `like`, with each group of equal items as storing them in turn would leave it: the last item, or the first
 * key with the last value. O(log n) for each group.
 */
export function oneOfEachGroup(like: Tree, source: Reader): Tree {
  const { tree, end } = source;
  const builder = new Builder(like, tree.coding);
  const orderOf = slotOrder(tree, tree, tree.order.compare);
  // The items from here to the current group have no equals.
  let single = source.index;
  while (source.remaining > 0) {
    const { index, node, slot } = source;
    source.skip(1);
    if (source.remaining === 0 || orderOf(source.node, source.slot, node, slot) > 0) continue;
    const { index: second } = source;
    source.seek(source, 1, 'after', true);
    // A comparer that lies must not stop the reader.
    if (source.index === second) source.skip(1);
    builder.addRange(tree, single, index);
    const last = placeAt(tree, source.index - 1);
    if (tree.flavour.hasValues) builder.addEntry(node, slot, valueOf(last));
    else builder.addItem(last.node, last.node.start + last.offset);
    single = source.index;
  }
  builder.addRange(tree, single, end);
  return builder.finish();
}
