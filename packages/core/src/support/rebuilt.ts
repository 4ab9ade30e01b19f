/**
 * A list or queue of some items, in the class of `original` if that can be done. A subclass's constructor may take
 * other arguments than the items, and then the result is of the class `Base`.
 */
export function rebuilt(
  original: object,
  Base: new (items: unknown[]) => Iterable<unknown>,
  items: unknown[],
): unknown {
  if (original.constructor === Base) return new Base(items);
  try {
    const made = new (original.constructor as typeof Base)([...items]);
    const held = [...made];
    if (held.length === items.length && held.every((item, i) => Object.is(item, items[i]))) return made;
  } catch {
    // The constructor did not take the items, so the base class must hold them.
  }
  return new Base(items);
}
