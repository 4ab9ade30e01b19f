export { OrderedMap, type OrderedMapView, type ReadonlyOrderedMap } from './ordered-map.js';
export type { MapChange, MapCursor } from '@ordered-collections/core/internal';
