// A tree whose keys have no codes. Getting, setting and deleting each search by themselves, which is a fifth faster
// than sharing `searchByComparer`. The loops branch, so that the processor fetches the next key while the comparer
// runs, and they call the comparer themselves, so that V8 can inline it.
import { signOf } from '../../order/checked.js';
import { NO_CODE } from '../../order/coding.js';
import type { Compare } from '../../order/types.js';
import { isPlainInsertion, removeAt, tryAppend } from '../edit/edit.js';
import { shiftRun } from '../edit/shift.js';
import { firstRun, keyIn, valueIn } from '../nodes/node.js';
import { NOWHERE, Place } from '../nodes/place.js';
import { lengthOf } from '../nodes/run.js';
import { tailOf, type Tree } from '../tree.js';
import { assertPlaceable, compareKeys, testOrder } from './compare.js';
import { ADDED, addFirst, type IfStored, putAt } from './put.js';
import type { Target } from './search.js';

/** As `get` if `absent` is `undefined`, or as `has` if it is false. */
export function getByComparer(tree: Tree, key: unknown, absent: unknown): unknown {
  const { locked, root } = tree;
  if (root === null) return absent;
  const compare = tree.order.lookUp;
  let run = root;
  let slot = -1;
  tree.locked = 1;
  try {
    let low = root.start;
    let high = root.count === tree.size ? (low + root.count) | 0 : 0;
    for (let node = high > 0 ? null : root; node !== null;) {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        node = node.left;
      } else {
        run = node;
        low = (node.start + 1) | 0;
        high = order > 0 ? (node.start + node.count) | 0 : low;
        if (order === 0) slot = node.start;
        node = order > 0 ? node.right : null;
      }
    }
    const { refs, layout } = run;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = layout.sign === 0 ? refs![middle << (layout.width - 1)] : keyIn(run, middle);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) high = middle;
      else if (order > 0) low = (middle + 1) | 0;
      else slot = low = high = middle;
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  return slot < 0 ? absent : absent === undefined ? valueIn(run, slot) : true;
}

/** As `put`. */
export function putByComparer(tree: Tree, key: unknown, value: unknown, ifStored: IfStored): unknown {
  const { root } = tree;
  if (root === null) return addFirst(tree, key, value);
  if (tree.trend !== 0 || tree.order.isProven === false || tree.flavour.repeats === true) {
    testOrder(tree, key);
    const place = (tree.trend !== 0 && placeBeyondEnd(tree, key)) || searchByComparer(tree, key, 'after');
    if (tree.trend > 0 && tryAppend(tree, place.node, 0, key, value)) return ADDED;
    return putAt(tree, place, NO_CODE, key, value, ifStored);
  }
  const isStrict = mayClash(tree, key);
  if (isStrict) assertPlaceable(tree, key);
  const compare = isStrict ? tree.order.compare : tree.order.lookUp;
  const { locked } = tree;
  let run = root;
  let runIndex = 0;
  let low = root.start;
  let high = (low + root.count) | 0;
  let found = false;
  tree.locked = 1;
  try {
    for (let node = root.count === tree.size ? null : root, passed = 0; node !== null;) {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        if (passed === 0) low = high = (run = node).start;
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        found = order === 0;
        low = (node.start + +!found) | 0;
        high = (node.start + node.count) | 0;
        node = found ? null : node.right;
      }
    }
    const { refs, layout } = run;
    while (found === false && low < high) {
      const middle = (low + high) >> 1;
      const stored = layout.sign === 0 ? refs![middle << (layout.width - 1)] : keyIn(run, middle);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        high = middle;
      } else {
        found = order === 0;
        low = (middle + +!found) | 0;
      }
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  const offset = (low - run.start) | 0;
  if (found === false && run.count < lengthOf(run) && isPlainInsertion(tree, (runIndex + offset) | 0)) {
    shiftRun(tree, run, runIndex, offset, 1, 0, key, value);
    return ADDED;
  }
  const last = found ? offset : offset - 1;
  return putAt(tree, new Place(run, last, runIndex + last, found), NO_CODE, key, value, ifStored);
}

/** As `removeKey`. */
export function removeByComparer(tree: Tree, key: unknown): boolean {
  const { root } = tree;
  if (root === null) return false;
  const compare = tree.order.lookUp;
  const { locked } = tree;
  let run = root;
  let runIndex = 0;
  let low = root.start;
  let high = (low + root.count) | 0;
  let found = false;
  tree.locked = 1;
  try {
    for (let node = root.count === tree.size ? null : root, passed = 0; node !== null;) {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        if (passed === 0) high = low;
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        found = order === 0;
        low = (node.start + +!found) | 0;
        high = (node.start + node.count) | 0;
        node = found ? null : node.right;
      }
    }
    const { refs, layout } = run;
    while (found === false && low < high) {
      const middle = (low + high) >> 1;
      const stored = layout.sign === 0 ? refs![middle << (layout.width - 1)] : keyIn(run, middle);
      const order = signOf(compare(key, stored), key, stored);
      if (order < 0) {
        high = middle;
      } else {
        found = order === 0;
        low = (middle + +!found) | 0;
      }
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  if (found === true) removeAt(tree, run, runIndex, (low - run.start) | 0);
  return found;
}

/** As `search`, under the tree's order or another comparer. */
export function searchByComparer(tree: Tree, key: unknown, target: Target, compare?: Compare): Place {
  const { locked, root, order } = tree;
  const isStrict = compare === undefined && target !== 'equal' && mayClash(tree, key);
  if (isStrict) assertPlaceable(tree, key);
  compare ??= isStrict ? order.compare : order.lookUp;
  if (root === null) return NOWHERE;
  let run = root;
  let runIndex = 0;
  // The slots before `low` lie before the boundary, and those from `high` on after it.
  let low = root.start;
  let high = (low + root.count) | 0;
  let found = false;
  tree.locked = 1;
  try {
    // Descend to the last run that starts before the boundary. If there is none, take the first.
    for (let node = root.count === tree.size ? null : root, passed = 0; node !== null;) {
      const stored = node.codes === null ? node.first : keyIn(node, node.start);
      const sign = signOf(compare(key, stored), key, stored);
      if (sign < 0 || (sign === 0 && target === 'before')) {
        if (passed === 0) low = high = (run = node).start;
        node = node.left;
      } else {
        run = node;
        runIndex = (passed + node.leftSize) | 0;
        passed = (runIndex + node.count) | 0;
        low = (node.start + 1) | 0;
        high = (node.start + node.count) | 0;
        found = sign === 0;
        node = node.right;
      }
    }
    const { refs, layout } = run;
    while (low < high) {
      const middle = (low + high) >> 1;
      const stored = layout.sign === 0 ? refs![middle << (layout.width - 1)] : keyIn(run, middle);
      const sign = signOf(compare(key, stored), key, stored);
      if (sign > 0) {
        low = (middle + 1) | 0;
      } else if (sign < 0 || target === 'before') {
        high = middle;
      } else {
        low = (middle + 1) | 0;
        found = true;
        if (tree.flavour.repeats === false) break;
      }
    }
  } catch (error) {
    tree.locked = locked;
    throw error;
  }
  tree.locked = locked;
  const offset = (low - 1 - run.start) | 0;
  return new Place(run, offset, (runIndex + offset) | 0, found);
}

/** Whether the natural order might refuse a key. If not, `lookUp` serves any search, and is the only comparer called. */
function mayClash({ order, root }: Tree, key: unknown): boolean {
  return order.natural === true && !(typeof key === 'string' && typeof root?.first === 'string');
}

/** Sorted input takes one comparison for each item, with the key at the end that grew last. Else the trend ends. */
function placeBeyondEnd(tree: Tree, key: unknown): Place | null {
  const { root, trend, size } = tree;
  const run = trend > 0 ? tailOf(tree) : firstRun(root!);
  if (mayClash(tree, key)) assertPlaceable(tree, key);
  const order = compareKeys(tree, key, keyIn(run, trend > 0 ? run.start + run.count - 1 : run.start));
  // A key that may repeat goes after its equals.
  if (trend > 0 && (order > 0 || (order === 0 && tree.flavour.repeats)))
    return new Place(run, run.count - 1, size - 1, false);
  if (trend < 0 && order < 0) return new Place(run, -1, -1, false);
  tree.trend = 0;
  return null;
}
