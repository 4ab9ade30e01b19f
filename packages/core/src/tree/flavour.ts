/** What a tree stores. */
export interface Flavour {
  readonly hasValues: boolean;
  /** Whether equal keys may repeat. */
  readonly repeats: boolean;
}

export const SET: Flavour = { hasValues: false, repeats: false };
export const MAP: Flavour = { hasValues: true, repeats: false };
export const MULTISET: Flavour = { hasValues: false, repeats: true };
