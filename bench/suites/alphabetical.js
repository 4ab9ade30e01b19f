// The map's workloads, on text under the comparers that users write for alphabetical order.
import { ALPHABETICAL_KINDS } from '../map-keys.js';

export { contenders, headline, keepsBestTurn, modes, prepare, SIX as workloads } from './map.js';
export const kinds = Object.keys(ALPHABETICAL_KINDS);
export const sizes = [1000, 100_000];
