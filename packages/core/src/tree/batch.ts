import { assertOrderable } from '../order/natural.js';
import { prefixCode } from '../order/prefix.js';
import { assertEqualsItself, compareChecked } from '../order/result.js';
import { mergeSort } from './merge-sort.js';
import { radixSort } from './radix-sort.js';
import { ANY, kindFor, MAP, NUMBERS, STRINGS, type Tree } from './tree.js';

// Below this, the radix sort's tables cost more than comparing.
const MIN_RADIX_SIZE = 128;

/** An empty array that is of V8's reference kind from the start, so that reading it never boxes other arrays. */
function noReferences(): unknown[] {
  const array = [undefined];
  array.pop();
  return array;
}

/** Items on their way into a tree: it takes them in any order, then sorts them if they need it. */
export class Batch {
  size: number = 0;
  /** In the sorted order, after `sort`. Unused when the kind is ANY. */
  codes: Float64Array;
  /** In the order of arrival. Empty while the codes are the keys. */
  readonly keys: unknown[] = noReferences();
  readonly values: unknown[] = noReferences();
  /** After `sort`: where the keys and values are, unless they are in order as they stand. */
  order: Int32Array | null = null;
  /** False only if no two keys are equal. */
  mayHaveTies: boolean = false;
  private sorted: boolean = true;
  private hasKeys: boolean = false;

  /** `shape` is an empty tree, whose kind follows the keys. */
  constructor(
    readonly shape: Tree,
    expectedSize: number,
  ) {
    this.codes = new Float64Array(shape.natural ? expectedSize : 0);
  }

  add(key: unknown, value: unknown): void {
    const shape = this.shape;
    const index = this.size;
    const kind = kindFor(shape, key);
    if (kind === ANY && shape.natural) assertOrderable(key);
    if (index === 0) this.start(key, kind);
    else if (kind !== shape.kind && shape.kind !== ANY) this.dropCodes(key);
    // A code cannot tell -0 from 0.
    if (key === 0 && 1 / key < 0) this.keepKeys();
    if (shape.kind !== ANY) {
      if (index === this.codes.length) this.growCodes();
      this.codes[index] = kind === NUMBERS ? (key as number) + 0 : prefixCode(key as string);
    }
    if (this.hasKeys) this.keys.push(key);
    if (shape.flavour === MAP) this.values.push(value);
    this.size++;
    if (this.sorted && index > 0) {
      const order = this.compareNeighbours(index);
      if (order > 0) this.sorted = false;
      else if (order === 0) this.mayHaveTies = true;
    }
  }

  /** Where the key and the value at `index` of the sorted order are. */
  sourceOf(index: number): number {
    return this.order === null ? index : this.order[index];
  }

  /** Orders the items at `index - 1` and `index`. */
  compareNeighbours(index: number): number {
    const { codes, keys, shape } = this;
    if (shape.kind === NUMBERS || (shape.kind === STRINGS && codes[index - 1] !== codes[index])) {
      return +(codes[index - 1] > codes[index]) - +(codes[index - 1] < codes[index]);
    }
    return compareChecked(shape.compare, keys[this.sourceOf(index - 1)], keys[this.sourceOf(index)]);
  }

  sort(): void {
    if (this.sorted) return;
    const { keys, shape, size } = this;
    const codes = this.codes.subarray(0, size);
    const order = this.hasKeys || shape.flavour === MAP ? new Int32Array(size) : null;
    if (order !== null) for (let index = 0; index < size; index++) order[index] = index;
    this.order = order;
    if (shape.kind === ANY) {
      this.mayHaveTies = mergeSort(keys, shape.compare, order!, order!.slice(), 0, size);
      return;
    }
    if (size >= MIN_RADIX_SIZE) {
      radixSort(codes, order);
    } else {
      order?.sort((a, b) => codes[a] - codes[b] || a - b);
      codes.sort();
    }
    const spare = shape.kind === STRINGS ? order!.slice() : null;
    for (let from = 0, to = 1; from < size; from = to++) {
      while (to < size && codes[to] === codes[from]) to++;
      if (to - from > 1 && (!spare || mergeSort(keys, shape.compare, order!, spare, from, to))) {
        this.mayHaveTies = true;
      }
    }
  }

  private start(key: unknown, kind: number): void {
    if (kind === ANY) assertEqualsItself(this.shape.compare, key);
    this.shape.kind = kind;
    this.hasKeys = kind !== NUMBERS;
  }

  private growCodes(): void {
    const codes = new Float64Array(Math.max(8, this.size * 2));
    codes.set(this.codes);
    this.codes = codes;
  }

  private keepKeys(): void {
    if (!this.hasKeys) for (let index = 0; index < this.size; index++) this.keys.push(this.codes[index]);
    this.hasKeys = true;
  }

  private dropCodes(key: unknown): void {
    this.keepKeys();
    // Fails now, while the source can still be closed, if the kinds do not mix.
    compareChecked(this.shape.compare, key, this.keys[0]);
    this.shape.kind = ANY;
  }
}
