import { assertIterable, wrongArgument } from '../arguments.js';
import { Batch } from './batch.js';
import { Builder } from './builder.js';
import { cacheFirst, type Node } from './node.js';
import { blankRun } from './run.js';
import { emptyLike, MAP, MULTISET, type Tree } from './tree.js';

/** Checks a map entry as the Map constructor does. */
export function toEntry(item: unknown): readonly [unknown, unknown] {
  if (Object(item) !== item) throw wrongArgument('a [key, value] entry', item);
  return item as [unknown, unknown];
}

/** Builds a tree with the order of `like` from items in any order. Sorted input takes O(n) comparisons. */
export function load(like: Tree, source: unknown, flavour: number = like.flavour): Tree {
  assertIterable(source);
  const batch = new Batch(emptyLike(like, flavour), Array.isArray(source) ? source.length : 0);
  for (const item of source) {
    if (flavour === MAP) batch.add(toEntry(item)[0], toEntry(item)[1]);
    else batch.add(item, undefined);
  }
  batch.sort();
  const builder = new Builder(batch.shape, batch.shape.kind);
  for (let index = 0; index < batch.size;) {
    const run = blankRun(builder.tree, Math.min(like.capacity, batch.size - index));
    index = fill(run, batch, index);
    builder.addRun(run);
  }
  return builder.finish();
}

/** Fills a blank run from `index` of a sorted batch on, and returns the next index. */
function fill(run: Node, batch: Batch, index: number): number {
  const { codes, keys, values } = run;
  const { capacity, flavour } = batch.shape;
  const dropsTies = batch.mayHaveTies && flavour !== MULTISET;
  let count = 0;
  for (; count < capacity && index < batch.size; count++) {
    const first = index++;
    while (dropsTies && index < batch.size && batch.compareNeighbours(index) === 0) index++;
    // As repeated calls would leave it: a set has the last item, a map the first key and the last value.
    const source = batch.sourceOf(flavour === MAP ? first : index - 1);
    if (keys !== null) keys[count] = batch.keys[source];
    if (values !== null) values[count] = batch.values[batch.sourceOf(index - 1)];
    if (codes !== null) {
      codes[count] =
        keys === null && batch.keys.length > 0 ? (batch.keys[source] as number) : batch.codes[first];
    }
  }
  for (const column of [codes, keys, values]) if (column !== null) column.length = count;
  run.count = count;
  cacheFirst(run);
  return index;
}
