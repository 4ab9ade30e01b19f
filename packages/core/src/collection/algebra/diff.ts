import { assertFunction } from '../../support/arguments.js';
import { BuiltinIterator, detached } from '../../support/iteration.js';
import type { Compare } from '../../order/types.js';
import { Differ } from '../../tree/bulk/differ.js';
import { cloneScope } from '../changing/cloning.js';
import { countOf, type Scope } from '../views/scope.js';
import { wholeOf } from './loading.js';
import { classifyForAlgebra, lockingBoth } from './operand.js';

type Equals = (before: never, after: never) => unknown;

function differFor(mine: Scope, theirs: Scope, isLookUp: boolean, equals: Equals): Differ {
  return new Differ(cloneScope(mine).tree, cloneScope(theirs).tree, isLookUp, equals as Compare);
}

/** Iterates the differences between a map and an operand, as both are now. */
export function diffIn(scope: Scope, other: unknown, equals: Equals): unknown {
  assertFunction(equals);
  const { tree } = scope;
  return lockingBoth(tree, other, () => {
    const theirs = wholeOf(tree, classifyForAlgebra(tree, other, true));
    return new DiffIterator(differFor(scope, theirs, false, equals));
  });
}

export function hasNoDiff(scope: Scope, other: unknown, equals: Equals): boolean {
  assertFunction(equals);
  const { tree } = scope;
  return lockingBoth(tree, other, () => {
    const theirs = wholeOf(tree, classifyForAlgebra(tree, other, true), true);
    return countOf(scope) === countOf(theirs) && !differFor(scope, theirs, true, equals).next();
  });
}

class DiffIterator extends BuiltinIterator {
  /** @param differ - Null once finished, so that the iterator keeps nothing alive. */
  constructor(private differ: Differ | null) {
    super();
  }

  next(): IteratorResult<unknown> {
    const value = this.differ?.next();
    if (value === undefined) this.differ = null;
    return { value, done: value === undefined };
  }

  override detach(): void {
    this.differ &&= detached(this.differ);
  }
}
