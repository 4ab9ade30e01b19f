export { RandomAccessQueue } from './random-access-queue.js';
