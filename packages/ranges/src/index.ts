export { RangeMap, type ReadonlyRangeMap } from './range-map.js';
export { RangeSet, type ReadonlyRangeSet } from './range-set.js';
