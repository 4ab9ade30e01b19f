/** What a merge keeps. It pairs off equal items one to one, which gives multisets their algebra on counts. */
export interface Rule {
  /** Whether to keep the receiver's items that found no partner. */
  readonly mine: boolean;
  /** Whether to keep the other operand's items that found no partner. */
  readonly theirs: boolean;
  /**
   * Which item of a pair to keep; of entries, which value. `'both'` pairs nothing: all equal items stay, the
   * receiver's first.
   */
  readonly pairs: 'neither' | 'mine' | 'theirs' | 'both';
  /**
   * Whether the other operand's items are copied into new runs, and not shared. Storing an item again must make a
   * summary measure it anew, and a shared run would keep its old totals.
   */
  readonly stores?: true;
  /** Whether the very same items pair first, among several that are equal. Otherwise they all pair in order. */
  readonly prefersIdentical?: true;
}

export const UNION: Rule = { mine: true, theirs: true, pairs: 'mine' };
export const OVERWRITE: Rule = { mine: true, theirs: true, pairs: 'theirs', stores: true };
export const APPEND: Rule = { mine: true, theirs: true, pairs: 'both', stores: true };
export const SUM: Rule = { mine: true, theirs: true, pairs: 'both' };
export const SYMMETRIC: Rule = { mine: true, theirs: true, pairs: 'neither' };
export const COMMON: Rule = { mine: false, theirs: false, pairs: 'mine' };
export const ONLY_MINE: Rule = { mine: true, theirs: false, pairs: 'neither' };
export const ONLY_THEIRS: Rule = { mine: false, theirs: true, pairs: 'neither' };

/** Decides the value of a common key. */
export type Combine = (mine: unknown, theirs: unknown, key: unknown) => unknown;
