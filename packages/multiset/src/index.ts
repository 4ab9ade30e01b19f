export { OrderedMultiSet, type OrderedMultiSetView } from './ordered-multiset.js';
