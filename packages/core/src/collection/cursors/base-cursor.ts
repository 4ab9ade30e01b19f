import { relativeIndex } from '../../support/arguments.js';
import {
  type Inspect,
  INSPECT,
  type InspectOptions,
  inspectorFor,
  showFailure,
  unlessCircular,
} from '../../support/format.js';
import { BuiltinIterator, type ItemIterator } from '../../support/iteration.js';
import { newError } from '../../support/errors.js';
import { remove } from '../../tree/edit/edit.js';
import { itemIn, itemOf } from '../../tree/nodes/place.js';
import { countOf, toTreeIndex } from '../views/scope.js';
import { Position } from './position.js';
import type { SteppingCursor } from './types.js';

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
