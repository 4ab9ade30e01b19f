/**
 * The code of a key that has none. It is a constant because V8 cannot tell that the global `NaN` is a double on a path
 * that has not yet run, and would then box the codes that meet it.
 */
export const NO_CODE: number = NaN;

/**
 * Maps the keys of one kind to doubles that rise with their order, so that a tree can search the doubles and
 * compare only the keys that share one. All codings have one shape, which keeps their call sites fast.
 */
export interface Coding {
  /** Under one order, codings with the same name give the same codes. */
  readonly name: string;
  /** A key's code, or NaN if the key is of another kind or cannot be ordered. */
  readonly code: (key: unknown) => number;
  /** Whether keys with equal codes are equal. */
  readonly isExact: boolean;
  /** Whether most keys may share a code, as paths do. A tree then gives the codes up. */
  readonly mayCrowd: boolean;
  /** Whether the codes only suggest where a key lies, which the comparer must confirm. */
  readonly isGuess: boolean;
  /**
   * If each key is its code times 1 or -1, this is that factor, and the tree stores the codes alone. Otherwise it is 0.
   */
  readonly sign: number;
  /** A coding that gives the same codes, and can code more keys because it is not exact. */
  readonly wider: Coding | null;
}

export function makeCoding(name: string, code: Coding['code'], traits?: Partial<Coding>): Coding {
  const { isExact = false, mayCrowd = false, isGuess = false, sign = 0, wider = null } = traits ?? {};
  return { name, code, isExact, mayCrowd, isGuess, sign, wider };
}

// The most keys on which `areVaried` tries the codes.
const SAMPLES = 32;

/**
 * Whether the codes of some sorted keys pay. Unequal keys that share a code must be compared all the same, and finding
 * them costs time too. That outweighs the gain once most keys lie in groups of over 16, or over ∛n in a large tree.
 *
 * @param slack - How many times larger the groups may be, where a comparison is slow.
 */
export function areVaried(
  size: number,
  keyAt: (index: number) => unknown,
  codeAt: (index: number) => number,
  slack: number,
): boolean {
  const halfGroup = Math.ceil(Math.min(size / 8, Math.max(8, Math.cbrt(size) / 2) * slack));
  const samples = Math.min(size - halfGroup, SAMPLES);
  let ties = 0;
  for (let i = 0; i < samples; i++) {
    const index = Math.floor((i * (size - halfGroup)) / samples);
    // Blanks have an infinite code, which gives NaN here. They must not cost the other keys their codes.
    if (codeAt(index) - codeAt(index + halfGroup) === 0 && keyAt(index) !== keyAt(index + halfGroup)) ties++;
  }
  return 2 * ties <= samples;
}

/** The code of a key that is about to be stored, or NaN. The holder's coding widens if that gives the key a code. */
export function admit(holder: { coding: Coding | null }, key: unknown): number {
  const { coding } = holder;
  if (coding === null) return NO_CODE;
  const code = coding.code(key);
  return code === code || coding.wider === null ? code : (holder.coding = coding.wider).code(key);
}

/** A coding that holds for the keys of two trees under one order, if there is one. */
export function commonCoding(a: Coding | null, b: Coding | null): Coding | null {
  return a === null || a.name !== b?.name ? null : a.wider === null ? a : b;
}

/** The coding, unless it is a guess. Only then can codes order two keys without asking the comparer. */
export function trusted(coding: Coding | null): Coding | null {
  return coding?.isGuess ? null : coding;
}

/**
 * Makes a function that derives one coding from another, and its wider form alike. `change` gives what differs. Unless
 * it says otherwise, the result is not exact, and keys are stored beside its codes. The function remembers each result,
 * so that trees can compare their codings by identity.
 */
export function deriving(
  change: (inner: Coding) => Partial<Coding>,
): (inner: Coding | null) => Coding | null {
  let known: WeakMap<Coding, Coding> | undefined;
  const derive = (inner: Coding | null): Coding | null => {
    if (inner === null) return null;
    let coding = (known ??= new WeakMap<Coding, Coding>()).get(inner);
    if (coding !== undefined) return coding;
    const parts = { ...inner, isExact: false, sign: 0, wider: derive(inner.wider), ...change(inner) };
    // Keys that differ only in what the codes leave out may be most of them.
    parts.mayCrowd ||= inner.isExact && !parts.isExact && !inner.isGuess;
    known.set(inner, (coding = makeCoding(parts.name, parts.code, parts)));
    return coding;
  };
  return derive;
}

/** The coding for the reverse of an order. */
export const reversedCoding = deriving(({ name, code, isExact, sign }) => {
  return { name: `-${name}`, code: (key) => -code(key), isExact, sign: 0 - sign };
});
