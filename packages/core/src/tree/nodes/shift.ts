// Inserting and deleting in a run that may be changed in place. `| 0` spares the checks for overflow.
import { cacheFirst, type Node } from './node.js';
import { lengthOf } from './run.js';

/** 1 to shift the items before `offset`, 0 those after it. A number, because a branch on it could not be predicted. */
function isNearStart(offset: number, count: number): number {
  return +(offset < count >> 1);
}

/** Whether a run has a spare slot. Sorted input needs it at its own end, or each item would shift the whole run. */
export function hasRoom(node: Node, trend: number): boolean {
  return trend < 0 ? node.start > 0 : (trend > 0 ? node.start : 0) + node.count < lengthOf(node);
}

/** Puts an item at `offset` in a run that has room. */
export function insertItem(node: Node, offset: number, code: number, key: unknown, value: unknown): void {
  const { start, count } = node;
  const end = (start + count) | 0;
  const down = (isNearStart(offset, count) | +(end === lengthOf(node))) & +(start > 0);
  node.start = (start - down) | 0;
  node.count = (count + 1) | 0;
  ripple(
    node,
    (start + offset - down) | 0,
    (end - (-down & (count + 1))) | 0,
    (1 - (down << 1)) | 0,
    code,
    key,
    value,
  );
  cacheFirst(node);
}

/** Removes the item at `offset` from a run that has others. */
export function removeItem(node: Node, offset: number): void {
  const { start } = node;
  const count = (node.count = (node.count - 1) | 0);
  const up = isNearStart(offset, count);
  node.start = (start + up) | 0;
  ripple(
    node,
    (start + ((up - 1) & count)) | 0,
    (start + offset) | 0,
    ((up << 1) - 1) | 0,
    0,
    undefined,
    undefined,
  );
  cacheFirst(node);
}

/**
 * Writes an item to slot `from`, and each item that it displaces to the next slot, as far as slot `to`. Each layout
 * has its own loop over all its columns, because a second loop would mean a second mispredicted exit.
 */
function ripple(
  node: Node,
  from: number,
  to: number,
  step: number,
  code: number,
  key: unknown,
  value: unknown,
): void {
  const { codes, refs, layout } = node;
  const stop = (to + step) | 0;
  if (refs === null) rippleCodes(codes!, from, stop, step, code);
  else if (codes === null && layout.width === 1) rippleRefs(refs, from, stop, step, key);
  else if (codes === null) ripplePairs(refs, from, stop, step, key, value);
  else if (layout.width === 1)
    rippleCodedRefs(codes, refs, from, stop, step, code, layout.sign === 0 ? key : value);
  else rippleCodedPairs(codes, refs, from, stop, step, code, key, value);
}

function rippleCodes(codes: number[], slot: number, stop: number, step: number, code: number): void {
  for (code -= 0, slot |= 0; slot !== stop; slot = (slot + step) | 0) {
    const nextCode = codes[slot];
    codes[slot] = code;
    code = nextCode;
  }
}
function rippleRefs(refs: unknown[], slot: number, stop: number, step: number, ref: unknown): void {
  for (slot |= 0; slot !== stop; slot = (slot + step) | 0) {
    const nextRef = refs[slot];
    refs[slot] = ref;
    ref = nextRef;
  }
}
function ripplePairs(
  refs: unknown[],
  slot: number,
  stop: number,
  step: number,
  key: unknown,
  value: unknown,
): void {
  for (slot |= 0; slot !== stop; slot = (slot + step) | 0) {
    const nextKey = refs[slot << 1];
    const nextValue = refs[(slot << 1) | 1];
    refs[slot << 1] = key;
    refs[(slot << 1) | 1] = value;
    key = nextKey;
    value = nextValue;
  }
}
function rippleCodedRefs(
  codes: number[],
  refs: unknown[],
  slot: number,
  stop: number,
  step: number,
  code: number,
  ref: unknown,
): void {
  for (code -= 0, slot |= 0; slot !== stop; slot = (slot + step) | 0) {
    const nextCode = codes[slot];
    const nextRef = refs[slot];
    codes[slot] = code;
    refs[slot] = ref;
    code = nextCode;
    ref = nextRef;
  }
}
function rippleCodedPairs(
  codes: number[],
  refs: unknown[],
  slot: number,
  stop: number,
  step: number,
  code: number,
  key: unknown,
  value: unknown,
): void {
  for (code -= 0, slot |= 0; slot !== stop; slot = (slot + step) | 0) {
    const nextCode = codes[slot];
    const nextKey = refs[slot << 1];
    const nextValue = refs[(slot << 1) | 1];
    codes[slot] = code;
    refs[slot << 1] = key;
    refs[(slot << 1) | 1] = value;
    code = nextCode;
    key = nextKey;
    value = nextValue;
  }
}
