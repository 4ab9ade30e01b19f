import { replaceValue } from '../../tree/edit/edit.js';
import { valueIn } from '../../tree/nodes/node.js';
import { SeekingCursor } from './base-cursor.js';
import type { MapCursor } from './types.js';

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
