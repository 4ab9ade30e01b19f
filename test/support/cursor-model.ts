import { deepStrictEqual, ok } from 'node:assert';

/** A real cursor beside a plain one over a view's model. Among equal keys, each item must be distinct under ===. */
export class TwinCursor {
  /** @param index - Where it starts, in the view. One that is out of range stands for the gap at that end. */
  constructor(real, model, index) {
    Object.assign(this, { real, model });
    this.goTo(index);
  }

  goTo(index) {
    const pair = this.model.pairs[index];
    this.pair = pair && [...pair];
    this.end = pair ? null : index < 0 ? 'first' : 'last';
    this.isDeleted = false;
  }

  /** The cursor's `index`. */
  get index() {
    const { model, pair } = this;
    if (this.end) return this.end === 'first' ? ~0 : ~model.size;
    if (!model.flavour.isMulti) return model.binarySearch(pair[0]);
    const index = this.isDeleted
      ? -1
      : model.pairs.findIndex(([key, value]) => value === pair[1] && model.equalTo(key)(pair));
    if (index >= 0) return index;
    // Where the gap lies among the equals is left to the small cases.
    this.isDeleted = true;
    const gap = ~this.real.index;
    ok(
      gap >= model.bisectLeft(pair[0]) && gap <= model.bisectRight(pair[0]),
      'The gap lies among its equals.',
    );
    return ~gap;
  }

  beside(step) {
    const { index } = this;
    return index >= 0 ? index + step : step > 0 ? ~index : ~index - 1;
  }

  move(step) {
    this.goTo(this.beside(step));
    deepStrictEqual(step > 0 ? this.real.moveNext() : this.real.movePrevious(), this.end === null);
  }

  seek(key, side) {
    const { model } = this;
    const isBelow = side ? side === 'floor' || side === 'lower' : model.flipped;
    const slack = side === 'lower' || side === 'higher' ? 0 : 0.5;
    const pair = isBelow ? model.under(key, slack) : model.over(key, slack);
    this.goTo(pair ? model.pairs.indexOf(pair) : isBelow === model.flipped ? Infinity : -1);
    deepStrictEqual(this.real.seek(key, side), pair !== undefined);
  }

  delete() {
    const { index } = this;
    deepStrictEqual(this.real.delete(), index >= 0);
    if (index >= 0) this.model.removeAt(index);
  }

  /** Replaces the value of a map's entry, or else the item. */
  replace(key, value) {
    const { index, model, real } = this;
    const { isMap, isMulti } = model.flavour;
    const pair = model.pairs[index];
    const all = model.store.pairs;
    const fits = (other, sign) =>
      !other || (model.rank(key) - model.rank(other[0])) * sign > (isMulti ? -1 : 0);
    const isAllowed =
      !!pair &&
      (isMap ||
        (model.inside(key) && fits(all[all.indexOf(pair) - 1], 1) && fits(all[all.indexOf(pair) + 1], -1)));
    try {
      if (isMap) real.setValue(value);
      else real.replace(key);
    } catch (error) {
      if (isAllowed || !(error instanceof RangeError)) throw error;
      return undefined;
    }
    ok(isAllowed, 'The replacement is refused.');
    const old = [...pair];
    pair.splice(0, 2, isMap ? pair[0] : key, isMap ? value : key);
    this.goTo(index);
    return old;
  }

  check() {
    const { real, index } = this;
    const items = this.model.toArray();
    deepStrictEqual(
      [real.index, real.valid, real.item, real.peekNext(), real.peekPrevious()],
      [index, index >= 0, items[index], items[this.beside(1)], items[this.beside(-1)]],
    );
    if (this.model.flavour.isMap)
      deepStrictEqual([real.key, real.value], items[index] ?? [undefined, undefined]);
  }
}
