export { OrderedMap, type OrderedMapView } from './ordered-map.js';
