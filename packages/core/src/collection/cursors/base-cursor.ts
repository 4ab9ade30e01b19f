import { relativeIndex, wrongArgument } from '../../support/arguments.js';
import { COPY_DEEPLY } from '../../support/deep-copy.js';
import {
  type Inspect,
  INSPECT,
  type InspectOptions,
  inspectorFor,
  showFailure,
  unlessCircular,
} from '../../support/format.js';
import { BuiltinIterator, type ItemIterator } from '../../support/iteration.js';
import { refuseToCopy } from '../../support/shells.js';
import { newError } from '../../support/stack.js';
import { remove } from '../../tree/edit/edit.js';
import { codeOf } from '../../tree/keyed/codes.js';
import { addAfter, overwrite, searchToStore } from '../../tree/keyed/put.js';
import { search } from '../../tree/keyed/search.js';
import { itemIn, itemOf, Place } from '../../tree/nodes/place.js';
import { assertInBounds } from '../views/bounds.js';
import { countOf, endOf, startOf, toTreeIndex, WHOLE } from '../views/scope.js';
import { Position } from './position.js';
import type { Neighbour, SteppingCursor } from './types.js';

/** What every cursor can do. `types.ts` documents the members. */
export abstract class BaseCursor<Item> extends Position implements SteppingCursor<Item> {
  get [Symbol.toStringTag](): string {
    return 'Cursor';
  }

  get valid(): boolean {
    return this.sync();
  }

  get item(): Item | undefined {
    return this.sync() ? (itemIn(this.tree, this.run, this.slot) as Item) : undefined;
  }

  get index(): number {
    const isOnItem = this.sync();
    const index = this.scope.reversed ? this.end - this.at - +isOnItem : this.at - this.start;
    return isOnItem ? index : ~index;
  }

  moveNext(): boolean {
    return this.move(this.scope.reversed ? -1 : 1);
  }

  movePrevious(): boolean {
    return this.move(this.scope.reversed ? 1 : -1);
  }

  peekNext(): Item | undefined {
    return this.peek(this.scope.reversed ? -1 : 1);
  }

  peekPrevious(): Item | undefined {
    return this.peek(this.scope.reversed ? 1 : -1);
  }

  delete(): boolean {
    if (!this.sync()) return false;
    remove(this.tree, this.placeOf(this.at));
    this.footing = 'gap';
    this.end--;
    this.acceptChanges();
    return true;
  }

  [Symbol.iterator](): ItemIterator<Item> {
    return new CursorIterator(this) as unknown as ItemIterator<Item>;
  }

  [INSPECT](depth: number | null, options: InspectOptions, inspect: Inspect): string {
    const show = (): string => {
      try {
        return `Cursor ${inspectorFor(options, inspect)({ index: this.index, item: this.item }, { ...options, depth })}`;
      } catch (error) {
        return `Cursor { ${showFailure(error)} }`;
      }
    };
    return depth !== null && depth < 0 ? '[Cursor]' : unlessCircular(this, '[Circular]', show);
  }

  /** A cursor has no fields that `structuredClone` can see, so its copy would be an empty object. */
  [COPY_DEEPLY](): never {
    return refuseToCopy(this);
  }

  /** Places a new cursor as `at` reads an index. */
  placedAt(index: number): this {
    // Converting the index may call a user's `valueOf`, which could change the collection. So the size is read
    // afterwards.
    const integer = Math.trunc(index);
    this.jumpTo(toTreeIndex(this.scope, relativeIndex(integer, countOf(this.scope))));
    return this;
  }

  protected assertOnItem(): void {
    if (!this.sync())
      throw newError(RangeError, 'The cursor is in a gap. Check valid first, or move it to an item.');
  }

  private move(step: number): boolean {
    this.sync();
    return this.step(step);
  }

  private peek(step: number): Item | undefined {
    this.sync();
    const index = this.beside(step);
    if (index < this.start || index >= this.end) return undefined;
    return itemOf(this.tree, this.placeOf(index)) as Item;
  }
}

/** A cursor of a collection that is ordered by key. */
export abstract class SeekingCursor<Key, Item> extends BaseCursor<Item> {
  seek(key: Key, side: Neighbour = this.scope.reversed ? 'floor' : 'ceiling'): boolean {
    const isBelow = side === 'floor' || side === 'lower';
    if (!isBelow && side !== 'ceiling' && side !== 'higher') {
      throw wrongArgument("the side 'floor', 'ceiling', 'lower' or 'higher'", side);
    }
    const { scope, tree } = this;
    const isAfter = side === 'floor' || side === 'higher';
    // Among distinct keys, the search for the boundary after a key is the faster. It also says whether it found the
    // key, which gives the boundary before it.
    const place = search(tree, key, isAfter || !tree.flavour.repeats ? 'after' : 'before');
    const last = place.index - +(place.found && !isAfter);
    const index = isBelow ? Math.min(last, endOf(scope) - 1) : Math.max(last + 1, startOf(scope));
    return this.jumpTo(index, place);
  }

  /** Stores an item, as `add` or `set` would, and places a new cursor on it. No user code runs after the change. */
  placedOnStored(key: unknown, value: unknown): this {
    const { scope, tree } = this;
    this.jumpTo(-1);
    if (scope.view !== WHOLE) assertInBounds(scope, key);
    const code = codeOf(tree, key);
    const place = searchToStore(tree, code, key);
    const gain = +(!place.found || tree.flavour.repeats);
    const tie = this.equalsBefore(new Place(place.node, place.offset + 1, place.index + 1, 0), key);
    if (gain > 0) addAfter(tree, place, code, key, value);
    else overwrite(tree, place, key, value);
    this.end += gain;
    this.acceptItem(place.index + gain, tie);
    return this;
  }
}

class CursorIterator extends BuiltinIterator {
  private hasStarted: boolean = false;

  /** @param cursor - Null once finished, so that the iterator keeps nothing alive. */
  constructor(private cursor: SteppingCursor<unknown> | null) {
    super();
  }

  next(): IteratorResult<unknown> {
    const { cursor } = this;
    const done = cursor === null || !((!this.hasStarted && cursor.valid) || cursor.moveNext());
    this.hasStarted = true;
    if (done) this.cursor = null;
    return { value: done ? undefined : cursor.item, done };
  }

  override detach(): void {
    this.cursor &&= this.cursor.clone();
  }
}
