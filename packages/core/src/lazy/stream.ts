// A stream stands on one key of a sorted sequence, and can only go forwards, by a step or to a key. That is all that
// union, intersection and difference need of their operands, so they are streams too, and nest.
import { signOf } from '../order/checked.js';
import type { Coding } from '../order/coding.js';
import { isSameKey } from '../order/same-key.js';
import type { Compare } from '../order/types.js';

/** A key, with its code if the streams go by codes. */
export interface Coded {
  readonly key: unknown;
  readonly code: number;
}

/** The order in which all the streams of one read go. */
export class StreamOrder {
  private readonly isExact: boolean;

  constructor(
    readonly compareKeys: Compare,
    /** A coding that is no guess, and holds for every collection of the read. */
    readonly coding: Coding | null,
    /** 1 to go up the collections' order, and -1 to go down it. */
    readonly step: number,
  ) {
    this.isExact = coding !== null && coding.isExact;
  }

  /** Negative if the read meets `a` before `b`, and zero if they are equal. */
  compare(a: Coded, b: Coded): number {
    if (this.coding !== null) {
      if (a.code !== b.code) return a.code < b.code ? -this.step : this.step;
      if (this.isExact || isSameKey(a.key, b.key)) return 0;
    }
    const { compareKeys } = this;
    const sign = signOf(compareKeys(a.key, b.key), a.key, b.key);
    return sign === 0 ? 0 : sign < 0 ? -this.step : this.step;
  }
}

export abstract class Stream implements Coded {
  /** Whether it has passed its last key. Its `key` and `code` then mean nothing. */
  isDone: boolean = false;
  key: unknown = undefined;
  code: number = NaN;

  constructor(protected readonly order: StreamOrder) {}

  /** Goes on to the next key. It must not be done. */
  abstract next(): void;

  /** Goes on to the first key that does not come before `target`, and says whether that one equals it. */
  seek(target: Coded): boolean {
    const sign = this.isDone ? 1 : this.order.compare(this, target);
    return sign < 0 ? this.advanceTo(target) : sign === 0;
  }

  /** As `seek`, for a stream that is known to stand before the target. */
  protected abstract advanceTo(target: Coded): boolean;

  protected standOn({ key, code, isDone }: Stream): void {
    this.key = key;
    this.code = code;
    this.isDone = isDone;
  }
}
