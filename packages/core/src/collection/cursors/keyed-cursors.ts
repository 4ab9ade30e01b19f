// The cursors of the collections that are ordered by key. `types.ts` documents their members.
import { wrongArgument } from '../../support/arguments.js';
import { describe } from '../../support/describe.js';
import { newError } from '../../support/errors.js';
import { replaceValue } from '../../tree/edit/edit.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { assertPlaceable, compareKeys, neighbourPassedBy } from '../../tree/keyed/compare.js';
import { addAfter, overwrite, searchToStore } from '../../tree/keyed/put.js';
import { search } from '../../tree/keyed/search.js';
import { valueIn } from '../../tree/nodes/node.js';
import { keyAt, keyOf, Place } from '../../tree/nodes/place.js';
import { recordMove } from '../../tree/tree.js';
import { assertInBounds } from '../views/bounds.js';
import { endOf, startOf, WHOLE } from '../views/scope.js';
import type { Cursor, MapCursor, Neighbour } from './types.js';
import { BaseCursor } from './base-cursor.js';

abstract class SeekingCursor<Key, Item> extends BaseCursor<Item> {
  seek(key: Key, side: Neighbour = this.scope.reversed ? 'floor' : 'ceiling'): boolean {
    const isBelow = side === 'floor' || side === 'lower';
    if (!isBelow && side !== 'ceiling' && side !== 'higher') {
      throw wrongArgument("the side 'floor', 'ceiling', 'lower' or 'higher'", side);
    }
    const { scope, tree } = this;
    const isAfter = side === 'floor' || side === 'higher';
    // Among distinct keys, the search for the boundary after a key is the faster. It also says whether it found the
    // key, which gives the boundary before it.
    const place = search(tree, key, isAfter || !tree.flavour.repeats ? 'after' : 'before');
    const last = place.index - +(place.found && !isAfter);
    const index = isBelow ? Math.min(last, endOf(scope) - 1) : Math.max(last + 1, startOf(scope));
    return this.jumpTo(index, place);
  }

  /** Stores an item, as `add` or `set` would, and places a new cursor on it. No user code runs after the change. */
  placedOnStored(key: unknown, value: unknown): this {
    const { scope, tree } = this;
    this.jumpTo(-1);
    if (scope.view !== WHOLE) assertInBounds(scope, key);
    const code = codeOf(tree, key);
    const place = searchToStore(tree, code, key);
    const gain = +(!place.found || tree.flavour.repeats);
    const tie = this.equalsBefore(new Place(place.node, place.offset + 1, place.index + 1, 0), key);
    if (gain > 0) addAfter(tree, place, code, key, value);
    else overwrite(tree, place, key, value);
    this.end += gain;
    this.acceptItem(place.index + gain, tie);
    return this;
  }
}

export class ItemCursor<T> extends SeekingCursor<T, T> implements Cursor<T> {
  replace(item: T): void {
    assertPlaceable(this.tree, item);
    this.assertOnItem();
    const { tree, at } = this;
    const place = this.placeOf(at);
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

export class EntryCursor<K, V> extends SeekingCursor<K, [K, V]> implements MapCursor<K, V> {
  get key(): K | undefined {
    return this.sync() ? (this.ownKey as K) : undefined;
  }

  get value(): V | undefined {
    return this.sync() ? (valueIn(this.run, this.slot) as V) : undefined;
  }

  setValue(value: V): void {
    this.assertOnItem();
    replaceValue(this.tree, this.placeOf(this.at), value);
    // Among equal keys, a cursor that falls far behind finds its entry by its value. A new version makes other cursors
    // on this entry read that value again.
    if (this.tree.flavour.repeats) this.tree.version++;
    this.acceptItem(this.at);
  }
}
