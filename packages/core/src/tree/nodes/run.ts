// Making and copying runs. Each step is written once for the codes and once for the references, because V8 would box
// the codes at a site that had also seen references.
import { layoutOf, type Tree } from '../tree.js';
import { cacheFirst, keyIn, Node, valueIn } from './node.js';

// Slices of these start out packed and of the right element kind, which `new Array(n)` does not.
const BLANK_CODES: number[] = [NaN];
const BLANK_REFS: unknown[] = [undefined];

export function blankCodes(length: number): number[] {
  while (BLANK_CODES.length < length) BLANK_CODES.push(NaN);
  return BLANK_CODES.slice(0, length);
}

function blankRefs(length: number): unknown[] {
  while (BLANK_REFS.length < length) BLANK_REFS.push(undefined);
  return BLANK_REFS.slice(0, length);
}

/** A run with no items yet and `length` slots, in the columns that the tree's keys call for. */
export function blankRun(tree: Tree, length: number): Node {
  const layout = layoutOf(tree);
  return new Node(
    tree.owner,
    layout,
    tree.coding === null ? null : blankCodes(length),
    layout.width === 0 ? null : blankRefs(length * layout.width),
  );
}

const SEED_LENGTH = 10;

/** A tree's first run. V8 allocates these literals inline, where a slice would be a call. */
export function seedRun(tree: Tree): Node {
  if (tree.capacity < SEED_LENGTH) return blankRun(tree, tree.capacity);
  const layout = layoutOf(tree);
  const _: unknown = undefined;
  let refs: unknown[] | null = null;
  if (layout.width === 1) refs = [_, _, _, _, _, _, _, _, _, _];
  if (layout.width === 2) refs = [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
  return new Node(tree.owner, layout, tree.coding === null ? null : [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0], refs);
}

/** The number of slots, used or spare. */
export function lengthOf(node: Node): number {
  return node.codes !== null ? node.codes.length : node.refs!.length >> (node.layout.width - 1);
}

/** Writes an item to a slot. The run's layout decides which of the code, the key and the value it stores. */
export function writeItem(node: Node, slot: number, code: number, key: unknown, value: unknown): void {
  const { codes, refs } = node;
  if (codes !== null) codes[slot] = code;
  if (refs === null) return;
  const { sign, width } = node.layout;
  refs[slot * width] = sign === 0 ? key : value;
  if (width === 2) refs[slot * 2 + 1] = value;
}

/** Replaces the value in a slot of a tree that has values. */
export function writeValue(node: Node, slot: number, value: unknown): void {
  node.refs![((slot + 1) << (node.layout.width - 1)) - 1] = value;
}

/** Copies one item between the columns of two runs that have the same layout. */
export function copySlot(
  width: number,
  codes: Node['codes'],
  refs: Node['refs'],
  from: number,
  toCodes: Node['codes'],
  toRefs: Node['refs'],
  to: number,
): void {
  if (toCodes !== null) toCodes[to] = codes![from];
  if (width === 1) {
    toRefs![to] = refs![from];
  } else if (width === 2) {
    toRefs![2 * to] = refs![2 * from];
    toRefs![2 * to + 1] = refs![2 * from + 1];
  }
}

/** Takes `count` items out of a run that has others, from an offset on. The shorter of the two parts that are left moves. */
export function closeGap(run: Node, offset: number, count: number): void {
  const { start, codes, refs } = run;
  const { width } = run.layout;
  const end = start + run.count;
  const isLow = 2 * offset + count < run.count;
  if (isLow)
    for (let slot = start + offset - 1; slot >= start; slot--)
      copySlot(width, codes, refs, slot, codes, refs, slot + count);
  else
    for (let slot = start + offset + count; slot < end; slot++)
      copySlot(width, codes, refs, slot, codes, refs, slot - count);
  const freed = isLow ? start : end - count;
  for (let i = freed * width; i < (freed + count) * width; i++) refs![i] = undefined;
  if (isLow) run.start += count;
  run.count -= count;
  cacheFirst(run);
}

/** Copies `count` items of `source`, from `slot` on, into the spare slots after the items of `target`. */
export function appendItems(target: Node, source: Node, slot: number, count: number): void {
  const { codes, refs, layout } = target;
  const to = target.start + target.count;
  target.count += count;
  if (codes !== null) for (let i = 0; i < count; i++) codes[to + i] = source.codes![slot + i];
  if (refs === null) return;
  const { width } = layout;
  if (layout === source.layout) {
    const from = source.refs!;
    const shift = (to - slot) * width;
    for (let i = slot * width, end = (slot + count) * width; i < end; i++) refs[i + shift] = from[i];
  } else {
    for (let i = 0; i < count; i++) {
      refs[(to + i) * width] = keyIn(source, slot + i);
      if (width === 2) refs[(to + i) * 2 + 1] = valueIn(source, slot + i);
    }
  }
}

/** A new run with `count` items of `source` from `offset` on, between two stretches of spare slots. */
export function copyRun(
  tree: Tree,
  source: Node,
  offset: number,
  count: number,
  spareBefore: number,
  spareAfter: number,
): Node {
  const { codes, refs, layout } = source;
  const from = source.start + offset;
  let node: Node;
  if (spareBefore + spareAfter === 0 && (codes === null || tree.coding !== null)) {
    const to = from + count;
    node = new Node(
      tree.owner,
      layout,
      codes && codes.slice(from, to),
      refs && refs.slice(from * layout.width, to * layout.width),
    );
    node.count = count;
  } else {
    node = blankRun(tree, spareBefore + count + spareAfter);
    node.start = spareBefore;
    appendItems(node, source, from, count);
  }
  cacheFirst(node);
  return node;
}

/** Moves a node's items to new columns of its own, between two stretches of spare slots. */
export function relocate(tree: Tree, node: Node, spareBefore: number, spareAfter: number): void {
  const copy = copyRun(tree, node, 0, node.count, spareBefore, spareAfter);
  node.layout = copy.layout;
  node.codes = copy.codes;
  node.refs = copy.refs;
  node.first = copy.first;
  node.start = spareBefore;
  node.sharesRun = false;
}

/** Gives a node that shares its run a copy of it. */
export function unshareRun(tree: Tree, node: Node): void {
  const { codes, refs } = node;
  tree.version++;
  if (codes !== null && tree.coding === null)
    return relocate(tree, node, node.start, lengthOf(node) - node.start - node.count);
  if (codes !== null) node.codes = codes.slice();
  if (refs !== null) node.refs = refs.slice();
  node.sharesRun = false;
}
