/** How a run keeps its items, apart from whether it has codes. */
export interface Layout {
  /** 1 or -1 if each key is its code times this, or 0 if the keys are stored. */
  readonly sign: number;
  /** The references that each item has: its key if that is stored, then its value if it has one. */
  readonly width: number;
  /** The length at which a run is full. */
  readonly capacity: number;
}

// By width, from a sweep. A reference shifts several times slower than a double, as each store passes V8's write barrier.
const CAPACITIES = [512, 96, 64];

export const MAX_CAPACITY = CAPACITIES[0];

const LAYOUTS = [0, 1].flatMap((values) =>
  [-1, 0, 1].map((sign): Layout => {
    const width = values + (sign === 0 ? 1 : 0);
    return { sign, width, capacity: CAPACITIES[width] };
  }),
);

export function layoutFor(sign: number, hasValues: boolean): Layout {
  return LAYOUTS[sign + (hasValues ? 4 : 1)];
}
