import { assertFunction, wrongArgument } from '../support/arguments.js';
import { isDate } from '../support/describe.js';

export type Distance = (a: unknown, b: unknown) => number | bigint;

function isMeasurable(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || isDate(value);
}

function isWhole(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isInteger(value);
}

function naturalDistance(a: unknown, b: unknown): number | bigint {
  if (!isMeasurable(b)) return Infinity;
  if (a === b) return 0;
  const gap = Number(a) - Number(b);
  const needsBigInt =
    typeof a === 'bigint' || typeof b === 'bigint' || Math.abs(gap) > Number.MAX_SAFE_INTEGER;
  return needsBigInt && isWhole(a) && isWhole(b) ? BigInt(a) - BigInt(b) : gap;
}

/** The distance function to use from `target`: the user's, or the built-in one. */
export function distanceFor(target: unknown, distance: Distance | undefined): Distance {
  if (distance !== undefined) assertFunction(distance);
  else if (!isMeasurable(target))
    throw wrongArgument('a number, bigint or Date, or a distance function', target);
  return distance ?? naturalDistance;
}

/** The size of the gap between two keys, whichever way `distance` subtracts. */
export function measure(distance: Distance, a: unknown, b: unknown): number | bigint {
  const gap = distance(a, b);
  if (typeof gap !== 'bigint' && (typeof gap !== 'number' || gap !== gap)) {
    throw wrongArgument('the distance to be a number', gap);
  }
  return gap < 0 ? -gap : gap;
}
