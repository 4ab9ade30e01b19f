import { assertIterable, wrongArgument } from '../arguments.js';
import { assertOrderable } from '../order/natural.js';
import { prefixCode } from '../order/prefix.js';
import { assertEqualsItself, compareChecked } from '../order/result.js';
import { Builder } from './builder.js';
import { compareSlots } from './compare.js';
import { keyIn, type Node } from './node.js';
import { emptyRun } from './run.js';
import { SlotSorter } from './sort.js';
import { ANY, emptyLike, kindFor, MAP, MULTISET, NUMBERS, type Tree } from './tree.js';

/** Checks a map entry as the Map constructor does. */
export function toEntry(item: unknown): readonly [unknown, unknown] {
  if (Object(item) !== item) throw wrongArgument('a [key, value] entry', item);
  return item as [unknown, unknown];
}

/** One long run that takes items in any order, and notes whether it will need sorting. */
class Batch {
  run: Node | null = null;
  sorted: boolean = true;
  tied: boolean = false;

  /** `shape` is an empty tree, whose kind follows the keys. */
  constructor(readonly shape: Tree) {}

  add(key: unknown, value: unknown): void {
    const shape = this.shape;
    const kind = kindFor(shape, key);
    if (kind === ANY && shape.natural) assertOrderable(key);
    const run = this.run ?? this.start(key, kind);
    if (kind !== shape.kind && shape.kind !== ANY) this.dropCodes(run, key);
    const slot = run.count++;
    if (run.codes !== null) run.codes[slot] = kind === NUMBERS ? (key as number) : prefixCode(key as string);
    if (run.keys !== null) run.keys[slot] = key;
    if (run.values !== null) run.values[slot] = value;
    if (this.sorted && slot > 0) {
      const order = compareSlots(shape.kind, shape.compare, run, slot - 1, run, slot);
      if (order > 0) this.sorted = false;
      else if (order === 0) this.tied = true;
    }
  }

  private start(key: unknown, kind: number): Node {
    if (kind === ANY) assertEqualsItself(this.shape.compare, key);
    this.shape.kind = kind;
    return (this.run = emptyRun(this.shape, 1));
  }

  private dropCodes(run: Node, key: unknown): void {
    // Fails now, while the source can still be closed, if the kinds do not mix.
    compareChecked(this.shape.compare, key, keyIn(run, 0));
    if (run.keys === null) {
      run.keys = [undefined];
      for (let slot = 0; slot < run.count; slot++) run.keys[slot] = run.codes![slot];
    }
    run.codes = null;
    this.shape.kind = ANY;
  }
}

/** Builds a tree with the order of `like` from items in any order. Sorted input takes O(n) comparisons. */
export function load(like: Tree, source: unknown, flavour: number = like.flavour): Tree {
  assertIterable(source);
  const batch = new Batch(emptyLike(like, flavour));
  for (const item of source) {
    if (flavour === MAP) batch.add(toEntry(item)[0], toEntry(item)[1]);
    else batch.add(item, undefined);
  }
  return batch.run === null ? batch.shape : build(batch, batch.run);
}

function build(batch: Batch, run: Node): Tree {
  const { kind, compare, flavour } = batch.shape;
  const sorter = batch.sorted ? null : new SlotSorter(kind, compare, run);
  const order = sorter?.sort();
  const dropsTies = flavour !== MULTISET && (sorter?.mayHaveTies ?? batch.tied);
  const builder = new Builder(batch.shape, kind, run.count);
  for (let i = 0; i < run.count;) {
    const first = order === undefined ? i : order[i];
    let last = first;
    while (++i < run.count && dropsTies) {
      const next = order === undefined ? i : order[i];
      if (compareSlots(kind, compare, run, first, run, next) !== 0) break;
      last = next;
    }
    // As repeated calls would leave it: a set has the last item, a map the first key and the last value.
    builder.addItem(run, flavour === MAP ? first : last, run.values?.[last]);
  }
  return builder.finish();
}
