import { describe } from '../../describe.js';
import { keyOf, placeNear } from '../../tree/point/place.js';
import { replaceKey } from '../../tree/point/replace.js';
import { assertPlaceable, compareKeys } from '../../tree/point/search.js';
import { assertInBounds } from '../bounds.js';
import { SeekingCursor } from './base-cursor.js';
import type { Cursor } from './types.js';

export class ItemCursor<T> extends SeekingCursor<T, T> implements Cursor<T> {
  replace(item: T): void {
    this.assertOnItem();
    const { tree, place } = this;
    if (tree.order.natural) assertPlaceable(tree, item);
    assertInBounds(this.scope, item);
    // Only the neighbour towards which it moves can be in the way.
    const step = Math.sign(compareKeys(tree, item, keyOf(place)));
    const index = place.index + step;
    if (step !== 0 && index >= 0 && index < tree.size) {
      const neighbour = keyOf(placeNear(tree, place, index));
      const excess = compareKeys(tree, item, neighbour) * step;
      if (excess > 0 || (excess === 0 && !tree.flavour.repeats)) {
        throw new RangeError(
          `${describe(item)} does not belong ${step > 0 ? 'before' : 'after'} ${describe(neighbour)}. Delete the item, and add the new one.`,
        );
      }
    }
    replaceKey(tree, place, item, step === 0 ? 'equal' : 'unequal');
    this.acceptReplacement();
  }
}
