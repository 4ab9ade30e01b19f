export { BigList, type ReadonlyBigList } from './big-list.js';
