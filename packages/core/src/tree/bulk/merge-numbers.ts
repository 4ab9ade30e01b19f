import type { Builder } from './builder.js';
import type { Reader } from './reader.js';
import type { Rule } from './rule.js';

/**
 * Merges keys that are their own codes, until a run ends or the builder's buffer is full. Interleaved numbers
 * merge about three times as fast here as in the general loop, because no branch depends on them: both candidates
 * are written, and the count decides what stays.
 */
export function mergeNumberRuns(a: Reader, b: Reader, rule: Rule, builder: Builder): void {
  const buffer = builder.bufferWithSpace();
  const mine = a.node.codes!;
  const theirs = b.node.codes!;
  const out = buffer.codes!;
  const mineEnd = Math.min(a.node.start + a.node.count, a.slot + a.left);
  const theirsEnd = Math.min(b.node.start + b.node.count, b.slot + b.left);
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
