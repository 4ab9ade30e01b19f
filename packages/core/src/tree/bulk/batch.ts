import { assertEqualsItself, compareChecked } from '../../order/checked.js';
import { admit, type Coding } from '../../order/coding.js';
import { assertOrderable } from '../../order/natural.js';
import type { Order } from '../../order/order.js';
import { mergeSort, sortCodes } from './sorting.js';

/** An empty array that is of V8's reference kind from the start, so that reading it never boxes other arrays. */
function noReferences(): unknown[] {
  const array = [undefined];
  array.pop();
  return array;
}

/** Items on their way into a tree: it takes them in any order, then sorts them if they need it. */
export class Batch {
  size: number = 0;
  /** Null once a key has no code. */
  coding: Coding | null = null;
  /** In the sorted order, after `sort`. */
  codes: Float64Array = NO_CODES;
  /** In the order of arrival. Empty while the codes can stand for the keys. */
  readonly keys: unknown[] = noReferences();
  readonly values: unknown[] = noReferences();
  /** False only if no two keys are equal. */
  mayHaveTies: boolean = false;
  /** After `sort`: where the keys and values are, unless they are in order as they stand. */
  private sources: Int32Array | null = null;
  private sorted: boolean = true;
  /** While the items are in order: true where a key equals the one before it. */
  private readonly ties: boolean[] = [];
  private hasKeys: boolean = false;

  constructor(
    private readonly order: Order,
    private readonly hasValues: boolean,
    private readonly expectedSize: number,
  ) {}

  add(key: unknown, value: unknown): void {
    const index = this.size;
    if (index === 0) this.start(key);
    const code = admit(this, key);
    if (code === code) {
      if (index === this.codes.length) this.growCodes();
      // The sort would put -0 before 0, so the code is stored as 0. It then no longer stands for the key, which must be
      // kept too.
      if (code === 0 && 1 / code < 0) this.keepKeys();
      this.codes[index] = code + 0;
    } else {
      if (this.order.natural) assertOrderable(key);
      if (this.coding !== null) this.dropCodes(key);
      if (index > 0) this.order.test(key, this.keys[0]);
    }
    if (this.hasKeys) this.keys.push(key);
    if (this.hasValues) this.values.push(value);
    this.size++;
    if (this.sorted && index > 0) {
      const sign = this.compareNeighbours(index);
      if (sign > 0) this.sorted = false;
      else if (sign === 0) this.mayHaveTies = this.ties[index] = true;
    }
  }

  /** Where in `keys` and `values` the item is that has this index in the sorted order. */
  sourceOf(index: number): number {
    return this.sources === null ? index : this.sources[index];
  }

  /** After `sort`: whether the key at `index` equals the one before it. */
  isTie(index: number): boolean {
    return this.sorted ? this.ties[index] === true : this.compareNeighbours(index) === 0;
  }

  /** Orders the items at `index - 1` and `index`. */
  private compareNeighbours(index: number): number {
    const { codes, coding } = this;
    if (coding !== null && !coding.isGuess && (coding.isExact || codes[index - 1] !== codes[index])) {
      return +(codes[index - 1] > codes[index]) - +(codes[index - 1] < codes[index]);
    }
    return compareChecked(this.order.compare, this.keyAt(index - 1), this.keyAt(index));
  }

  sort(): void {
    if (this.sorted) return;
    const { coding, keys, size } = this;
    const { compare } = this.order;
    const sources = (this.sources =
      this.hasKeys || this.hasValues ? new Int32Array(size).map((_, index) => index) : null);
    if (coding === null) {
      this.mayHaveTies = mergeSort(keys, compare, sources!, sources!.slice(), 0, size);
      return;
    }
    const codes = this.codes.subarray(0, size);
    sortCodes(codes, sources);
    const spare = !coding.isExact && sources!.slice();
    for (let from = 0, to = 1; from < size; from = to++) {
      while (to < size && codes[to] === codes[from]) to++;
      if (to - from > 1 && (!spare || mergeSort(keys, compare, sources!, spare, from, to))) {
        this.mayHaveTies = true;
      }
    }
  }

  /** After `sort`: the key at an index, unless the codes stand for the keys. */
  keyAt(index: number): unknown {
    return this.keys[this.sourceOf(index)];
  }

  /** After `sort` by comparer: gives the keys these codes, if each has one. */
  takeCodes(coding: Coding): void {
    const codes = new Float64Array(this.size);
    for (let index = 0; index < codes.length; index++) {
      if (Number.isNaN((codes[index] = coding.code(this.keyAt(index))))) return;
    }
    this.coding = coding;
    this.codes = codes;
  }

  private start(key: unknown): void {
    const { order } = this;
    if (this.order.natural) assertOrderable(key);
    assertEqualsItself(order.compare, key);
    this.coding = order.codingFor(key);
    this.hasKeys = !this.coding?.sign;
  }

  private growCodes(): void {
    const codes = new Float64Array(Math.max(8, this.expectedSize, this.size * 2));
    codes.set(this.codes);
    this.codes = codes;
  }

  private keepKeys(): void {
    if (this.hasKeys) return;
    const sign = this.coding!.sign;
    for (let index = 0; index < this.size; index++) this.keys.push(this.codes[index] * sign);
    this.hasKeys = true;
  }

  private dropCodes(key: unknown): void {
    this.keepKeys();
    // If the kinds do not mix, this throws now, inside the loop over the source, so that the source's iterator is
    // closed.
    if (this.size > 0) compareChecked(this.order.compare, key, this.keys[0]);
    this.coding = null;
  }
}

const NO_CODES = new Float64Array(0);
