// Asking an operand about each of the receiver's keys, which spares reading a large one.
import { compareKeys, endKeys } from '../../tree/keyed/compare.js';
import type { Tree } from '../../tree/tree.js';
import { countOf, type Scope } from '../views/scope.js';
import { type Classified, isLazy } from './operand.js';

// A native set is asked once it has this many keys for each of the receiver's. That is about where asking takes as long
// as loading. Numbers load fastest, and one that is missing must be asked for again as a bigint.
const ASK_NUMBERS_FROM = 2;
const ASK_OTHERS_FROM = 1 / 3;

/** Says whether an item of the receiver has a partner in the operand. It must get the items in turn, each once. */
export type Asker = (key: unknown) => unknown;

/**
 * A way to ask an operand, unless it is small, or its `has` might miss a key that equals one of the receiver's.
 *
 * @param mayStopEarly - Whether one answer may end the work, as in a relation. A native set of any size is then asked.
 */
export function askerFor(mine: Scope, operand: Classified, mayStopEarly: boolean): Asker | null {
  if (!isWorthAsking(mine, operand, mayStopEarly)) return null;
  const { source } = operand;
  const has = operand.kind === 'set-like' ? operand.has : (source as Set<unknown>).has;
  const hasKey: Asker = (key) => has.call(source, key);
  const hasTwin: Asker = isNative(source)
    ? (key) => (key = twinOf(key)) !== undefined && hasKey(key)
    : () => false;
  // Ranges stand for every item in them, however many are equal.
  if (!mine.tree.flavour.repeats || operand.kind === 'ranges') return (key) => hasKey(key) || hasTwin(key);
  return amongEquals(mine.tree, (key) => +!!hasKey(key) + +!!hasTwin(key));
}

function isWorthAsking(mine: Scope, operand: Classified, mayStopEarly: boolean): boolean {
  const { order, flavour } = mine.tree;
  const count = countOf(mine);
  if (operand.kind === 'ranges') return true;
  // A multiset must know how often the operand has a key, and `has` can show that only for a native set or map.
  if (operand.kind === 'foreign')
    return (
      !flavour.repeats &&
      (isLazy(operand.source) ? operand.source.count(count + 1) : operand.source.size) > count
    );
  if (operand.kind !== 'set-like') return false;
  const { source, size, has } = operand;
  if (size === Infinity) return true;
  // The natural order keeps to one kind of key, so the ends show whether all are primitives, which `has` cannot miss.
  const ends = order.natural ? endKeys(mine.tree) : null;
  if (ends === null || ends.some((key) => Object(key) === key)) return false;
  const areStrings = ends.some((key) => typeof key === 'string');
  // Dates that are looked for among strings are an error, which only reading them would show.
  if (areStrings && isNative(source) && typeof source.keys().next().value === 'object') return false;
  // A multiset that may have both 1 and 1n must see which of them the operand has.
  if (flavour.repeats && !(isNative(source) && (areStrings || mine.tree.coding?.sign))) return false;
  if (mayStopEarly && isNative(source)) return true;
  if (has !== Set.prototype.has && has !== Map.prototype.has) return size > count;
  return size > count * (areStrings ? ASK_OTHERS_FROM : ASK_NUMBERS_FROM);
}

/** Whether an operand that is asked surely has keys that the receiver lacks. Another build's multiset may not. */
export function isSurelyLarger(mine: Scope, operand: Classified): boolean {
  // A native set may have two keys, such as 1 and 1n, for each of the receiver's.
  if (operand.kind === 'set-like') return operand.size > countOf(mine) * (isNative(operand.source) ? 2 : 1);
  return operand.kind === 'ranges' ? operand.source.size > 0 : isLazy(operand.source);
}

/** Pairs only as many of each group of equal items as the operand has. */
function amongEquals(tree: Tree, copiesOf: (key: unknown) => number): Asker {
  let lastPaired: unknown;
  let paired = 0;
  return (key) => {
    const copies = copiesOf(key);
    if (copies === 0) return false;
    if (paired > 0 && compareKeys(tree, lastPaired, key) !== 0) paired = 0;
    lastPaired = key;
    return ++paired <= copies;
  };
}

export function isNative(source: unknown): source is Set<unknown> | Map<unknown, unknown> {
  return source instanceof Set || source instanceof Map;
}

/** The bigint that equals a number, or the reverse. A native set holds 1 and 1n apart, and the natural order does not. */
function twinOf(key: unknown): unknown {
  if (Number.isInteger(key)) return BigInt(key as number);
  return typeof key === 'bigint' && Number(key) == (key as unknown) ? Number(key) : undefined;
}
