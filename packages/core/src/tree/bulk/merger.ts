import { trusted } from '../../order/coding.js';
import type { ChangeRecord } from '../change-record.js';
import { type SlotOrder, slotOrder } from '../keyed/compare.js';
import { lastRun, valueIn } from '../nodes/node.js';
import type { Builder } from './builder.js';
import { mergeRuns } from './merge-runs.js';
import { mayPairOtherwise, partnersIn, takeGroup } from './partners.js';
import type { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';
import { isSameRun, sharedLength } from './sharing.js';

// One side must lead this many times in a row before galloping pays.
const GALLOP_STREAK = 6;
// After this many changes of lead with no gallop, the operands count as interleaved.
const DENSE_TURNS = 6;
// Operands with so few items in all count as interleaved from the start, unless galloping would spare a comparer.
const FEW_ITEMS = 64;

/**
 * One pass over the receiver `a` and the operand `b`. At each step one side leads, because its item comes first, or
 * the two items pair. A side that keeps leading gallops ahead, and sides that keep taking turns go to a tight loop.
 */
export class Merger {
  private readonly orderOf: SlotOrder;
  /** Whether the receiver has distinct keys and the operand does not. The operand's equal items then count as one. */
  private readonly collapses: boolean;
  /** How many items of `a` lie between two of `b`, if they are evenly spread. */
  private readonly spread: number;
  /** Whether the operand's keys are only looked up, because the result takes none of them. */
  private readonly isLookUp: boolean;
  /** The side that led at the last step: null after a pair, and undefined before the first step. */
  private leader: Reader | null | undefined = undefined;
  private streak: number = 0;
  /** The changes of lead since the last gallop. */
  private turns: number = 0;

  constructor(
    readonly a: Reader,
    private readonly b: Reader,
    private readonly rule: Rule,
    readonly builder: Builder | null,
    private readonly record: ChangeRecord | null,
    private readonly combine: Combine | undefined,
  ) {
    this.isLookUp = !rule.theirs || builder === null;
    this.orderOf = slotOrder(a.tree, b.tree, this.isLookUp);
    this.collapses = b.tree.flavour.repeats && !a.tree.flavour.repeats;
    this.spread = a.remaining / b.remaining;
    const isCheap = trusted(a.tree.coding) !== null || (this.spread > 1 / 4 && this.spread < 4);
    if (a.remaining + b.remaining <= FEW_ITEMS && isCheap && !isSameRun(a.node, b.node))
      this.turns = DENSE_TURNS + 1;
  }

  /** Feeds the items that the rule keeps to the builder. Without one, it returns true at the first. */
  run(): boolean {
    const { a, b, rule, builder } = this;
    while (a.index < a.end && b.index < b.end) {
      if (this.turns > DENSE_TURNS && this.passInterleaved()) continue;
      const sign = this.orderOf(a.node, a.slot, b.node, b.slot);
      const side = sign < 0 || (sign === 0 && rule.pairs === 'both') ? a : sign > 0 ? b : null;
      const keep = side === null ? rule.pairs !== 'neither' : this.keepsUnpaired(side);
      if (keep && builder === null) return true;
      if (side !== null) this.passLead(side, keep);
      else if (rule.prefersIdentical === true && mayPairOtherwise(a, b)) this.passGroups(keep);
      else this.passPair(keep);
      this.leader = side;
    }
    const rest = a.remaining > 0 ? a : b;
    const keep = rest.remaining > 0 && this.keepsUnpaired(rest);
    if (builder !== null) this.decide(rest, rest.index, rest.end, keep);
    return keep;
  }

  private keepsUnpaired(side: Reader): boolean {
    return side === this.a ? this.rule.mine : this.rule.theirs;
  }

  /**
   * Merges up to the end of a run in a tight loop. It returns false, and does nothing, if this merge needs more than
   * those loops do.
   */
  private passInterleaved(): boolean {
    const { builder } = this;
    this.turns = 0;
    return (
      builder !== null &&
      !this.record &&
      !this.collapses &&
      mergeRuns(this.a, this.b, this.rule, builder, this.combine)
    );
  }

  /** Passes the leading side's item, or, if it has led for long, all that come before the other side's. */
  private passLead(side: Reader, keep: boolean): void {
    const from = side.index;
    const stride = (side === this.a ? this.spread : 1 / this.spread) | 0 || 1;
    this.streak = side === this.leader ? this.streak + 1 : stride;
    if (this.leader === undefined || this.streak >= GALLOP_STREAK) this.leap(side, stride);
    if (side.index > from) {
      this.decide(side, from, side.index, keep);
      this.turns = 0;
    } else {
      if (keep) this.builder!.addItem(side.node, side.slot);
      this.note(side, from, 1, keep);
      side.skip(1);
      if (side !== this.leader) this.turns++;
    }
  }

  private leap(side: Reader, stride: number): void {
    const { a, b, orderOf } = this;
    const winsTies = side === a && this.rule.pairs === 'both';
    const other = side === a ? b : a;
    if (this.leader === undefined) {
      // At the first step, one look at the leader's last item shows whether the operands overlap at all.
      const last = lastRun(side.tree.root!);
      const sign = orderOf(last, last.start + last.count - 1, other.node, other.slot);
      if (sign < 0 || (sign === 0 && winsTies)) return side.moveTo(side.end);
    }
    if (this.streak < GALLOP_STREAK) return;
    side.skip(1);
    if (side.remaining > 0) side.seek(other, stride, this.isLookUp, winsTies);
  }

  /** Passes two equal items, or all the storage that the operands share from there on. */
  private passPair(keep: boolean): void {
    const { a, b, builder, combine, collapses } = this;
    const shared = combine === undefined ? sharedLength(a, b) - +collapses : 0;
    const winner = this.rule.pairs === 'theirs' ? b : a;
    if (!keep) this.record?.add(a.index, -Math.max(shared, 1));
    this.turns = shared > 1 ? 0 : this.turns + 1;
    if (shared > 0) {
      if (keep) this.take(winner, winner.index, winner.index + shared);
      a.moveTo(a.index + shared);
      b.moveTo(b.index + shared);
      return;
    }
    if (keep && a.tree.flavour.hasValues) {
      const value = valueIn(winner.node, winner.slot);
      builder!.addEntry(a.node, a.slot, combine ? combine(value, valueIn(b.node, b.slot), a.key) : value);
    } else if (keep) {
      builder!.addItem(winner.node, winner.slot);
    }
    b.skip(1);
    if (collapses && b.remaining > 0) b.seek(a, 1, true, true);
    a.skip(1);
  }

  /** Passes all the equals of the two readers' items. The larger group has some that find no partner. */
  private passGroups(keepsPairs: boolean): void {
    const { a, b } = this;
    const [mine, theirs] = [takeGroup(a), takeGroup(b)];
    const [side, many, few] = mine.remaining > theirs.remaining ? [a, mine, theirs] : [b, theirs, mine];
    if (side === b) this.decide(a, mine.index, mine.end, keepsPairs);
    let from = many.index;
    for (const partner of partnersIn(many, few)) {
      this.decide(side, from, partner, this.keepsUnpaired(side));
      if (side === a) this.decide(a, partner, partner + 1, keepsPairs);
      from = partner + 1;
    }
    this.decide(side, from, many.end, this.keepsUnpaired(side));
  }

  /** Keeps or drops the items of one side between two indexes. */
  private decide(side: Reader, from: number, to: number, keep: boolean): void {
    if (keep) this.take(side, from, to);
    this.note(side, from, to - from, keep);
  }

  private take(side: Reader, from: number, to: number): void {
    if (side === this.b && this.rule.stores) this.builder!.copyRange(side.tree, from, to);
    else this.builder!.addRange(side.tree, from, to);
  }

  /** Notes what the receiver loses or gains by keeping or dropping some items of one side, from an index on. */
  private note(side: Reader, from: number, count: number, keep: boolean): void {
    if (side === this.a && !keep) this.record?.add(from, -count);
    else if (side === this.b && keep) this.record?.add(this.a.index, count);
  }
}
