/**
 * Among `span` sorted codes from `slot` on, the slot of the last that is at most `code`, or else the first.
 * No branch depends on the data, and the three reads of a
 * step can miss the cache together.
 */
export function lastSlotUpTo(codes: number[], slot: number, span: number, code: number): number {
  while (span > 7) {
    const part = span >> 2;
    const passed =
      +(codes[slot + part] <= code) + +(codes[slot + 2 * part] <= code) + +(codes[slot + 3 * part] <= code);
    slot += Math.imul(part, passed);
    span -= 3 * part;
  }
  while (span > 1) {
    const half = span >> 1;
    slot += Math.imul(half, +(codes[slot + half] <= code));
    span -= half;
  }
  return slot;
}
