// Views of the keys that start with a prefix. Under the natural order, those lie between two keys: the prefix itself, and
// the least key after all that start with it. Under `compareBy`, a probe compares the leading columns.
import { AFTER_ALL, copyKey, isBytes, isPlainArray, naturalOrder } from '../../order/natural.js';
import type { Column, Order } from '../../order/order.js';
import { wrongArgument } from '../../support/arguments.js';
import { newError } from '../../support/errors.js';
import { compareKeys } from '../../tree/keyed/compare.js';
import { opposite, type Side } from '../../tree/keyed/side.js';
import { whileLocked } from '../../tree/lock.js';
import type { Tree } from '../../tree/tree.js';
import type { Prefix } from '../types.js';
import { assertGoesWithStored, between, keepBound } from './bounds.js';
import { Cut, type Probe } from './cut.js';
import { countOf, type Scope, startOf } from './scope.js';

export function narrowToPrefix(scope: Scope, prefix: Prefix): Scope {
  const kept = keptPrefix(scope.tree, prefix);
  return betweenPrefixes(scope, kept, kept);
}

/** An empty prefix leaves its end open. */
export function narrowToPrefixes(scope: Scope, from: Prefix, to: Prefix): Scope {
  const { tree } = scope;
  const [low, high] = [from, to].map((prefix) => keptPrefix(tree, prefix));
  // Comparing the prefixes throws now, and not at the view's first use, if they are of different kinds.
  if (tree.order.natural) compareKeys(tree, low, high);
  return betweenPrefixes(scope, low.length === 0 ? null : low, high.length === 0 ? null : high);
}

function betweenPrefixes(scope: Scope, low: Prefix | null, high: Prefix | null): Scope {
  const { order } = scope.tree;
  const part = between(
    scope,
    low === null ? null : cutBeside(order, low, 'before'),
    high === null ? null : cutBeside(order, high, 'after'),
  );
  // Only a search shows whether a later column can place its value. The cuts remember what it finds.
  if (!order.natural && low === high) startOf(part);
  else if (!order.natural) countOf(part);
  return part;
}

/** Checks a prefix, and copies what the caller could change in it. */
function keptPrefix(tree: Tree, prefix: Prefix): Prefix {
  const { natural, traits } = tree.order;
  if (natural) {
    if (typeof prefix !== 'string' && !isPlainArray(prefix) && !isBytes(prefix))
      throw wrongArgument('a string, an array or a Uint8Array as the prefix', prefix);
    assertGoesWithStored(tree, prefix);
    return copyKey(prefix) as Prefix;
  }
  const { columns } = traits;
  if (columns === undefined)
    throw newError(
      TypeError,
      'A prefix needs the natural order or compareBy, or the reverse of one. Use rangeBy with a probe.',
    );
  if (!Array.isArray(prefix) || prefix.length > columns.length)
    throw wrongArgument(
      `an array of values for the leading columns, of which there are ${columns.length}`,
      prefix,
    );
  return [...(prefix as unknown[])].map((value, i) => {
    whileLocked(tree, () => columns[i].order.assertHasPlace(value));
    return typeof value === 'object' ? keepBound(tree, columns[i].order, value, () => []) : value;
  });
}

/** The cut on one side of the keys that start with a prefix. It is null if no key can lie beyond those. */
function cutBeside({ comparer, traits: { columns } }: Order, prefix: Prefix, side: Side): Cut | null {
  if (columns !== undefined) return new Cut(undefined, side, probeOfColumns(columns, prefix as unknown[]));
  if ((side === 'before') === (comparer === naturalOrder)) return new Cut(prefix, side);
  const limit = keyAfter(prefix);
  return limit === null ? null : new Cut(limit, opposite(side));
}

/** The least key after all that start with a prefix, if there is one. */
function keyAfter(prefix: Prefix): Prefix | null {
  if (isPlainArray(prefix)) return prefix.length === 0 ? null : [...prefix, AFTER_ALL];
  // The greatest code unit or byte has no next one, so the one before it must rise.
  const isText = typeof prefix === 'string';
  let last = prefix.length - 1;
  while (last >= 0 && prefix[last] === (isText ? '\uffff' : 255)) last--;
  if (last < 0) return null;
  if (isText) return prefix.slice(0, last) + String.fromCharCode(prefix.charCodeAt(last) + 1);
  const bytes = Uint8Array.from(prefix.slice(0, last + 1) as Uint8Array);
  bytes[last]++;
  return bytes;
}

function probeOfColumns(columns: Column[], values: unknown[]): Probe {
  return (row) => {
    for (let i = 0; i < values.length; i++) {
      const sign = columns[i].compare(columns[i].select(row), values[i]);
      if (sign !== 0) return sign;
    }
    return 0;
  };
}
