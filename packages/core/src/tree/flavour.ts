/** What a tree stores, and how users see it. Each class of collection has one. */
export interface Flavour {
  /** The name of that class. */
  readonly name: string;
  readonly hasValues: boolean;
  /** Whether equal keys may repeat. */
  readonly repeats: boolean;
  /**
   * Some classes store records of their own, such as a range's span, as the tree's values or else its keys. This turns
   * such a record into the item that users see.
   */
  readonly toItem: ((stored: never) => unknown) | null;
  /** Whether users see `[key, value]` entries. */
  readonly showsEntries: boolean;
  /** How `toString` shows an item, if the usual way does not suit it. */
  readonly toText: ((item: never) => string) | null;
  /** What to advise after a change during iteration. */
  readonly waysOut: string;
}

/** All flavours have one shape, which keeps the code that reads them fast. */
export function makeFlavour(traits: Partial<Flavour>): Flavour {
  const waysOut = 'Use deleteWhere, or iterate over clone() or cursorAt().';
  return {
    name: '',
    hasValues: false,
    repeats: false,
    toItem: null,
    showsEntries: !!traits.hasValues,
    toText: null,
    waysOut,
    ...traits,
  };
}
