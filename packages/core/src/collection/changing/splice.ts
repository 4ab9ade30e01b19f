import { UNION } from '../../tree/bulk/rule.js';
import { remove, replaceItem } from '../../tree/edit/edit.js';
import { Edits } from '../../tree/edits.js';
import { codeOf } from '../../tree/keyed/by-code.js';
import { addAfter } from '../../tree/keyed/put.js';
import { admitKey } from '../../tree/keyed/recode.js';
import { assertUnlocked, whileLocked } from '../../tree/lock.js';
import { firstRun } from '../../tree/nodes/node.js';
import { keyOf, NOWHERE, Place, placeAt } from '../../tree/nodes/place.js';
import { adopt, fork, type Tree } from '../../tree/tree.js';
import { addAll } from '../algebra/combining.js';
import { Scope } from '../views/scope.js';
import { deleteRanges } from './deleting.js';

// More entries than this are merged in, in O(log n + k), and not added one by one.
const FEW_ENTRIES = 8;

/** Replaces a map's entries between two indexes with values whose sorted keys belong there, all or nothing. */
export function spliceValues<V>(
  tree: Tree,
  start: number,
  end: number,
  values: V[],
  keyFor: (value: V) => unknown,
): void {
  assertUnlocked(tree);
  const { order, size } = tree;
  // Only a first key, a selector and a merge call user code. Those changes are made aside.
  const mayFail =
    end - start === size || (order.traits !== undefined && !order.natural) || values.length > FEW_ENTRIES;
  if (!mayFail) return spliceInPlace(tree, start, end, values, keyFor);
  const draft = fork(tree);
  whileLocked(tree, () => spliceInPlace(draft, start, end, values, keyFor));
  adopt(tree, draft, new Edits(start, values.length).add(start, start - end));
}

function spliceInPlace<V>(
  tree: Tree,
  start: number,
  end: number,
  values: V[],
  keyFor: (value: V) => unknown,
): void {
  let done = 0;
  // Overwriting a slot spares two shifts. Only adding tests a guessed code.
  for (; start + done < end && done < values.length; done++) {
    const place = placeAt(tree, start + done);
    const key = keyFor(values[done]);
    if (tree.coding?.isGuess === true && key !== keyOf(place)) break;
    replaceEntry(tree, place, key, values[done]);
  }
  if (start + done + 1 === end) remove(tree, placeAt(tree, end - 1));
  else if (start + done < end) deleteRanges(tree, [start + done, end]);
  if (values.length > FEW_ENTRIES)
    return addAll(
      new Scope(tree),
      values.slice(done).map((value) => [keyFor(value), value]),
      UNION,
    );
  for (; done < values.length; done++) {
    const key = keyFor(values[done]);
    addAfter(tree, placeBefore(tree, start + done), codeOf(tree, key), key, values[done]);
  }
}

/** Overwrites an entry with one whose key belongs in its place. Under a guessed coding it must be the same key. */
export function replaceEntry(tree: Tree, place: Place, key: unknown, value: unknown): void {
  const code = codeOf(tree, key);
  replaceItem(tree, place, code === code ? code : admitKey(tree, key), key, value);
}

/** The place that a search gives for a key that belongs at an index. */
function placeBefore(tree: Tree, index: number): Place {
  if (index > 0) return placeAt(tree, index - 1);
  return tree.root === null ? NOWHERE : new Place(firstRun(tree.root), -1, -1, false);
}
