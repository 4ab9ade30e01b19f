/** Orders two items: negative when `a` comes first, positive when `b` does, and zero when they are equal. */
export type CompareFunction<T> = (a: T, b: T) => number;

/** An order: a function, or an object or class with a `compare` method, such as an `Intl.Collator`. */
export type Comparer<T> =
  | CompareFunction<T>
  | {
      /** Orders two items, as a {@link CompareFunction} does. */
      compare(a: T, b: T): number;
    };

/** A comparer of any keys. */
export type Compare = CompareFunction<unknown>;

/** What one of the library's own orders gives for two keys that it refuses to compare, such as 1 and '1'. */
export class Clash {
  constructor(
    /** An order for the two all the same, under which a look-up finds its key absent. If null, a look-up throws too. */
    readonly sign: number | null,
    /** Throws the error that explains the clash. */
    readonly refuse: () => never,
  ) {}
}

/** A comparer as the tree calls it. */
export type Comparison = (a: unknown, b: unknown) => number | Clash;
