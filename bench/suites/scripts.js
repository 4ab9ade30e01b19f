// The map's workloads, on words in other scripts than the Latin one.
import { SCRIPT_KINDS } from '../map-keys.js';

export { contenders, headline, keepsBestTurn, modes, prepare, SIX as workloads } from './map.js';
export const kinds = Object.keys(SCRIPT_KINDS);
export const sizes = [20_000];
