export {
  OrderedMultiMap,
  type OrderedMultiMapView,
  type ReadonlyOrderedMultiMap,
} from './ordered-multimap.js';
