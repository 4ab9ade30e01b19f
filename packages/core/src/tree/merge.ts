import { Builder } from './builder.js';
import { compareSlots } from './compare.js';
import { type Cursor, gallop, sharedLength } from './cursor.js';
import { keyIn } from './node.js';
import { ANY, MAP, type Tree } from './tree.js';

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

/** The items that `rule` keeps. With `keepOutside`, also the receiver's items outside its cursor's range. */
export function merge(a: Cursor, b: Cursor, rule: number, keepOutside: boolean, combine?: Combine): Tree {
  const mine = a.tree;
  const theirs = b.tree;
  const takesTheirs = (rule & ONLY_THEIRS) !== 0 && b.index < b.end;
  const kind = !takesTheirs || mine.kind === theirs.kind ? mine.kind : mine.size === 0 ? theirs.kind : ANY;
  const builder = new Builder(mine, kind, mine.size + theirs.size);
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
  let leader: Cursor | null = null;
  let streak = 0;
  while (a.index < a.end && b.index < b.end) {
    const order = compareSlots(kind, compare, a.node, a.slot, b.node, b.slot);
    if (order === 0 && !unpaired) {
      const keep = (rule & COMMON) !== 0;
      if (keep && builder === null) return true;
      const shared = combine === undefined ? sharedLength(a, b) : 0;
      if (shared > 0) {
        if (keep) builder!.addRange(a.tree, a.index, a.index + shared);
        a.moveTo(a.index + shared);
        b.moveTo(b.index + shared);
      } else {
        if (keep) addPair(builder!, a, b, (rule & REPLACE) !== 0, combine);
        a.step();
        b.step();
      }
      leader = null;
      continue;
    }
    const side = order <= 0 ? a : b;
    const keep = (rule & (order <= 0 ? ONLY_MINE : ONLY_THEIRS)) !== 0;
    if (keep && builder === null) return true;
    streak = side === leader ? streak + 1 : 1;
    leader = side;
    if (streak < GALLOP_STREAK) {
      if (keep) builder!.addItem(side.node, side.slot, side.node.values?.[side.slot]);
      side.step();
    } else {
      const end = gallop(side, side === a ? b : a, kind, unpaired && side === a);
      if (keep) builder!.addRange(side.tree, side.index, end);
      side.moveTo(end);
    }
  }
  const rest = a.index < a.end ? a : b;
  const keepsRest = rest.index < rest.end && (rule & (rest === a ? ONLY_MINE : ONLY_THEIRS)) !== 0;
  if (keepsRest) builder?.addRange(rest.tree, rest.index, rest.end);
  return keepsRest;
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
