export {
  type ReadonlyValueOrderedMap,
  ValueOrderedMap,
  type ValueOrderedMapView,
} from './value-ordered-map.js';
