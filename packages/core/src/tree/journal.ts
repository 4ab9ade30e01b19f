// Where a tree's last changes fell, so that a cursor can follow its item by index alone.
//
// The pages link forwards. A cursor holds the page that it must read next, and the tree only the blank page at the
// end, so what no cursor needs is garbage:
//
//     idle cursor → [change] → [change] → [blank] ← tree
//
// One chain would grow for ever behind an idle cursor. So the tree starts a new chain every 64 changes, and writes to
// each for 64 more.
import type { ChangeRecord } from './change-record.js';

/** How many changes a cursor can fall behind, and still know its place for sure. */
export const JOURNAL_LENGTH = 64;

/** One change. Both fields are null until it is made. */
export interface Page {
  record: ChangeRecord | null;
  next: Page | null;
}

/** The blank pages of the chain that cursors now join, and of the one before. Null if none has joined. */
export interface Journal {
  newer: Page | null;
  older: Page | null;
}

interface Journalled {
  readonly changes: number;
  journal: Journal | null;
}

/** The page on which the next change will be noted, for a cursor that is up to date. */
export function nextPage(tree: Journalled): Page {
  return ((tree.journal ??= { newer: null, older: null }).newer ??= { record: null, next: null });
}

/** Notes the change that was just counted. A journal that every cursor has fallen off is dropped. */
export function noteChange(tree: Journalled, record: ChangeRecord): void {
  const { journal } = tree;
  if (journal === null) return;
  journal.newer &&= fill(journal.newer, record);
  journal.older &&= fill(journal.older, record);
  if (tree.changes % JOURNAL_LENGTH === 0)
    tree.journal = journal.newer && { newer: null, older: journal.newer };
}

function fill(page: Page, record: ChangeRecord): Page {
  page.record = record;
  return (page.next = { record: null, next: null });
}
