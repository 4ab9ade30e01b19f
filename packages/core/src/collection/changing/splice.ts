import { UNION } from '../../tree/bulk/rule.js';
import { remove } from '../../tree/edit/edit.js';
import { Edits } from '../../tree/edits.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { addAfter, replaceEntry } from '../../tree/keyed/put.js';
import { assertUnlocked, whileLocked } from '../../tree/lock.js';
import { placeAt, placeBefore } from '../../tree/nodes/place.js';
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
  // Overwriting a slot spares two shifts.
  let done = +(start < end && values.length > 0);
  if (start + done + 1 === end) remove(tree, placeAt(tree, end - 1));
  else if (start + done < end) deleteRanges(tree, [start + done, end]);
  if (done > 0) replaceEntry(tree, placeAt(tree, start), keyFor(values[0]), values[0]);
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
