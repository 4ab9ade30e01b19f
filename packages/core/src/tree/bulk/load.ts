import { withoutClashes } from '../../order/order.js';
import { assertIterable, wrongArgument } from '../../support/arguments.js';
import type { Flavour } from '../flavour.js';
import { codingForLoad, mendCodes } from '../keyed/codes.js';
import { cacheFirst, type Node } from '../nodes/node.js';
import { blankRun, relocate, writeItem } from '../nodes/run.js';
import { Tree } from '../tree.js';
import { Batch } from './batch.js';
import { Builder } from './builder.js';

/** Checks a map entry as the Map constructor does. */
export function toEntry(item: unknown): readonly [unknown, unknown] {
  if (Object(item) !== item) throw wrongArgument('a [key, value] entry', item);
  return item as [unknown, unknown];
}

/**
 * Builds a tree with the order of `like` from items in any order. Sorted input takes O(n) comparisons.
 *
 * @param isLookUp - Whether its keys will only be looked up, so that it may hold any.
 */
export function load(
  like: Tree,
  source: unknown,
  flavour: Flavour = like.flavour,
  isLookUp: boolean = false,
): Tree {
  assertIterable(source);
  const order = isLookUp ? withoutClashes(like.order) : like.order;
  const batch = new Batch(order, flavour.hasValues, Array.isArray(source) ? source.length : 0);
  if (flavour.hasValues) for (const item of source) batch.add(toEntry(item)[0], toEntry(item)[1]);
  else for (const item of source) batch.add(item, undefined);
  batch.sort();
  const builder = new Builder(new Tree(order, flavour, like.capacity), codingForLoad(like, batch, !isLookUp));
  for (let index = 0; index < batch.size;) {
    const length = Math.min(builder.maxFill, batch.size - index);
    const run = blankRun(builder.tree, length);
    index = fill(run, length, batch, index, flavour);
    if (run.count < length) relocate(builder.tree, run, 0, 0);
    builder.addRun(run);
  }
  return mendCodes(builder.finish(), batch.size);
}

/** Fills a blank run from `index` of a sorted batch on, and returns the next index. */
function fill(run: Node, length: number, batch: Batch, index: number, flavour: Flavour): number {
  const { codes, keys, values, size } = batch;
  const { hasValues } = flavour;
  const { sign } = run.layout;
  const hasCodes = run.codes !== null;
  const dropsTies = batch.mayHaveTies && !flavour.repeats;
  let count = 0;
  for (; count < length && index < size; count++) {
    const first = index++;
    while (dropsTies && index < size && batch.isTie(index)) index++;
    // As repeated calls would leave it: a set has the last item, a map the first key and the last value.
    const chosen = hasValues ? first : index - 1;
    const key = keys.length > 0 ? keys[batch.sourceOf(chosen)] : undefined;
    const code = sign !== 0 && key !== undefined ? (key as number) * sign : hasCodes ? codes[chosen] : 0;
    writeItem(run, count, code, key, hasValues ? values[batch.sourceOf(index - 1)] : undefined);
  }
  run.count = count;
  cacheFirst(run);
  return index;
}
