export type { Length } from './distance.js';
export { type BoundedRangeMap, RangeMap, type ReadonlyRangeMap } from './range-map.js';
export { type BoundedRangeSet, RangeSet, type ReadonlyRangeSet } from './range-set.js';
