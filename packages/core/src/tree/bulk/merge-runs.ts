// Loops for operands that are closely interleaved and have no values. Each merges until a run ends or the builder's
// buffer is full.
import { signOf } from '../../order/checked.js';
import { commonCoding, trusted } from '../../order/coding.js';
import type { Builder } from './builder.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

/** Passes many items in one of these loops. False if the operands suit neither. */
export function mergeRuns(a: Reader, b: Reader, rule: Rule, builder: Builder): boolean {
  if (trusted(commonCoding(a.tree.coding, b.tree.coding))?.sign) mergeNumberRuns(a, b, rule, builder);
  else if (!a.node.codes && !b.node.codes && !b.tree.flavour.hasValues) mergeKeyRuns(a, b, rule, builder);
  else return false;
  return true;
}

/**
 * For keys that are their own codes. No branch depends on them, which a processor could not predict:
 * both candidates are written, and the count decides what stays.
 */
function mergeNumberRuns(a: Reader, b: Reader, rule: Rule, builder: Builder): void {
  const buffer = builder.bufferWithSpace();
  const mine = a.node.codes!;
  const theirs = b.node.codes!;
  const out = buffer.codes!;
  const mineEnd = a.stopSlot;
  const theirsEnd = b.stopSlot;
  const capacity = builder.maxFill;
  const pairs = +(rule.pairs !== 'both');
  const replaces = +(rule.pairs === 'theirs');
  // One bit for each outcome of a step: mine comes first, theirs does, or they pair.
  const keeps = +rule.mine | (+rule.theirs << 1) | (+(rule.pairs !== 'neither') << 2);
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
    count += (keeps >> (above + 2 * paired)) & 1;
    i += 1 - above;
    j += above | paired;
  }
  buffer.count = count;
  a.moveToSlot(i);
  b.moveToSlot(j);
}

/** For runs that hold keys and no codes. It calls the comparer itself, so that V8 can inline it. */
function mergeKeyRuns(a: Reader, b: Reader, rule: Rule, builder: Builder): void {
  const buffer = builder.bufferWithSpace();
  const compare = rule.theirs ? a.tree.order.compare : a.tree.order.lookUp;
  const mine = a.node.refs!;
  const theirs = b.node.refs!;
  const out = buffer.refs!;
  const mineEnd = a.stopSlot;
  const theirsEnd = b.stopSlot;
  const capacity = builder.maxFill;
  const { pairs } = rule;
  let i = a.slot;
  let j = b.slot;
  let count = buffer.count;
  while (i < mineEnd && j < theirsEnd && count < capacity) {
    const x = mine[i];
    const y = theirs[j];
    const sign = signOf(compare(x, y), x, y);
    if (sign > 0) {
      if (rule.theirs) out[count++] = y;
      j++;
    } else if (sign < 0 || pairs === 'both') {
      if (rule.mine) out[count++] = x;
      i++;
    } else {
      if (pairs !== 'neither') out[count++] = pairs === 'mine' ? x : y;
      i++;
      j++;
    }
  }
  buffer.count = count;
  a.moveToSlot(i);
  b.moveToSlot(j);
}
