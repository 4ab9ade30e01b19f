// A multiset deletes the very item that it is given, or else the last of its equals.
import {
  chooseFrom,
  deleteRanges,
  equalsIn,
  findIn,
  keyAt,
  keyOf,
  placeAt,
  remove,
  scan,
  type Scope,
  type Tree,
} from '@ordered-collections/core/internal';

// A scan is so much faster than noting each item in a map that this many scans take as long as one such pass.
const MOST_SCANS = 256;

export function deleteItem(scope: Scope, item: unknown): boolean {
  const last = findIn(scope, item);
  if (!last.found) return false;
  const index = keyOf(last) === item ? -1 : identicalIn(scope, item, true);
  remove(scope.tree, index < 0 ? last : placeAt(scope.tree, index));
  return true;
}

/** Deletes as `deleteItem` would for each item in turn, and returns how many went. It chooses them all first. */
export function deleteItems(scope: Scope, source: unknown): number {
  const { tree } = scope;
  const chosen = chooseFrom(
    scope,
    source,
    (items) => chooseByGroup(scope, items) ?? chooseInTurn(scope, items),
  );
  const edges: number[] = [];
  for (const index of chosen) {
    if (edges.at(-1) === index) edges.pop();
    else edges.push(index);
    edges.push(index + 1);
  }
  return deleteRanges(tree, edges);
}

/** The sorted indexes to delete. Null if the equals of two items overlap in part, as under a comparer of intervals. */
function chooseByGroup(scope: Scope, items: unknown[]): number[] | null {
  const { tree } = scope;
  // The items that are asked for, grouped by the tree index of the last of their stored equals.
  const groups = new Map<number, unknown[]>();
  for (const item of items) {
    const { found, index } = findIn(scope, item);
    if (found && !groups.get(index)?.push(item)) groups.set(index, [item]);
  }
  const chosen: number[] = [];
  let previous = -1;
  for (const last of Int32Array.from(groups.keys()).sort()) {
    const asked = groups.get(last)!;
    if (asked.length === 1 && keyAt(tree, last) === asked[0]) {
      chosen.push(last);
    } else {
      const [first] = equalsIn(scope, asked[0]);
      if (first <= previous || asked.some((item) => item !== asked[0] && equalsIn(scope, item)[0] !== first))
        return null;
      for (const index of chooseAmongEquals(tree, first, last, asked)) chosen.push(index);
    }
    previous = last;
  }
  return chosen;
}

/** As `chooseByGroup`, for any items. It may read an item's equals anew for each. */
function chooseInTurn(scope: Scope, items: unknown[]): Int32Array {
  const chosen = new Set<number>();
  for (const item of items) {
    const [start, end] = equalsIn(scope, item);
    const left = Array.from({ length: end - start }, (_, depth) => end - 1 - depth).filter(
      (index) => !chosen.has(index),
    );
    if (left.length > 0) chosen.add(left.find((index) => keyAt(scope.tree, index) === item) ?? left[0]);
  }
  return Int32Array.from(chosen).sort();
}

/** The tree index of `item` itself among its equals, the first or the last. Else -1. */
export function identicalIn(scope: Scope, item: unknown, fromLast: boolean): number {
  const [start, end] = equalsIn(scope, item);
  return item === item ? scan(scope.tree, item, start, end, fromLast) : -1;
}

/** The indexes to delete from the equal items `first` to `last`: for each key, that very item, or else the last that is left. */
function chooseAmongEquals(tree: Tree, first: number, last: number, keys: unknown[]): Int32Array {
  const nextCopyOf = (keys.length > MOST_SCANS ? copiesByOnePass : copiesByScans)(tree, first);
  const chosen = new Set<number>();
  // All the items above this index are chosen.
  let top = last;
  for (let i = 0; i < keys.length && top >= first; i++) {
    let index = nextCopyOf(keys[i], top);
    while (chosen.has(index)) index = nextCopyOf(keys[i], top);
    chosen.add(index < 0 ? top : index);
    while (chosen.has(top)) top--;
  }
  return Int32Array.from(chosen).sort();
}

/**
 * Each call gives a lower index at which the very item is stored, or -1 if there is none. Those above `top` may be
 * left out.
 */
type NextCopy = (item: unknown, top: number) => number;

function copiesByScans(tree: Tree, first: number): NextCopy {
  const given = new Map<unknown, number>();
  return (item, top) => {
    const index =
      item === item ? scan(tree, item, first, Math.min(given.get(item) ?? Infinity, top + 1), true) : -1;
    given.set(item, index);
    return index;
  };
}

/** It reads each of the equals at most once, however many items are asked for. */
function copiesByOnePass(tree: Tree, first: number): NextCopy {
  // For each item that the pass has gone by, its indexes, and how many of those it has given.
  const passed = new Map<unknown, { indexes: number[]; given: number }>();
  let unread = Infinity;
  return (item, top) => {
    const known = passed.get(item);
    if (known && known.given < known.indexes.length) return known.indexes[known.given++];
    for (unread = Math.min(unread, top); unread >= first;) {
      const stored = keyAt(tree, unread--);
      if (stored === item) return unread + 1;
      if (!passed.get(stored)?.indexes.push(unread + 1))
        passed.set(stored, { indexes: [unread + 1], given: 0 });
    }
    return -1;
  };
}
