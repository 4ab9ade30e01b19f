import type { Tree } from '../tree.js';
import { Builder } from './builder.js';
import { Reader } from './reader.js';

/** A new tree with the keys of `source` from index `start` on, one for each of the new values. */
export function withValues(source: Tree, start: number, values: unknown[]): Tree {
  const builder = new Builder(source, source.coding);
  const reader = new Reader(source, start, start + values.length);
  for (const value of values) {
    builder.addEntry(reader.node, reader.slot, value);
    reader.skip(1);
  }
  return builder.finish();
}
