/** How a run keeps its items, apart from whether it has codes. */
export interface Layout {
  /** 1 or -1 if each key is its code times this, or 0 if the keys are stored. */
  readonly sign: number;
  /** The references that each item has: its key if that is stored, then its value if it has one. */
  readonly width: number;
  /** The length at which a run is full. */
  readonly capacity: number;
}

// Each reference that an edit shifts costs several doubles, as it passes V8's write barrier. So the more references
// an item has, the shorter its runs are.
export const MAX_CAPACITY = 512;

// Each list has the layouts for the signs -1, 0 and 1, in that order.
const WITHOUT_VALUES: Layout[] = [
  { sign: -1, width: 0, capacity: MAX_CAPACITY },
  { sign: 0, width: 1, capacity: 256 },
  { sign: 1, width: 0, capacity: MAX_CAPACITY },
];
const WITH_VALUES: Layout[] = [
  { sign: -1, width: 1, capacity: 80 },
  { sign: 0, width: 2, capacity: 64 },
  { sign: 1, width: 1, capacity: 80 },
];

export function layoutFor(sign: number, hasValues: boolean): Layout {
  return (hasValues ? WITH_VALUES : WITHOUT_VALUES)[sign + 1];
}
