// Which items pair, where a multiset has several that are equal. The very same items pair first, and the rest in order.
import { compareKeys } from '../keyed/compare.js';
import { keyNear, Place } from '../nodes/place.js';
import { scan } from '../walk/scan.js';
import { Reader } from './reader.js';

/** For two readers on equal items: whether those differ, and one of them may have its very self further on. */
export function mayPairOtherwise(a: Reader, b: Reader): boolean {
  return a.key !== b.key && (hasEqualNext(a) || hasEqualNext(b));
}

export function hasEqualNext({ tree, node, slot, index, key, remaining }: Reader): boolean {
  const place = new Place(node, slot - node.start, index, 1);
  return remaining > 1 && compareKeys(tree, key, keyNear(tree, place, index + 1)) === 0;
}

/** Moves a reader past its item and that one's equals, and gives a new reader of just those. */
export function takeGroup(reader: Reader): Reader {
  const { tree, index } = reader;
  reader.seek(reader, 1, false, true);
  // A comparer that lies must not stop the reader.
  if (reader.index === index) reader.skip(1);
  return new Reader(tree, index, reader.index);
}

/** Each item of the smaller of two groups has a partner in the larger. This gives the indexes of those, in order. */
export function partnersIn(many: Reader, few: Reader): number[] {
  const { tree, index: start, end } = many;
  const count = few.remaining;
  const wanted = new Map<unknown, number>();
  for (; few.remaining > 0; few.skip(1)) wanted.set(few.key, (wanted.get(few.key) ?? 0) + 1);
  const partners = new Set<number>();
  for (; wanted.size > 0 && many.remaining > 0; many.skip(1)) {
    // A scan for one item is ten times as fast as asking the map about each.
    if (wanted.size === 1 && !tree.flavour.hasValues) {
      const index = scan(tree, wanted.keys().next().value, many.index, end, false);
      if (index < 0) break;
      many.skip(index - many.index);
    }
    const copies = wanted.get(many.key);
    if (copies === undefined) continue;
    partners.add(many.index);
    if (copies > 1) wanted.set(many.key, copies - 1);
    else wanted.delete(many.key);
  }
  for (let index = start; partners.size < count; index++) partners.add(index);
  return [...partners].sort((x, y) => x - y);
}
