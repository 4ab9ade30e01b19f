export { Summary } from './summary.js';
