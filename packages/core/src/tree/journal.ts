// Where a tree's last changes fell, so that a cursor can follow its item by index alone.

/** How many changes a cursor can fall behind, and still know its place for sure. */
const JOURNAL_LENGTH = 64;

/**
 * One change, as pairs of an index from before the change and the items gained (or lost) there. The indexes never
 * fall, so the pairs can be applied one by one from the last.
 */
export type Edits = number[];

export interface Journal {
  /** A ring, by the tree's count of changes. */
  readonly ring: Edits[];
  /** The count of changes up to which some cursor may read it. */
  neededUntil: number;
}

interface Journalled {
  readonly changes: number;
  journal: Journal | null;
}

/** Has the next changes noted, for a cursor that is up to date. */
export function keepJournal(tree: Journalled): void {
  (tree.journal ??= { ring: [], neededUntil: 0 }).neededUntil = tree.changes + JOURNAL_LENGTH;
}

/** Notes the change that was just counted. A journal that every cursor has fallen off is dropped. */
export function noteEdits(tree: Journalled, edits: Edits): void {
  const { journal, changes } = tree;
  if (journal !== null && changes <= journal.neededUntil) journal.ring[changes % JOURNAL_LENGTH] = edits;
  else tree.journal = null;
}

/** Gives each edit, in turn, since `keepJournal` was called at a count of changes. False if they are forgotten. */
export function replay(
  tree: Journalled,
  since: number,
  apply: (index: number, gain: number) => void,
): boolean {
  if (tree.changes - since > JOURNAL_LENGTH) return false;
  while (since < tree.changes) {
    const edits = tree.journal!.ring[++since % JOURNAL_LENGTH];
    for (let i = edits.length - 2; i >= 0; i -= 2) apply(edits[i], edits[i + 1]);
  }
  return true;
}
