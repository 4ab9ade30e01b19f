// Look-ups by position. A place whose index is negative stands for no item.
import { assertIndex, clamp, emptyError, relativeIndex } from '../../support/arguments.js';
import { firstRun } from '../../tree/nodes/node.js';
import { itemOf, keyOf, NOWHERE, Place, placeAt } from '../../tree/nodes/place.js';
import { itemsIn } from '../../tree/walk/visit.js';
import { countOf, endOf, type Scope, startOf, toTreeIndex, WHOLE } from '../views/scope.js';

export function itemOrUndefined(scope: Scope, place: Place): unknown {
  return place.index < 0 ? undefined : itemOf(scope.tree, place);
}

/** The place for an argument of `at`. */
export function placeForAt<K, V>(scope: Scope<K, V>, index: number): Place<K, V> {
  // Converting the index may call a user's `valueOf`, which could change the collection. So the size is read
  // afterwards.
  const integer = Math.trunc(index);
  const count = countOf(scope);
  const absolute = relativeIndex(integer, count);
  return absolute >= 0 && absolute < count ? placeAt(scope.tree, toTreeIndex(scope, absolute)) : NOWHERE;
}

/** The place of an index, or a `RangeError`. */
export function checkedPlace(scope: Scope, index: number): Place {
  assertIndex(index, countOf(scope));
  return placeAt(scope.tree, toTreeIndex(scope, index));
}

export type End = 'first' | 'last';

/** The place of the scope's first or last item, or `NOWHERE` if it is empty. */
export function endPlace<K, V>(scope: Scope<K, V>, which: End): Place<K, V> {
  if (scope.view !== WHOLE) return endOfView(scope, which);
  const { root, size } = scope.tree;
  if (root === null) return NOWHERE;
  return which === 'first' ? new Place(firstRun(root), 0, 0, 1) : placeAt(scope.tree, size - 1);
}

/** As `endPlace`, but an empty scope is a `RangeError`, which advises calling the member `instead`. */
export function checkedEnd(scope: Scope, which: End, instead: string): Place {
  const place = endPlace(scope, which);
  if (place.index < 0) throw emptyError(instead);
  return place;
}

function endOfView<K, V>(scope: Scope<K, V>, which: End): Place<K, V> {
  const start = startOf(scope);
  const { tree, view } = scope;
  const isLow = (which === 'last') === view.reversed;
  if (isLow && start < tree.size && view.high?.needsSearch(tree)) {
    // Checking the first item against the upper bound takes one comparison, where finding the view's end would take a
    // search.
    const place = placeAt(tree, start);
    if (!view.high.isPassedBy(tree, keyOf(place), 'after')) return place;
  }
  const end = endOf(scope);
  return start < end ? placeAt(tree, isLow ? start : end - 1) : NOWHERE;
}

/** The tree indexes at which the items that `slice` would give start and end. */
export function sliceEdges(scope: Scope, start: number = 0, end: number = Infinity): [number, number] {
  start = Math.trunc(start);
  end = Math.trunc(end);
  const count = countOf(scope);
  const from = clamp(relativeIndex(start, count), 0, count);
  const to = clamp(relativeIndex(end, count), from, count);
  const treeStart = toTreeIndex(scope, scope.reversed ? to - 1 : from);
  return [treeStart, treeStart + to - from];
}

export function sliceIn(scope: Scope, start?: number, end?: number): unknown[] {
  const edges = sliceEdges(scope, start, end);
  return itemsIn(scope.tree, edges[0], edges[1], scope.reversed);
}
