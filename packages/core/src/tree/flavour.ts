import { mergeRuns } from './bulk/merge-runs.js';

/** What a tree stores. */
export interface Flavour {
  readonly hasValues: boolean;
  /** Whether equal keys may repeat. */
  readonly repeats: boolean;
  /** For a tree whose keys stand for entries: gives the entry that users see. */
  readonly toEntry: ((stored: unknown) => [unknown, unknown]) | null;
  /** A faster merge for interleaved operands. It is named here so that a bundle without sets leaves it out. */
  readonly mergeRuns: typeof mergeRuns | null;
  /** What to advise after a change during iteration, for a class that has no `deleteWhere`. */
  readonly waysOut: string | undefined;
}

export const SET: Flavour = {
  hasValues: false,
  repeats: false,
  toEntry: null,
  mergeRuns,
  waysOut: undefined,
};
export const MAP: Flavour = {
  hasValues: true,
  repeats: false,
  toEntry: null,
  mergeRuns: null,
  waysOut: undefined,
};
export const MULTISET: Flavour = {
  hasValues: false,
  repeats: true,
  toEntry: null,
  mergeRuns,
  waysOut: undefined,
};
export const MULTIMAP: Flavour = {
  hasValues: true,
  repeats: true,
  toEntry: null,
  mergeRuns: null,
  waysOut: undefined,
};
/** Items in no order, so that any may repeat. */
export const LIST: Flavour = {
  hasValues: false,
  repeats: true,
  toEntry: null,
  mergeRuns: null,
  waysOut: 'Iterate over clone() or toArray().',
};

/** Whether users see `[key, value]` entries. */
export function showsEntries(flavour: Flavour): boolean {
  return flavour.hasValues || flavour.toEntry !== null;
}
