import { describe } from '../../support/describe.js';
import { newError } from '../../support/stack.js';
import { assertPlaceable, compareKeys, neighbourPassedBy } from '../../tree/keyed/compare.js';
import { overwrite } from '../../tree/keyed/put.js';
import { keyAt, keyOf } from '../../tree/nodes/place.js';
import { recordMove } from '../../tree/tree.js';
import { assertInBounds } from '../views/bounds.js';
import { SeekingCursor } from './base-cursor.js';
import type { Cursor } from './types.js';

export class ItemCursor<T> extends SeekingCursor<T, T> implements Cursor<T> {
  replace(item: T): void {
    this.assertOnItem();
    const { tree, at } = this;
    const place = this.placeOf(at);
    assertPlaceable(tree, item);
    assertInBounds(this.scope, item);
    // The stored item says nothing of where the new one belongs: it may be the same object, changed in place.
    const step = neighbourPassedBy(tree, place, item);
    if (step !== 0) {
      throw newError(
        RangeError,
        `${describe(item)} does not belong ${step > 0 ? 'before' : 'after'} ${describe(keyAt(tree, at + step))}. Delete the item, and add the new one.`,
      );
    }
    const isMove = compareKeys(tree, item, keyOf(place)) !== 0;
    const tie = this.equalsBefore(place, item);
    overwrite(tree, place, item, undefined);
    if (isMove) recordMove(tree, at);
    this.acceptItem(at, tie);
  }
}
