import {
  BaseCursor,
  type EntryChanges,
  type EntryParts,
  type Place,
  type SteppingCursor,
} from '@ordered-collections/core/internal';
import type { Board, Entry } from './board.js';

/** A cursor of a `ValueOrderedMap` that cannot change it. */
export interface ReadonlyValueCursor<K, V> extends SteppingCursor<[K, V]>, EntryParts<K, V> {}

/** A place in a `ValueOrderedMap`. When its entry moves, also by `setValue`, the cursor is left in the gap. */
export interface ValueCursor<K, V> extends ReadonlyValueCursor<K, V>, EntryChanges<V> {}

export class BoardCursor<K, V> extends BaseCursor<[K, V]> implements ValueCursor<K, V> {
  declare protected readonly scope: Board<K, V>;
  declare protected ownKey: Entry<K, V>;

  get key(): K | undefined {
    return this.sync() ? this.ownKey.key : undefined;
  }

  get value(): V | undefined {
    return this.sync() ? this.ownKey.value : undefined;
  }

  override delete(): boolean {
    const isDeleted = super.delete();
    if (isDeleted) this.scope.forget(this.ownKey);
    return isDeleted;
  }

  setValue(value: V): void {
    this.assertOnItem();
    this.scope.move(this.placeOf(this.at) as Place<Entry<K, V>>, value, false);
  }
}
