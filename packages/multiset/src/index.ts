export {
  OrderedMultiSet,
  type OrderedMultiSetView,
  type ReadonlyOrderedMultiSet,
} from './ordered-multiset.js';
