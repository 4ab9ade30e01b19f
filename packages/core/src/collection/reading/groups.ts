// Groups of equal items.
import { FailFastIterator, type ItemIterator } from '../../support/iteration.js';
import { compareKeys } from '../../tree/keyed/compare.js';
import { bisect, firstEqual } from '../../tree/keyed/search.js';
import { keyOf, NOWHERE, type Place, placeAt, placeNear, unlinked } from '../../tree/nodes/place.js';
import type { Tree } from '../../tree/tree.js';
import { endOf, isBounded, type Scope, startOf } from '../views/scope.js';
import { findIn } from './searching.js';

/** The tree indexes at which the equals of `key` start and end. */
export function equalsIn(scope: Scope, key: unknown): [start: number, end: number] {
  const last = findIn(scope, key);
  return last.found ? [Math.max(firstEqual(scope.tree, key, last), startOf(scope)), last.index + 1] : [0, 0];
}

/** Iterates the first key of each group, as the scope runs. */
export function distinctIn<T>(scope: Scope): ItemIterator<T> {
  return new GroupIterator(scope) as unknown as ItemIterator<T>;
}

class GroupIterator extends FailFastIterator<Tree> {
  private place: Place = NOWHERE;
  private start: number;
  private end: number;
  private readonly reversed: boolean;
  /** The tree's version when `place` was found. */
  private version: number = 0;

  constructor(scope: Scope) {
    super();
    this.watch(scope.tree, isBounded(scope));
    this.start = startOf(scope);
    this.end = endOf(scope);
    this.reversed = scope.reversed;
  }

  next(): IteratorResult<unknown> {
    const tree = this.checkedSource();
    if (tree !== null) {
      if (this.place !== NOWHERE) this.passGroup(tree);
      this.version = tree.version;
      if (this.start < this.end) return { value: this.keyAtEdge(tree), done: false };
    }
    this.source = null;
    this.place = NOWHERE;
    return { value: undefined, done: true };
  }

  private keyAtEdge(tree: Tree): unknown {
    this.place = unlinked(placeNear(tree, this.place, this.reversed ? this.end - 1 : this.start));
    return keyOf(this.place);
  }

  private passGroup(tree: Tree): void {
    if (this.version !== tree.version) this.place = placeAt(tree, this.place.index);
    const key = keyOf(this.place);
    const { reversed } = this;
    const next = reversed ? this.end - 2 : this.start + 1;
    // Only a group of several needs a search for its far end.
    const isSeveral =
      this.end - this.start > 1 && compareKeys(tree, key, keyOf(placeNear(tree, this.place, next))) === 0;
    if (reversed) this.end = isSeveral ? Math.min(next + 1, bisect(tree, key, 'before')) : next + 1;
    else this.start = isSeveral ? Math.max(next, bisect(tree, key, 'after')) : next;
  }
}
