// Set algebra on two readers. The caller locks both trees.
import { type Coding, commonCoding } from '../../order/coding.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { Builder } from './builder.js';
import { Galloper } from './gallop.js';
import { mergeKeyRuns, mergeNumberRuns } from './merge-runs.js';
import { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';
import { sharedLength } from './sharing.js';
import type { Tree } from '../tree.js';

// One side must lead this many times in a row before galloping pays.
const GALLOP_STREAK = 6;
// After this many changes of lead with no gallop, the operands count as interleaved.
const DENSE_TURNS = 6;

/** A new tree with the items that `rule` keeps. */
export function merge(a: Reader, b: Reader, rule: Rule, combine?: Combine): Tree {
  const builder = builderFor(a, b, rule);
  new Merge(a, b, rule, builder, combine).run();
  return builder.finish();
}

/** As `merge`, but it also keeps the receiver's items outside its reader's range. */
export function mergeWithin(a: Reader, b: Reader, rule: Rule): Tree {
  const builder = builderFor(a, b, rule);
  builder.addRange(a.tree, 0, a.index);
  new Merge(a, b, rule, builder).run();
  builder.addRange(a.tree, a.end, a.tree.size);
  return builder.finish();
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(a: Reader, b: Reader, rule: Rule): boolean {
  return new Merge(a, b, rule, null).run();
}

/** A tree like `like`, with the last of each group of equal items. O(log n) for each group. */
export function lastOfEachGroup(like: Tree, source: Reader): Tree {
  const { tree, end } = source;
  const builder = new Builder(like, tree.coding);
  const group = new Reader(tree, source.index, end);
  const galloper = new Galloper(source, group, tree.coding, 'after', 1);
  // The items from here to the current group have no equals.
  let single = source.index;
  while (source.left > 0) {
    const first = source.index;
    group.node = source.node;
    group.slot = source.slot;
    source.step();
    if (source.left === 0 || group.orderOf(source.node, source.slot, tree.coding) !== 0) continue;
    galloper.advance();
    builder.addRange(tree, single, first);
    single = source.index - 1;
  }
  builder.addRange(tree, single, end);
  return builder.finish();
}

/** The result has codes if all the items that can reach it have the same coding. */
function builderFor({ tree: mine }: Reader, b: Reader, rule: Rule): Builder {
  const theirs = b.tree.coding;
  if (!rule.theirs || b.left === 0) return new Builder(mine, mine.coding);
  return new Builder(mine, mine.size === 0 ? theirs : commonCoding(mine.coding, theirs));
}

class Merge {
  /** The coding that both operands have, if any. */
  private readonly coding: Coding | null;
  private readonly gallopA: Galloper;
  private readonly gallopB: Galloper;
  /** The side that came first at the last step, and for how many steps it has. */
  private leader: Reader | null = null;
  private streak: number = 0;
  /** Changes of lead since the last gallop. */
  private turns: number = 0;

  constructor(
    private readonly a: Reader,
    private readonly b: Reader,
    private readonly rule: Rule,
    private readonly builder: Builder | null,
    private readonly combine?: Combine,
  ) {
    const coding = (this.coding = commonCoding(a.tree.coding, b.tree.coding));
    this.gallopA = new Galloper(a, b, coding, rule.pairs === 'both' ? 'after' : 'before', strideOf(a, b));
    this.gallopB = new Galloper(b, a, coding, 'before', strideOf(b, a));
  }

  /** Feeds the kept items to the builder. Without one, returns true at the first. */
  run(): boolean {
    const { a, b, rule, builder, coding } = this;
    const { mine, theirs, pairs } = rule;
    if (!a.tree.order.proven && a.left > 0 && b.left > 0) a.tree.order.test(a.key, b.key);
    for (let isFirst = true; a.index < a.end && b.index < b.end; isFirst = false) {
      if (this.turns > DENSE_TURNS && this.mergeRuns()) continue;
      const order = b.orderOf(a.node, a.slot, coding);
      const side = order < 0 || (order === 0 && pairs === 'both') ? a : order > 0 ? b : null;
      const keep = side === a ? mine : side === b ? theirs : pairs !== 'neither';
      if (keep && builder === null) return true;
      if (side === null) this.passPair(keep);
      else this.passLead(side, keep, isFirst);
      this.leader = side;
    }
    const rest = a.left > 0 ? a : b;
    const keepsRest = rest.left > 0 && (rest === a ? mine : theirs);
    if (keepsRest) builder?.addRange(rest.tree, rest.index, rest.end);
    return keepsRest;
  }

  /** Passes many items in a specialised loop, if the operands suit one. */
  private mergeRuns(): boolean {
    const { a, b, rule, builder, coding } = this;
    const { hasValues, repeats } = a.tree.flavour;
    this.turns = 0;
    if (builder === null || hasValues || (b.tree.flavour.repeats && !repeats)) return false;
    if (coding?.sign) mergeNumberRuns(a, b, rule, builder);
    else if (!a.node.codes && !b.node.codes && !b.tree.flavour.hasValues) mergeKeyRuns(a, b, rule, builder);
    else return false;
    return true;
  }

  /** Passes two equal items, or all the storage that the operands share from there on. */
  private passPair(keep: boolean): void {
    const { a, b } = this;
    // Distinct keys read the equal items of the other side as one.
    const collapses = b.tree.flavour.repeats && !a.tree.flavour.repeats;
    const shared = this.combine === undefined ? sharedLength(a, b) - +collapses : 0;
    if (shared > 0) {
      if (keep) this.builder!.addRange(a.tree, a.index, a.index + shared);
      a.moveTo(a.index + shared);
      b.moveTo(b.index + shared);
      this.turns = 0;
      return;
    }
    if (keep) this.addPair();
    if (collapses) new Galloper(b, a, this.coding, 'after', 1).advance();
    else b.step();
    a.step();
    this.turns++;
  }

  private addPair(): void {
    const { a, b, combine } = this;
    const winner = this.rule.pairs === 'theirs' ? b : a;
    if (!a.tree.flavour.hasValues) return this.builder!.addItem(winner.node, winner.slot);
    const value = valueIn(winner.node, winner.slot);
    this.builder!.addEntry(
      a.node,
      a.slot,
      combine ? combine(value, valueIn(b.node, b.slot), keyIn(a.node, a.slot)) : value,
    );
  }

  /** Passes the item that comes first, and gallops past more if its side keeps leading. */
  private passLead(side: Reader, keep: boolean, isFirst: boolean): void {
    const galloper = side === this.a ? this.gallopA : this.gallopB;
    const from = side.index;
    const isTurn = side !== this.leader;
    this.streak = isTurn ? galloper.stride : this.streak + 1;
    if (isFirst && galloper.passesAll()) side.moveTo(side.end);
    else if (this.streak >= GALLOP_STREAK) galloper.advance();
    if (side.index > from) {
      if (keep) this.builder!.addRange(side.tree, from, side.index);
      this.turns = 0;
    } else {
      if (keep) this.builder!.addItem(side.node, side.slot);
      side.step();
      if (isTurn) this.turns++;
    }
  }
}

/** How many items of `side` lie between two of `other`, if they are evenly spread. */
function strideOf(side: Reader, other: Reader): number {
  return (side.left / other.left) | 0 || 1;
}
