// Array.prototype.sort would not do: it puts undefined last without asking, and it cannot carry values along.
import type { Compare } from '../order/types.js';
import { compareSlots } from './compare.js';
import type { Node } from './node.js';
import { radixOrder } from './radix-sort.js';
import { ANY, STRINGS } from './tree.js';

// Below this, the radix sort's tables cost more than comparing.
const MIN_RADIX_SIZE = 256;

type Order = Int32Array | number[];

/** A stable sort of the slots of one long run. */
export class SlotSorter {
  /** False once sorted only if all keys are distinct. */
  mayHaveTies: boolean = false;
  private readonly spare: number[] = [];

  constructor(
    private readonly kind: number,
    private readonly compare: Compare,
    private readonly run: Node,
  ) {}

  sort(): Order {
    const { codes, count } = this.run;
    if (this.kind === ANY || count < MIN_RADIX_SIZE) {
      const order: number[] = [];
      for (let slot = 0; slot < count; slot++) order.push(slot);
      this.mergeSort(order, 0, count);
      return order;
    }
    const order = radixOrder(codes!);
    for (let from = 0, to = 1; from < count; from = to++) {
      while (to < count && codes![order[to]] === codes![order[from]]) to++;
      if (this.kind === STRINGS) this.mergeSort(order, from, to);
      else if (to - from > 1) this.mayHaveTies = true;
    }
    return order;
  }

  private mergeSort(order: Order, from: number, to: number): void {
    if (to - from < 2) return;
    const middle = (from + to) >>> 1;
    this.mergeSort(order, from, middle);
    this.mergeSort(order, middle, to);
    const { kind, compare, run, spare } = this;
    const leftCount = middle - from;
    for (let i = 0; i < leftCount; i++) spare[i] = order[from + i];
    let left = 0;
    let right = middle;
    while (left < leftCount && right < to) {
      const result = compareSlots(kind, compare, run, spare[left], run, order[right]);
      if (result === 0) this.mayHaveTies = true;
      order[from++] = result <= 0 ? spare[left++] : order[right++];
    }
    while (left < leftCount) order[from++] = spare[left++];
  }
}
