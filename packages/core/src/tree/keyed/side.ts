/** A boundary in the order lies just before a key's equals, or just after them. */
export type Side = 'before' | 'after';

/**
 * What to search for: the boundary on one side of a key's equals. `'equal'` is as `'after'`, for a look-up: a key
 * that the natural order cannot place is merely not found.
 */
export type Target = Side | 'equal';

/** Whether a stored key lies ahead of a search's boundary, given how the key that is sought compares to it. */
export function isAhead(sign: number, target: Target): boolean {
  return sign < 0 || (sign === 0 && target === 'before');
}

export function opposite(side: Side): Side {
  return side === 'after' ? 'before' : 'after';
}
