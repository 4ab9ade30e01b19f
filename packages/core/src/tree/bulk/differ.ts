// Reading two versions of a map side by side, past the storage that they share.
import { detached } from '../../iteration.js';
import type { Compare } from '../../order/types.js';
import { type SlotOrder, slotOrder } from '../keyed/slot-order.js';
import { valueIn } from '../nodes/node.js';
import type { Tree } from '../tree.js';
import { Reader } from './reader.js';
import { sharedLength } from './sharing.js';

/** One difference between two maps. */
export type MapChange<K, V> =
  | { kind: 'added'; key: K; before: undefined; after: V }
  | { kind: 'removed'; key: K; before: V; after: undefined }
  | { kind: 'changed'; key: K; before: V; after: V };

/** Finds the differences between two trees with values and distinct keys. Neither may change meanwhile. */
export class Differ {
  private mine: Reader;
  private theirs: Reader;
  private readonly orderOf: SlotOrder;

  constructor(
    before: Tree,
    after: Tree,
    compare: Compare,
    private readonly equals: (before: unknown, after: unknown) => unknown,
  ) {
    this.mine = new Reader(before, 0, before.size);
    this.theirs = new Reader(after, 0, after.size);
    this.orderOf = slotOrder(before, after, (a, b) =>
      a === b ? 0 : (before.order.test(a, b), compare(a, b)),
    );
  }

  /** Called on a shallow copy, so that it goes on by itself. */
  detach(): void {
    this.mine = detached(this.mine);
    this.theirs = detached(this.theirs);
  }

  next(): MapChange<unknown, unknown> | undefined {
    const { mine, theirs, equals } = this;
    while (mine.remaining + theirs.remaining > 0) {
      const hasBoth = mine.remaining > 0 && theirs.remaining > 0;
      const shared = hasBoth ? sharedLength(mine, theirs) : 0;
      if (shared > 0) {
        mine.moveTo(mine.index + shared);
        theirs.moveTo(theirs.index + shared);
        continue;
      }
      const sign = hasBoth
        ? this.orderOf(mine.node, mine.slot, theirs.node, theirs.slot)
        : theirs.remaining - mine.remaining;
      const { key } = sign > 0 ? theirs : mine;
      const before = sign > 0 ? undefined : valueIn(mine.node, mine.slot);
      const after = sign < 0 ? undefined : valueIn(theirs.node, theirs.slot);
      const isSame = sign === 0 && equals(before, after);
      if (sign <= 0) mine.step();
      if (sign >= 0) theirs.step();
      if (!isSame)
        return {
          kind: sign > 0 ? 'added' : sign < 0 ? 'removed' : 'changed',
          key,
          before,
          after,
        } as MapChange<unknown, unknown>;
    }
    return undefined;
  }
}
