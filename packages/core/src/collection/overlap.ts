// Reading an operand from which the result takes no key. Only what it shares with the receiver matters, so a key
// that the natural order cannot place is absent, and a large set-like need only be asked.
import { assertIterable } from '../arguments.js';
import { UnorderableError } from '../order/natural.js';
import { keepRanges } from '../tree/bulk/builder.js';
import { toEntry } from '../tree/bulk/load.js';
import { type Flavour, MAP, MULTISET, SET } from '../tree/flavour.js';
import { equalsIn } from './groups.js';
import { inOwnOrder, isOrdered, loadScope, mergeableScope, type SetRecord, setRecordOf } from './operand.js';
import { countOf, Scope } from './scope.js';
import { hasIn } from './searching.js';
import { keysIn } from './traversal.js';

/** Works on an operand, or on a part of it that holds all that the receiver shares. It must change nothing. */
type Action<R> = (theirs: Scope, isPart: boolean) => R;

/**
 * Runs an action on an operand. The caller locks both trees.
 *
 * @param needed - Whether the operand's values are needed too, or only its keys.
 * @param stream - Takes the keys of an operand that is not ordered, in place of `action`.
 */
export function withOverlap<R>(
  scope: Scope,
  other: unknown,
  needed: 'keys' | 'entries',
  action: Action<R>,
  stream?: (keys: Iterable<unknown>) => R,
): R {
  const { tree } = scope;
  const ordered = mergeableScope(tree, other);
  if (ordered && (needed === 'keys' || ordered.tree.flavour === MAP)) {
    return orElse(
      scope,
      () => action(ordered, false),
      () => {
        const part = sharedPart(scope, ordered);
        return action(part, countOf(part) < countOf(ordered));
      },
    );
  }
  const source = inOwnOrder(tree, other);
  const record = needed === 'keys' ? setRecordOf(source) : undefined;
  const answers = record && ask(scope, source, record);
  if (answers) return action(loadScope(tree, answers, MULTISET), answers.length < record.size);
  const items = record?.keys ?? (source as Iterable<unknown>);
  if (stream) return stream(items);
  const areKeys = record !== undefined || !tree.flavour.hasValues;
  return withLoaded(scope, items, !areKeys ? tree.flavour : tree.flavour.repeats ? MULTISET : SET, action);
}

function withLoaded<R>(scope: Scope, source: Iterable<unknown>, flavour: Flavour, action: Action<R>): R {
  const { tree } = scope;
  assertIterable(source);
  // They may have to be read twice.
  const items = tree.order.natural && !Array.isArray(source) ? [...source] : source;
  const isShared = (item: unknown): boolean => hasIn(scope, flavour.hasValues ? toEntry(item)[0] : item);
  return orElse(
    scope,
    () => action(loadScope(tree, items, flavour), false),
    () => action(loadScope(tree, (items as unknown[]).filter(isShared), flavour), true),
  );
}

/** Falls back if the natural order cannot place a key. */
export function orElse<R>({ tree }: Scope, attempt: () => R, ifUnorderable: () => R): R {
  try {
    return attempt();
  } catch (error) {
    if (tree.order.natural && error instanceof UnorderableError) return ifUnorderable();
    throw error;
  }
}

/** The items of `theirs` whose keys `mine` has too, found by look-ups from the smaller of the two. */
function sharedPart(mine: Scope, theirs: Scope): Scope {
  const { tree, view } = countOf(mine) < countOf(theirs) ? mine : theirs;
  const edges: number[] = [];
  for (const key of keysIn(new Scope(tree, { ...view, reversed: false }))) {
    const [start, end] = hasIn(mine, key) ? equalsIn(theirs, key) : [0, 0];
    if (end > (edges.at(-1) ?? 0)) edges.push(start, end);
  }
  return new Scope(keepRanges(theirs.tree, edges));
}

/** The receiver's keys that a larger set-like has. Undefined if its `has` might miss a key that is equal to one. */
function ask(scope: Scope, other: unknown, { size, has }: SetRecord): unknown[] | undefined {
  const { order, flavour } = scope.tree;
  const isNative = other instanceof Set || other instanceof Map;
  if (size <= countOf(scope)) return undefined;
  const keys = [...keysIn(scope)];
  if (size < Infinity) {
    const agrees = isOrdered(other) || (order.natural && keys.every((key) => Object(key) !== key));
    // Any other set-like may hold a key several times, which `has` cannot show.
    if (!agrees || (flavour.repeats && !isNative)) return undefined;
  }
  const candidates = isNative ? keys.flatMap(withTwin) : keys;
  return (flavour.repeats ? [...new Set(candidates)] : candidates).filter((key) => has(key));
}

/** A native set holds 1 and 1n apart, and the natural order does not. */
function withTwin(key: unknown): unknown[] {
  if (Number.isInteger(key)) return [key, BigInt(key as number)];
  return typeof key === 'bigint' && Number(key) == (key as unknown) ? [key, Number(key)] : [key];
}
