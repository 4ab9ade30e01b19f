import { forEachRun, type Node } from './node.js';
import { type Directory, settle, type Tree } from './tree.js';

// Below this many runs, a descent is short and its nodes stay in the cache.
const MIN_RUNS = 8;
// With this many descents for each run since the last change, they have cost several times what a directory does.
const DESCENTS_PER_RUN = 8;

/** Prepares a descent. A tree that is read often enough with no change between gets a directory. */
export function countDescent(tree: Tree): void {
  settle(tree);
  if (++tree.descents * tree.capacity > tree.size * DESCENTS_PER_RUN) buildDirectory(tree);
}

function buildDirectory(tree: Tree): void {
  tree.descents = 0;
  if (tree.directory !== null || tree.size < tree.capacity * MIN_RUNS) return;
  const directory: Directory = { runs: [], starts: [NaN], codes: [NaN] };
  forEachRun(tree.root, 0, (run, start) => {
    const entry = directory.runs.push(run) - 1;
    directory.starts[entry] = start;
    directory.codes[entry] = run.code;
  });
  tree.directory = directory;
}

/** Moves the finger to a run of the directory. */
export function openEntry(tree: Tree, directory: Directory, entry: number): Node {
  tree.fingerStart = directory.starts[entry] | 0;
  return (tree.finger = directory.runs[entry]);
}
