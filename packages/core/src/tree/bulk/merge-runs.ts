// The merge's tight loops. Each goes on until a run ends or the builder's buffer is full.
import { signOf } from '../../order/checked.js';
import { type Coding, commonCoding, trusted } from '../../order/coding.js';
import { isSameKey } from '../../order/same-key.js';
import { keyIn, valueIn } from '../nodes/node.js';
import { copySlot, writeValue } from '../nodes/run.js';
import { layoutOf } from '../tree.js';
import type { Builder } from './builder.js';
import type { Reader } from './reader.js';
import type { Combine, Rule } from './rule.js';

/** Passes many items of closely interleaved operands. False if the two runs and the result do not share a layout. */
export function mergeRuns(
  a: Reader,
  b: Reader,
  rule: Rule,
  builder: Builder,
  combine: Combine | undefined,
): boolean {
  const layout = layoutOf(builder.tree);
  if (a.node.layout !== layout || b.node.layout !== layout) return false;
  const coding = trusted(commonCoding(a.tree.coding, b.tree.coding));
  if (coding !== null && layout.width === 0) mergeNumberRuns(a, b, rule, builder);
  else mergeAnyRuns(a, b, rule, builder, coding, combine);
  return true;
}

/**
 * The loop for numbers, which are their own codes. No branch depends on them, because a processor could not predict it.
 * Each step writes both candidates, and then moves the count past the one that stays, if any.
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
  a.skip(i - a.slot);
  b.skip(j - b.slot);
}

/**
 * For any other layout. It calls the comparer itself, so that V8 can inline it.
 *
 * @param coding - That of both runs, if it can be trusted.
 */
function mergeAnyRuns(
  a: Reader,
  b: Reader,
  rule: Rule,
  builder: Builder,
  coding: Coding | null,
  combine: Combine | undefined,
): void {
  const buffer = builder.bufferWithSpace();
  const { flavour } = a.tree;
  const { compare } = a.tree.order;
  const { codes: myCodes, refs: myRefs } = a.node;
  const { codes: theirCodes, refs: theirRefs } = b.node;
  const { codes, refs, layout } = buffer;
  const { width } = layout;
  const hasKeys = layout.sign === 0;
  const isExact = coding !== null && coding.isExact;
  const mineEnd = a.stopSlot;
  const theirsEnd = b.stopSlot;
  const capacity = builder.maxFill;
  const { pairs } = rule;
  const takesTheirKey = pairs === 'theirs' && !flavour.hasValues;
  const changesValue = flavour.hasValues && (pairs === 'theirs' || combine !== undefined);
  let i = a.slot;
  let j = b.slot;
  let count = buffer.count;
  while (i < mineEnd && j < theirsEnd && count < capacity) {
    let sign = coding === null ? 0 : +(myCodes![i] > theirCodes![j]) - +(myCodes![i] < theirCodes![j]);
    if (sign === 0 && isExact === false) {
      const x = hasKeys ? myRefs![i * width] : keyIn(a.node, i);
      const y = hasKeys ? theirRefs![j * width] : keyIn(b.node, j);
      if (coding === null || !isSameKey(x, y)) sign = signOf(compare(x, y), x, y, !rule.theirs);
    }
    if (sign > 0) {
      if (rule.theirs) copySlot(width, theirCodes, theirRefs, j, codes, refs, count++);
      j++;
    } else if (sign < 0 || pairs === 'both') {
      if (rule.mine) copySlot(width, myCodes, myRefs, i, codes, refs, count++);
      i++;
    } else if (rule.prefersIdentical === true && keyIn(a.node, i) !== keyIn(b.node, j)) {
      // Each of the two may have its very self further on, which is for the merger to find out.
      break;
    } else {
      if (takesTheirKey) copySlot(width, theirCodes, theirRefs, j, codes, refs, count++);
      else if (pairs !== 'neither') copySlot(width, myCodes, myRefs, i, codes, refs, count++);
      if (changesValue) {
        const value = valueIn(b.node, j);
        writeValue(buffer, count - 1, combine ? combine(valueIn(a.node, i), value, keyIn(a.node, i)) : value);
      }
      i++;
      j++;
    }
  }
  buffer.count = count;
  a.skip(i - a.slot);
  b.skip(j - b.slot);
}
