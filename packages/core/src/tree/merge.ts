import { Builder } from './builder.js';
import { compareSlots } from './compare.js';
import type { Cursor } from './cursor.js';
import { Galloper } from './gallop.js';
import { keyIn, type Node } from './node.js';
import { sharedLength } from './sharing.js';
import { ANY, MAP, NUMBERS, type Tree } from './tree.js';

// A merge pairs off equal items one to one, which gives multisets their algebra on counts.
// A rule is the sum of what to keep:
/** The receiver's items that found no partner. */
export const ONLY_MINE = 1;
/** The other operand's items that found no partner. */
export const ONLY_THEIRS = 2;
/** One item of each pair: the receiver's. */
export const COMMON = 4;
/** With COMMON: the other's item instead, or in a map the other's value. */
export const REPLACE = 8;
/** Pairs nothing: all equal items stay, the receiver's first. */
export const UNPAIRED = 16;

export const UNION = ONLY_MINE | ONLY_THEIRS | COMMON;
export const SYMMETRIC = ONLY_MINE | ONLY_THEIRS;
export const SUM = ONLY_MINE | ONLY_THEIRS | UNPAIRED;

export type Combine = (mine: unknown, theirs: unknown, key: unknown) => unknown;

// One side must lead this many times in a row before galloping pays.
const GALLOP_STREAK = 6;
// After this many changes of lead with no gallop, the operands count as interleaved.
const DENSE_TURNS = 6;

/** The items that `rule` keeps. With `keepOutside`, also the receiver's items outside its cursor's range. */
export function merge(a: Cursor, b: Cursor, rule: number, keepOutside: boolean, combine?: Combine): Tree {
  const mine = a.tree;
  const theirs = b.tree;
  const takesTheirs = (rule & ONLY_THEIRS) !== 0 && b.index < b.end;
  const kind = !takesTheirs || mine.kind === theirs.kind ? mine.kind : mine.size === 0 ? theirs.kind : ANY;
  const builder = new Builder(mine, kind);
  if (keepOutside) builder.addRange(mine, 0, a.index);
  walkLocked(a, b, rule, builder, combine);
  if (keepOutside) builder.addRange(mine, a.end, mine.size);
  return builder.finish();
}

/** Whether `rule` would keep anything. It stops at the first such item. */
export function keepsAny(a: Cursor, b: Cursor, rule: number): boolean {
  return walkLocked(a, b, rule, null);
}

function walkLocked(a: Cursor, b: Cursor, rule: number, builder: Builder | null, combine?: Combine): boolean {
  a.tree.busy++;
  b.tree.busy++;
  try {
    return walk(a, b, rule, builder, combine);
  } finally {
    a.tree.busy--;
    b.tree.busy--;
  }
}

/** Feeds the kept items to `builder`. Without one, returns true at the first. */
function walk(a: Cursor, b: Cursor, rule: number, builder: Builder | null, combine?: Combine): boolean {
  const compare = a.tree.compare;
  const kind = a.tree.kind === b.tree.kind ? a.tree.kind : ANY;
  const unpaired = (rule & UNPAIRED) !== 0;
  const gallopA = new Galloper(a, b, kind, unpaired, strideOf(a, b));
  const gallopB = new Galloper(b, a, kind, false, strideOf(b, a));
  const hasOnlyCodes = kind === NUMBERS && builder?.tree.flavour !== MAP;
  let isFirst = true;
  let leader: Cursor | null = null;
  let streak = 0;
  let turns = 0;
  while (a.index < a.end && b.index < b.end) {
    const order = compareSlots(kind, compare, a.node, a.slot, b.node, b.slot);
    const side = order < 0 || (order === 0 && unpaired) ? a : order > 0 ? b : null;
    const keep = (rule & (side === a ? ONLY_MINE : side === b ? ONLY_THEIRS : COMMON)) !== 0;
    if (keep && builder === null) return true;
    if (side === null) {
      const shared = combine === undefined ? sharedLength(a, b) : 0;
      if (shared > 0) {
        if (keep) builder!.addRange(a.tree, a.index, a.index + shared);
        a.moveTo(a.index + shared);
        b.moveTo(b.index + shared);
        turns = 0;
      } else {
        if (keep) addPair(builder!, a, b, (rule & REPLACE) !== 0, combine);
        a.step();
        b.step();
        turns++;
      }
    } else {
      const galloper = side === a ? gallopA : gallopB;
      const from = side.index;
      if (side === leader) streak++;
      else streak = galloper.stride;
      if (isFirst && galloper.passesAll()) side.moveTo(side.end);
      else if (streak >= GALLOP_STREAK) galloper.advance();
      if (side.index > from) {
        if (keep) builder!.addRange(side.tree, from, side.index);
        turns = 0;
      } else {
        if (keep) builder!.addItem(side.node, side.slot, side.node.values?.[side.slot]);
        side.step();
        if (side !== leader) turns++;
      }
    }
    leader = side;
    isFirst = false;
    if (turns > DENSE_TURNS && hasOnlyCodes && builder !== null && a.index < a.end && b.index < b.end) {
      mergeNumberRuns(a, b, rule, builder.bufferWithSpace());
      turns = 0;
    }
  }
  const rest = a.index < a.end ? a : b;
  const keepsRest = rest.index < rest.end && (rule & (rest === a ? ONLY_MINE : ONLY_THEIRS)) !== 0;
  if (keepsRest) builder?.addRange(rest.tree, rest.index, rest.end);
  return keepsRest;
}

/** How many items of `side` lie between two of `other`, if they are evenly spread. */
function strideOf(side: Cursor, other: Cursor): number {
  return ((side.end - side.index) / (other.end - other.index)) | 0 || 1;
}

/**
 * Merges until a run ends or `buffer` is full. Interleaved numbers merge about three times as fast here as in
 * `walk`, because no branch depends on them: both candidates are written, and the count decides what stays.
 */
function mergeNumberRuns(a: Cursor, b: Cursor, rule: number, buffer: Node): void {
  const mine = a.node.codes!;
  const theirs = b.node.codes!;
  const out = buffer.codes!;
  const mineEnd = Math.min(a.node.start + a.node.count, a.slot + a.end - a.index);
  const theirsEnd = Math.min(b.node.start + b.node.count, b.slot + b.end - b.index);
  const capacity = a.tree.capacity;
  const pairs = +((rule & UNPAIRED) === 0);
  const replaces = +((rule & REPLACE) !== 0);
  let i = a.slot;
  let j = b.slot;
  let count = buffer.count;
  while (i < mineEnd && j < theirsEnd && count < capacity) {
    const x = mine[i];
    const y = theirs[j];
    const above = +(x > y);
    const paired = +(x === y) & pairs;
    out[count] = y;
    out[count + (above | (paired & replaces))] = x;
    // The bits of ONLY_MINE, ONLY_THEIRS and COMMON are numbered 0, 1 and 2.
    count += (rule >> (above + 2 * paired)) & 1;
    i += 1 - above;
    j += above | paired;
  }
  buffer.count = count;
  a.moveToSlot(i);
  b.moveToSlot(j);
}

function addPair(builder: Builder, a: Cursor, b: Cursor, replace: boolean, combine?: Combine): void {
  const winner = replace ? b : a;
  if (a.tree.flavour !== MAP) return builder.addItem(winner.node, winner.slot, undefined);
  const value = winner.node.values![winner.slot];
  builder.addItem(
    a.node,
    a.slot,
    combine ? combine(value, b.node.values![b.slot], keyIn(a.node, a.slot)) : value,
  );
}
