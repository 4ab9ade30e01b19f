/** Orders two items: negative when `a` comes first, positive when `b` does, and zero when they are equal. */
export type CompareFunction<T> = (a: T, b: T) => number;

/** An order: a function, or an object or class with a `compare` method, such as an `Intl.Collator`. */
export type Comparer<T> =
  | CompareFunction<T>
  | {
      /** Orders two items, as a {@link CompareFunction} does. */
      compare(a: T, b: T): number;
    };

/** A comparer as the tree sees it. */
export type Compare = CompareFunction<unknown>;
