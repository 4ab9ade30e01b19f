// Set algebra on two readers. The caller locks both trees. `wayFor` chooses one of three ways, before any work starts:
//
//     merge    sides of like sizes, or keys in a cluster    a `Merger` builds the result
//     patch    a few and many, where the many stay          a `Patch` edits the many, or a copy of them
//     pick     a few and many, where the many go            the result is built from what a `Matcher` finds
//
// If a matcher gives up among a multiset's equal items, the work starts again as a merge.
import { type Coding, trusted } from '../../order/coding.js';
import type { ChangeRecord } from '../change-record.js';
import { alignCodes, mendCodes } from '../keyed/codes.js';
import { compareKeys, slotOrder } from '../keyed/compare.js';
import { search } from '../keyed/search.js';
import { valueIn } from '../nodes/node.js';
import { keyAt, placeAt, valueOf } from '../nodes/place.js';
import { fork, Tree } from '../tree.js';
import { Builder, keepRanges } from './builder.js';
import { Matcher } from './matcher.js';
import { Merger } from './merger.js';
import { takeGroup } from './partners.js';
import { Patch } from './patch.js';
import { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';

type Way = 'merge' | 'patch' | 'pick';
/** The receiver, the operand, and the coding of their result. */
type Sides = { readonly a: Reader; readonly b: Reader; readonly coding: Coding | null };

/** A side that has this many times the other's items is searched for each of those, and not merged with them. */
const SKEW = 16;
// Picking keys pays from this skew on, if they are a handful or if their codes alone find them.
const PICKING_SKEW = 4;
// So few keys are searched for even if they are clustered, because finding that out would take two more searches.
const HANDFUL = 12;

function wayFor({ a, b, coding }: Sides, rule: Rule): Way {
  const isFewMine = a.remaining < b.remaining;
  const few = isFewMine ? a : b;
  const many = isFewMine ? b : a;
  const keepsMany = isFewMine ? rule.theirs : rule.mine;
  const isHandful = few.remaining <= HANDFUL;
  const skew = !keepsMany && (isHandful || trusted(many.tree.coding)?.isExact) ? PICKING_SKEW : SKEW;
  if (few.remaining === 0 || few.remaining * skew > many.remaining) return 'merge';
  // A set reads a multiset's equal items as one, and a matcher would give all but the first as unpaired.
  if (rule.theirs && b.tree.flavour.repeats && !a.tree.flavour.repeats) return 'merge';
  // A patched result has the large side's runs, with the codes that they have.
  if (keepsMany && (coding !== many.tree.coding || (isFewMine && rule.stores))) return 'merge';
  if (!isHandful && few.remaining * skew > spanOf(few, many.tree)) return 'merge';
  return keepsMany ? 'patch' : 'pick';
}

/** How many items of a tree lie between the first and the last key of a reader. */
function spanOf(few: Reader, tree: Tree): number {
  return search(tree, keyAt(few.tree, few.end - 1), 'equal').index - search(tree, few.key, 'equal').index;
}

/** A new tree with the items that `rule` keeps. */
export function merge(mine: Reader, theirs: Reader, rule: Rule, combine?: Combine): Tree {
  const sides = align(mine, theirs, rule);
  const way = wayFor(sides, rule);
  return (way === 'patch' && patched(sides, rule, combine)) || built(sides, rule, way, false, null, combine);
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
  const { tree } = mine;
  const sides = align(mine, theirs, rule);
  const { a, b } = sides;
  const way = wayFor(sides, rule);
  // A patch reads the operand while it edits, so that must be another tree.
  if (way === 'patch' && a.remaining > b.remaining && a.tree === tree && b.tree !== tree) {
    const matcher = new Matcher(a, b, rule, !rule.theirs);
    const patch = new Patch(matcher, rule, undefined);
    return matcher.hasGivenUp ? built(sides, rule, 'merge', true, record) : patch;
  }
  const isWhole = record === null && a.remaining === tree.size;
  return (
    (isWhole && way === 'patch' && patched(sides, rule)) ||
    built(sides, rule, isWhole ? way : 'merge', true, record)
  );
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(mine: Reader, theirs: Reader, rule: Rule): boolean {
  if (wayFor({ a: mine, b: theirs, coding: null }, rule) !== 'pick')
    return new Merger(mine, theirs, rule, null, null, undefined).run();
  const matcher = new Matcher(mine, theirs, rule, true);
  while (matcher.next()) if (matcher.isPaired === (rule.pairs !== 'neither')) return true;
  return false;
}

/** A copy of the large side, with the small side's edits. Null if the matcher gives up. */
function patched({ a, b }: Sides, rule: Rule, combine?: Combine): Tree | null {
  const matcher = new Matcher(a, b, rule, !rule.theirs);
  const { tree, index, end } = matcher.many;
  const patch = new Patch(matcher, rule, combine);
  if (matcher.hasGivenUp) return null;
  const result = fork(end - index === tree.size ? tree : keepRanges(tree, [index, end]), a.tree);
  patch.applyTo(result, index);
  return result;
}

/** @param keepsOutside - Whether the result also has the receiver's items outside its reader's range. */
function built(
  { a, b, coding }: Sides,
  rule: Rule,
  way: Way,
  keepsOutside: boolean,
  record: ChangeRecord | null,
  combine?: Combine,
): Tree {
  const added = rule.theirs ? b.remaining : 0;
  const unpaired = rule.mine ? 0 : Math.max(0, a.remaining - b.remaining);
  const builder = new Builder(a.tree, coding, a.tree.size - unpaired + added);
  if (keepsOutside) builder.addRange(a.tree, 0, a.index);
  if (way !== 'pick') new Merger(a, b, rule, builder, record, combine).run();
  else if (!pick(a, b, rule, builder, combine))
    return built({ a, b, coding }, rule, 'merge', keepsOutside, record);
  if (keepsOutside) builder.addRange(a.tree, a.end, a.tree.size);
  return rule.theirs ? mendCodes(builder.finish(), added) : builder.finish();
}

/** Feeds a builder the items of an intersection, or of the small side's difference. False if the matcher gives up. */
function pick(a: Reader, b: Reader, rule: Rule, builder: Builder, combine: Combine | undefined): boolean {
  const matcher = new Matcher(a, b, rule, true);
  const keepsPairs = rule.pairs !== 'neither';
  while (matcher.next()) {
    if (matcher.isPaired !== keepsPairs) continue;
    if (combine === undefined) builder.addItem(a.node, a.slot);
    else builder.addEntry(a.node, a.slot, combine(valueIn(a.node, a.slot), valueIn(b.node, b.slot), a.key));
  }
  return !matcher.hasGivenUp;
}

/** Readies two sides for a merge. Its result has codes if all the items that can reach it have the same coding. */
function align(a: Reader, b: Reader, rule: Rule): Sides {
  if (!rule.theirs || b.remaining === 0) return { a, b, coding: a.tree.coding };
  if (a.remaining > 0) a.tree.order.test(a.key, b.key);
  if (a.tree.coding === b.tree.coding) return { a, b, coding: a.tree.coding };
  const [mine, theirs, coding] = alignCodes(a.tree, b.tree, () => rule.stores === true || doOverlap(a, b));
  return { a: new Reader(mine, a.index, a.end), b: new Reader(theirs, b.index, b.end), coding };
}

/** Whether the keys of two readers overlap. If not, their merge must take no more than O(log n). */
function doOverlap(a: Reader, b: Reader): boolean {
  const reaches = (low: Reader, high: Reader): boolean =>
    compareKeys(a.tree, keyAt(low.tree, low.end - 1), high.key) >= 0;
  return a.remaining > 0 && reaches(a, b) && reaches(b, a);
}

/**
 * A tree like `like`, with each group of equal items as storing them in turn would leave it: the last item, or the first
 * key with the last value. O(log n) for each group.
 */
export function oneOfEachGroup(like: Tree, source: Reader): Tree {
  const { tree, end } = source;
  const builder = new Builder(new Tree(tree.order, like.flavour, like.capacity), tree.coding);
  const orderOf = slotOrder(tree, tree, false);
  // The items from here to the current group have no equals.
  let single = source.index;
  while (source.remaining > 0) {
    const { index, node, slot } = source;
    source.skip(1);
    if (source.remaining === 0 || orderOf(source.node, source.slot, node, slot) > 0) continue;
    takeGroup(source);
    builder.addRange(tree, single, index);
    const last = placeAt(tree, source.index - 1);
    if (tree.flavour.hasValues) builder.addEntry(node, slot, valueOf(last));
    else builder.addItem(last.node, last.node.start + last.offset);
    single = source.index;
  }
  builder.addRange(tree, single, end);
  return builder.finish();
}
