import { valueOf } from '../../tree/point/place.js';
import { replaceValue } from '../../tree/point/replace.js';
import { SeekingCursor } from './base-cursor.js';
import type { MapCursor } from './types.js';

export class EntryCursor<K, V> extends SeekingCursor<K, [K, V]> implements MapCursor<K, V> {
  get key(): K | undefined {
    return this.sync() ? (this.ownKey as K) : undefined;
  }

  get value(): V | undefined {
    return this.sync() ? (valueOf(this.place) as V) : undefined;
  }

  setValue(value: V): void {
    this.assertOnItem();
    replaceValue(this.tree, this.place, value);
    // Among equal keys, other cursors know their entries by value.
    if (this.tree.flavour.repeats) this.tree.version++;
    this.acceptReplacement();
  }
}
