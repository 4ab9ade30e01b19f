import { assertFunction } from '../arguments.js';
import { BuiltinIterator } from '../iteration.js';
import { Differ } from '../tree/walk/differ.js';
import { cloneScope } from './cloning.js';
import { lockingBoth, readOperand } from './operand.js';
import { orElse } from './overlap.js';
import { countOf, type Scope } from './scope.js';

type Equals = (before: never, after: never) => unknown;

function differOf(mine: Scope, theirs: Scope, equals: Equals): Differ {
  return new Differ(
    cloneScope(mine).tree,
    cloneScope(theirs).tree,
    equals as (a: unknown, b: unknown) => unknown,
  );
}

/** Iterates the differences between a map and an operand, as both are now. */
export function diffIn(scope: Scope, other: unknown, equals: Equals): unknown {
  assertFunction(equals);
  const { tree } = scope;
  return new DiffIterator(lockingBoth(tree, other, () => differOf(scope, readOperand(tree, other), equals)));
}

export function hasNoDiff(scope: Scope, other: unknown, equals: Equals): boolean {
  assertFunction(equals);
  const compare = (): boolean => {
    const theirs = readOperand(scope.tree, other);
    return countOf(scope) === countOf(theirs) && differOf(scope, theirs, equals).next() === undefined;
  };
  return lockingBoth(scope.tree, other, () => orElse(scope, compare, () => false));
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
    this.differ &&= this.differ.copy();
  }
}
