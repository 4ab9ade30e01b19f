// Which items an iteration gives: those of a scope, or those of it within some bounds.
import { searchWithCode } from '../../tree/keyed/search.js';
import type { Extent } from '../../tree/walk/iterators.js';
import type { ReadBounds } from '../types.js';
import {
  assertBoundNames,
  assertComparable,
  boundCode,
  narrowWithin,
  type ProbeAt,
  reverse,
} from './bounds.js';
import { type Scope, WHOLE } from './scope.js';

/** The extent of a scope, within `bounds` if those are an object. */
export function extentOf(scope: Scope, bounds: unknown, probeAt?: ProbeAt): Extent {
  if (typeof bounds === 'object' && bounds !== null) return extentWithin(scope, bounds, probeAt);
  if (scope.view !== WHOLE) return extentOfView(scope);
  return { start: 0, end: scope.tree.size, reversed: false, isRange: false, near: null };
}

function extentOfView({ tree, view }: Scope): Extent {
  const { low, high, reversed } = view;
  const below = low?.searchIfStale(tree) ?? null;
  const last = high?.searchIfStale(tree) ?? null;
  const start = low === null ? 0 : low.indexIn(tree, Math.max);
  const end = high === null ? tree.size : Math.max(start, high.indexIn(tree, Math.min));
  return { start, end, reversed, isRange: low !== null || high !== null, near: reversed ? last : below };
}

function extentWithin(scope: Scope, bounds: ReadBounds<unknown>, probeAt: ProbeAt | undefined): Extent {
  assertBoundNames(bounds, true);
  const { gt, gte, lt, lte } = bounds;
  const reversed = !!bounds.reverse;
  const isDoubled = (gt !== undefined && gte !== undefined) || (lt !== undefined && lte !== undefined);
  if (scope.view !== WHOLE || isDoubled || probeAt !== undefined) {
    const part = narrowWithin(scope, { gt, gte, lt, lte }, probeAt);
    return extentOfView(reversed ? reverse(part) : part);
  }
  // The bounds are used at once, so they need no cuts and no copies.
  const { tree } = scope;
  const low = gte === undefined ? gt : gte;
  const high = lt === undefined ? lte : lt;
  const lowCode = low === undefined ? -Infinity : boundCode(tree, low);
  const highCode = high === undefined ? Infinity : boundCode(tree, high);
  if (low !== undefined && high !== undefined) assertComparable(tree, low, lowCode, high, highCode);
  const below =
    low === undefined ? null : searchWithCode(tree, lowCode, low, gte === undefined ? 'after' : 'before');
  const last =
    high === undefined ? null : searchWithCode(tree, highCode, high, lt === undefined ? 'after' : 'before');
  const start = below === null ? 0 : below.index + 1;
  const end = last === null ? tree.size : Math.max(start, last.index + 1);
  return { start, end, reversed, isRange: below !== null || last !== null, near: reversed ? last : below };
}
