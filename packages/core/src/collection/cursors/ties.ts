// How a cursor keeps its place among equal keys. It counts the equals before its item, which is its `tie`.
import { compareKeys } from '../../tree/keyed/compare.js';
import { bisect } from '../../tree/keyed/search.js';
import { keyNear, keyOf, type Place, placeAt, valueOf } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import type { Footing } from './types.js';

/** A collection whose keys repeat gives this to its flavour. So it stays out of the bundles of the others. */
export class Ties {
  /** What tells an item from its equals: its value, or else itself. */
  identityAt(tree: Tree, place: Place): unknown {
    return tree.flavour.hasValues ? valueOf(place) : keyOf(place);
  }

  /** How many keys in a row, just before a place, equal `key`. It gallops, so one comparison tells that none do. */
  equalsBefore(tree: Tree, place: Place, key: unknown): number {
    let count = 0;
    for (let span = 1, isGrowing = true; span > 0; span = isGrowing ? count : span >> 1) {
      const index = place.index - count - span;
      if (index >= 0 && areEqual(tree, key, keyNear(tree, place, index))) count += span;
      else isGrowing = false;
    }
    return count;
  }

  /** The tie at a place that a cursor reaches by a step up (1) or down (-1), from its footing at `key` and `tie`. */
  afterStep(tree: Tree, place: Place, step: number, footing: Footing, key: unknown, tie: number): number {
    const hasKey = footing === 'item' || footing === 'gap';
    if (hasKey && step < 0 && tie > 0) return tie - 1;
    if (!hasKey || step < 0) return this.equalsBefore(tree, place, keyOf(place));
    return areEqual(tree, key, keyOf(place)) ? tie + +(footing === 'item') : 0;
  }

  /** Among the equals of `key`, which end at `last`: the index of the nearest look-alike to `tie`, or else `~` that gap. */
  findAmong(
    tree: Tree,
    key: unknown,
    last: number,
    tie: number,
    wasOnItem: boolean,
    identity: unknown,
  ): number {
    const first = Math.min(bisect(tree, key, 'before'), last);
    const expected = Math.min(first + tie, last + 1);
    for (let distance = 0; wasOnItem && distance <= last + 1 - first; distance++) {
      for (const at of [expected - distance, expected + distance]) {
        if (at >= first && at <= last && Object.is(this.identityAt(tree, placeAt(tree, at)), identity))
          return at;
      }
    }
    return ~expected;
  }
}

function areEqual(tree: Tree, a: unknown, b: unknown): boolean {
  return a === b || compareKeys(tree, a, b, tree.order.lookUp) === 0;
}
