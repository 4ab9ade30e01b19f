/** What a tree stores. */
export interface Flavour {
  readonly hasValues: boolean;
  /** Whether equal keys may repeat. */
  readonly repeats: boolean;
  /** For a tree whose keys stand for entries: gives the entry that users see. */
  readonly toEntry: ((stored: unknown) => [unknown, unknown]) | null;
}

export const SET: Flavour = { hasValues: false, repeats: false, toEntry: null };
export const MAP: Flavour = { hasValues: true, repeats: false, toEntry: null };
export const MULTISET: Flavour = { hasValues: false, repeats: true, toEntry: null };
export const MULTIMAP: Flavour = { hasValues: true, repeats: true, toEntry: null };

/** Whether users see `[key, value]` entries. */
export function showsEntries(flavour: Flavour): boolean {
  return flavour.hasValues || flavour.toEntry !== null;
}
