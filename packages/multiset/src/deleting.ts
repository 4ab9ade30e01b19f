// A multiset deletes the very item that it is given, or else the last of its equals.
import {
  chooseFrom,
  deleteRanges,
  equalsIn,
  findIn,
  keyOf,
  placeAt,
  remove,
  scan,
  type Scope,
  type Tree,
} from '@ordered-collections/core/internal';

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
    if (asked.length === 1 && keyOf(placeAt(tree, last)) === asked[0]) {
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
    if (left.length > 0)
      chosen.add(left.find((index) => keyOf(placeAt(scope.tree, index)) === item) ?? left[0]);
  }
  return Int32Array.from(chosen).sort();
}

/** The tree index of `item` itself among its equals, the first or the last. Else -1. */
export function identicalIn(scope: Scope, item: unknown, fromLast: boolean): number {
  const [start, end] = equalsIn(scope, item);
  return item === item ? scan(scope.tree, item, start, end, fromLast) : -1;
}

/**
 * The indexes to delete from the equal items `first` to `last`: for each key, that very item, or else the last that is
 * left. It reads each of the equals at most once.
 */
function chooseAmongEquals(tree: Tree, first: number, last: number, keys: unknown[]): number[] {
  // For each item that the scan from the end has passed, its indexes that are yet to be looked at.
  const passed = new Map<unknown, { indexes: number[]; next: number }>();
  const isChosen: boolean[] = [];
  let unread = last;
  let top = last;
  const findIdentical = (key: unknown): number | undefined => {
    const known = passed.get(key);
    while (known && known.next < known.indexes.length) {
      const index = known.indexes[known.next++];
      if (!isChosen[last - index]) return index;
    }
    for (unread = Math.min(unread, top); unread >= first;) {
      const item = keyOf(placeAt(tree, unread--));
      if (item === key) return unread + 1;
      if (!passed.has(item)) passed.set(item, { indexes: [], next: 0 });
      passed.get(item)!.indexes.push(unread + 1);
    }
    return undefined;
  };
  for (let i = 0; i < keys.length && top >= first; i++) {
    isChosen[last - (findIdentical(keys[i]) ?? top)] = true;
    while (isChosen[last - top]) top--;
  }
  return isChosen.flatMap((_, depth) => last - depth).reverse();
}
