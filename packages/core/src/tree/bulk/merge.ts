// Set algebra on two readers. The caller locks both trees.
import type { Edits } from '../edits.js';
import { alignCodes, mendCodes } from '../keyed/codes.js';
import { lastRun, valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { Builder } from './builder.js';
import { gallop, type IsBefore } from './gallop.js';
import { Reader, slotOrder } from './reader.js';
import type { Combine, Rule } from './rule.js';
import { sharedLength } from './sharing.js';

// One side must lead this many times in a row before galloping pays.
const GALLOP_STREAK = 6;
// After this many changes of lead with no gallop, the operands count as interleaved.
const DENSE_TURNS = 6;

/** A new tree with the items that `rule` keeps. */
export function merge(mine: Reader, theirs: Reader, rule: Rule, combine?: Combine): Tree {
  const [a, b, builder] = prepare(mine, theirs, rule);
  walk(a, b, rule, builder, null, combine);
  return finish(builder, rule);
}

/** As `merge`, but it also keeps the receiver's items outside its reader's range. It lists what changed in `edits`. */
export function mergeWithin(mine: Reader, theirs: Reader, rule: Rule, edits: Edits | null): Tree {
  const [a, b, builder] = prepare(mine, theirs, rule);
  builder.addRange(a.tree, 0, a.index);
  walk(a, b, rule, builder, edits);
  builder.addRange(a.tree, a.end, a.tree.size);
  return finish(builder, rule);
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(a: Reader, b: Reader, rule: Rule): boolean {
  return walk(a, b, rule, null, null);
}

/** A tree like `like`, with the last of each group of equal items. O(log n) for each group. */
export function lastOfEachGroup(like: Tree, source: Reader): Tree {
  const { tree, end } = source;
  const builder = new Builder(like, tree.coding);
  const orderOf = slotOrder(tree, tree, tree.order.compare);
  // The items from here to the current group have no equals.
  let single = source.index;
  while (source.left > 0) {
    const { index, node, slot } = source;
    const isInGroup: IsBefore = (other, at) => orderOf(other, at, node, slot) <= 0;
    source.step();
    if (source.left === 0 || !isInGroup(source.node, source.slot)) continue;
    gallop(source, isInGroup, 1);
    builder.addRange(tree, single, index);
    single = source.index - 1;
  }
  builder.addRange(tree, single, end);
  return builder.finish();
}

/** The result has codes if all the items that can reach it have the same coding. */
function prepare(a: Reader, b: Reader, rule: Rule): [Reader, Reader, Builder] {
  if (!rule.theirs || b.left === 0) return [a, b, new Builder(a.tree, a.tree.coding)];
  const [mine, theirs, coding] = alignCodes(a.tree, b.tree);
  if (a.left > 0) mine.order.test(a.key, b.key);
  return [new Reader(mine, a.index, a.end), new Reader(theirs, b.index, b.end), new Builder(mine, coding)];
}

function finish(builder: Builder, rule: Rule): Tree {
  return rule.theirs ? mendCodes(builder.finish()) : builder.finish();
}

/** Feeds the items that `rule` keeps to the builder. Without one, it returns true at the first. */
function walk(
  a: Reader,
  b: Reader,
  rule: Rule,
  builder: Builder | null,
  edits: Edits | null,
  combine?: Combine,
): boolean {
  const { mine, theirs, pairs, stores } = rule;
  const { order, flavour } = a.tree;
  const orderOf = slotOrder(a.tree, b.tree, theirs && builder ? order.compare : order.lookUp);
  const isBeforeA: IsBefore = (node, slot) => orderOf(node, slot, a.node, a.slot) < 0;
  const isBeforeB: IsBefore = (node, slot) => {
    const sign = orderOf(node, slot, b.node, b.slot);
    return sign < 0 || (sign === 0 && pairs === 'both');
  };
  // Distinct keys read the equal items of the other side as one.
  const collapses = b.tree.flavour.repeats && !flavour.repeats;
  // How many items of the longer side lie between two of the other, if they are evenly spread.
  const strideOfA = (a.left / b.left) | 0 || 1;
  const strideOfB = (b.left / a.left) | 0 || 1;

  const take = (side: Reader, from: number, to: number): void => {
    if (side === b && stores) builder!.copyRange(side.tree, from, to);
    else builder!.addRange(side.tree, from, to);
  };

  /** Passes two equal items, or all the storage that the operands share from there on. */
  const passPair = (keep: boolean): void => {
    const shared = combine === undefined ? sharedLength(a, b) - +collapses : 0;
    const winner = pairs === 'theirs' ? b : a;
    if (!keep) edits?.add(a.index, -Math.max(shared, 1));
    if (shared > 0) {
      if (keep) take(winner, winner.index, winner.index + shared);
      a.moveTo(a.index + shared);
      b.moveTo(b.index + shared);
      return;
    }
    if (keep && flavour.hasValues) {
      const value = valueIn(winner.node, winner.slot);
      builder!.addEntry(a.node, a.slot, combine ? combine(value, valueIn(b.node, b.slot), a.key) : value);
    } else if (keep) {
      builder!.addItem(winner.node, winner.slot);
    }
    if (collapses) gallop(b, (node, slot) => orderOf(node, slot, a.node, a.slot) <= 0, 1);
    else b.step();
    a.step();
  };

  /** Notes that a side has passed `count` items with no partner. */
  const note = (side: Reader, count: number): void => {
    if (side === a ? !mine : theirs)
      edits?.add(side === a ? a.index - count : a.index, side === a ? -count : count);
  };

  // The side that came first at the last step, for how many steps it has, and the changes of lead since a gallop.
  let leader: Reader | null | undefined;
  let streak = 0;
  let turns = 0;
  while (a.index < a.end && b.index < b.end) {
    if (turns > DENSE_TURNS) {
      turns = 0;
      if (builder && !edits && !collapses && flavour.mergeRuns?.(a, b, rule, builder)) continue;
    }
    const sign = orderOf(a.node, a.slot, b.node, b.slot);
    const side = sign < 0 || (sign === 0 && pairs === 'both') ? a : sign > 0 ? b : null;
    const keep = side === a ? mine : side === b ? theirs : pairs !== 'neither';
    if (keep && builder === null) return true;
    if (side === null) {
      const from = a.index;
      passPair(keep);
      turns = a.index > from + 1 ? 0 : turns + 1;
    } else {
      const from = side.index;
      const isBefore = side === a ? isBeforeB : isBeforeA;
      const stride = side === a ? strideOfA : strideOfB;
      streak = side === leader ? streak + 1 : stride;
      if (leader === undefined && isAllBefore(side.tree, isBefore)) side.moveTo(side.end);
      else if (streak >= GALLOP_STREAK) gallop(side, isBefore, stride);
      if (side.index > from) {
        if (keep) take(side, from, side.index);
        turns = 0;
      } else {
        if (keep) builder!.addItem(side.node, side.slot);
        side.step();
        if (side !== leader) turns++;
      }
      if (edits) note(side, side.index - from);
    }
    leader = side;
  }
  const rest = a.left > 0 ? a : b;
  const { index, left } = rest;
  const keepsRest = left > 0 && (rest === a ? mine : theirs);
  if (keepsRest && builder) take(rest, index, rest.end);
  rest.index = rest.end;
  note(rest, left);
  return keepsRest;
}

function isAllBefore(tree: Tree, isBefore: IsBefore): boolean {
  const last = lastRun(tree.root!);
  return isBefore(last, last.start + last.count - 1);
}
