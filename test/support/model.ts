/** When each stored pair came to its place among its equals. It is the pair's identity, which users cannot see. */
export const arrivals = new WeakMap();
let lastArrival = 0;

export function arrive(pair) {
  arrivals.set(pair, ++lastArrival);
  return pair;
}

// The pair that each pair of a derived model was copied from.
const originals = new WeakMap();

function copyOf(pair, copy = [...pair]) {
  originals.set(copy, arrivals.has(pair) ? pair : (originals.get(pair) ?? pair));
  return copy;
}

/** The API on a plain sorted array of `[key, value]` pairs, written for obviousness. */
export class Model {
  constructor(flavour, rank, store = { pairs: [] }, inside = () => true, flipped = false) {
    Object.assign(this, { flavour, rank, store, inside, flipped });
  }

  get ascending() {
    return this.store.pairs.filter(([key]) => this.inside(key));
  }
  get pairs() {
    return this.flipped ? this.ascending.reverse() : this.ascending;
  }
  get size() {
    return this.pairs.length;
  }

  show = (pair) => (pair && this.flavour.isMap ? [...pair] : pair?.[0]);
  pairOf = (item) => (this.flavour.isMap ? [...item] : [item, item]);
  equalTo = (key) => (pair) => this.rank(pair[0]) === this.rank(key);
  /** Negative for a pair that comes before the key, as this view runs. */
  side = (pair, key) => (this.rank(pair[0]) - this.rank(key)) * (this.flipped ? -1 : 1);

  derive(pairs) {
    const sorted = pairs.map((pair) => copyOf(pair)).sort((a, b) => this.rank(a[0]) - this.rank(b[0]));
    return new Model(this.flavour, this.rank, { pairs: sorted }, undefined, this.flipped);
  }
  drop(doomed) {
    this.store.pairs = this.store.pairs.filter((pair) => !doomed.includes(pair));
    return doomed.length;
  }
  take(pair) {
    this.drop([pair]);
    return this.show(pair);
  }
  checked(index) {
    if (!this.pairs[index]) throw new RangeError();
    return this.pairs[index];
  }
  admit(pairs) {
    if (!pairs.every(([key]) => this.inside(key))) throw new RangeError();
  }

  toArray() {
    return this.pairs.map(this.show);
  }
  toJSON() {
    return this.toArray();
  }
  keys(bounds?) {
    return this.entries(bounds).map(([key]) => key);
  }
  values(bounds?) {
    return this.entries(bounds).map(([, value]) => value);
  }
  entries(bounds?) {
    const { pairs } = bounds ? this.within(bounds) : this;
    return (bounds?.reverse ? pairs.toReversed() : pairs).map((pair) => [...pair]);
  }
  has(key) {
    return this.indexOf(key) >= 0;
  }
  tryGetItem(key) {
    return this.show(this.pairs.find(this.equalTo(key)));
  }
  get(key) {
    return this.pairs.find(this.equalTo(key))?.[1];
  }
  at(index) {
    return this.toArray().at(index);
  }
  keyAt(index) {
    return this.keys().at(index);
  }
  valueAt(index) {
    return this.values().at(index);
  }
  elementAt(index) {
    return this.show(this.checked(index));
  }
  first() {
    return this.at(0);
  }
  last() {
    return this.at(-1);
  }
  getFirst() {
    return this.elementAt(0);
  }
  getLast() {
    return this.elementAt(this.size - 1);
  }
  indexOf(key) {
    return this.pairs.findIndex(this.equalTo(key));
  }
  lastIndexOf(key) {
    return this.pairs.findLastIndex(this.equalTo(key));
  }
  indexOfValue(value) {
    return this.values().indexOf(value);
  }
  count(key) {
    return this.pairs.filter(this.equalTo(key)).length;
  }
  distinct() {
    return this.keys().filter((key, index) => this.indexOf(key) === index);
  }
  distinctKeys() {
    return this.distinct();
  }
  getAll(key) {
    return this.pairs.filter(this.equalTo(key)).map(([, value]) => value);
  }
  hasEntry(key, value) {
    return this.getAll(key).includes(value);
  }
  groups() {
    return this.distinct().map((key) => [key, this.getAll(key)]);
  }
  firstKey() {
    return this.keyAt(0);
  }
  lastKey() {
    return this.keyAt(-1);
  }
  firstValue() {
    return this.valueAt(0);
  }
  lastValue() {
    return this.valueAt(-1);
  }
  bisectLeft(key) {
    return this.pairs.filter((pair) => this.side(pair, key) < 0).length;
  }
  bisectRight(key) {
    return this.pairs.filter((pair) => this.side(pair, key) <= 0).length;
  }
  binarySearch(key) {
    return this.has(key) ? this.indexOf(key) : ~this.bisectLeft(key);
  }
  binarySearchBy(probe) {
    const results = this.keys().map((key) => probe(key) * (this.flipped ? -1 : 1));
    const index = results.findIndex((result) => result === 0);
    return index >= 0 ? index : ~results.filter((result) => result < 0).length;
  }
  under(key, slack) {
    return this.ascending.findLast(([k]) => this.rank(k) < this.rank(key) + slack);
  }
  over(key, slack) {
    return this.ascending.find(([k]) => this.rank(k) > this.rank(key) - slack);
  }
  floor(key) {
    return this.show(this.under(key, 0.5));
  }
  lower(key) {
    return this.show(this.under(key, 0));
  }
  ceiling(key) {
    return this.show(this.over(key, 0.5));
  }
  higher(key) {
    return this.show(this.over(key, 0));
  }
  floorKey(key) {
    return this.under(key, 0.5)?.[0];
  }
  lowerKey(key) {
    return this.under(key, 0)?.[0];
  }
  ceilingKey(key) {
    return this.over(key, 0.5)?.[0];
  }
  higherKey(key) {
    return this.over(key, 0)?.[0];
  }
  nearest(key, distance) {
    const gap = (pair) => (pair ? Math.abs(distance(key, pair[0])) : Infinity);
    const [low, high] = [this.under(key, 0.5), this.over(key, 0)];
    return this.show(gap(low) <= gap(high) ? low : high);
  }
  slice(start, end) {
    return this.toArray().slice(start, end);
  }
  clone() {
    return this.derive(this.ascending);
  }
  with(key, value?) {
    return this.clone().add(key, value);
  }
  without(key) {
    const copy = this.clone();
    copy.delete(key);
    return copy;
  }
  filter(predicate) {
    return this.derive(this.ascending.filter(([key, value]) => predicate(value, key)));
  }
  mapValues(change) {
    return this.derive(this.ascending.map(([key, value]) => [key, change(value, key)]));
  }
  cloneContents(copy) {
    return this.derive(this.ascending.map(([key, value]) => [key, copy(value)]));
  }

  narrow(test) {
    return new Model(
      this.flavour,
      this.rank,
      this.store,
      (key) => this.inside(key) && test(this.rank(key)),
      this.flipped,
    );
  }
  /** A blank bound was meant as an open end, if it shuts out every stored key and none of those is blank. */
  refuseOpenEnd(bound, side) {
    const isBlank = (key) => key === null || key === undefined;
    const isShutOut = ([key]) => !isBlank(key) && (this.rank(key) - this.rank(bound)) * side > 0;
    if (isBlank(bound) && this.store.pairs.length > 0 && this.store.pairs.every(isShutOut))
      throw new TypeError('The bound shuts out all keys.');
  }
  rangeFrom(key, { inclusive = true } = {}) {
    this.refuseOpenEnd(key, -1);
    return this.narrow((rank) => rank > this.rank(key) || (inclusive && rank === this.rank(key)));
  }
  rangeTo(key, { inclusive = false } = {}) {
    this.refuseOpenEnd(key, 1);
    return this.narrow((rank) => rank < this.rank(key) || (inclusive && rank === this.rank(key)));
  }
  range(from, to, { fromInclusive, toInclusive } = {}) {
    return this.rangeFrom(from, { inclusive: fromInclusive }).rangeTo(to, { inclusive: toInclusive });
  }
  within({ gt, gte, lt, lte }) {
    if (gt === null || gte === null) this.refuseOpenEnd(null, -1);
    if (lt === null || lte === null) this.refuseOpenEnd(null, 1);
    const passes = (bound, test) => bound === undefined || test(this.rank(bound));
    return this.narrow(
      (rank) =>
        passes(gt, (at) => rank > at) &&
        passes(gte, (at) => rank >= at) &&
        passes(lt, (at) => rank < at) &&
        passes(lte, (at) => rank <= at),
    );
  }
  rangeBy(probe) {
    return new Model(
      this.flavour,
      this.rank,
      this.store,
      (key) => this.inside(key) && probe(key) === 0,
      this.flipped,
    );
  }
  prefixRange(from, to) {
    // Its keys are pairs, and `rank` reads a part that is missing as the least or the greatest.
    const padded = (prefix, filler) => this.rank([...prefix, filler, filler].slice(0, 2));
    return this.narrow(
      (rank) => (from.length === 0 || rank >= padded(from, 0)) && (to.length === 0 || rank <= padded(to, 3)),
    );
  }
  inRange(key) {
    return this.inside(key);
  }
  equalRange(key) {
    return this.narrow((rank) => rank === this.rank(key));
  }
  reversed() {
    return new Model(this.flavour, this.rank, this.store, this.inside, !this.flipped);
  }

  /** True if there was an equal key. */
  put(pair, replace) {
    this.admit([pair]);
    const pairs = this.store.pairs;
    const equal = this.flavour.isMulti ? undefined : pairs.find(this.equalTo(pair[0]));
    if (!equal)
      pairs.splice(pairs.filter(([key]) => this.rank(key) <= this.rank(pair[0])).length, 0, arrive(pair));
    else if (replace) equal.splice(0, 2, this.flavour.isMap ? equal[0] : pair[0], pair[1]);
    return equal !== undefined;
  }
  add(key, value?) {
    return this.addMany([this.flavour.isMap ? [key, value] : key]);
  }
  set(key, value) {
    return this.addMany([[key, value]]);
  }
  addOrReplace(key) {
    return this.put([key, key], true);
  }
  tryAdd(key, value) {
    return !this.put([key, this.flavour.isMap ? value : key], false);
  }
  getOrInsert(key, value) {
    this.tryAdd(key, value);
    return this.get(key);
  }
  getOrInsertComputed(key, compute) {
    return this.getOrInsert(key, compute(key));
  }
  addMany(items) {
    const pairs = (items instanceof Model ? items.toArray() : items).map(this.pairOf);
    this.admit(pairs);
    for (const pair of pairs) this.put(pair, true);
    return this;
  }
  setMany(entries) {
    return this.addMany(entries);
  }
  update(key, change) {
    const value = change(this.get(key), key);
    this.set(key, value);
    return value;
  }
  deleteSlice(start, end) {
    return this.drop(this.pairs.slice(start, end));
  }
  deleteEntry(key, value) {
    return (
      this.drop(this.pairs.filter((pair) => this.equalTo(key)(pair) && pair[1] === value).slice(0, 1)) > 0
    );
  }
  delete(key) {
    if (this.flavour.isMap) return this.deleteAll(key) > 0;
    const equals = this.ascending.filter(this.equalTo(key));
    return (
      equals.length > 0 && this.drop([equals.findLast(([stored]) => stored === key) ?? equals.at(-1)]) > 0
    );
  }
  indexOfIdentical(key) {
    return this.keys().indexOf(key);
  }
  deleteIdentical(key) {
    return this.indexOfIdentical(key) >= 0 && this.delete(key);
  }
  deleteAll(key) {
    return this.drop(this.pairs.filter(this.equalTo(key)));
  }
  deleteMany(keys) {
    const { size } = this;
    for (const key of keys instanceof Model ? keys.keys() : keys) this.delete(key);
    return size - this.size;
  }
  deleteWhere(predicate) {
    return this.drop(this.pairs.filter(([key, value]) => predicate(value, key)));
  }
  removeAt(index) {
    return this.take(this.checked(index));
  }
  removeFirst() {
    return this.removeAt(0);
  }
  removeLast() {
    return this.removeAt(this.size - 1);
  }
  shift() {
    return this.take(this.pairs[0]);
  }
  pop() {
    return this.take(this.pairs.at(-1));
  }
  clear() {
    this.drop(this.pairs);
  }

  /** Pairs the equal items of the two operands off: the very same ones first, and the rest in order. */
  match(other) {
    const theirs = (other instanceof Model ? other : this.derive([]).addMany(other)).ascending;
    const partners = new Map();
    for (const mustBeSame of [true, false]) {
      for (const pair of this.ascending.filter((each) => !partners.has(each))) {
        const at = theirs.findIndex(mustBeSame ? ([key]) => key === pair[0] : this.equalTo(pair[0]));
        if (at >= 0) partners.set(pair, theirs.splice(at, 1)[0]);
      }
    }
    const mine = this.ascending.filter((pair) => !partners.has(pair));
    const common = this.ascending
      .filter((pair) => partners.has(pair))
      .map((pair) => [pair, partners.get(pair)]);
    return { mine, common, theirs };
  }
  union(other, combine?) {
    if (combine) {
      const pairs = this.ascending.map((pair) => [...pair]);
      for (const [key, value] of other instanceof Model ? other.toArray() : other) {
        const stored = pairs.find(([each]) => this.rank(each) === this.rank(key));
        if (stored) stored[1] = combine(stored[1], value, stored[0]);
        else pairs.push([key, value]);
      }
      return this.derive(pairs);
    }
    return this.derive([...this.ascending, ...this.match(other).theirs]);
  }
  intersection(other, combine?) {
    const common = this.derive(this.match(other).common.map(([pair]) => pair));
    return combine ? common.union(other, combine).intersection(common) : common;
  }
  difference(other) {
    return this.derive(this.match(other).mine);
  }
  symmetricDifference(other) {
    return this.derive([...this.match(other).mine, ...this.match(other).theirs]);
  }
  sum(other) {
    return this.derive([...this.ascending, ...this.derive([]).match(other).theirs]);
  }
  become(result) {
    this.admit(result.pairs);
    const { pairs } = this.store;
    const stays = new Set(pairs);
    const kept = result.ascending.map((pair) =>
      stays.delete(originals.get(pair)) ? originals.get(pair) : arrive([...pair]),
    );
    this.store.pairs = [...pairs.filter(([key]) => !this.inside(key)), ...kept].sort(
      (a, b) => this.rank(a[0]) - this.rank(b[0]),
    );
    return this;
  }
  unionWith(other) {
    return this.become(this.union(other));
  }
  intersectionWith(other) {
    return this.become(this.intersection(other));
  }
  differenceWith(other) {
    return this.become(this.difference(other));
  }
  symmetricDifferenceWith(other) {
    return this.become(this.symmetricDifference(other));
  }
  sumWith(other) {
    return this.become(this.sum(other));
  }
  isSubsetOf(other) {
    return this.match(other).mine.length === 0;
  }
  isSupersetOf(other) {
    return this.match(other).theirs.length === 0;
  }
  isProperSubsetOf(other) {
    return this.isSubsetOf(other) && !this.isSupersetOf(other);
  }
  isProperSupersetOf(other) {
    return this.isSupersetOf(other) && !this.isSubsetOf(other);
  }
  diff(other) {
    const { mine, common, theirs } = this.match(other);
    const changed = common.filter(([[, before], [, after]]) => !Object.is(before, after));
    return [
      ...mine.map(([key, before]) => ({ kind: 'removed', key, before, after: undefined })),
      ...theirs.map(([key, after]) => ({ kind: 'added', key, before: undefined, after })),
      ...changed.map(([[key, before], [, after]]) => ({ kind: 'changed', key, before, after })),
    ].sort((a, b) => this.rank(a.key) - this.rank(b.key));
  }
  isEqualTo(other) {
    if (this.flavour.isMap) return this.diff(other).length === 0;
    return this.isSubsetOf(other) && this.isSupersetOf(other);
  }
  isDisjointFrom(other) {
    return this.match(other).common.length === 0;
  }
}
