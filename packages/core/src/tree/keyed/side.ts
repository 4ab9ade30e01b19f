/** A boundary in the order lies just before a key's equals, or just after them. */
export type Side = 'before' | 'after';

export function opposite(side: Side): Side {
  return side === 'after' ? 'before' : 'after';
}
