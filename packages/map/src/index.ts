export { OrderedMap, type OrderedMapView, type ReadonlyOrderedMap } from './ordered-map.js';
