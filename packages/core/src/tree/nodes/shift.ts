// Inserting and deleting in a run that may be changed in place. `| 0` spares the checks for overflow.
import { cacheFirst, type Node } from './node.js';
import { lengthOf, SEED_LENGTH, writeItem } from './run.js';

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
  if (start === 0 && count < SEED_LENGTH && node.codes !== null && node.refs !== null)
    return insertAmongFew(node, offset, code, key, value);
  const end = (start + count) | 0;
  const down = start === 0 ? 0 : isNearStart(offset, count) | +(end === lengthOf(node));
  node.start = (start - down) | 0;
  node.count = (count + 1) | 0;
  const from = (start + offset - down) | 0;
  const stop = (end + 1 - (-down & (count + 3))) | 0;
  if (node.codes === null) rippleUncoded(node, from, stop, key, value);
  else rippleCoded(node, from, stop, code, key, value);
}

/**
 * In a short run that starts at slot 0 and has both columns: rewrites every slot, so that no branch depends on the
 * offset. That fills a small map a seventh faster, and half of that is from having a loop for each width.
 */
function insertAmongFew(node: Node, offset: number, code: number, key: unknown, value: unknown): void {
  const { count, layout } = node;
  const codes = node.codes!;
  const refs = node.refs!;
  node.count = (count + 1) | 0;
  if (layout.width === 1) {
    for (let slot = count; slot > 0; slot = (slot - 1) | 0) {
      const from = (slot + ((offset - slot) >> 31)) | 0;
      codes[slot] = codes[from];
      refs[slot] = refs[from];
    }
    refs[offset] = layout.sign === 0 ? key : value;
  } else {
    for (let slot = count; slot > 0; slot = (slot - 1) | 0) {
      const from = (slot + ((offset - slot) >> 31)) | 0;
      codes[slot] = codes[from];
      refs[slot << 1] = refs[from << 1];
      refs[(slot << 1) | 1] = refs[(from << 1) | 1];
    }
    refs[offset << 1] = key;
    refs[(offset << 1) | 1] = value;
  }
  codes[offset] = code;
  node.code = codes[0];
}

/** Removes the item at `offset` from a run that has others. */
export function removeItem(node: Node, offset: number): void {
  const { start } = node;
  const count = (node.count = (node.count - 1) | 0);
  const up = isNearStart(offset, count);
  node.start = (start + up) | 0;
  const from = (start + ((up - 1) & count)) | 0;
  const stop = (start + offset + (up << 1) - 1) | 0;
  if (node.codes === null) rippleUncoded(node, from, stop, undefined, undefined);
  else rippleCoded(node, from, stop, 0, undefined, undefined);
}

/** Removes the last item (`end` 1) or the first (-1) from a run that has others. */
export function removeEndItem(node: Node, end: number): void {
  node.count = (node.count - 1) | 0;
  writeItem(node, end > 0 ? node.start + node.count : node.start, 0, undefined, undefined);
  if (end > 0) return;
  node.start = (node.start + 1) | 0;
  cacheFirst(node);
}

/**
 * Writes an item to a slot, and each item that it displaces to the next slot towards `stop`. Each layout has its own
 * loop over all its columns, because a second loop would mean a second mispredicted exit. The build unrolls them,
 * which gains a tenth on an edit.
 */
function rippleUncoded(node: Node, slot: number, stop: number, key: unknown, value: unknown): void {
  const { layout, start } = node;
  const refs = node.refs!;
  const step = ((stop - slot) >> 31) | 1;
  // These tell V8 the types once, and not in each round.
  slot |= 0;
  stop |= 0;
  if (layout.width === 1) {
    do {
      const nextKey = refs[slot];
      refs[slot] = key;
      key = nextKey;
    } while ((slot = (slot + step) | 0) !== stop);
  } else {
    do {
      const nextKey = refs[slot << 1];
      const nextValue = refs[(slot << 1) | 1];
      refs[slot << 1] = key;
      refs[(slot << 1) | 1] = value;
      key = nextKey;
      value = nextValue;
    } while ((slot = (slot + step) | 0) !== stop);
  }
  node.first = refs[start << (layout.width - 1)];
}

/** As `rippleUncoded`, in a run that has codes. */
function rippleCoded(
  node: Node,
  slot: number,
  stop: number,
  code: number,
  key: unknown,
  value: unknown,
): void {
  const { layout, start } = node;
  const codes = node.codes!;
  const refs = node.refs!;
  const step = ((stop - slot) >> 31) | 1;
  slot |= 0;
  stop |= 0;
  code -= 0;
  if (layout.width === 0) {
    do {
      const nextCode = codes[slot];
      codes[slot] = code;
      code = nextCode;
    } while ((slot = (slot + step) | 0) !== stop);
  } else if (layout.width === 1) {
    let ref = layout.sign === 0 ? key : value;
    do {
      const nextCode = codes[slot];
      const nextRef = refs[slot];
      codes[slot] = code;
      refs[slot] = ref;
      code = nextCode;
      ref = nextRef;
    } while ((slot = (slot + step) | 0) !== stop);
  } else {
    do {
      const nextCode = codes[slot];
      const nextKey = refs[slot << 1];
      const nextValue = refs[(slot << 1) | 1];
      codes[slot] = code;
      refs[slot << 1] = key;
      refs[(slot << 1) | 1] = value;
      code = nextCode;
      key = nextKey;
      value = nextValue;
    } while ((slot = (slot + step) | 0) !== stop);
  }
  node.code = codes[start];
}
