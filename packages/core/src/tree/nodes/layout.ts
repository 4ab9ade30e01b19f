/** How a run keeps its items, apart from whether it has codes. */
export interface Layout {
  /** 1 or -1 if each key is its code times this, or 0 if the keys are stored. */
  readonly sign: number;
  /** The references that each item has: its key if that is stored, then its value if it has one. */
  readonly width: number;
  /** The length at which a run is full. */
  readonly capacity: number;
}

// Each reference that an edit shifts costs several doubles, as it passes V8's write barrier.
const CAPACITIES = { numbers: 512, keys: 256, numbersWithValues: 80, keysWithValues: 64 };

export const MAX_CAPACITY = CAPACITIES.numbers;

// By sign, from -1.
const WITHOUT_VALUES: Layout[] = [
  { sign: -1, width: 0, capacity: CAPACITIES.numbers },
  { sign: 0, width: 1, capacity: CAPACITIES.keys },
  { sign: 1, width: 0, capacity: CAPACITIES.numbers },
];
const WITH_VALUES: Layout[] = [
  { sign: -1, width: 1, capacity: CAPACITIES.numbersWithValues },
  { sign: 0, width: 2, capacity: CAPACITIES.keysWithValues },
  { sign: 1, width: 1, capacity: CAPACITIES.numbersWithValues },
];

export function layoutFor(sign: number, hasValues: boolean): Layout {
  return (hasValues ? WITH_VALUES : WITHOUT_VALUES)[sign + 1];
}
