/** What a tree stores, and how users see it. Each class of collection has one. */
export interface Flavour {
  readonly hasValues: boolean;
  /** Whether equal keys may repeat. */
  readonly repeats: boolean;
  /** For a tree of the class's own records, which are its values or else its keys: gives the item that users see. */
  readonly toItem: ((stored: never) => unknown) | null;
  /** Whether users see `[key, value]` entries. */
  readonly showsEntries: boolean;
  /** An item in the collection's `toString`, where that is not the usual. */
  readonly toText: ((item: never) => string) | null;
  /** What to advise after a change during iteration. */
  readonly waysOut: string;
}

/** All flavours have one shape, which keeps the code that reads them fast. */
export function makeFlavour(traits: Partial<Flavour>): Flavour {
  const waysOut = 'Use deleteWhere, or iterate over clone() or cursorAt().';
  return {
    hasValues: false,
    repeats: false,
    toItem: null,
    showsEntries: !!traits.hasValues,
    toText: null,
    waysOut,
    ...traits,
  };
}
