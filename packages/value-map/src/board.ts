// A tree of entries in the order of their values, and a native map from each key to its entry. Every change does
// all that can fail to the tree first, and then updates the look-up, so the two never fall out of step.
import { compareBy, type ItemIterator, naturalOrder, type ReadBounds } from '@ordered-collections/core';
import {
  asPart,
  assertBoundNames,
  assertFunction,
  assertInBounds,
  assertNoneMeantOpen,
  assertStorable,
  compareChecked,
  deleteRanges,
  endKeys,
  forEachIn,
  isInBounds,
  keepBound,
  keyAt,
  keyOf,
  keysIn,
  makeFlavour,
  moveKey,
  narrowWithin,
  newError,
  type Order,
  orderOf,
  type Place,
  placeAt,
  placeForAt,
  type Probe,
  put,
  remove,
  removeEnd,
  scan,
  Scope,
  scopeFor,
  search,
  type Settings,
  settingsOf,
  validateTree,
  whileLocked,
} from '@ordered-collections/core/internal';

/** A key and its value, as the tree stores them. An entry never changes, so that clones can share it. */
export interface Entry<K = unknown, V = unknown> {
  readonly key: K;
  readonly value: V;
  /** When the key came to this value. It makes every entry distinct, so that one is found in O(log n) among ties. */
  readonly arrival: number;
}

export const toPair = <K, V>({ key, value }: Entry<K, V>): [K, V] => [key, value];

export const BY_VALUE = makeFlavour({
  name: 'ValueOrderedMap',
  toItem: toPair,
  showsEntries: true,
  waysOut: 'Iterate over toArray() or cursorAt().',
});

const valueOf = (entry: Entry): unknown => entry.value;
const keyIn = (entry: Entry): unknown => entry.key;
const arrivalOf = (entry: Entry): number => entry.arrival;
const NATURAL = compareBy(valueOf, arrivalOf);

let lastArrival = 0;

// V8's Map holds 2²⁴ keys. After deletions, it may refuse a new one from half of that on.
const SAFE_MAP_SIZE = 2 ** 23;

interface Orders {
  readonly values: Order;
  /** The order of keys whose values are equal, if the user gave one. */
  readonly keys: Order | null;
}

/** Whether a value could be changed in place. `Object(value) === value` would box each number to find that out. */
function isChangeable(value: unknown): boolean {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

/** The scope of a map or of one of its views. */
export class Board<K = unknown, V = unknown> extends Scope<Entry<K, V>> {
  readonly #entries: Map<K, Entry<K, V>>;
  readonly #orders: Orders;

  constructor({ tree, view }: Scope, entries: Map<K, Entry<K, V>>, orders: Orders) {
    super(tree as Scope<Entry<K, V>>['tree'], view);
    this.#entries = entries;
    this.#orders = orders;
  }

  /** @param entries - A constructor's first argument, which must not be a comparer. */
  static empty<K, V>(entries: unknown, values: unknown, keys: unknown): Board<K, V> {
    const inherited = values ? undefined : settingsOf(entries, BY_VALUE);
    values ??= inherited?.[1];
    keys ??= inherited?.[2];
    const orders = { values: orderOf(values), keys: keys ? orderOf(keys) : null };
    const byValue = [valueOf, orders.values.comparer] as const;
    const compare = orders.keys
      ? compareBy(byValue, [keyIn, orders.keys.comparer], arrivalOf)
      : orders.values.comparer === naturalOrder
        ? NATURAL
        : compareBy(byValue, arrivalOf);
    return new Board<K, V>(scopeFor(BY_VALUE, entries, compare), new Map(), orders);
  }

  get settings(): Settings {
    const { values, keys } = this.#orders;
    return [BY_VALUE.name, values.comparer, keys?.comparer];
  }

  /** Another view of the same entries. */
  over(scope: Scope): Board<K, V> {
    return new Board(scope, this.#entries, this.#orders);
  }

  /** An independent board, given a clone of this one's scope. */
  copyOver(clone: Scope): Board<K, V> {
    const entries = new Map<K, Entry<K, V>>();
    forEachIn(clone.tree, 0, clone.tree.size, false, (entry) =>
      entries.set((entry as Entry<K, V>).key, entry as Entry<K, V>),
    );
    return new Board(clone, entries, this.#orders);
  }

  /** A key's entry, if it lies in the view. */
  find(key: K): Entry<K, V> | undefined {
    const entry = this.#entries.get(key);
    return entry === undefined || isInBounds(this, entry) ? entry : undefined;
  }

  entryAt(index: number): Entry<K, V> | undefined {
    const place = placeForAt(this, index);
    return place.index < 0 ? undefined : keyOf(place);
  }

  iterate(bounds?: ReadBounds<V> | null): ItemIterator<Entry<K, V>> {
    if (bounds === undefined || bounds === null) return keysIn(this);
    return keysIn(this.within(bounds, true), { reverse: bounds.reverse, limit: bounds.limit });
  }

  /** The part of this view whose values lie within some bounds, which may be those of a read. */
  within(bounds: unknown, isRead: boolean): Scope {
    const { tree } = this;
    assertBoundNames(bounds, isRead);
    assertNoneMeantOpen(tree, bounds, () => (endKeys(tree) as Entry[]).map(valueOf), this.#orders.values);
    return narrowWithin(this, bounds, (bound) => this.probeAt(bound));
  }

  placeOf(entry: Entry<K, V>): Place<Entry<K, V>> {
    const { tree } = this;
    const place = search(tree, entry, 'after');
    if (place.found && keyOf(place) === entry) return place;
    // The search misses an entry whose value was changed in place, or under an inconsistent comparer. A scan still
    // finds it.
    return placeAt(tree, scan(tree, entry, 0, tree.size, false));
  }

  put(key: K, value: V): void {
    const { tree } = this;
    const { values, keys } = this.#orders;
    const old = this.#entries.get(key);
    // A string or a number under the natural order or its reverse can be placed without calling user code.
    const isPlain =
      values.natural &&
      keys === null &&
      (typeof value === 'string' || (typeof value === 'number' && value === value));
    if (old !== undefined && !(isPlain && typeof old.value === typeof value && old.value !== value)) {
      return this.move(this.placeOf(old), value, false);
    }
    // Adding the new entry and then deleting the old one takes fewer comparisons than `move`. The deletion cannot fail,
    // so the change is still all or nothing.
    const entry = this.entryFor(key, value, isPlain);
    if (old === undefined && this.#entries.size >= SAFE_MAP_SIZE) return this.addNearLimit(entry);
    put(tree, entry, undefined, 'keep');
    if (old !== undefined) remove(tree, search(tree, old, 'equal'));
    this.#entries.set(key, entry);
  }

  /**
   * Adds an entry when the native map may be full. The key goes into that first, so that its refusal leaves the tree as
   * it was. It has no entry until the tree has taken it, so a comparer that reads the map does not find it.
   */
  private addNearLimit(entry: Entry<K, V>): void {
    const entries = this.#entries;
    try {
      entries.set(entry.key, undefined as never);
    } catch (cause) {
      throw newError(
        RangeError,
        `A ValueOrderedMap holds no more keys than a native Map, which is full at ${entries.size}. ` +
          'Split the data, or use an OrderedSet of [value, key] pairs.',
        { cause },
      );
    }
    try {
      put(this.tree, entry, undefined, 'keep');
    } catch (error) {
      entries.delete(entry.key);
      throw error;
    }
    entries.set(entry.key, entry);
  }

  change(key: K, change: (value: V | undefined, key: K) => V): V {
    assertFunction(change);
    const { tree } = this;
    const old = this.find(key);
    // The callback may change an object in place, after which no search could find its entry.
    const from = old !== undefined && isChangeable(old.value) ? this.placeOf(old) : null;
    const wasTied = from !== null && this.tiesWithNext(from);
    const value = whileLocked(tree, () => change(old?.value, key));
    if (from === null) this.put(key, value);
    else this.move(from, value, !wasTied && this.tiesWithNext(from));
    return value;
  }

  /**
   * Gives the entry at a place a new value, and moves it to where that belongs.
   *
   * @param isKnownChanged - Whether the old value was changed in place, so that equalling it is no reason to stay.
   */
  move(from: Place<Entry<K, V>>, value: V, isKnownChanged: boolean): void {
    const { tree } = this;
    const old = keyOf(from);
    // An equal value leaves the entry in its place among its ties.
    const entry = moveKey(tree, from, this.entryFor(old.key, value, false), isChangeable(old.value), () =>
      !isKnownChanged && this.compareValues(value, old.value) === 0
        ? { key: old.key, value, arrival: old.arrival }
        : null,
    );
    this.#entries.set(old.key, entry);
  }

  /** Deletes and returns the entry at a place, if there is one. */
  take(place: Place): [K, V] | undefined {
    if (place.index < 0) return undefined;
    const entry = keyOf(place) as Entry<K, V>;
    remove(this.tree, place);
    this.forget(entry);
    return toPair(entry);
  }

  /** Deletes and returns the view's first or last entry, if there is one. */
  takeEnd(which: 'first' | 'last'): [K, V] | undefined {
    const { tree } = this;
    if (this.view.low !== null || this.view.high !== null || tree.size === 0)
      return this.take(placeForAt(this, which === 'first' ? 0 : -1));
    const pair = removeEnd(tree, (which === 'last') === this.reversed ? -1 : 1) as [K, V];
    this.#entries.delete(pair[0]);
    return pair;
  }

  /** Takes an entry that has left the tree out of the native map too. */
  forget({ key }: Entry<K, V>): void {
    this.#entries.delete(key);
  }

  /** Deletes the entries between two tree indexes, and returns how many went. */
  deleteBetween(start: number, end: number): number {
    const { tree } = this;
    const doomed: Entry<K, V>[] = [];
    if (end - start < tree.size)
      forEachIn(tree, start, end, false, (entry) => doomed.push(entry as Entry<K, V>));
    deleteRanges(tree, [start, end]);
    if (tree.size === 0) this.#entries.clear();
    else for (const entry of doomed) this.forget(entry);
    return end - start;
  }

  /** A probe that matches the entries whose value equals a bound. */
  private probeAt(bound: unknown): Probe {
    const { tree } = this;
    const order = this.#orders.values;
    if (order.natural) order.assertHasPlace(bound);
    if (tree.size > 0) this.compareValues(bound, this.valueAt(tree.size - 1));
    const compare = asPart(order);
    const kept = keepBound(tree, order, bound, () => []);
    return ({ value }: Entry) => compare(value, kept);
  }

  /** Throws if JSON would give two keys as one, or a value as one that lies elsewhere in the order. */
  assertStorable(): void {
    whileLocked(this.tree, () => {
      for (const { key, value } of this.iterate()) {
        if (typeof key === 'number') assertStorable(orderOf(undefined), key);
        assertStorable(this.#orders.values, value);
      }
    });
  }

  validate(): void {
    const { tree } = this;
    validateTree(tree);
    let isInStep = this.#entries.size === tree.size;
    forEachIn(
      tree,
      0,
      tree.size,
      false,
      (entry) => (isInStep &&= this.#entries.get((entry as Entry<K>).key) === entry),
    );
    if (!isInStep)
      throw newError(Error, 'The look-up by key is out of step. This is a fault in ordered-collections.');
  }

  /** A new entry. It refuses what a later search could not place, though no comparison may reach it now. */
  private entryFor(key: K, value: V, isPlain: boolean): Entry<K, V> {
    const { values, keys } = this.#orders;
    if (!isPlain) {
      whileLocked(this.tree, () => {
        values.assertHasPlace(value);
        keys?.assertHasPlace(key);
      });
    }
    // As in a native map, the key -0 is stored as 0.
    const entry = { key: key === 0 ? (0 as K) : key, value, arrival: ++lastArrival };
    assertInBounds(this, entry, value);
    return entry;
  }

  private tiesWithNext({ index }: Place): boolean {
    const { tree } = this;
    return index + 1 < tree.size && this.compareValues(this.valueAt(index), this.valueAt(index + 1)) === 0;
  }

  private valueAt(treeIndex: number): V {
    return keyAt(this.tree, treeIndex).value;
  }

  private compareValues(a: unknown, b: unknown): number {
    const order = this.#orders.values;
    return whileLocked(this.tree, () => {
      order.test(a, b);
      return compareChecked(order.compare, a, b);
    });
  }
}
