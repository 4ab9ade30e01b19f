// Finding a cursor's place among equal keys. A step may not compare, so it cannot know its offset among them. It
// remembers a neighbour instead, from which the offset follows when it is needed.
import { clamp } from '../../arguments.js';
import { keyOf, type Place, placeAt, placeNear, valueOf } from '../../tree/point/place.js';
import { bisect, compareKeys } from '../../tree/point/search.js';
import type { Tree } from '../../tree/tree.js';

/** An item that was at a tree index. */
interface Sighting {
  readonly index: number;
  readonly key: unknown;
  /** What tells it from its equals: its value, or else itself. */
  readonly identity: unknown;
}

export interface TieMark extends Sighting {
  /** The item before the stretch of identical ones in which this lies, if there is one. */
  readonly anchor: Sighting | null;
}

function identityOf(tree: Tree, place: Place): unknown {
  return tree.flavour.hasValues ? valueOf(place) : keyOf(place);
}

function isAt(tree: Tree, place: Place, { key, identity }: Sighting): boolean {
  return keyOf(place) === key && Object.is(identityOf(tree, place), identity);
}

function sight(tree: Tree, place: Place): Sighting {
  return { index: place.index, key: keyOf(place), identity: identityOf(tree, place) };
}

/** Marks a place. `last` is the mark of the item that the cursor has just stepped from, if any. */
export function markOf(tree: Tree, place: Place, last: TieMark | null): TieMark {
  const here = sight(tree, place);
  const isSameStretch = last !== null && isAt(tree, place, last) && (last.anchor?.index ?? -1) < place.index;
  const anchor = isSameStretch ? last.anchor : anchorOf(tree, place, here);
  return { index: here.index, key: here.key, identity: here.identity, anchor };
}

function anchorOf(tree: Tree, place: Place, here: Sighting): Sighting | null {
  const isSame = (index: number): boolean => index >= 0 && isAt(tree, placeNear(tree, place, index), here);
  let first = place.index;
  let span = 1;
  for (; isSame(first - span); span *= 2) first -= span;
  while ((span >>= 1) > 0) if (isSame(first - span)) first -= span;
  return first === 0 ? null : sight(tree, placeNear(tree, place, first - 1));
}

/** As a search gives it: the index of the marked item if it is `found`, or else of the item before its gap. */
export function findAmongEquals(
  tree: Tree,
  key: unknown,
  mark: TieMark,
  wasOnItem: boolean,
): { found: boolean; index: number } {
  const start = bisect(tree, key, 'before');
  const end = Math.max(start, bisect(tree, key, 'after'));
  const nearest = ({ identity }: Sighting, from: number): number => {
    const origin = clamp(from, start, end - 1);
    for (let distance = 0; origin + distance < end || origin - distance >= start; distance++) {
      for (const index of [origin - distance, origin + distance]) {
        if (index >= start && index < end && Object.is(identityOf(tree, placeAt(tree, index)), identity))
          return index;
      }
    }
    return -1;
  };
  const { anchor } = mark;
  let expected = start + mark.index - (anchor === null ? 0 : anchor.index + 1);
  const hasEqualAnchor = anchor !== null && start < end && compareKeys(tree, anchor.key, key) === 0;
  if (hasEqualAnchor) {
    const index = nearest(anchor, anchor.index);
    expected = index < 0 ? mark.index : index + mark.index - anchor.index;
  }
  // Equal primitives are all identical, and the last are the first to go.
  const isGone =
    !wasOnItem ||
    (expected >= end &&
      !tree.flavour.hasValues &&
      Object(key) !== key &&
      !hasEqualAnchor &&
      mark.index > (anchor?.index ?? -1) + 1);
  const index = isGone ? -1 : nearest(mark, expected);
  return index < 0 ? { found: false, index: clamp(expected, start, end) - 1 } : { found: true, index };
}
