// A tree of entries in the order of their values, and a native map from each key to its entry. Every change does
// all that can fail to the tree first, and then updates the look-up, so the two never fall out of step.
import { compareBy, type Comparer } from '@ordered-collections/core';
import {
  addAfter,
  assertFunction,
  assertInBounds,
  assertOrderable,
  compareChecked,
  copyKey,
  Cut,
  deleteRanges,
  endPlace,
  type Flavour,
  forEachIn,
  isBounded,
  isInBounds,
  keyAt,
  keyOf,
  type Order,
  orderOf,
  type Place,
  placeAt,
  placeForAt,
  put,
  remove,
  removeEnd,
  removeKey,
  replaceKey,
  scanFor,
  Scope,
  scopeFor,
  search,
  type Side,
  toCompare,
  validateTree,
  whileLocked,
} from '@ordered-collections/core/internal';

/** It never changes, so that clones can share it. */
export interface Entry<K = unknown, V = unknown> {
  readonly key: K;
  readonly value: V;
  /** When the key came to this value. It makes every entry distinct, so that one is found in O(log n) among ties. */
  readonly arrival: number;
}

export const toPair = <K, V>({ key, value }: Entry<K, V>): [K, V] => [key, value];

export const BY_VALUE: Flavour = { hasValues: false, repeats: false, toEntry: toPair as Flavour['toEntry'] };

const valueOf = (entry: Entry): unknown => entry.value;
const keyIn = (entry: Entry): unknown => entry.key;
const arrivalOf = (entry: Entry): number => entry.arrival;
const NATURAL = compareBy(valueOf, arrivalOf);

let lastArrival = 0;

/** The scope of a map or of one of its views. */
export class Board<K = unknown, V = unknown> extends Scope<Entry<K, V>> {
  readonly #entries: Map<K, Entry<K, V>>;
  readonly #valueOrder: Order;

  constructor({ tree, view }: Scope, entries: Map<K, Entry<K, V>>, valueOrder: Order) {
    super(tree as Scope<Entry<K, V>>['tree'], view);
    this.#entries = entries;
    this.#valueOrder = valueOrder;
  }

  static empty<K, V>(
    values: Comparer<V> | null | undefined,
    keys: Comparer<K> | null | undefined,
  ): Board<K, V> {
    const byValue = [valueOf, toCompare(values)] as const;
    const compare = keys
      ? compareBy(byValue, [keyIn, keys], arrivalOf)
      : values
        ? compareBy(byValue, arrivalOf)
        : NATURAL;
    return new Board<K, V>(scopeFor(BY_VALUE, compare, undefined), new Map(), orderOf(byValue[1]));
  }

  /** Another view of the same entries. */
  over(scope: Scope): Board<K, V> {
    return new Board(scope, this.#entries, this.#valueOrder);
  }

  /** An independent board, given a clone of this one's scope. */
  copyOver(clone: Scope): Board<K, V> {
    const entries = new Map<K, Entry<K, V>>();
    forEachIn(clone.tree, 0, clone.tree.size, false, (entry) =>
      entries.set((entry as Entry<K, V>).key, entry as Entry<K, V>),
    );
    return new Board(clone, entries, this.#valueOrder);
  }

  /** A key's entry, if it lies in the view. */
  find(key: K): Entry<K, V> | undefined {
    const entry = this.#entries.get(key);
    return entry === undefined || !isBounded(this) || isInBounds(this, entry) ? entry : undefined;
  }

  entryAt(index: number): Entry<K, V> | undefined {
    const place = placeForAt(this, index);
    return place.index < 0 ? undefined : keyOf(place);
  }

  placeOf(entry: Entry<K, V>): Place<Entry<K, V>> {
    const { tree } = this;
    const place = search(tree, entry, 'after');
    if (place.found && keyOf(place) === entry) return place;
    // Its value was changed in place, or the comparer is inconsistent.
    return placeAt(tree, scanFor(tree, entry, 0, tree.size - 1));
  }

  put(key: K, value: V): void {
    const { tree } = this;
    // Placing such a value calls no user code.
    const isPlain =
      tree.order.compare === NATURAL &&
      (typeof value === 'string' || (typeof value === 'number' && value === value));
    if (!isPlain && this.#valueOrder.natural) whileLocked(tree, () => assertOrderable(value));
    const old = this.#entries.get(key);
    // As in a native map, the key -0 is stored as 0.
    let entry: Entry<K, V> = { key: key === 0 ? (0 as K) : key, value, arrival: ++lastArrival };
    if (isBounded(this)) assertInBounds(this, entry, value);
    if (old === undefined || (isPlain && typeof old.value === typeof value && old.value !== value)) {
      // Half as fast again as the general case. Once the entry is added, deleting the old one cannot fail.
      if (isPlain) put(tree, entry, undefined, 'keep');
      else addAfter(tree, search(tree, entry, 'after'), entry, undefined);
      if (old !== undefined) removeKey(tree, old);
    } else {
      const from = this.placeOf(old);
      if (this.compareValues(value, old.value) === 0) {
        entry = { key: old.key, value, arrival: old.arrival };
        replaceKey(tree, from, entry, 'equal');
      } else {
        const to = search(tree, entry, 'after');
        addAfter(tree, to, entry, undefined);
        remove(tree, placeAt(tree, from.index + +(to.index < from.index)));
      }
    }
    this.#entries.set(key, entry);
  }

  change(key: K, change: (value: V | undefined, key: K) => V): V {
    assertFunction(change);
    const old = this.find(key)?.value;
    const value = whileLocked(this.tree, () => change(old, key));
    this.put(key, value);
    return value;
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
    if (isBounded(this) || tree.size === 0) return this.take(endPlace(this, which));
    const entry = removeEnd(tree, (which === 'last') === this.reversed ? -1 : 1) as Entry<K, V>;
    this.forget(entry);
    return toPair(entry);
  }

  /** For an entry that has left the tree. */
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

  /** A cut on one side of the entries whose value equals a bound. */
  cutAt(bound: unknown, side: Side): Cut {
    const { tree } = this;
    const { natural, compare } = this.#valueOrder;
    if (natural) assertOrderable(bound);
    if (tree.size > 0) this.compareValues(bound, keyAt(tree, tree.size - 1).value);
    const copy = copyKey(bound);
    const kept = copy === bound || natural || this.isTakenFor(copy, bound) ? copy : bound;
    return new Cut(undefined, side, (entry: Entry) => compareChecked(compare, entry.value, kept));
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
      throw new Error('The look-up by key is out of step. This is a fault in ordered-collections.');
  }

  private compareValues(a: unknown, b: unknown): number {
    const order = this.#valueOrder;
    return whileLocked(this.tree, () => {
      if (!order.proven) order.test(a, b);
      return compareChecked(order.compare, a, b);
    });
  }

  /** A user's comparer may go by a value's identity, or by properties that a copy lacks. */
  private isTakenFor(copy: unknown, bound: unknown): boolean {
    try {
      return this.compareValues(copy, bound) === 0;
    } catch {
      return false;
    }
  }
}
