import { assertUnchanged, FailFastIterator, searchSorted } from '@ordered-collections/core/internal';

export const DEFAULT_CAPACITY = 16;

/**
 * The storage of a queue. Its capacity is a power of two, so that wrapping around is a mask. Its fields are private,
 * so that equality testers go by the items alone.
 */
export class Ring<T> {
  #slots: (T | undefined)[] = blankSlots(DEFAULT_CAPACITY);
  #mask: number = DEFAULT_CAPACITY - 1;
  #head: number = 0;
  #size: number = 0;
  /** Counts additions and deletions. */
  #changes: number = 0;

  get size(): number {
    return this.#size;
  }

  get capacity(): number {
    return this.#slots.length;
  }

  get changes(): number {
    return this.#changes;
  }

  get moves(): number {
    return 0;
  }

  get waysOut(): string {
    return 'Iterate over clone() or toArray().';
  }

  get(index: number): T {
    return this.#slots[(this.#head + index) & this.#mask] as T;
  }

  set(index: number, item: T | undefined): void {
    this.#slots[(this.#head + index) & this.#mask] = item;
  }

  indexOf(item: T, from: number = 0): number {
    for (let index = from; index < this.#size; index++) {
      const stored = this.get(index);
      if (stored === item || Object.is(stored, item)) return index;
    }
    return -1;
  }

  search(probe: (item: T) => number): number {
    const changes = this.#changes;
    const read = (index: number): T => {
      assertUnchanged(this, changes, true);
      return this.get(index);
    };
    const result = searchSorted(this.#size, read, probe);
    assertUnchanged(this, changes, true);
    return result;
  }

  toArray(from: number = 0, to: number = this.#size): T[] {
    const items: T[] = [];
    for (let index = from; index < to; index++) items.push(this.get(index));
    return items;
  }

  push(item: T): void {
    if (this.#size > this.#mask) this.resize(this.#size * 2);
    this.set(this.#size++, item);
    this.#changes = (this.#changes + 1) | 0;
  }

  shift(): T {
    const slots = this.#slots;
    const head = this.#head;
    const item = slots[head] as T;
    slots[head] = undefined;
    this.#head = (head + 1) & this.#mask;
    this.#size--;
    this.#changes = (this.#changes + 1) | 0;
    return item;
  }

  insert(index: number, item: T): void {
    const size = this.#size;
    this.push(item);
    if (index < size - index) {
      // The front is the shorter side. So the slot that `push` took at the back is given up for one before the head.
      this.set(size, undefined);
      this.#head = (this.#head - 1) & this.#mask;
      for (let i = 0; i < index; i++) this.set(i, this.get(i + 1));
    } else {
      for (let i = size; i > index; i--) this.set(i, this.get(i - 1));
    }
    this.set(index, item);
  }

  remove(index: number): T {
    const item = this.get(index);
    if (index < this.#size - index) {
      for (let i = index; i > 0; i--) this.set(i, this.get(i - 1));
      this.shift();
    } else {
      for (let i = index + 1; i < this.#size; i++) this.set(i - 1, this.get(i));
      this.truncate(this.#size - 1);
    }
    return item;
  }

  truncate(size: number): void {
    if (size < this.#size) this.#changes = (this.#changes + 1) | 0;
    while (this.#size > size) this.set(--this.#size, undefined);
  }

  resize(capacity: number): void {
    const slots = blankSlots<T>(capacity);
    for (let i = 0; i < this.#size; i++) slots[i] = this.get(i);
    this.#slots = slots;
    this.#mask = capacity - 1;
    this.#head = 0;
  }
}

function blankSlots<T>(capacity: number): (T | undefined)[] {
  return new Array<T | undefined>(capacity).fill(undefined);
}

export class RingIterator<T> extends FailFastIterator<Ring<T>> {
  private index: number = 0;

  next(): IteratorResult<T> {
    if (this.index === this.checkedSource()?.size) this.source = null;
    const ring = this.source;
    return { value: ring?.get(this.index++), done: ring === null } as IteratorResult<T>;
  }
}
