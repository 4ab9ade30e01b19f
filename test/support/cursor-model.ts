import { deepStrictEqual, ok } from 'node:assert';
import { arrivals, arrive } from './model.js';

/** A real cursor beside a plain one over a view's model, which knows each entry from any look-alike. */
export class TwinCursor {
  /** @param index - Where it starts, in the view. One that is out of range stands for the gap at that end. */
  constructor(real, model, index) {
    Object.assign(this, { real, model });
    this.goTo(index);
  }

  goTo(index) {
    const entry = this.model.pairs[index];
    this.entry = entry;
    this.key = entry?.[0];
    this.end = entry ? null : index < 0 ? 'first' : 'last';
  }

  /** The cursor's `index`. Equals lie in the order of their arrival, and so does the gap that one has left. */
  get index() {
    const { model, entry, key } = this;
    if (this.end) return this.end === 'first' ? ~0 : ~model.size;
    if (!model.flavour.isMulti) return model.binarySearch(key);
    if (model.pairs.includes(entry)) return model.pairs.indexOf(entry);
    const turn = (pair) => (arrivals.get(pair) - arrivals.get(entry)) * (model.flipped ? -1 : 1);
    return ~model.pairs.filter((pair) => (model.side(pair, key) || turn(pair)) < 0).length;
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
      return;
    }
    ok(isAllowed, 'The replacement is refused.');
    if (isMap) {
      pair[1] = value;
    } else if (model.equalTo(key)(pair)) {
      pair.fill(key);
    } else {
      // An unequal item is a new entry, ahead of any equals that follow it.
      const at = all.indexOf(pair);
      all[at] = arrive([key, key]);
      if (all[at + 1] && model.equalTo(key)(all[at + 1]))
        arrivals.set(all[at], arrivals.get(all[at + 1]) - 2 ** -20);
    }
    this.goTo(index);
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
